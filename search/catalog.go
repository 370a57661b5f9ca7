package search

import (
	"errors"
	"reflect"
	"slices"
	"sync"

	"github.com/blevesearch/bleve/v2/index/scorch"
	"golang.org/x/sync/errgroup"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// catalog numbers the repositories, and the values of their facets, for as long as the process runs.
type catalog struct {
	store        *store.Store
	numbers      map[registry.ID]uint32
	entries      []*entry
	vocabularies vocabularies
	stale        []registry.ID // changed, but not yet read

	loading sync.Mutex
	loaded  bool
	first   []*entry // loaded, but not yet numbered
}

func newCatalog(s *store.Store) *catalog {
	return &catalog{store: s, numbers: map[registry.ID]uint32{}, vocabularies: newVocabularies()}
}

// nextView returns old itself if nothing differs. Otherwise the new view owns the snapshot.
func (c *catalog) nextView(old *view, snapshot *scorch.IndexSnapshot, changed []registry.ID) (*view, error) {
	c.stale = append(c.stale, changed...)
	collections, err := store.Collect(c.store.Collections().All(), store.NoLimit)
	if err != nil {
		return nil, err
	}
	if old != nil && old.snapshot == snapshot && len(c.stale) == 0 && reflect.DeepEqual(old.collections, collections) {
		return old, nil
	}
	v := &view{store: c.store, snapshot: snapshot, collections: collections}
	if err := c.mapDocuments(v, old); err != nil {
		return nil, err
	}
	if err := c.readRepositories(); err != nil {
		return nil, err
	}
	v.entries = slices.Clone(c.entries)
	v.finish(c.vocabularies)
	return v, nil
}

// load reads all repositories, unless that has been done. Unlike the other methods, it may run beside them.
func (c *catalog) load() error {
	c.loading.Lock()
	defer c.loading.Unlock()
	if c.loaded {
		return nil
	}
	// Decoding takes about as long as making entries, so each gets a core.
	decoded := make(chan *registry.Repository, 256)
	var decoding errgroup.Group
	decoding.Go(func() error {
		defer close(decoded)
		for repository, err := range c.store.Repositories() {
			if err != nil {
				return err
			}
			decoded <- repository
		}
		return nil
	})
	var entries []*entry
	for repository := range decoded {
		entries = append(entries, newEntry(repository, c.vocabularies))
	}
	if err := decoding.Wait(); err != nil {
		return err
	}
	c.first, c.loaded = entries, true
	return nil
}

func (c *catalog) readRepositories() error {
	if err := c.load(); err != nil {
		return err
	}
	for _, e := range c.first {
		c.put(e)
	}
	c.first = nil
	for _, id := range c.stale {
		switch repository, err := c.store.Repository(id); {
		case errors.Is(err, registry.ErrNotFound) || err == nil && repository.ID != id:
			c.put(goneEntry(id))
		case err != nil:
			return err
		default:
			c.put(newEntry(repository, c.vocabularies))
		}
	}
	c.stale = nil
	return nil
}

func (c *catalog) number(id registry.ID) uint32 {
	number, ok := c.numbers[id]
	if !ok {
		number = uint32(len(c.entries))
		c.numbers[id], c.entries = number, append(c.entries, goneEntry(id))
	}
	return number
}

func (c *catalog) put(e *entry) {
	number := c.number(e.ID)
	c.entries[number] = e
}
