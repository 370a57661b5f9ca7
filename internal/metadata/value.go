package metadata

import (
	"slices"
	"strings"
)

// Term names what a value says, with the prefix of its vocabulary: "dc:title", "dcterms:spatial", "edm:isShownAt".
// The "edm:" terms stand for ESE's elements too.
type Term string

// The fifteen elements of Dublin Core.
const (
	Title       Term = "dc:title"
	Creator     Term = "dc:creator"
	Subject     Term = "dc:subject"
	Description Term = "dc:description"
	Publisher   Term = "dc:publisher"
	Contributor Term = "dc:contributor"
	Date        Term = "dc:date"
	Type        Term = "dc:type"
	Format      Term = "dc:format"
	Identifier  Term = "dc:identifier"
	Source      Term = "dc:source"
	Language    Term = "dc:language"
	Relation    Term = "dc:relation"
	Coverage    Term = "dc:coverage"
	Rights      Term = "dc:rights"
)

// The refinements that code names. The others are in the table below.
const (
	Alternative     Term = "dcterms:alternative"
	Abstract        Term = "dcterms:abstract"
	TableOfContents Term = "dcterms:tableOfContents"
	Created         Term = "dcterms:created"
	Issued          Term = "dcterms:issued"
	Available       Term = "dcterms:available"
	DateCopyrighted Term = "dcterms:dateCopyrighted"
	DateAccepted    Term = "dcterms:dateAccepted"
	Extent          Term = "dcterms:extent"
	Medium          Term = "dcterms:medium"
	Citation        Term = "dcterms:bibliographicCitation"
	IsPartOf        Term = "dcterms:isPartOf"
	Spatial         Term = "dcterms:spatial"
	Temporal        Term = "dcterms:temporal"
	AccessRights    Term = "dcterms:accessRights"
	License         Term = "dcterms:license"
	Provenance      Term = "dcterms:provenance"
)

// Europeana's terms.
const (
	IsShownAt            Term = "edm:isShownAt"
	IsShownBy            Term = "edm:isShownBy"
	Object               Term = "edm:object"
	HasView              Term = "edm:hasView"
	EDMType              Term = "edm:type"
	EDMRights            Term = "edm:rights"
	Provider             Term = "edm:provider"
	DataProvider         Term = "edm:dataProvider"
	IntermediateProvider Term = "edm:intermediateProvider"
	UGC                  Term = "edm:ugc"
)

// Elements lists the fifteen elements in their usual order.
var Elements = []Term{Title, Creator, Subject, Description, Publisher, Contributor, Date, Type, Format, Identifier,
	Source, Language, Relation, Coverage, Rights}

// refinements lists all other terms under the element that they refine, or under "".
var refinements = map[Term][]Term{
	Title:       {Alternative},
	Description: {Abstract, TableOfContents},
	Date: {Created, Issued, Available, DateCopyrighted, DateAccepted,
		"dcterms:dateSubmitted", "dcterms:modified", "dcterms:valid"},
	Format:     {Extent, Medium},
	Identifier: {Citation},
	Relation: {IsPartOf, "dcterms:hasPart", "dcterms:isVersionOf", "dcterms:hasVersion", "dcterms:isFormatOf",
		"dcterms:hasFormat", "dcterms:references", "dcterms:isReferencedBy", "dcterms:replaces", "dcterms:isReplacedBy",
		"dcterms:requires", "dcterms:isRequiredBy", "dcterms:conformsTo"},
	Coverage: {Spatial, Temporal},
	Rights:   {AccessRights, License},
	"": {Provenance, "dcterms:rightsHolder", "dcterms:audience",
		IsShownAt, IsShownBy, Object, HasView, EDMType, EDMRights, Provider, DataProvider, IntermediateProvider, UGC},
}

// elementOf has every term. termByName has them in lower case, and the elements also under "dcterms:".
var elementOf, termByName = func() (map[Term]Term, map[string]Term) {
	elements, names := map[Term]Term{}, map[string]Term{}
	for _, element := range Elements {
		elements[element], names["dcterms:"+element.Name()] = element, element
	}
	for element, terms := range refinements {
		for _, term := range terms {
			elements[term] = element
		}
	}
	for term := range elements {
		names[strings.ToLower(string(term))] = term
	}
	return elements, names
}()

// ParseTerm reads a term's name, in any case. It gives "dc:title" for "dcterms:title", and "edm:" for "ese:".
func ParseTerm(name string) (Term, bool) {
	prefix, local, _ := strings.Cut(strings.ToLower(name), ":")
	if prefix == "ese" || prefix == "europeana" {
		prefix = "edm"
	}
	term, ok := termByName[prefix+":"+local]
	return term, ok
}

// Element returns the one of the fifteen that a term is or refines, or "" if there is none.
func (t Term) Element() Term { return elementOf[t] }

// Name returns a term without its prefix.
func (t Term) Name() string { return string(t[strings.IndexByte(string(t), ':')+1:]) }

// Value is one statement of a record, as plain text with single spaces.
type Value struct {
	Term   Term   `json:"term,omitempty"` // "" for text that has no meaning in Dublin Core
	Text   string `json:"text"`
	Lang   string `json:"lang,omitempty"`   // xml:lang, as given
	Scheme string `json:"scheme,omitempty"` // of an identifier or subject, in lower case: "doi", "isbn", "ddc"
	Name   string `json:"name,omitempty"`   // what the format calls it, if it has no term
}

// Values is what a record says, in document order.
type Values []Value

// Texts returns the values that have exactly this term.
func (values Values) Texts(term Term) []string {
	var texts []string
	for _, value := range values {
		if value.Term == term {
			texts = append(texts, value.Text)
		}
	}
	return texts
}

// First returns the first value that has exactly this term, or "".
func (values Values) First(term Term) string {
	if at := slices.IndexFunc(values, func(value Value) bool { return value.Term == term }); at >= 0 {
		return values[at].Text
	}
	return ""
}

// Under returns the values of an element and of its refinements.
func (values Values) Under(element Term) []string {
	var texts []string
	for _, value := range values {
		if value.Term == element || value.Term.Element() == element {
			texts = append(texts, value.Text)
		}
	}
	return texts
}
