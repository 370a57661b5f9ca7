package search

import (
	"errors"
	"reflect"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// loader makes views. It reads the repositories, and numbers them and their facet values from one view to the next.
type loader struct {
	store         *store.Store
	saved         *savedQueries
	thesauri      *thesaurus.Library
	views         uint64 // made so far
	numbers       map[registry.ID]uint32
	entries       []*entry
	vocabularies  vocabularies
	lastForgotten uint64 // the last view made before the loader started over
	growth        engine.Growth
	stale         []registry.ID // changed, but not yet read

	loading sync.Mutex
	loaded  bool
	first   []*entry // loaded, but not yet numbered
}

func newLoader(s *store.Store) *loader {
	return &loader{
		store: s, thesauri: thesaurus.NewLibrary(s.Thesauri().All),
		numbers: map[registry.ID]uint32{}, vocabularies: newVocabularies(),
	}
}

// nextView returns old itself if nothing differs. Otherwise the new view owns the snapshot.
func (l *loader) nextView(old *view, snapshot *engine.Snapshot, changed []registry.ID) (*view, error) {
	l.stale = append(l.stale, changed...)
	collections, err := store.Collect(l.store.Collections().All(), store.NoLimit)
	if err != nil {
		return nil, err
	}
	sameRepositories := old != nil && old.snapshot.Same(snapshot) && len(l.stale) == 0
	sameSubjects := sameRepositories && old.thesauriVersion == l.thesauri.Version()
	if sameSubjects && reflect.DeepEqual(old.collections, collections) {
		return old, nil
	}
	if err := l.saved.load(); err != nil {
		return nil, err
	}
	if old != nil && (l.startOverIfOutgrown() || !l.numbered(old)) {
		old = nil
	}
	l.views++
	v := &view{number: l.views, store: l.store, snapshot: snapshot, collections: collections, saved: l.saved}
	v.thesauri, v.thesauriVersion = l.thesauri, l.thesauri.Version()
	if err := l.mapDocuments(v, old); err != nil {
		return nil, err
	}
	if err := l.readRepositories(); err != nil {
		return nil, err
	}
	v.entries = slices.Clone(l.entries)
	v.finish(l.vocabularies)
	v.keepFacets(old, l.vocabularies)
	return v, nil
}

// numbered reports whether a view uses the loader's present numbering. It may not, if making the next view failed.
func (l *loader) numbered(v *view) bool { return v.number > l.lastForgotten }

// startOverIfOutgrown forgets all numbers, so that removed repositories and their values do not pile up.
func (l *loader) startOverIfOutgrown() bool {
	size := len(l.entries)
	for _, vocabulary := range l.vocabularies {
		size += vocabulary.Len()
	}
	if !l.growth.Outgrown(size) {
		return false
	}
	l.loading.Lock()
	defer l.loading.Unlock()
	l.lastForgotten = l.views
	l.numbers, l.entries, l.vocabularies, l.loaded = map[registry.ID]uint32{}, nil, newVocabularies(), false
	return true
}

// load reads all repositories, unless that has been done. Unlike the other methods, it may run beside them.
func (l *loader) load() error {
	l.loading.Lock()
	defer l.loading.Unlock()
	if l.loaded {
		return nil
	}
	// Decoding takes about as long as making entries, so the two run in parallel.
	decoded := make(chan *registry.Repository, 256)
	var decoding errgroup.Group
	decoding.Go(func() error {
		defer close(decoded)
		for repository, err := range l.store.Repositories() {
			if err != nil {
				return err
			}
			decoded <- repository
		}
		return nil
	})
	var entries []*entry
	for repository := range decoded {
		entries = append(entries, newEntry(repository, l.vocabularies))
	}
	if err := decoding.Wait(); err != nil {
		return err
	}
	l.first, l.loaded = entries, true
	return nil
}

func (l *loader) readRepositories() error {
	if err := l.load(); err != nil {
		return err
	}
	for _, e := range l.first {
		l.put(e)
	}
	l.first = nil
	for _, id := range l.stale {
		switch repository, err := l.store.Repository(id); {
		case errors.Is(err, registry.ErrNotFound) || err == nil && repository.ID != id:
			l.put(goneEntry(id))
		case err != nil:
			return err
		default:
			l.put(newEntry(repository, l.vocabularies))
		}
	}
	l.stale = nil
	return nil
}

func (l *loader) number(id registry.ID) uint32 {
	number, ok := l.numbers[id]
	if !ok {
		number = uint32(len(l.entries))
		l.numbers[id], l.entries = number, append(l.entries, goneEntry(id))
	}
	return number
}

func (l *loader) put(e *entry) {
	number := l.number(e.ID)
	l.entries[number] = e
}
