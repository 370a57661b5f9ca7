package search

import (
	"cmp"
	"iter"
	"strings"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// rank returns one page of the items, in order. Ties go by the repository's name, and then by spec.
func (e *evaluation) rank(items *bitset.BitSet, keys []query.SortKey, offset, limit int) []engine.Ranked {
	if e.evidence == nil {
		e.evidence = e.NoDocuments()
	}
	e.scores = e.Score(e.evidence)
	places := e.places()
	order := engine.Order{Keys: keys, By: e.comparison}
	if e.target == query.Repositories {
		order.Ties = func(a, b uint32) int { return cmp.Compare(places[a], places[b]) }
		return order.Page(e.repositoryScores(items), offset, limit)
	}
	order.Ties = func(a, b uint32) int {
		if x, y := e.owner(a), e.owner(b); x != y {
			return cmp.Compare(places[x], places[y])
		}
		return e.compareSpecs(a, b)
	}
	return order.Page(e.setScores(items), offset, limit)
}

func (v *view) compareSpecs(a, b uint32) int {
	places := v.specIndex.places()
	return cmp.Compare(places[v.specOf[a]], places[v.specOf[b]])
}

func (e *evaluation) comparison(key query.SortKey) engine.Comparison {
	if e.isOwnKey(key.Attribute) {
		return e.ByKey(key)
	}
	return func(a, b uint32) int {
		x, y := e.entries[e.repositoryOf(a)], e.entries[e.repositoryOf(b)]
		if key.Attribute == query.Name {
			return engine.Direct(strings.Compare(x.foldedName, y.foldedName), true, true, key.Descending)
		}
		m, mKnown := x.number(key.Attribute)
		n, nKnown := y.number(key.Attribute)
		return engine.Direct(cmp.Compare(m, n), mKnown, nKnown, key.Descending)
	}
}

// setScores gives each set its own score plus that of its best sample.
func (e *evaluation) setScores(sets *bitset.BitSet) engine.Scored {
	if e.samplesIn == nil {
		return e.scores.Among(sets)
	}
	return func(*float32) iter.Seq2[uint32, float32] {
		return func(yield func(uint32, float32) bool) {
			for d := range sets.EachSet() {
				var bestSample float32
				for _, sample := range e.samplesIn[uint32(d)] {
					bestSample = max(bestSample, e.scores.Of(sample))
				}
				if !yield(uint32(d), e.scores.Of(uint32(d))+bestSample) {
					return
				}
			}
		}
	}
}
