package engine

import (
	"iter"
	"maps"
	"slices"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// FacetIndex lists the members of each value of a facet. It is for items that are not documents,
// such as groups of them, and that the caller numbers. It never changes.
type FacetIndex struct {
	// Terms has the values by number, and Commonest those in use, by falling number of members and then by value.
	Terms     []Term
	Commonest []uint32

	vocabulary *Vocabulary
	starts     []uint32 // of each value's members
	members    []uint32
	dense      []*bitset.BitSet // the members again, for the commonest values, where a bit set is quicker to count
}

// NewFacetIndex indexes pairs of a value's number and an item below size. pairs yields each once, and is run twice.
func NewFacetIndex(vocabulary *Vocabulary, size int, pairs iter.Seq2[uint32, uint32]) *FacetIndex {
	terms, byValue := vocabulary.inOrder()
	f := &FacetIndex{Terms: terms, vocabulary: vocabulary, starts: make([]uint32, len(terms)+1)}
	for value := range pairs {
		f.starts[value+1]++
	}
	for value := range terms {
		f.starts[value+1] += f.starts[value]
	}
	f.members = make([]uint32, f.starts[len(terms)])
	next := slices.Clone(f.starts)
	for value, item := range pairs {
		f.members[next[value]] = item
		next[value]++
	}
	bySize := map[int][]uint32{}
	for _, value := range byValue {
		if n := len(f.Members(value)); n > 0 {
			bySize[n] = append(bySize[n], value)
		}
	}
	for _, n := range slices.Backward(slices.Sorted(maps.Keys(bySize))) {
		f.Commonest = append(f.Commonest, bySize[n]...)
	}
	for _, value := range f.Commonest {
		if len(f.Members(value)) <= size/64 {
			break
		}
		members := bitset.New(uint(size))
		f.AddMembers(members, value)
		f.dense = append(f.dense, members)
	}
	return f
}

// Members returns the items that have a value.
func (f *FacetIndex) Members(value uint32) []uint32 {
	return f.members[f.starts[value]:f.starts[value+1]]
}

// AddMembers adds the items that have a value to a bit set.
func (f *FacetIndex) AddMembers(items *bitset.BitSet, value uint32) {
	for _, item := range f.Members(value) {
		items.Set(uint(item))
	}
}

// Find returns a value's number if it is in use.
func (f *FacetIndex) Find(value string) (uint32, bool) {
	id, ok := f.vocabulary.Find(value)
	return id, ok && int(id) < len(f.Terms) && len(f.Members(id)) > 0
}

// Matching returns the values that a test names. An exact test for a value that
// does not exist is taken loosely, so that people can type country=de or subject=Maps.
func (f *FacetIndex) Matching(test query.HasFacet) []uint32 {
	pattern := test.Value
	if !test.Loose {
		if id, ok := f.Find(test.Value); ok {
			return []uint32{id}
		}
		pattern = analysis.Literal(pattern)
	}
	pattern = analysis.Fold(pattern)
	fits := func(folded string) bool { return analysis.Matches(pattern, folded) }
	var values []uint32
	for _, value := range f.Commonest {
		if f.Terms[value].fits(fits) {
			values = append(values, value)
		}
	}
	return values
}

func byRank(a, b countedValue) int { return a.rank - b.rank }

// Count counts the values among some items. It starts with the commonest, and
// stops at the first that has too few members to enter the list.
func (f *FacetIndex) Count(request query.FacetRequest, items *bitset.BitSet) query.FacetCounts {
	top, words := newTopValues(request, byRank), items.Words()
	least, most := 1, int(items.Count())
	for rank, value := range f.Commonest {
		members, count := f.Members(value), 0
		if min(len(members), most) < least {
			break
		}
		if rank < len(f.dense) {
			count = int(items.IntersectionCardinality(f.dense[rank]))
		} else {
			for _, item := range members {
				count += int(words[item/64] >> (item % 64) & 1)
			}
		}
		if count >= least {
			// A later value loses a tie.
			least = 1 + top.add(countedValue{Term: &f.Terms[value], count: count, rank: rank})
		}
	}
	return top.counts()
}

// CountBy is Count for a caller that counts each value itself.
func (f *FacetIndex) CountBy(request query.FacetRequest, countOf func(value uint32) int) query.FacetCounts {
	top, least := newTopValues(request, byRank), 1
	for rank, value := range f.Commonest {
		if count := countOf(value); count >= least {
			least = 1 + top.add(countedValue{Term: &f.Terms[value], count: count, rank: rank})
		}
	}
	return top.counts()
}

// Split returns two indexes that count only the values that pass a test, and only the others.
func (f *FacetIndex) Split(test func(value string) bool) (passing, others *FacetIndex) {
	passing, others = new(*f), new(*f)
	passing.Commonest, passing.dense, others.Commonest, others.dense = nil, nil, nil, nil
	for rank, value := range f.Commonest {
		half := others
		if test(f.Terms[value].Value) {
			half = passing
		}
		half.Commonest = append(half.Commonest, value)
		if rank < len(f.dense) {
			half.dense = append(half.dense, f.dense[rank])
		}
	}
	return passing, others
}
