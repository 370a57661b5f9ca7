package engine

import (
	"cmp"
	"iter"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// ListValues answers a request from all of a facet's values with their counts. Ties are in the order of values.
func ListValues(request query.FacetRequest, values iter.Seq[query.FacetValue]) query.FacetCounts {
	top := newTopValues(request, byValue)
	for value := range values {
		term := NewTerm(value.Value, value.Label)
		top.add(countedValue{Term: &term, count: value.Count})
	}
	return top.counts()
}

func byValue(a, b countedValue) int { return strings.Compare(a.Value, b.Value) }

// topValues keeps the facet values that a request asks for.
type topValues struct {
	request          query.FacetRequest
	containing, from string // folded
	best             *Best[countedValue]
}

type countedValue struct {
	*Term
	count       int
	rank        int    // among all values by their number of members, where that is known
	head        uint64 // see headOf; only for byHead
	foldedLabel string // only for an alphabetical list
}

func newTopValues(request query.FacetRequest, ties func(a, b countedValue) int) *topValues {
	compare := func(a, b countedValue) int {
		order := cmp.Compare(b.count, a.count)
		if request.Alphabetical {
			order = strings.Compare(a.foldedLabel, b.foldedLabel)
		}
		if order != 0 {
			return order
		}
		return ties(a, b)
	}
	return &topValues{
		request: request, containing: analysis.Fold(request.Containing), from: analysis.Fold(request.From),
		best: NewBest(request.Offset+request.Limit+1, compare), // one more tells whether the list goes on
	}
}

// add returns the count that a value needs from now on to tie with the last one kept; 0 while any will do.
func (t *topValues) add(c countedValue) (least int) {
	contains := func(folded string) bool { return strings.Contains(folded, t.containing) }
	if t.request.Alphabetical {
		c.foldedLabel = analysis.Fold(c.Label)
	}
	tooEarly := t.request.Alphabetical && c.foldedLabel < t.from
	if !tooEarly && (t.containing == "" || c.fits(contains)) {
		t.best.Add(c)
	}
	if worst, full := t.best.Threshold(); full && !t.request.Alphabetical {
		return worst.count
	}
	return 0
}

func (t *topValues) counts() query.FacetCounts {
	kept := t.best.From(t.request.Offset)
	counts := query.FacetCounts{Facet: t.request.Facet, More: len(kept) > t.request.Limit}
	for _, c := range kept[:min(len(kept), t.request.Limit)] {
		counts.Values = append(counts.Values, query.FacetValue{Value: c.Value, Label: c.Label, Count: c.count})
	}
	return counts
}
