package engine

import (
	"cmp"
	"slices"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// CountFacet counts a facet's values among some documents, given in rising order. Ties are in the order of values.
func (e *Evaluation) CountFacet(request query.FacetRequest, documents []uint32) query.FacetCounts {
	values, err := e.FacetValues(request.Facet)
	if e.Fail(err) || e.Stopped() {
		return query.FacetCounts{Facet: request.Facet}
	}
	t := &e.tally
	t.makeRoom(len(values.Terms))
	e.bySegment(documents, func(i int, base uint32, documents []uint32) {
		switch column := values.columns[i]; {
		case len(column.values) == 0:
		case len(documents) < 2*len(column.starts):
			t.addEach(column, base, documents)
		default:
			t.addByList(column, base, documents)
		}
	})
	counted := t.take()
	if !request.Alphabetical && request.Containing == "" {
		counted = highest(counted, request.Offset+request.Limit+1)
	}
	// Comparing values one by one would wait for two cache misses each.
	heads := zeroed(&t.heads, len(counted))
	for i, c := range counted {
		heads[i] = headOf(values.Terms[c.value].Value)
	}
	top := newTopValues(request, byHead)
	for i, c := range counted {
		top.add(countedValue{Term: &values.Terms[c.value], count: int(c.count), head: heads[i]})
	}
	return top.counts()
}

func byHead(a, b countedValue) int {
	if a.head != b.head {
		return cmp.Compare(a.head, b.head)
	}
	return byValue(a, b)
}

// tally counts values. Only those that were seen need be read and cleared, however large the vocabulary. Its loops
// over counts do not branch on them, so the processor can wait for many cache misses at once.
type tally struct {
	counts []uint32     // by value; all zero between uses
	seen   []valueCount // the values with a count
	lists  []uint32     // room to count one column's lists
	values []uint32     // room to gather one column's values
	heads  []uint64     // room for the starts of the values that may be listed
}

type valueCount struct{ value, count uint32 }

func (t *tally) makeRoom(values int) {
	if values > len(t.counts) {
		t.counts = make([]uint32, values+values/8)
	}
}

// add counts each of the values n more times.
func (t *tally) add(values []uint32, n uint32) {
	end := len(t.seen)
	seen := slices.Grow(t.seen, len(values))[:end+len(values)]
	for _, value := range values {
		before := t.counts[value]
		t.counts[value] = before + n
		seen[end].value = value
		end += int(1 - min(before, 1))
	}
	t.seen = seen[:end]
}

// addEach gathers the values of each document, which is quickest if most have a list of their own.
func (t *tally) addEach(c *facetColumn, base uint32, documents []uint32) {
	values := t.values[:0]
	for _, d := range documents {
		list := c.lists[d-base]
		for i := c.starts[list]; i < c.starts[list+1]; i++ { // the lists are too short to repay a copy
			values = append(values, c.values[i])
		}
	}
	t.add(values, 1)
	t.values = values
}

// addByList counts the documents of each list, and then passes over all lists once.
func (t *tally) addByList(c *facetColumn, base uint32, documents []uint32) {
	lists := zeroed(&t.lists, len(c.starts)-1)
	for _, d := range documents {
		lists[c.lists[d-base]]++
	}
	for list, n := range lists {
		if n > 0 {
			t.add(c.list(uint32(list)), n)
		}
	}
}

// take returns the counts, which are valid until the next add, and leaves the tally empty.
func (t *tally) take() []valueCount {
	counted := t.seen
	for i, c := range counted {
		counted[i].count, t.counts[c.value] = t.counts[c.value], 0
	}
	t.seen = t.seen[:0]
	return counted
}

// highest drops values that cannot be among the n with the highest counts.
func highest(counted []valueCount, n int) []valueCount {
	var having [64]int // by count; the last stands for all higher ones too
	for _, c := range counted {
		having[min(c.count, uint32(len(having)-1))]++
	}
	least := len(having) - 1
	for kept := having[least]; kept < n && least > 1; kept += having[least] {
		least--
	}
	return slices.DeleteFunc(counted, func(c valueCount) bool { return int(c.count) < least })
}
