package search

import (
	"errors"
	"reflect"
	"slices"

	"github.com/blevesearch/bleve/v2/index/scorch"

	"github.com/oaiscout/oaiscout/internal/analysis"
	"github.com/oaiscout/oaiscout/internal/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// entry is what a search needs of one repository. It never changes.
type entry struct {
	*registry.Summary
	gone    bool // the store no longer holds it, though the index may
	keys    sortKeys
	host    string
	values  map[query.Facet][]uint32
	weights []float32     // of its subjects, in the order of its values
	aliases []registry.ID // of its URLs
	linked  []registry.ID // of the URLs that it links to
}

// catalog numbers the repositories, and the values of their facets, for as long as the process runs.
type catalog struct {
	store        *store.Store
	numbers      map[registry.ID]uint32
	entries      []*entry
	vocabularies map[query.Facet]*vocabulary
	stale        []registry.ID // changed, but not yet read
	loaded       bool
}

func newCatalog(s *store.Store) *catalog {
	c := &catalog{store: s, numbers: map[registry.ID]uint32{}, vocabularies: map[query.Facet]*vocabulary{}}
	for _, facet := range query.Facets() {
		c.vocabularies[facet] = &vocabulary{}
	}
	return c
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
	if err := c.readRepositories(); err != nil {
		return nil, err
	}
	v := &view{store: c.store, snapshot: snapshot, collections: collections}
	if err := c.mapDocuments(v, old); err != nil {
		return nil, err
	}
	v.entries = slices.Clone(c.entries)
	v.finish(c.vocabularies)
	return v, nil
}

func (c *catalog) readRepositories() error {
	if !c.loaded {
		for repository, err := range c.store.Repositories() {
			if err != nil {
				return err
			}
			c.put(repository)
		}
		c.loaded = true
	}
	for _, id := range c.stale {
		switch repository, err := c.store.Repository(id); {
		case errors.Is(err, registry.ErrNotFound) || err == nil && repository.ID != id:
			number := c.number(id)
			c.entries[number] = goneEntry(id)
		case err != nil:
			return err
		default:
			c.put(repository)
		}
	}
	c.stale = nil
	return nil
}

func goneEntry(id registry.ID) *entry {
	return &entry{Summary: &registry.Summary{ID: id}, gone: true}
}

func (c *catalog) number(id registry.ID) uint32 {
	number, ok := c.numbers[id]
	if !ok {
		number = uint32(len(c.entries))
		c.numbers[id], c.entries = number, append(c.entries, goneEntry(id))
	}
	return number
}

func (c *catalog) put(r *registry.Repository) {
	e := &entry{Summary: r.Summary(), host: registry.Host(r.BaseURL), values: map[query.Facet][]uint32{}}
	e.keys = sortKeys{name: analysis.Fold(r.Name()), records: r.Records}
	eachFacetValue(r, func(facet query.Facet, value, label string) {
		if value == "" {
			return
		}
		if id := c.vocabularies[facet].add(value, label); !slices.Contains(e.values[facet], id) {
			e.values[facet] = append(e.values[facet], id)
		}
	})
	for _, subject := range r.Profile.Subjects {
		e.weights = append(e.weights, float32(subject.Weight))
	}
	for _, url := range r.URLs() {
		e.aliases = append(e.aliases, registry.IDFor(url))
	}
	for _, link := range r.Links {
		e.linked = append(e.linked, registry.IDFor(link.BaseURL))
	}
	number := c.number(r.ID)
	c.entries[number] = e
}
