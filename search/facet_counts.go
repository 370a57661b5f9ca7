package search

import (
	"cmp"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

type countedValue struct {
	*term
	count int
	place int // among the commonest
}

func byCount(a, b countedValue) int {
	return cmp.Or(b.count-a.count, a.place-b.place)
}

func byLabel(a, b countedValue) int {
	return cmp.Or(strings.Compare(a.foldedLabel, b.foldedLabel), a.place-b.place)
}

// countFacet counts within the selection as it would be without that facet's own filters.
func (e *evaluation) countFacet(selected *selection, request query.FacetRequest) query.FacetCounts {
	counts := query.FacetCounts{Facet: request.Facet}
	if e.facets[request.Facet] == nil || e.stopped() {
		return counts
	}
	f := e.facets[request.Facet]()
	count := e.counter(f, request.Facet, selected)
	containing, from := analysis.Fold(request.Containing), analysis.Fold(request.From)
	best := newBest(request.Offset+request.Limit+1, byCount)
	if request.Alphabetical {
		best.compare = byLabel
	}
	least := 1 // that a value must count to be kept
	for place, value := range f.commonest {
		// Among repositories no value counts more than it has members, and those only get fewer from here on.
		if e.target == query.Repositories && len(f.membersOf(value)) < least {
			break
		}
		c := countedValue{&f.terms[value], count(place, value), place}
		if c.count < least || request.Alphabetical && c.foldedLabel < from ||
			containing != "" && !c.fits(func(folded string) bool { return strings.Contains(folded, containing) }) {
			continue
		}
		best.add(c)
		if bar, ok := best.bar(); ok && !request.Alphabetical {
			least = bar.count + 1 // a later place loses a tie
		}
	}
	for _, c := range best.from(request.Offset) {
		if counts.More = len(counts.Values) == request.Limit; !counts.More {
			counts.Values = append(counts.Values, query.FacetValue{Value: c.value, Label: c.label, Count: c.count})
		}
	}
	return counts
}

// counter returns how to count the records that have a value, given also its place among the commonest.
func (e *evaluation) counter(f *facetIndex, facet query.Facet, selected *selection) func(place int, value uint32) int {
	records := selected.without(facet)
	switch {
	case e.target == query.Repositories:
		return func(place int, value uint32) (count int) {
			if place < len(f.dense) {
				return int(records.IntersectionCardinality(f.dense[place]))
			}
			words := records.Words()
			for _, repository := range f.membersOf(value) {
				count += int(words[repository/64] >> (repository % 64) & 1)
			}
			return count
		}
	case facet == query.FacetSet:
		bySpec := make([]uint32, len(f.terms))
		for d := range records.EachSet() {
			bySpec[e.specOf[d]]++
		}
		return func(_ int, value uint32) int { return int(bySpec[value]) }
	}
	sets := selected.setCounts()
	if records != selected.records {
		sets = e.countByRepository(records)
	}
	return func(_ int, value uint32) (count int) {
		for _, repository := range f.membersOf(value) {
			count += int(sets[repository])
		}
		return count
	}
}
