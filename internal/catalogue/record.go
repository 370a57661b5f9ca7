package catalogue

import (
	"encoding/xml"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/metadata"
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
	Sources        []SourceID // those that bring it, sorted; none once it is deleted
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
	var out strings.Builder
	element := func(name, text string) {
		out.WriteString("<" + name + ">")
		_ = xml.EscapeText(&out, []byte(text)) // a Builder takes anything
		out.WriteString("</" + name + ">")
	}
	out.WriteString(`<record xmlns="http://www.openarchives.org/OAI/2.0/"><header>`)
	element("identifier", r.Identifier)
	element("datestamp", r.Datestamp)
	for _, spec := range r.Sets {
		element("setSpec", spec)
	}
	out.WriteString("</header><metadata>" + r.Metadata + "</metadata>")
	for _, about := range r.About {
		out.WriteString("<about>" + about + "</about>")
	}
	out.WriteString("</record>")
	return out.String()
}
