package search

import (
	"cmp"
	"context"
	"net/url"
	"slices"
	"strings"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Collections returns the operator's collections and one for each detected
// platform, by name. The collection facet gives their members and sizes.
func (s *Searcher) Collections(ctx context.Context) ([]registry.Collection, error) {
	return read(ctx, s.current, func(_ context.Context, v *view) ([]registry.Collection, error) {
		return v.allCollections(), nil
	})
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

func (v *view) collectionGroups() []group {
	all := v.allCollections()
	parents, members := map[string]string{}, map[string]*bitset.BitSet{}
	for _, c := range all {
		parents[c.Slug], members[c.Slug] = c.Parent, v.noRepositories()
	}
	for _, c := range all {
		own := v.ownMembers(c)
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

// ownMembers returns no error, since it serves all searches. A saved
// query that has grown past a limit selects nothing.
func (v *view) ownMembers(c registry.Collection) *bitset.BitSet {
	members := v.noRepositories()
	for _, id := range c.Members {
		if repository, ok := v.find(id); ok {
			members.Set(uint(repository))
		}
	}
	request, err := query.ParseSaved(c.Query)
	if c.Query == "" || err != nil {
		return members
	}
	ctx, cancel := context.WithTimeout(context.Background(), query.MaxTime)
	defer cancel()
	e := newEvaluation(ctx, v, request.Target)
	defer e.Release()
	selected := e.selectRepositories(request)
	if e.Err() == nil {
		members.InPlaceUnion(selected)
	}
	return members
}
