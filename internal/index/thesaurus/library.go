package thesaurus

import (
	"iter"
	"sync"
	"sync/atomic"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Library holds the built-in thesaurus and the operator's own. It reads them when they are first needed.
// It is safe for concurrent use.
type Library struct {
	stored func() iter.Seq2[registry.Thesaurus, error]

	mu      sync.Mutex
	set     Set // nil until it is read
	changes atomic.Uint64
}

// NewLibrary takes the way to read the operator's thesauri, or nil for the built-in one alone.
func NewLibrary(stored func() iter.Seq2[registry.Thesaurus, error]) *Library {
	if stored == nil {
		return &Library{stored: func() iter.Seq2[registry.Thesaurus, error] {
			return func(func(registry.Thesaurus, error) bool) {}
		}}
	}
	return &Library{stored: stored}
}

// Set returns all thesauri, the built-in one first.
func (l *Library) Set() (Set, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.set != nil {
		return l.set, nil
	}
	set := Set{Builtin()}
	for stored, err := range l.stored() {
		if err != nil {
			return nil, err
		}
		set = append(set, New(stored.Name, stored.Concepts))
	}
	for _, t := range set {
		t.index() // now, so that no search spends its time limit on it
	}
	l.set = set
	return set, nil
}

// Changed makes the library read the operator's thesauri again.
func (l *Library) Changed() {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.set = nil
	l.changes.Add(1)
	expansions.Purge()
}

// Version rises with each change.
func (l *Library) Version() uint64 { return l.changes.Load() }

// Widen is Set.Widen, but reads no thesaurus for a query that does not ask for one.
func (l *Library) Widen(q query.Query) (query.Query, []Meaning, error) {
	asks := false
	query.Walk(q, func(leaf query.Query, _ bool) {
		phrase, _ := leaf.(query.Phrase)
		asks = asks || phrase.Related
	})
	if !asks {
		return q, nil, nil
	}
	set, err := l.Set()
	if err != nil {
		return nil, nil, err
	}
	widened, meanings := set.Widen(q)
	return widened, meanings, nil
}
