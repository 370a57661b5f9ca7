package search

import (
	"iter"
	"maps"
	"slices"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// facetIndex lists, for each value of one facet, the repositories that have it.
type facetIndex struct {
	vocabulary *vocabulary
	terms      []term
	starts     []uint32 // of each value's stretch of members
	members    []uint32
	commonest  []uint32         // the values in use, by falling number of members, and then by value
	dense      []*bitset.BitSet // the members again, for the first of those, where a bit set is quicker to count
}

// memberships yields pairs of value and repository, each once. It is run twice.
type memberships = iter.Seq2[uint32, uint32]

func (v *view) indexFacet(facet query.Facet, values *vocabulary) *facetIndex {
	switch facet {
	case query.FacetFriend:
		return v.indexGroups(v.friendGroups())
	case query.FacetCollection:
		return v.indexGroups(v.collectionGroups())
	case query.FacetSet:
		return v.newFacetIndex(values, func(yield func(value, repository uint32) bool) {
			for d := range v.sets.EachSet() {
				if !yield(v.specOf[d], v.owner(uint32(d))) {
					return
				}
			}
		})
	}
	return v.newFacetIndex(values, func(yield func(value, repository uint32) bool) {
		for repository, e := range v.entries {
			for _, has := range e.values {
				if has.facet == values.facet && !yield(has.value, uint32(repository)) {
					return
				}
			}
		}
	})
}

// group is a facet value that exists only in one view.
type group struct {
	value, label string
	members      []uint32
}

func (v *view) indexGroups(groups []group) *facetIndex {
	values := &vocabulary{}
	for _, g := range groups {
		values.add(g.value, g.label)
	}
	return v.newFacetIndex(values, func(yield func(value, repository uint32) bool) {
		for value, g := range groups {
			for _, repository := range g.members {
				if !yield(uint32(value), repository) {
					return
				}
			}
		}
	})
}

// friendGroups gives each listed repository the listed ones that it links to or is linked from.
func (v *view) friendGroups() []group {
	friends := map[uint32][]uint32{}
	for from := range v.listed.EachSet() {
		for _, id := range v.entries[from].linked {
			if to, ok := v.find(id); ok && to != uint32(from) && v.listed.Test(uint(to)) {
				friends[to] = append(friends[to], uint32(from))
				friends[uint32(from)] = append(friends[uint32(from)], to)
			}
		}
	}
	var groups []group
	for repository, members := range friends {
		slices.Sort(members)
		groups = append(groups, group{string(v.entries[repository].ID), v.entries[repository].Name, slices.Compact(members)})
	}
	return groups
}

func (v *view) newFacetIndex(values *vocabulary, pairs memberships) *facetIndex {
	terms, byValue := values.inOrder()
	f := &facetIndex{vocabulary: values, terms: terms}
	f.starts = make([]uint32, len(f.terms)+1)
	for value := range pairs {
		f.starts[value+1]++
	}
	for value := range f.terms {
		f.starts[value+1] += f.starts[value]
	}
	f.members = make([]uint32, f.starts[len(f.terms)])
	next := slices.Clone(f.starts)
	for value, repository := range pairs {
		f.members[next[value]] = repository
		next[value]++
	}
	bySize := map[int][]uint32{}
	for _, value := range byValue {
		if size := len(f.membersOf(value)); size > 0 {
			bySize[size] = append(bySize[size], value)
		}
	}
	for _, size := range slices.Backward(slices.Sorted(maps.Keys(bySize))) {
		f.commonest = append(f.commonest, bySize[size]...)
	}
	for _, value := range f.commonest {
		if len(f.membersOf(value)) <= len(v.entries)/64 {
			break
		}
		f.dense = append(f.dense, f.addMembers(v.noRepositories(), value))
	}
	return f
}

func (f *facetIndex) membersOf(value uint32) []uint32 {
	return f.members[f.starts[value]:f.starts[value+1]]
}

func (f *facetIndex) addMembers(repositories *bitset.BitSet, value uint32) *bitset.BitSet {
	for _, repository := range f.membersOf(value) {
		repositories.Set(uint(repository))
	}
	return repositories
}

// find returns a value's number if this view has it in use.
func (f *facetIndex) find(value string) (uint32, bool) {
	id, ok := f.vocabulary.find(value)
	return id, ok && int(id) < len(f.terms) && len(f.membersOf(id)) > 0
}

// matching returns the values that a test names. An exact test for a value that
// does not exist is taken loosely, so that people can type country=de or subject=Maps.
func (f *facetIndex) matching(test query.HasFacet) []uint32 {
	pattern := test.Value
	if !test.Loose {
		if id, ok := f.find(test.Value); ok {
			return []uint32{id}
		}
		pattern = analysis.Literal(pattern)
	}
	pattern = analysis.Fold(pattern)
	return f.where(func(folded string) bool { return analysis.Matches(pattern, folded) })
}

func (f *facetIndex) where(fits func(folded string) bool) []uint32 {
	var values []uint32
	for _, value := range f.commonest {
		if f.terms[value].fits(fits) {
			values = append(values, value)
		}
	}
	return values
}
