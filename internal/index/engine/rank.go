package engine

import (
	"cmp"
	"iter"
	"slices"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// Ranked is an item with its score.
type Ranked struct {
	Item  uint32
	Score float32
}

// Comparison orders two items.
type Comparison func(a, b uint32) int

// Direct applies a sort key's direction to the comparison of two values. An unknown value comes last either way.
func Direct(order int, aKnown, bKnown, descending bool) int {
	switch {
	case aKnown && !bKnown:
		return -1
	case bKnown && !aKnown:
		return 1
	case descending:
		return -order
	}
	return order
}

// Order says how to sort items: by the keys, then by falling score, and then by Ties.
type Order struct {
	Keys []query.SortKey
	By   func(query.SortKey) Comparison // for any key but relevance
	Ties Comparison                     // must be total, and the same in every snapshot, so that pages fit together
}

// Scored yields items with their scores. It may skip those below a threshold, which rises while it runs.
type Scored func(threshold *float32) iter.Seq2[uint32, float32]

// Page returns some of the items, in order.
func (o Order) Page(items Scored, offset, limit int) []Ranked {
	byScore := query.SortKey{Attribute: query.Relevance, Descending: true}
	keys := slices.Compact(append(slices.Clone(o.Keys), byScore))
	comparisons := make([]Comparison, len(keys))
	for i, key := range keys {
		if key.Attribute != query.Relevance {
			comparisons[i] = o.By(key)
		}
	}
	best := NewBest(offset+limit, func(a, b Ranked) int {
		for i, compare := range comparisons {
			var order int
			if compare == nil {
				order = Direct(cmp.Compare(a.Score, b.Score), true, true, keys[i].Descending)
			} else {
				order = compare(a.Item, b.Item)
			}
			if order != 0 {
				return order
			}
		}
		return o.Ties(a.Item, b.Item)
	})
	// In an order by score alone, most items fall below the threshold without being compared in full.
	threshold, last := float32(-1), uint32(0)
	for item, score := range items(&threshold) {
		if score < threshold || score == threshold && o.Ties(item, last) > 0 {
			continue
		}
		best.Add(Ranked{item, score})
		if worst, full := best.Threshold(); full && len(keys) == 1 {
			threshold, last = worst.Score, worst.Item
		}
	}
	return best.From(offset)
}

// ByKey orders documents by one of the schema's keys, or by ByID.
func (e *Evaluation) ByKey(key query.SortKey) Comparison {
	keys, err := e.Keys(key.Attribute)
	if e.Fail(err) {
		return cmp.Compare[uint32]
	}
	return keys.Comparison(key.Descending)
}
