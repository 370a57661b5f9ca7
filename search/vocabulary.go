package search

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// term is a value of a facet or an index.
type term struct {
	value, label             string
	foldedValue, foldedLabel string
}

func newTerm(value, label string) term {
	t := term{value: value, label: cmp.Or(label, value), foldedValue: analysis.Fold(value)}
	if t.foldedLabel = t.foldedValue; t.label != value {
		t.foldedLabel = analysis.Fold(t.label)
	}
	return t
}

func (t *term) fits(test func(folded string) bool) bool {
	return test(t.foldedValue) || t.foldedLabel != t.foldedValue && test(t.foldedLabel)
}

// vocabulary numbers the values of one facet. It only grows, so a number stays
// good in every view. A value keeps the first label that it came with.
type vocabulary struct {
	facet uint32 // tells it from the other facets' vocabularies

	mu     sync.RWMutex
	ids    map[string]uint32
	terms  []term
	sorted []uint32 // the numbers of the first so many terms, by value
}

type vocabularies map[query.Facet]*vocabulary

func newVocabularies() vocabularies {
	all := vocabularies{}
	for number, facet := range query.Facets() {
		all[facet] = &vocabulary{facet: uint32(number)}
	}
	return all
}

func (v *vocabulary) add(value, label string) uint32 {
	v.mu.Lock()
	defer v.mu.Unlock()
	id, ok := v.ids[value]
	if !ok {
		if v.ids == nil {
			v.ids = map[string]uint32{}
		}
		id, value = uint32(len(v.terms)), strings.Clone(value) // it may be a piece of something long
		v.ids[value], v.terms = id, append(v.terms, newTerm(value, label))
	}
	return id
}

func (v *vocabulary) find(value string) (id uint32, ok bool) {
	v.mu.RLock()
	defer v.mu.RUnlock()
	id, ok = v.ids[value]
	return id, ok
}

// all returns the terms so far, by number.
func (v *vocabulary) all() []term {
	v.mu.RLock()
	defer v.mu.RUnlock()
	return v.terms
}

// inOrder returns the terms so far, and their numbers by value. It sorts only those that are new since it was last asked.
func (v *vocabulary) inOrder() (terms []term, sorted []uint32) {
	v.mu.Lock()
	defer v.mu.Unlock()
	byValue := func(a, b uint32) int { return strings.Compare(v.terms[a].value, v.terms[b].value) }
	var fresh []uint32
	for id := len(v.sorted); id < len(v.terms); id++ {
		fresh = append(fresh, uint32(id))
	}
	slices.SortFunc(fresh, byValue)
	merged, old := make([]uint32, 0, len(v.terms)), v.sorted
	for _, id := range fresh {
		before, _ := slices.BinarySearchFunc(old, id, byValue)
		merged, old = append(append(merged, old[:before]...), id), old[before:]
	}
	merged = append(merged, old...)
	v.sorted = merged
	return v.terms, v.sorted
}
