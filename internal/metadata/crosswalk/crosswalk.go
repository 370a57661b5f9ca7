// Package crosswalk writes what a record says, in whichever format it came, as oai_dc, qualified Dublin Core,
// ESE 3.4 or EDM. It invents no value: a record that cannot meet a format is not written in it.
package crosswalk

import (
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/dublincore"
	"github.com/oaiscout/oaiscout/internal/metadata/europeana"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmlwriter"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const termsNamespace = "http://purl.org/dc/terms/"

var (
	// Qualified Dublin Core has no container of its own in a namespace. This is OCLC's, which CONTENTdm made common.
	qdc = registry.Format{
		Prefix:    "qdc",
		Namespace: "http://worldcat.org/xmlschemas/qdc-1.0/",
		Schema:    "http://worldcat.org/xmlschemas/qdc/1.0/qdc-1.0.xsd",
	}
	ese = registry.Format{
		Prefix:    string(europeana.ESE),
		Namespace: "http://www.europeana.eu/schemas/ese/",
		Schema:    "http://www.europeana.eu/schemas/ese/ESE-V3.4.xsd",
	}
	edm = registry.Format{
		Prefix:    string(europeana.EDM),
		Namespace: "http://www.europeana.eu/schemas/edm/",
		Schema:    "http://www.europeana.eu/schemas/edm/EDM.xsd",
	}
)

// Formats lists the formats that Write takes.
func Formats() []registry.Format { return []registry.Format{dublincore.Format, qdc, ese, edm} }

// Write returns a record's values in the format with this prefix, or else the rules of it that they break.
// id is a URI for the thing described.
func Write(prefix, id string, values metadata.Values) (xml string, broken []europeana.Rule) {
	var w xmlwriter.Writer
	switch model := europeana.Model(prefix); model {
	case europeana.ESE, europeana.EDM:
		values = forEuropeana(values)
		broken = europeana.Check(model, values)
		if broken != nil {
			return "", broken
		}
		w.Grow(sizeOf(values))
		if model == europeana.ESE {
			writeESE(&w, values)
		} else {
			writeEDM(&w, id, values)
		}
	default:
		w.Grow(sizeOf(values))
		if prefix == qdc.Prefix {
			writeQDC(&w, values)
		} else {
			Simple(values).WriteOAIDC(&w)
		}
	}
	return w.String(), nil
}

// sizeOf estimates the length of a record's XML.
func sizeOf(values metadata.Values) int {
	size := 800
	for _, value := range values {
		size += len(value.Text) + 50
	}
	return size
}

// rename gives each value the term that a format has for it, and drops those for which that is "". It also drops
// blank values, repeated ones, and language tags that XML would not take.
func rename(values metadata.Values, termFor func(metadata.Term) metadata.Term) metadata.Values {
	renamed := make(metadata.Values, 0, len(values))
	seen := make(map[metadata.Value]bool, len(values))
	for _, value := range values {
		value = metadata.Value{Term: termFor(value.Term), Text: value.Text, Lang: dublincore.LanguageTag(value.Lang)}
		if value.Term != "" && strings.TrimSpace(value.Text) != "" && !seen[value] {
			seen[value] = true
			renamed = append(renamed, value)
		}
	}
	return renamed
}

// Simple returns values in the fifteen elements: each refinement as the element that it refines.
func Simple(values metadata.Values) dublincore.Description {
	description := make(dublincore.Description, 0, len(values))
	for _, value := range rename(titleFirst(values), elementFor) {
		description = append(description,
			dublincore.Element{Name: value.Term.Name(), Value: value.Text, Lang: value.Lang})
	}
	return description
}

// titleFirst moves the title before any alternative one, since readers take the first dc:title for the title.
func titleFirst(values metadata.Values) metadata.Values {
	place := func(term metadata.Term) int {
		return slices.IndexFunc(values, func(value metadata.Value) bool { return value.Term == term })
	}
	title, alternative := place(metadata.Title), place(metadata.Alternative)
	if alternative < 0 || title < alternative {
		return values
	}
	return slices.Concat(values[:alternative], values[title:title+1], values[alternative:title], values[title+1:])
}

// elementFor returns the element that a term refines. Dates of deposit and change get none,
// since they would pass for the date of the work.
func elementFor(term metadata.Term) metadata.Term {
	if term.Element() == metadata.Date && !term.DatesWork() {
		return ""
	}
	return term.Element()
}

func isEuropeanas(term metadata.Term) bool { return strings.HasPrefix(string(term), "edm:") }

func writeQDC(w *xmlwriter.Writer, values metadata.Values) {
	w.Open("qdc:qualifieddc", xmlwriter.SchemaLocation(qdc.Namespace, qdc.Schema,
		"xmlns:qdc", qdc.Namespace, "xmlns:dc", dublincore.Namespace, "xmlns:dcterms", termsNamespace)...)
	writeDublinCore(w, rename(values, func(term metadata.Term) metadata.Term { return term }))
	w.Close("qdc:qualifieddc")
}

// writeDublinCore writes the values that have dc: and dcterms: terms.
func writeDublinCore(w *xmlwriter.Writer, values metadata.Values) {
	for _, value := range values {
		if !isEuropeanas(value.Term) {
			w.Element(string(value.Term), value.Text, "xml:lang", value.Lang)
		}
	}
}
