package engine

import (
	"fmt"
	"slices"

	"github.com/bits-and-blooms/bitset"
	segment "github.com/blevesearch/scorch_segment_api/v2"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// facetColumn holds one facet of a segment's documents, as linked lists of values that share their tails.
// Documents with the same values have the same list, so counting takes one step for each document.
type facetColumn struct {
	heads []uint32    // of each document's list; 0 is the empty list
	nodes []facetNode // each follows the rest of its list
}

type facetNode struct{ value, rest uint32 } // value is a number in the facet's vocabulary

type lazyFacets = map[query.Facet]*lazy[*facetColumn]

func lazyFacetColumns(file segment.Segment, vocabularies map[query.Facet]*Vocabulary) lazyFacets {
	columns := lazyFacets{}
	for facet, vocabulary := range vocabularies {
		columns[facet] = newLazy(func() (*facetColumn, error) { return readFacetColumn(file, facet, vocabulary) })
	}
	return columns
}

func readFacetColumn(file segment.Segment, facet query.Facet, vocabulary *Vocabulary) (*facetColumn, error) {
	const noValue = ^uint32(0)
	c := &facetColumn{heads: make([]uint32, file.Count()), nodes: []facetNode{{value: noValue}}}
	extended := []uint32{0} // for each list, the one that was last made by adding a value to it
	err := zapfile.EachTermWithDocuments(file, facetField(facet), func(term []byte, documents []uint32) {
		value := vocabulary.Add(splitFacetTerm(string(term)))
		for _, d := range documents {
			list := c.heads[d]
			if c.nodes[list].value == value { // under another label
				continue
			}
			if c.nodes[extended[list]].value != value {
				extended[list] = uint32(len(c.nodes))
				c.nodes, extended = append(c.nodes, facetNode{value, list}), append(extended, 0)
			}
			c.heads[d] = extended[list]
		}
	})
	c.nodes = slices.Clone(c.nodes) // without the spare capacity
	return c, err
}

// FacetValues reads one facet of a snapshot's documents. It is safe for concurrent use.
type FacetValues struct {
	snapshot *Snapshot
	columns  []*facetColumn // by segment
	// Terms has the values by number, and may have some that no live document has.
	Terms []Term
}

// FacetValues returns a reader of a facet. It first reads that column of any segment where it has not been used yet.
func (s *Snapshot) FacetValues(facet query.Facet) (*FacetValues, error) {
	if !s.schema.HasFacet(facet) {
		return nil, fmt.Errorf("engine: the index has no facet %q", facet)
	}
	columns, err := loadColumns(s, func(segment *Segment) *lazy[*facetColumn] { return segment.facets[facet] })
	return &FacetValues{s, columns, s.vocabularies[facet].All()}, err
}

// Each visits a document's values.
func (f *FacetValues) Each(document uint32, visit func(*Term)) {
	i := f.snapshot.segmentOf(document)
	c := f.columns[i]
	for list := c.heads[document-f.snapshot.segments[i].Base]; list != 0; list = c.nodes[list].rest {
		visit(&f.Terms[c.nodes[list].value])
	}
}

// tally counts values. Only those that were seen need be read and cleared, however large the vocabulary.
type tally struct {
	counts []uint32 // by value
	seen   []uint32
	lists  []uint32 // room to count one column's lists
}

func (t *tally) add(value, n uint32) {
	if t.counts[value] == 0 {
		t.seen = append(t.seen, value)
	}
	t.counts[value] += n
}

func (t *tally) reset(values int) {
	for _, value := range t.seen {
		t.counts[value] = 0
	}
	t.seen = t.seen[:0]
	if values > len(t.counts) {
		t.counts = make([]uint32, values+values/8)
	}
}

// addEach follows each document's list, which is quickest for a few documents.
func (t *tally) addEach(c *facetColumn, base uint32, documents []uint32) {
	for _, d := range documents {
		for list := c.heads[d-base]; list != 0; list = c.nodes[list].rest {
			t.add(c.nodes[list].value, 1)
		}
	}
}

// addByList counts the documents of each list, and then passes over all nodes once.
func (t *tally) addByList(c *facetColumn, base uint32, documents []uint32) {
	lists := zeroed(&t.lists, len(c.nodes))
	for _, d := range documents {
		lists[c.heads[d-base]]++
	}
	for list := len(lists) - 1; list > 0; list-- {
		if n := lists[list]; n > 0 {
			t.add(c.nodes[list].value, n)
			lists[c.nodes[list].rest] += n
		}
	}
}

// CountFacet counts a facet's values among some documents, given in rising order. Ties are in the order of values.
func (e *Evaluation) CountFacet(request query.FacetRequest, documents []uint32) query.FacetCounts {
	values, err := e.FacetValues(request.Facet)
	if e.Fail(err) || e.Stopped() {
		return query.FacetCounts{Facet: request.Facet}
	}
	t := &e.tally
	t.reset(len(values.Terms))
	e.bySegment(documents, func(i int, base uint32, documents []uint32) {
		if column := values.columns[i]; len(documents) < len(column.nodes)/4 {
			t.addEach(column, base, documents)
		} else {
			t.addByList(column, base, documents)
		}
	})
	top := newTopValues(request, byValue)
	least := uint32(1)
	for _, value := range t.seen {
		if t.counts[value] >= least {
			least = uint32(top.add(countedValue{Term: &values.Terms[value], count: int(t.counts[value])}))
		}
	}
	return top.counts()
}

// facetTest returns whether a value with its label passes a test. It depends on nothing else in the index.
func facetTest(test query.HasFacet) func(value, label string) bool {
	pattern := analysis.Fold(test.Value)
	if !test.Loose {
		return func(value, _ string) bool { return value == test.Value || value == pattern }
	}
	return func(value, label string) bool {
		return analysis.Matches(pattern, analysis.Fold(value)) ||
			label != "" && analysis.Matches(pattern, analysis.Fold(label))
	}
}

func (e *Evaluation) matchFacet(test query.HasFacet) *bitset.BitSet {
	documents, passes := e.NoDocuments(), facetTest(test)
	if !e.schema.HasFacet(test.Facet) {
		e.Fail(fmt.Errorf("engine: the index has no facet %q", test.Facet))
		return documents
	}
	starts := []string{""}
	if !test.Loose {
		starts = slices.Compact([]string{test.Value, analysis.Fold(test.Value)})
	}
	for _, start := range starts {
		end := ""
		if !test.Loose {
			end = start + "\x01" // just past the value's labels
		}
		e.addTerms(documents, facetField(test.Facet), start, end, func(term string) bool {
			return passes(splitFacetTerm(term))
		})
	}
	return documents
}

// MatchFilter returns the documents that a filter selects. If no document has its value, it tries other spellings
// of that, and then compares it folded with values and labels, so that people can type subject=Maps.
func (e *Evaluation) MatchFilter(filter query.Filter, spellings ...string) *bitset.BitSet {
	for _, value := range append([]string{filter.Value}, spellings...) {
		documents := e.matchFacet(query.HasFacet{Facet: filter.Facet, Value: value})
		if documents.IntersectionCardinality(e.live) > 0 {
			return documents
		}
	}
	return e.matchFacet(query.HasFacet{Facet: filter.Facet, Value: analysis.Literal(filter.Value), Loose: true})
}
