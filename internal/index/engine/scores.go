package engine

import (
	"iter"
	"math/bits"

	"github.com/bits-and-blooms/bitset"
)

// Scores holds one number for each scored document, and has no room for the others.
type Scores struct {
	scored *bitset.BitSet
	words  []uint64 // of scored
	before []uint32 // how many scored documents come before each word, and after the last how many there are
	first  uint32   // before[0]
	values []float32
}

func (e *Evaluation) newScores(documents *bitset.BitSet) *Scores {
	s := &Scores{scored: documents, words: documents.Words(), before: e.counts.take(len(documents.Words()) + 1)}
	for i, word := range s.words {
		s.before[i+1] = s.before[i] + uint32(bits.OnesCount64(word))
	}
	s.values = e.floats.take(int(s.before[len(s.words)]))
	return s
}

// in returns the scores of one segment, with its documents numbered as it does. They share their values with these.
func (s *Scores) in(segment PlacedSegment) Scores {
	before := s.before[segment.Base/64 : (segment.End+63)/64+1]
	values := s.values[before[0]:before[len(before)-1]]
	return Scores{words: segment.wordsIn(s.scored), before: before, first: before[0], values: values}
}

// slot returns how many scored documents come before d, which is where its score is if it has one.
func (s *Scores) slot(d uint32) int {
	return int(s.before[d/64]-s.first) + bits.OnesCount64(s.words[d/64]&(1<<(d%64)-1))
}

// Has reports whether a document was scored.
func (s *Scores) Has(d uint32) bool { return s.words[d/64]&(1<<(d%64)) != 0 }

// Of returns a document's score, or 0 if it was not scored.
func (s *Scores) Of(d uint32) float32 {
	if !s.Has(d) {
		return 0
	}
	return s.values[s.slot(d)]
}

// Between returns the scores of the scored documents from one up to another, in their order.
func (s *Scores) Between(from, to uint32) []float32 {
	if int(to/64) == len(s.words) {
		return s.values[s.slot(from):]
	}
	return s.values[s.slot(from):s.slot(to)]
}

// Among yields some documents with their scores, which is 0 for those that were not scored.
func (s *Scores) Among(documents *bitset.BitSet) Scored {
	return func(threshold *float32) iter.Seq2[uint32, float32] {
		return func(yield func(uint32, float32) bool) {
			for d, score := range s.reaching(threshold) {
				if documents.Test(uint(d)) && !yield(d, score) {
					return
				}
			}
			if *threshold > 0 {
				return
			}
			for d := range documents.Difference(s.scored).EachSet() {
				if !yield(uint32(d), 0) {
					return
				}
			}
		}
	}
}

// reaching yields the documents whose scores reach the threshold. It computes document numbers only for those.
func (s *Scores) reaching(threshold *float32) iter.Seq2[uint32, float32] {
	return func(yield func(uint32, float32) bool) {
		i := 0
		for slot, score := range s.values {
			if score < *threshold {
				continue
			}
			for int(s.before[i+1]) <= slot {
				i++
			}
			word := s.words[i]
			for range slot - int(s.before[i]) {
				word &= word - 1
			}
			if !yield(uint32(i*64+bits.TrailingZeros64(word)), score) {
				return
			}
		}
	}
}
