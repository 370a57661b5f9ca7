package oaiserver

import (
	"io"
	"regexp"
	"strconv"

	"github.com/oaiscout/oaiscout/internal/curation/bag/export"
	"github.com/oaiscout/oaiscout/internal/metadata/dublincore"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmlwriter"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	oaiNamespace     = "http://www.openarchives.org/OAI/2.0/"
	oaiSchema        = "http://www.openarchives.org/OAI/2.0/OAI-PMH.xsd"
	toolkitNamespace = "http://oai.dlib.vt.edu/OAI/metadata/toolkit"
)

// body writes the element of a response that holds the answer or the error.
type body func(*xmlwriter.Writer)

func (x *exchange) writeResponse(out io.Writer, writeBody body) error {
	r := x.request
	if !uriSyntax.MatchString(r.identifier) {
		r.identifier = "" // repeating it would break the schema
	}
	w := xmlwriter.NewIndented(" ")
	w.Declaration()
	w.Open("OAI-PMH", xmlwriter.SchemaLocation(oaiNamespace, oaiSchema, "xmlns", oaiNamespace)...)
	w.Element("responseDate", x.date.UTC().Format(secondLayout))
	w.Element("request", x.baseURL, "verb", r.verb, "identifier", r.identifier, "metadataPrefix", r.prefix,
		"from", r.from, "until", r.until, "set", r.selection.Set, "resumptionToken", r.token)
	writeBody(w)
	w.Close("OAI-PMH")
	return w.Finish(out)
}

func (e *protocolError) write(w *xmlwriter.Writer) { w.Element("error", e.message, "code", e.code) }

func (x *exchange) identifyBody(identity Identity) body {
	return func(w *xmlwriter.Writer) {
		w.Open("Identify")
		w.Element("repositoryName", identity.Name)
		w.Element("baseURL", x.baseURL)
		w.Element("protocolVersion", "2.0")
		w.Element("adminEmail", x.site.adminEmail())
		w.Element("earliestDatestamp", identity.Earliest.UTC().Format(secondLayout))
		w.Element("deletedRecord", "persistent")
		w.Element("granularity", "YYYY-MM-DDThh:mm:ssZ")
		w.Element("compression", "gzip")

		w.Open("description")
		dublincore.Description{
			{Name: "title", Value: identity.Name},
			{Name: "description", Value: identity.Description},
			{Name: "identifier", Value: x.site.URL + "/"},
		}.WriteOAIDC(w)
		w.Close("description")

		w.Open("description")
		w.Open("toolkit",
			xmlwriter.SchemaLocation(toolkitNamespace, toolkitNamespace+".xsd", "xmlns", toolkitNamespace)...)
		w.Element("title", "oaiscout")
		w.Optional("version", x.site.Version)
		w.Close("toolkit")
		w.Close("description")

		if identity.Friends != nil {
			w.Open("description")
			export.AppendFriends(w, identity.Friends)
			w.Close("description")
		}
		w.Close("Identify")
	}
}

var emailAddress = regexp.MustCompile(`[\w.+'-]+@([\w-]+\.)+[A-Za-z][\w-]+`)

// adminEmail falls back on the address that every mail domain must have, since the protocol demands one.
func (s Site) adminEmail() string {
	for _, candidate := range []string{s.Contact, "postmaster@" + registry.Host(s.URL)} {
		if address := emailAddress.FindString(candidate); address != "" {
			return address
		}
	}
	return "postmaster@oaiscout.invalid"
}

// name is what Identify calls the site.
func (s Site) name() string {
	if s.Name != "" {
		return s.Name
	}
	return "oaiscout at " + registry.Host(s.URL)
}

func formatsBody(formats []registry.Format) body {
	return func(w *xmlwriter.Writer) {
		w.Open("ListMetadataFormats")
		for _, format := range formats {
			w.Open("metadataFormat")
			w.Element("metadataPrefix", format.Prefix)
			w.Element("schema", format.Schema)
			w.Element("metadataNamespace", format.Namespace)
			w.Close("metadataFormat")
		}
		w.Close("ListMetadataFormats")
	}
}

func setsBody(sets []Set) body {
	return func(w *xmlwriter.Writer) {
		w.Open("ListSets")
		for _, set := range sets {
			w.Open("set")
			w.Element("setSpec", set.Spec)
			w.Element("setName", set.Name)
			if set.Description != "" {
				w.Open("setDescription")
				dublincore.Description{{Name: "description", Value: set.Description}}.WriteOAIDC(w)
				w.Close("setDescription")
			}
			w.Close("set")
		}
		w.Close("ListSets")
	}
}

type resumptionToken struct {
	text         string // "" on the last page
	size, cursor int
}

// itemsBody writes a record for each item, or with no records only the headers. token may be nil.
func itemsBody(verb string, items []registry.LedgerItem, records []Record, token *resumptionToken) body {
	return func(w *xmlwriter.Writer) {
		w.Grow(estimateSize(len(items), records))
		w.Open(verb)
		for i := range items {
			if records == nil {
				writeHeader(w, &items[i])
			} else {
				writeRecord(w, &items[i], records[i])
			}
		}
		if token != nil {
			w.Element("resumptionToken", token.text,
				"completeListSize", strconv.Itoa(token.size), "cursor", strconv.Itoa(token.cursor))
		}
		w.Close(verb)
	}
}

func estimateSize(headers int, records []Record) int {
	size := 1000 + 300*headers
	for _, record := range records {
		size += len(record.Metadata)
		for _, about := range record.About {
			size += len(about)
		}
	}
	return size
}

func writeHeader(w *xmlwriter.Writer, item *registry.LedgerItem) {
	status := ""
	if item.Deleted {
		status = "deleted"
	}
	w.Open("header", "status", status)
	w.Element("identifier", item.Identifier)
	w.Element("datestamp", item.Datestamp.UTC().Format(secondLayout))
	for _, spec := range item.Sets {
		w.Element("setSpec", spec)
	}
	w.Close("header")
}

func writeRecord(w *xmlwriter.Writer, item *registry.LedgerItem, record Record) {
	w.Open("record")
	writeHeader(w, item)
	wrap := func(name, content string) {
		w.Open(name)
		w.Raw(content)
		w.Close(name)
	}
	if !item.Deleted {
		wrap("metadata", record.Metadata)
	}
	for _, about := range record.About {
		wrap("about", about)
	}
	w.Close("record")
}
