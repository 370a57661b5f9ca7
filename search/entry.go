package search

import (
	"slices"
	"unique"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// entry is what a search needs of one repository. It never changes.
type entry struct {
	*registry.Summary
	gone       bool // the store no longer holds it, though the index may
	foldedName string
	nameWords  string // see wordsOfName
	host       string
	values     []facetValue
	subjects   []weightedSubject
	aliases    []registry.ID // of its URLs
	linked     []registry.ID // of the URLs that it links to
}

// facetValue is a value's number in the vocabulary that has this facet number.
type facetValue struct{ facet, value uint32 }

type weightedSubject struct {
	value  uint32
	weight float32
	label  unique.Handle[string]
}

func goneEntry(id registry.ID) *entry {
	return &entry{Summary: &registry.Summary{ID: id}, gone: true}
}

func newEntry(r *registry.Repository, known vocabularies) *entry {
	e := &entry{Summary: r.Summary(), host: registry.Host(r.BaseURL), foldedName: analysis.Fold(r.Name())}
	e.nameWords = wordsOfName(e.foldedName)
	values := make([]facetValue, 0, 128)
	eachFacetValue(r, func(facet query.Facet, value, label string) {
		if value == "" {
			return
		}
		has := facetValue{known[facet].facet, known[facet].Add(value, label)}
		if !slices.Contains(values, has) {
			values = append(values, has)
		}
	})
	e.values = slices.Clone(values)
	for _, subject := range r.Profile.Subjects {
		if value, ok := known[query.FacetSubject].Find(subject.Key); ok && r.Listed() {
			e.subjects = append(e.subjects, weightedSubject{value, float32(subject.Weight), unique.Make(subject.Label)})
		}
	}
	for _, url := range r.URLs() {
		e.aliases = append(e.aliases, registry.IDFor(url))
	}
	for _, link := range r.Links {
		e.linked = append(e.linked, registry.IDFor(link.BaseURL))
	}
	return e
}

// subject returns the zero value for one that the repository lacks.
func (e *entry) subject(value uint32) weightedSubject {
	for _, own := range e.subjects {
		if own.value == value {
			return own
		}
	}
	return weightedSubject{}
}

func (e *entry) weightOf(subject uint32) float64 { return float64(e.subject(subject).weight) }
