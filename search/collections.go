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
	return read(ctx, s, func(_ context.Context, v *view) ([]registry.Collection, error) {
		return v.allCollections(), nil
	})
}

func (v *view) allCollections() []registry.Collection {
	all := slices.Clone(v.collections)
	software := v.facets[query.FacetSoftware]()
	for _, value := range software.commonest {
		platform := software.terms[value]
		slug := registry.PlatformSlug(platform.value)
		if !slices.ContainsFunc(all, func(c registry.Collection) bool { return c.Slug == slug }) {
			all = append(all, registry.Collection{
				Slug: slug, Name: platform.label + " repositories", Description: "Repositories that appear to run " + platform.label + ".",
				Query: url.Values{string(query.FacetSoftware): {platform.value}}.Encode(), Builtin: true,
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
		// The bound ends the climb even if parents were ever stored in a circle.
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

// ownMembers has no error to return, since no one search is to blame. A saved
// query that has come to break a limit selects nothing.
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
	defer e.release()
	records := e.selectRecords(request).records
	if request.Target == query.Sets {
		records = v.repositoriesOf(records)
	}
	if e.failure() == nil {
		members.InPlaceUnion(records)
	}
	return members
}
