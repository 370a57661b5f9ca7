package search

import (
	"cmp"
	"context"
	"net/url"
	"slices"
	"strings"
	"sync"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Collections returns the operator's collections and one for each detected
// platform, by name. The collection facet gives their members and sizes.
func (s *Searcher) Collections(ctx context.Context) ([]registry.Collection, error) {
	if err := s.awaitCollections(ctx); err != nil {
		return nil, err
	}
	return read(ctx, s.current, func(_ context.Context, v *view) ([]registry.Collection, error) {
		all, results := v.allCollections(), v.saved.current().results
		for i, c := range all {
			if result := results[c.Query]; result.Failure != "" && !c.Builtin {
				all[i].Stale = &registry.Staleness{Since: result.FailingSince, Reason: result.Failure}
			}
		}
		return all, nil
	})
}

func (s *Searcher) awaitCollections(ctx context.Context) error {
	v, ready := s.current.peek()
	if !ready {
		return ErrStarting
	}
	return s.saved.await(ctx, v)
}

// awaitCollectionsFor waits for the saved queries if a request depends on them. A server's
// ordinary searches count the collection facet too, and do not wait for that.
func (s *Searcher) awaitCollectionsFor(ctx context.Context, request query.Request) error {
	counts := slices.ContainsFunc(request.Facets, func(f query.FacetRequest) bool {
		return f.Facet == query.FacetCollection
	})
	if request.Tests(query.FacetCollection) || counts && !s.eager.Load() {
		return s.awaitCollections(ctx)
	}
	return nil
}

// collectionFacet is indexed again whenever a saved query has selected other members.
func (v *view) collectionFacet() *lazyFacet {
	var mu sync.Mutex
	var index *engine.FacetIndex
	var version int
	return &lazyFacet{index: func() *engine.FacetIndex {
		mu.Lock()
		defer mu.Unlock()
		if state := v.saved.current(); index == nil || state.version != version {
			index, version = v.indexGroups(v.collectionGroups(state)), state.version
		}
		return index
	}}
}

func (v *view) allCollections() []registry.Collection {
	all := slices.Clone(v.collections)
	software := v.facets[query.FacetSoftware].index()
	for _, value := range software.Commonest {
		platform := software.Terms[value]
		slug := registry.PlatformSlug(platform.Value)
		if !slices.ContainsFunc(all, func(c registry.Collection) bool { return c.Slug == slug }) {
			all = append(all, registry.Collection{
				Slug: slug, Name: platform.Label + " repositories", Builtin: true,
				Description: "Repositories that appear to run " + platform.Label + ".",
				Query:       url.Values{string(query.FacetSoftware): {platform.Value}}.Encode(),
			})
		}
	}
	slices.SortFunc(all, func(a, b registry.Collection) int {
		return cmp.Or(strings.Compare(analysis.Fold(a.Name), analysis.Fold(b.Name)), strings.Compare(a.Slug, b.Slug))
	})
	return all
}

func (v *view) collectionGroups(saved *savedState) []group {
	all := v.allCollections()
	parents, members := map[string]string{}, map[string]*bitset.BitSet{}
	for _, c := range all {
		parents[c.Slug], members[c.Slug] = c.Parent, v.noRepositories()
	}
	for _, c := range all {
		own := v.ownMembers(c, saved)
		// The bound ends the loop even if the parents form a cycle.
		for slug, depth := c.Slug, 0; members[slug] != nil && depth < len(all); slug, depth = parents[slug], depth+1 {
			members[slug].InPlaceUnion(own)
		}
	}
	groups := make([]group, len(all))
	for i, c := range all {
		groups[i] = group{value: c.Slug, label: c.Name}
		for repository := range members[c.Slug].Intersection(v.listed).EachSet() {
			groups[i].members = append(groups[i].members, uint32(repository))
		}
	}
	return groups
}

// ownMembers leaves out those of the collections inside.
func (v *view) ownMembers(c registry.Collection, saved *savedState) *bitset.BitSet {
	members := v.noRepositories()
	if c.Builtin {
		software := v.facets[query.FacetSoftware].index()
		if value, ok := software.Find(strings.TrimPrefix(c.Slug, registry.PlatformPrefix)); ok {
			for _, repository := range software.Members(value) {
				members.Set(uint(repository))
			}
		}
		return members
	}
	for _, id := range slices.Concat(c.Members, saved.results[c.Query].Members) {
		if repository, ok := v.find(id); ok {
			members.Set(uint(repository))
		}
	}
	return members
}
