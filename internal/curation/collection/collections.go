// Package collection changes and lists collections: named groups of repositories.
// Membership is worked out by the search, as the collection facet.
package collection

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Finder looks repositories up.
type Finder interface {
	Find(idOrURL string) (*registry.Repository, error)
}

// Searcher is what collections need of the index.
type Searcher interface {
	TreeSearcher
	Summary(id registry.ID) *registry.Summary
	Sync(ctx context.Context) error
}

// Collections is all collections of one registry. It is safe for concurrent use, and
// all writes must go through one of them. Searches see a change once its method returns.
//
// A method fails with registry.ErrNotFound if the collection that it names is not there.
type Collections struct {
	table    registry.Table[registry.Collection]
	curators registry.Table[registry.Curator]
	finder   Finder
	searcher Searcher
	mu       sync.Mutex // makes checking and changing the tree atomic
}

// New returns the collections that the tables hold.
func New(
	table registry.Table[registry.Collection], curators registry.Table[registry.Curator], finder Finder,
	searcher Searcher,
) *Collections {
	return &Collections{table: table, curators: curators, finder: finder, searcher: searcher}
}

// Create stores a new collection, with any repositories picked by ID or URL.
// Its Query may also be the address of a results page.
func (c *Collections) Create(ctx context.Context, collection registry.Collection, picked ...string) error {
	ids, err := c.idsOf(picked)
	if err != nil {
		return err
	}
	collection.Members = slices.Concat(collection.Members, ids)
	return c.write(ctx, func(all map[string]registry.Collection) error {
		if _, taken := all[collection.Slug]; taken {
			return registry.Refuse("There is already a collection “%s”.", collection.Slug)
		}
		return c.put(ctx, collection, all)
	})
}

// Change edits a collection, but for its slug, and checks the result as Create does.
func (c *Collections) Change(ctx context.Context, slug string, edit func(*registry.Collection)) error {
	return c.write(ctx, func(all map[string]registry.Collection) error {
		collection, err := editable(slug, all)
		if err != nil {
			return err
		}
		edit(&collection)
		collection.Slug = slug
		return c.put(ctx, collection, all)
	})
}

// Delete removes a collection that has no other inside it. Its repositories stay in the registry.
func (c *Collections) Delete(ctx context.Context, slug string) error {
	return c.write(ctx, func(all map[string]registry.Collection) error {
		if _, err := editable(slug, all); err != nil {
			return err
		}
		var children []string
		for _, other := range all {
			if other.Parent == slug {
				children = append(children, other.Slug)
			}
		}
		if len(children) > 0 {
			slices.Sort(children)
			return registry.Refuse("“%s” has collections inside it: %s. Move or delete them first.", slug,
				strings.Join(children, ", "))
		}
		// The curator is deleted first, so that a crash cannot leave their secret valid for a reused slug.
		if err := c.curators.Delete(slug); err != nil {
			return err
		}
		return c.table.Delete(slug)
	})
}

// AddMembers picks repositories, each named by ID or URL, for a collection. If one is unknown, none is added.
func (c *Collections) AddMembers(ctx context.Context, slug string, repositories ...string) error {
	ids, err := c.idsOf(repositories)
	if err != nil {
		return err
	}
	return c.Change(ctx, slug, func(collection *registry.Collection) {
		collection.Members = append(collection.Members, ids...)
	})
}

func (c *Collections) idsOf(repositories []string) ([]registry.ID, error) {
	var ids []registry.ID
	for _, name := range repositories {
		repository, err := c.finder.Find(name)
		switch {
		case errors.Is(err, registry.ErrNotFound):
			return nil, registry.Refuse("The registry has no repository “%s”. Harvest it first.", name)
		case err != nil:
			return nil, err
		case !repository.Listed():
			return nil, registry.Refuse("%s has never answered as an OAI-PMH repository.", repository.BaseURL)
		}
		ids = append(ids, repository.ID)
	}
	return ids, nil
}

// RemoveMembers undoes AddMembers. If one of the repositories was not picked, none is taken out.
func (c *Collections) RemoveMembers(ctx context.Context, slug string, repositories ...string) error {
	return c.write(ctx, func(all map[string]registry.Collection) error {
		collection, err := editable(slug, all)
		if err != nil {
			return err
		}
		picked := c.current(collection.Members)
		collection.Members = slices.Clone(picked)
		for _, name := range repositories {
			ids := c.current([]registry.ID{registry.ID(name), registry.IDFor(name)})
			if !slices.ContainsFunc(picked, func(id registry.ID) bool { return slices.Contains(ids, id) }) {
				return registry.Refuse("“%s” was not picked for “%s”. If it is in there, "+
					"then by the saved query or by a collection inside.", name, slug)
			}
			collection.Members = slices.DeleteFunc(collection.Members, func(id registry.ID) bool {
				return slices.Contains(ids, id)
			})
		}
		return c.put(ctx, collection, all)
	})
}

// current replaces IDs by those they have after merges and moves, sorts them, and drops repeats. It keeps the ID of a
// removed repository, which may be readmitted.
func (c *Collections) current(ids []registry.ID) []registry.ID {
	ids = slices.Clone(ids)
	for i, id := range ids {
		if summary := c.searcher.Summary(id); summary != nil {
			ids[i] = summary.ID
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

func (c *Collections) write(ctx context.Context, change func(all map[string]registry.Collection) error) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	if err := c.searcher.Sync(ctx); err != nil {
		return err
	}
	all := map[string]registry.Collection{}
	for collection, err := range c.table.All() {
		if err != nil {
			return err
		}
		all[collection.Slug] = collection
	}
	if err := change(all); err != nil {
		return err
	}
	return c.searcher.Sync(ctx)
}

func (c *Collections) put(
	ctx context.Context, collection registry.Collection, all map[string]registry.Collection,
) error {
	collection.Members, collection.Stale = c.current(collection.Members), nil
	if err := validate(&collection, all); err != nil {
		return err
	}
	// A saved query that has started to fail must not block other changes.
	if collection.Query != "" && collection.Query != all[collection.Slug].Query {
		if err := c.try(ctx, collection.Query); err != nil {
			return err
		}
	}
	return c.table.Put(collection.Slug, collection)
}

// try runs a saved query once, and refuses it if it exceeds a search limit.
func (c *Collections) try(ctx context.Context, parameters string) error {
	request, err := query.ParseSaved(parameters)
	if err == nil {
		request.Offset, request.Limit, request.Sort, request.Facets = 0, 0, nil, nil
		_, err = c.searcher.Search(ctx, request)
	}
	if fault, ok := errors.AsType[*query.Error](err); ok {
		return registry.Refuse("That search cannot be saved. %v", fault)
	}
	return err
}

func editable(slug string, all map[string]registry.Collection) (registry.Collection, error) {
	collection, ok := all[slug]
	switch {
	case strings.HasPrefix(slug, registry.PlatformPrefix):
		return collection, registry.Refuse("“%s” is a platform's collection, which keeps itself and cannot be changed.",
			slug)
	case !ok:
		return collection, fmt.Errorf("collection “%s” %w", slug, registry.ErrNotFound)
	}
	return collection, nil
}
