package oaitest

import (
	"bytes"
	"encoding/xml"
	"slices"
	"strings"
)

const oaiNamespace = "http://www.openarchives.org/OAI/2.0/"

// Format is a metadata format.
type Format struct {
	Prefix, Schema, Namespace string
	// XML returns the one element that stands in a record's metadata.
	XML func(Record) string
}

// MODS returns the format mods.
func MODS() Format {
	return newFormat("mods", "http://www.loc.gov/standards/mods/v3/mods-3-7.xsd",
		"http://www.loc.gov/mods/v3", "mods", func(w *writer, r Record) {
			w.nested("titleInfo", "title", r.Title)
			w.nested("name", "namePart", r.Creator)
			w.nested("originInfo", "dateIssued", r.Date)
			w.nested("language", "languageTerm", r.Language)
			w.elements("abstract", r.Description)
			w.nested("subject", "topic", r.Subjects...)
			w.nested("location", "url", r.Link)
		})
}

// MARCXML returns the format marcxml.
func MARCXML() Format {
	return newFormat("marcxml", "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd",
		"http://www.loc.gov/MARC21/slim", "record", func(w *writer, r Record) {
			field := func(tag string, values ...string) {
				for _, value := range values {
					if value != "" {
						w.within("datafield", func() { w.element("subfield", value, "code", "a") },
							"tag", tag, "ind1", " ", "ind2", " ")
					}
				}
			}
			w.element("leader", "00000nam a2200000 u 4500")
			field("041", r.Language)
			field("100", r.Creator)
			field("245", r.Title)
			field("520", r.Description)
			field("650", r.Subjects...)
		})
}

// Plain returns a made-up format with this prefix, which holds a title and an abstract.
func Plain(prefix string) Format {
	namespace := "http://formats.example/" + prefix
	return newFormat(prefix, namespace+".xsd", namespace, "item", func(w *writer, r Record) {
		w.elements("title", r.Title)
		w.elements("abstract", r.Description)
	})
}

func newFormat(prefix, schema, namespace, root string, content func(*writer, Record)) Format {
	return Format{Prefix: prefix, Schema: schema, Namespace: namespace, XML: func(record Record) string {
		var w writer
		w.within(root, func() { content(&w, record) }, "xmlns", namespace, "xsi:schemaLocation", namespace+" "+schema)
		return w.String()
	}}
}

func (p *provider) formats() []Format {
	dc := Format{Prefix: "oai_dc", Schema: oaiNamespace + "oai_dc.xsd", Namespace: oaiNamespace + "oai_dc/"}
	dc.XML = func(record Record) string {
		var w writer
		w.dublinCore(record)
		return w.String()
	}
	return append([]Format{dc}, p.Formats...)
}

func (p *provider) format(r request) (Format, bool) {
	formats := p.formats()
	isAsked := func(f Format) bool { return f.Prefix == r.arguments.Get("metadataPrefix") }
	if i := slices.IndexFunc(formats, isAsked); i >= 0 {
		return formats[i], true
	}
	return Format{}, false
}

// writer writes XML. Attributes are given as pairs of name and value.
type writer struct{ bytes.Buffer }

func (w *writer) within(name string, content func(), attributes ...string) {
	w.WriteString("<" + name)
	for pair := range slices.Chunk(attributes, 2) {
		w.WriteString(" " + pair[0] + `="`)
		w.text(pair[1])
		w.WriteByte('"')
	}
	w.WriteByte('>')
	content()
	w.WriteString("</" + name + ">")
}

func (w *writer) text(text string) {
	_ = xml.EscapeText(w, []byte(text)) // a buffer takes anything
}

func (w *writer) element(name, text string, attributes ...string) {
	w.within(name, func() { w.text(text) }, attributes...)
}

// elements writes one element for each text that is not empty.
func (w *writer) elements(name string, texts ...string) {
	for _, text := range texts {
		if text != "" {
			w.element(name, text)
		}
	}
}

func (w *writer) nested(outer, inner string, texts ...string) {
	for _, text := range texts {
		if text != "" {
			w.within(outer, func() { w.element(inner, text) })
		}
	}
}

// container writes one of the containers of the protocol's guidelines, whose namespace has this path.
func (w *writer) container(outer, name, path string, content func()) {
	namespace := oaiNamespace + path
	location := namespace + " " + strings.TrimSuffix(namespace, "/") + ".xsd"
	w.within(outer, func() { w.within(name, content, "xmlns", namespace, "xsi:schemaLocation", location) })
}

func (w *writer) dublinCore(r Record) {
	w.within("oai_dc:dc", func() {
		w.elements("dc:title", r.Title)
		w.elements("dc:creator", r.Creator)
		w.elements("dc:subject", r.Subjects...)
		w.elements("dc:description", r.Description)
		w.elements("dc:date", r.Date)
		w.elements("dc:type", r.Type)
		w.elements("dc:identifier", r.Link)
		w.elements("dc:language", r.Language)
		w.elements("dc:rights", r.Rights)
	}, "xmlns:oai_dc", oaiNamespace+"oai_dc/", "xmlns:dc", "http://purl.org/dc/elements/1.1/",
		"xsi:schemaLocation", oaiNamespace+"oai_dc/ "+oaiNamespace+"oai_dc.xsd")
}
