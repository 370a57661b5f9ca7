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

// facetColumn holds one facet of a segment's documents. Documents with the same values share one list of them, and the
// lists lie in the order of their first documents, so counting reads memory from front to back.
type facetColumn struct {
	lists  []uint32 // the number of each document's list
	starts []uint32 // of each list in values, and then the end of the last
	values []uint32 // numbers in the facet's vocabulary
}

func (c *facetColumn) list(number uint32) []uint32 {
	return c.values[c.starts[number]:c.starts[number+1]]
}

type lazyFacets = map[query.Facet]*lazy[*facetColumn]

func lazyFacetColumns(file segment.Segment, vocabularies map[query.Facet]*Vocabulary) lazyFacets {
	columns := lazyFacets{}
	for facet, vocabulary := range vocabularies {
		columns[facet] = newLazy(func() (*facetColumn, error) { return readFacetColumn(file, facet, vocabulary) })
	}
	return columns
}

// facetNode is a list of values while a column is read: its last value, and the node of the ones before that.
type facetNode struct{ value, rest uint32 }

func readFacetColumn(file segment.Segment, facet query.Facet, vocabulary *Vocabulary) (*facetColumn, error) {
	const noValue = ^uint32(0)
	nodeOf, nodes := make([]uint32, file.Count()), []facetNode{{value: noValue}}
	extended := []uint32{0} // for each node, the one that was last made by adding a value to it
	err := zapfile.EachTermWithDocuments(file, facetField(facet), func(term []byte, documents []uint32) {
		value := vocabulary.Add(splitFacetTerm(string(term)))
		for _, d := range documents {
			node := nodeOf[d]
			if nodes[node].value == value { // under another label
				continue
			}
			if nodes[extended[node]].value != value {
				extended[node] = uint32(len(nodes))
				nodes, extended = append(nodes, facetNode{value, node}), append(extended, 0)
			}
			nodeOf[d] = extended[node]
		}
	})
	return newFacetColumn(nodeOf, nodes), err
}

// newFacetColumn writes out the list of each node that some document has. It overwrites nodeOf.
func newFacetColumn(nodeOf []uint32, nodes []facetNode) *facetColumn {
	starts, values := []uint32{0, 0}, []uint32{} // list 0 is the empty one
	listOf := make([]uint32, len(nodes))
	for d, node := range nodeOf {
		if node != 0 && listOf[node] == 0 {
			listOf[node] = uint32(len(starts) - 1)
			for rest := node; rest != 0; rest = nodes[rest].rest {
				values = append(values, nodes[rest].value)
			}
			starts = append(starts, uint32(len(values)))
		}
		nodeOf[d] = listOf[node]
	}
	return &facetColumn{nodeOf, slices.Clone(starts), slices.Clone(values)} // without the spare capacity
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
	for _, value := range c.list(c.lists[document-f.snapshot.segments[i].Base]) {
		visit(&f.Terms[value])
	}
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
