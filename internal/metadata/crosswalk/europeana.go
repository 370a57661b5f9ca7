package crosswalk

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/dublincore"
	"github.com/oaiscout/oaiscout/internal/metadata/europeana"
	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmlwriter"
)

var (
	// europeanasRefinements are the dcterms that ESE and EDM have. Any other is written as the element that it refines.
	europeanasRefinements = plaintext.WordSet(`alternative conformsTo created extent hasFormat hasPart hasVersion
		isFormatOf isPartOf isReferencedBy isReplacedBy isRequiredBy issued isVersionOf medium provenance references
		replaces requires spatial tableOfContents temporal`)
	// literalsOnly are the terms whose value stays text in EDM even if it is a web address.
	literalsOnly = plaintext.WordSet(`title alternative description identifier language`)
	linkTerms    = []metadata.Term{metadata.HasView, metadata.IsShownAt, metadata.IsShownBy, metadata.Object}
)

// forEuropeana returns the values as ESE and EDM will hold them.
func forEuropeana(values metadata.Values) metadata.Values {
	untitled := values.First(metadata.Title) == ""
	values = rename(values, func(term metadata.Term) metadata.Term {
		if term == metadata.Alternative && untitled {
			return metadata.Title
		}
		if isEuropeanas(term) || europeanasRefinements[term.Name()] {
			return term
		}
		return elementFor(term)
	})
	return slices.DeleteFunc(values, func(value metadata.Value) bool {
		return slices.Contains(linkTerms, value.Term) && !europeana.IsLink(value.Text)
	})
}

var escapedOrIllegal = regexp.MustCompile("%[0-9A-Fa-f]{2}|[%#\\[\\]{}|\\\\^`]")

// anyURI percent-encodes what browsers take in a web address, but XML Schema and RDF do not.
func anyURI(link string) string {
	if !strings.ContainsAny(link, "%#[]{}|\\^`") {
		return link
	}
	escape := func(part string) string {
		return escapedOrIllegal.ReplaceAllStringFunc(part, func(text string) string {
			if len(text) > 1 {
				return text
			}
			return fmt.Sprintf("%%%02X", text)
		})
	}
	address, fragment, hasFragment := strings.Cut(link, "#")
	scheme, rest, _ := strings.Cut(address, "://")
	if end := strings.IndexAny(rest, "/?"); end >= 0 { // the host may have brackets
		address = scheme + "://" + rest[:end] + escape(rest[end:])
	}
	if hasFragment {
		return address + "#" + escape(fragment)
	}
	return address
}

func isUserGenerated(values metadata.Values) bool {
	return strings.EqualFold(values.First(metadata.UGC), "true")
}

// writeESE keeps the order that the schema demands.
func writeESE(w *xmlwriter.Writer, values metadata.Values) {
	w.Open("europeana:record", xmlwriter.SchemaLocation(ese.Namespace, ese.Schema,
		"xmlns:europeana", ese.Namespace, "xmlns:dc", dublincore.Namespace, "xmlns:dcterms", termsNamespace)...)
	writeDublinCore(w, values)
	w.Optional("europeana:object", anyURI(values.First(metadata.Object)))
	w.Element("europeana:provider", values.First(metadata.Provider))
	w.Element("europeana:type", values.First(metadata.EDMType))
	w.Element("europeana:rights", values.First(metadata.EDMRights))
	w.Element("europeana:dataProvider", values.First(metadata.DataProvider))
	w.Optional("europeana:isShownBy", anyURI(values.First(metadata.IsShownBy)))
	w.Optional("europeana:isShownAt", anyURI(values.First(metadata.IsShownAt)))
	if isUserGenerated(values) {
		w.Element("europeana:UGC", "TRUE")
	}
	w.Close("europeana:record")
}

func writeEDM(w *xmlwriter.Writer, id string, values metadata.Values) {
	const rdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
	w.Open("rdf:RDF", xmlwriter.SchemaLocation(rdf, edm.Schema,
		"xmlns:rdf", rdf, "xmlns:edm", edm.Namespace, "xmlns:ore", "http://www.openarchives.org/ore/terms/",
		"xmlns:dc", dublincore.Namespace, "xmlns:dcterms", termsNamespace)...)

	w.Open("edm:ProvidedCHO", "rdf:about", id)
	for _, value := range values {
		if !isEuropeanas(value.Term) {
			writeProperty(w, value)
		}
	}
	w.Element("edm:type", values.First(metadata.EDMType))
	w.Close("edm:ProvidedCHO")

	links := linksOf(values)
	var described []string
	for _, link := range links {
		if !slices.Contains(described, link.Text) {
			described = append(described, link.Text)
			w.Element("edm:WebResource", "", "rdf:about", anyURI(link.Text))
		}
	}
	writeAggregation(w, id, values, links)
	w.Close("rdf:RDF")
}

// linksOf returns every edm:hasView and the first of each other link, in the schema's order.
func linksOf(values metadata.Values) metadata.Values {
	var links metadata.Values
	for _, term := range linkTerms {
		for i, text := range values.Texts(term) {
			if i == 0 || term == metadata.HasView {
				links = append(links, metadata.Value{Term: term, Text: text})
			}
		}
	}
	return links
}

// writeAggregation keeps the order that the schema demands.
func writeAggregation(w *xmlwriter.Writer, id string, values, links metadata.Values) {
	first := func(term metadata.Term) metadata.Value { return metadata.Value{Term: term, Text: values.First(term)} }
	w.Open("ore:Aggregation", "rdf:about", id+"#aggregation")
	w.Element("edm:aggregatedCHO", "", "rdf:resource", id)
	writeProperty(w, first(metadata.DataProvider))
	for _, link := range links {
		writeProperty(w, link)
	}
	writeProperty(w, first(metadata.Provider))
	writeProperty(w, first(metadata.EDMRights))
	if isUserGenerated(values) {
		w.Element("edm:ugc", "true")
	}
	for _, name := range values.Texts(metadata.IntermediateProvider) {
		writeProperty(w, metadata.Value{Term: metadata.IntermediateProvider, Text: name})
	}
	w.Close("ore:Aggregation")
}

// writeProperty writes a web address as a reference, and any other value as text.
func writeProperty(w *xmlwriter.Writer, value metadata.Value) {
	if europeana.IsLink(value.Text) && !literalsOnly[value.Term.Name()] {
		w.Element(string(value.Term), "", "rdf:resource", anyURI(value.Text))
	} else {
		w.Element(string(value.Term), value.Text, "xml:lang", value.Lang)
	}
}
