package search

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Similar returns up to n repositories whose subject profiles are most like this
// one's. A shared subject counts the more, the weightier it is in both and the rarer elsewhere.
func (s *Searcher) Similar(ctx context.Context, id registry.ID, n int) ([]query.Likeness, error) {
	return read(ctx, s.current, func(_ context.Context, v *view) ([]query.Likeness, error) {
		self, ok := v.find(id)
		if !ok {
			return nil, nil
		}
		subjects := v.facets[query.FacetSubject].index()
		own := v.entries[self]
		distinctiveness := func(subject uint32, other *entry) float64 {
			rarity := math.Log(1 + float64(len(v.entries))/float64(len(subjects.Members(subject))))
			return rarity * math.Sqrt(own.weightOf(subject)*other.weightOf(subject))
		}
		likeness := map[uint32]float64{}
		for _, subject := range own.subjects {
			for _, other := range subjects.Members(subject.value) {
				if other != self {
					likeness[other] += distinctiveness(subject.value, v.entries[other])
				}
			}
		}
		best := engine.NewBest(n, func(a, b uint32) int {
			return cmp.Or(cmp.Compare(likeness[b], likeness[a]), cmp.Compare(v.entries[a].ID, v.entries[b].ID))
		})
		for other := range likeness {
			best.Add(other)
		}
		var similar []query.Likeness
		for _, number := range best.From(0) {
			other := v.entries[number]
			var shared []uint32
			for _, subject := range own.subjects {
				if slices.Contains(subjects.Members(subject.value), number) {
					shared = append(shared, subject.value)
				}
			}
			slices.SortStableFunc(shared, func(a, b uint32) int {
				return cmp.Compare(distinctiveness(b, other), distinctiveness(a, other))
			})
			like := query.Likeness{Repository: other.Summary}
			for _, subject := range shared {
				t, count := subjects.Terms[subject], len(subjects.Members(subject))
				like.Shared = append(like.Shared, query.FacetValue{Value: t.Value, Label: t.Label, Count: count})
			}
			similar = append(similar, like)
		}
		return similar, nil
	})
}
