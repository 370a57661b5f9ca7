package engine

import (
	"cmp"
	"hash/maphash"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
)

// Term is a value of a facet or an index.
type Term struct{ Value, Label string }

// NewTerm takes an empty label for the value itself.
func NewTerm(value, label string) Term { return Term{value, cmp.Or(label, value)} }

func (t *Term) fits(test func(folded string) bool) bool {
	return test(analysis.Fold(t.Value)) || t.Label != t.Value && test(analysis.Fold(t.Label))
}

// Vocabulary numbers the values of one facet. It only grows, so a number stays
// valid in every snapshot. Of a value's labels it keeps the best, whichever came first.
// It is safe for concurrent use.
type Vocabulary struct {
	mu     sync.RWMutex
	slots  []uint32 // a hash table of numbers, each plus one; a map would take three times the memory of the terms
	terms  []Term
	sorted []uint32    // the numbers of the first so many terms, by value
	shared atomic.Bool // a reader may hold terms, so they must be copied before one changes
}

// Add returns the number of a value, which may be new.
func (v *Vocabulary) Add(value, label string) uint32 {
	v.mu.Lock()
	defer v.mu.Unlock()
	if 2*len(v.terms) >= len(v.slots) {
		v.slots = make([]uint32, max(16, 2*len(v.slots)))
		for id, term := range v.terms {
			*v.slot(term.Value) = uint32(id + 1)
		}
	}
	slot := v.slot(value)
	if *slot == 0 { // the texts are copied, since they may be pieces of something long
		v.terms = append(v.terms, NewTerm(strings.Clone(value), strings.Clone(label)))
		*slot = uint32(len(v.terms))
	}
	id, label := *slot-1, cmp.Or(label, value)
	if label != v.terms[id].Label && CompareLabels(label, v.terms[id].Label) < 0 {
		if v.shared.Swap(false) {
			v.terms = slices.Clone(v.terms)
		}
		v.terms[id] = NewTerm(v.terms[id].Value, strings.Clone(label))
	}
	return id
}

// slot returns the one that holds a value's number, or else the free one where that belongs.
func (v *Vocabulary) slot(value string) *uint32 {
	for i := maphash.String(seed, value); ; i++ {
		slot := &v.slots[i&uint64(len(v.slots)-1)]
		if *slot == 0 || v.terms[*slot-1].Value == value {
			return slot
		}
	}
}

// CompareLabels puts the better of two spellings first: one in mixed case, then one in lower case.
func CompareLabels(a, b string) int {
	flaw := func(label string) int {
		switch label {
		case strings.ToLower(label):
			return 1
		case strings.ToUpper(label):
			return 2
		}
		return 0
	}
	return cmp.Or(flaw(a)-flaw(b), strings.Compare(a, b))
}

// Len returns the number of values so far.
func (v *Vocabulary) Len() int {
	v.mu.RLock()
	defer v.mu.RUnlock()
	return len(v.terms)
}

// Growth decides when to rebuild vocabularies, which drops unused values. They are rebuilt whenever they have doubled,
// so the amortised cost is constant for each value.
type Growth struct{ settled int }

// Outgrown takes the present number of values. After true, the next call must be about the new vocabularies.
func (g *Growth) Outgrown(size int) bool {
	outgrown := g.settled > 0 && hasDoubled(size, g.settled)
	if outgrown {
		g.settled = 0
	} else if g.settled == 0 {
		g.settled = size
	}
	return outgrown
}

func hasDoubled(size, from int) bool {
	const slack = 10_000
	return size > 2*from+slack
}

// Find returns the number of a value that has been added.
func (v *Vocabulary) Find(value string) (id uint32, ok bool) {
	v.mu.RLock()
	defer v.mu.RUnlock()
	if len(v.slots) == 0 {
		return 0, false
	}
	found := *v.slot(value)
	return found - 1, found != 0
}

// All returns the terms so far, by number.
func (v *Vocabulary) All() []Term {
	v.mu.RLock()
	defer v.mu.RUnlock()
	v.shared.Store(true)
	return v.terms
}

// Places returns, for each value so far, how many sort before it.
func (v *Vocabulary) Places() []uint32 {
	_, sorted := v.inOrder()
	places := make([]uint32, len(sorted))
	for place, id := range sorted {
		places[id] = uint32(place)
	}
	return places
}

// inOrder returns the terms so far, and their numbers by value. It sorts only those that are new.
func (v *Vocabulary) inOrder() (terms []Term, sorted []uint32) {
	v.mu.Lock()
	defer v.mu.Unlock()
	byValue := func(a, b uint32) int { return strings.Compare(v.terms[a].Value, v.terms[b].Value) }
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
	v.shared.Store(true)
	return v.terms, v.sorted
}
