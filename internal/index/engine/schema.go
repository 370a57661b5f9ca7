// Package engine is a search engine over Bleve's segments: it indexes documents by a Schema, and gives
// matches, scores, facet counts, order and marked excerpts. It knows nothing of what the documents describe.
//
// A query is matched as bit sets of documents, and only what matched is scored. Every answer is exact.
// docs/engine.md says which parts are Bleve's and which are ours.
package engine

import (
	"slices"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// Schema describes the documents of one index. It must not change once it is in use.
type Schema struct {
	// Version must rise with anything that changes what a document holds, the analyzer and this
	// package's layout included. An index of another version is refused.
	Version int
	// Rules identifies any data that documents are derived with, such as a thesaurus. It must match as Version must.
	Rules   string
	Fields  []Field
	Facets  []query.Facet     // of which a document has any number of values
	Keys    []query.Attribute // to sort or bound by, of which a document has at most one value
	Scoring Scoring
	// Texts appends a document's texts, at least those of some fields, given its ID
	// and its stored bytes. It must not keep those bytes.
	Texts func(to []Text, id string, stored []byte, fields query.Fields) ([]Text, error)
}

// Field is one text field, and what a word in it is worth.
type Field struct {
	ID     query.Fields // a single one
	Weight float32
	// UsualLength is in words. It is a constant, not an average, so that the order
	// of two documents does not change with what else is indexed.
	UsualLength float32
	Prose       bool // under BestField, only here does a repeated word count more
}

// Scoring is a way to make one score of a word's matches in several fields.
type Scoring int

const (
	// BestField is BM25 in each field, of which the best counts. It suits short texts.
	BestField Scoring = iota
	// BM25F adds up a word's weighted frequencies in all fields, and saturates the sum.
	BM25F
)

// Document is what gets indexed.
type Document struct {
	ID     string
	Texts  []Text
	Facets []FacetValue
	Keys   []Key
	Stored []byte // comes back as it is
}

// Text is one value of a field. It must hold none of analysis's masks.
type Text struct {
	Field query.Fields
	Label string // names it in an excerpt
	Value string
}

// FacetValue is one of a document's values. An empty value is ignored, and an empty label stands for the value.
type FacetValue struct {
	Facet        query.Facet
	Value, Label string
}

// Key is a document's value of an attribute. Values sort as bytes, and an empty one is unknown.
type Key struct {
	Attribute query.Attribute
	Value     string
}

// HasFacet reports whether documents have values of this facet.
func (s *Schema) HasFacet(facet query.Facet) bool { return slices.Contains(s.Facets, facet) }

// HasKey reports whether documents have values of this attribute.
func (s *Schema) HasKey(attribute query.Attribute) bool { return slices.Contains(s.Keys, attribute) }
