package catalogue

import (
	"time"

	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmlwriter"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Record is one OAI-PMH record of one repository in one format.
// A deleted one keeps only its ID, repository, format, identifier, times and sequence.
type Record struct {
	ID             RecordID
	Repository     registry.ID
	BaseURL        string // the repository's present one
	RepositoryName string
	Format         string     // the metadata prefix
	Sources        []SourceID // those that it is in, sorted; none once it is deleted
	Work           WorkID

	metadata.Record                 // what it says: Identifier, Datestamp, Sets, Namespace, Values, Provenance
	Normal          metadata.Normal // the normal forms of that

	Metadata string   // the XML inside its metadata element, as received
	About    []string // the XML inside each of its about elements

	Added    time.Time // to the catalogue; like Changed, to the second
	Changed  time.Time // when its XML last changed here, or it was deleted
	Sequence uint64    // its place in the log of changed records
}

// Deleted reports whether no source brings the record any more.
func (r *Record) Deleted() bool { return len(r.Sources) == 0 }

// XML returns the whole record element, well-formed on its own.
func (r *Record) XML() string {
	var w xmlwriter.Writer
	w.Open("record", "xmlns", "http://www.openarchives.org/OAI/2.0/")
	w.Open("header")
	w.Element("identifier", r.Identifier)
	w.Element("datestamp", r.Datestamp)
	for _, spec := range r.Sets {
		w.Element("setSpec", spec)
	}
	w.Close("header")
	w.Raw("<metadata>" + r.Metadata + "</metadata>")
	for _, about := range r.About {
		w.Raw("<about>" + about + "</about>")
	}
	w.Close("record")
	return w.String()
}
