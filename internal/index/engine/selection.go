package engine

import (
	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// Selection is what a query and its filters select, kept apart so that a facet can be counted without its own filters.
type Selection struct {
	Items   *bitset.BitSet
	matched *bitset.BitSet
	limits  map[query.Facet]*bitset.BitSet
}

// NewSelection narrows what a query matched by what each facet's filters allow.
func NewSelection(matched *bitset.BitSet, limits map[query.Facet]*bitset.BitSet) *Selection {
	s := &Selection{matched: matched, limits: limits}
	s.Items = s.limited("")
	return s
}

// Without returns the items as they would be without one facet's filters. If it has none, that is Items itself.
func (s *Selection) Without(facet query.Facet) *bitset.BitSet {
	if s.limits[facet] == nil {
		return s.Items
	}
	return s.limited(facet)
}

func (s *Selection) limited(except query.Facet) *bitset.BitSet {
	items := s.matched
	for facet, limit := range s.limits {
		if facet != except {
			items = items.Intersection(limit)
		}
	}
	return items
}
