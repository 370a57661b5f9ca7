package search

import (
	"cmp"
	"slices"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func followsConvention(spec string) bool {
	_, follows := profile.Explain(spec)
	return follows
}

// countSpecs counts the set facet among repositories or sets.
func (e *evaluation) countSpecs(request query.FacetRequest, items *bitset.BitSet) query.FacetCounts {
	facet := e.facets[query.FacetSet]
	count := func(index *engine.FacetIndex, request query.FacetRequest) query.FacetCounts {
		return index.Count(request, items)
	}
	repositories := items
	if e.target == query.Sets {
		bySpec := make([]uint32, len(facet.index().Terms))
		repositories = e.noRepositories()
		for d := range items.EachSet() {
			bySpec[e.specOf[d]]++
			repositories.Set(uint(e.owner(uint32(d))))
		}
		count = func(index *engine.FacetIndex, request query.FacetRequest) query.FacetCounts {
			return index.CountBy(request, func(spec uint32) int { return int(bySpec[spec]) })
		}
	}
	var counts query.FacetCounts
	if request.ConventionsFirst && !request.Alphabetical {
		conventional, others := facet.byConvention()
		upToPage := request
		upToPage.Offset, upToPage.Limit = 0, request.Offset+request.Limit
		first := count(conventional, upToPage)
		onPage := first.Values[min(request.Offset, len(first.Values)):]
		request.Offset, request.Limit = max(0, request.Offset-len(first.Values)), request.Limit-len(onPage)
		counts = count(others, request)
		counts.Values, counts.More = slices.Concat(onPage, counts.Values), first.More || counts.More
	} else {
		counts = count(facet.index(), request)
	}
	if request.SetNames {
		for i, value := range counts.Values {
			counts.Values[i].Label = e.setName(value.Value, repositories)
		}
	}
	return counts
}

// setName returns what the first of these repositories that has a spec calls it.
func (e *evaluation) setName(spec string, repositories *bitset.BitSet) string {
	const longest = 100
	for _, repository := range e.holdersOf(spec) {
		if repositories.Test(uint(repository)) {
			set, err := registry.OrZero(e.store.Set(e.entries[repository].ID, spec))
			e.Fail(err)
			return registry.Shorten(cmp.Or(set.Name, spec), longest)
		}
	}
	return spec
}

// holdersOf returns the repositories that have a spec, by ID: their numbers change when the index is rebuilt.
func (v *view) holdersOf(spec string) []uint32 {
	facet := v.facets[query.FacetSet]
	if holders, ok := facet.holders.Get(spec); ok {
		return holders
	}
	value, ok := facet.index().Find(spec)
	if !ok {
		return nil
	}
	holders := slices.Clone(facet.index().Members(value))
	slices.SortFunc(holders, func(a, b uint32) int { return cmp.Compare(v.entries[a].ID, v.entries[b].ID) })
	facet.holders.Add(spec, holders)
	return holders
}
