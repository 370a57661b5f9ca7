package search

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/bits-and-blooms/bitset"
	lru "github.com/hashicorp/golang-lru/v2"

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
		conventional, others := e.specIndex.byConvention()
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

// specIndex is what the set facet needs beside its lists of repositories.
type specIndex struct {
	// byConvention splits the facet into the specs that follow a convention, and the others.
	byConvention func() (conventional, others *engine.FacetIndex)
	places       func() []uint32              // of each spec in their order
	holders      *lru.Cache[string, []uint32] // see holdersOf
	names        *lru.Cache[specHolder, string]
}

type specHolder struct {
	spec       string
	repository uint32
}

func newSpecIndex(facet *lazyFacet, values *vocabulary) *specIndex {
	specs := &specIndex{places: sync.OnceValue(values.Places)}
	specs.byConvention = sync.OnceValues(func() (_, _ *engine.FacetIndex) {
		return facet.index().Split(followsConvention)
	})
	specs.holders, _ = lru.New[string, []uint32](256) // only a size below 1 is an error
	specs.names, _ = lru.New[specHolder, string](4096)
	return specs
}

// setName returns what the first of these repositories that has a spec calls it.
func (e *evaluation) setName(spec string, repositories *bitset.BitSet) string {
	const longest = 100
	holders := e.holdersOf(spec)
	first := slices.IndexFunc(holders, func(repository uint32) bool { return repositories.Test(uint(repository)) })
	if first < 0 {
		return spec
	}
	holder := specHolder{spec, holders[first]}
	name, known := e.specIndex.names.Get(holder)
	if !known {
		set, err := registry.OrZero(e.store.Set(e.entries[holder.repository].ID, spec))
		name = registry.Shorten(cmp.Or(set.Name, spec), longest)
		if !e.Fail(err) {
			e.specIndex.names.Add(holder, strings.Clone(name))
		}
	}
	return name
}

// holdersOf returns the repositories that have a spec, by ID: their numbers change when the index is rebuilt.
func (v *view) holdersOf(spec string) []uint32 {
	if holders, ok := v.specIndex.holders.Get(spec); ok {
		return holders
	}
	facet := v.facets[query.FacetSet].index()
	value, ok := facet.Find(spec)
	if !ok {
		return nil
	}
	holders := slices.Clone(facet.Members(value))
	slices.SortFunc(holders, func(a, b uint32) int { return cmp.Compare(v.entries[a].ID, v.entries[b].ID) })
	v.specIndex.holders.Add(spec, holders)
	return holders
}
