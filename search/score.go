package search

import (
	"math/bits"

	"github.com/bits-and-blooms/bitset"
	segment "github.com/blevesearch/scorch_segment_api/v2"

	"github.com/oaiscout/oaiscout/internal/query"
)

// fieldModel says what a word in a field is worth, in the manner of BM25. The
// usual length is a constant: Bleve's own average is wrong, and a constant keeps
// the order of two parts from changing with what else is harvested.
type fieldModel struct {
	weight, usualLength float32
	heading             bool // saying a word twice adds nothing
}

var fieldModels = func() (models [query.FieldCount]fieldModel) {
	for field, model := range map[query.Fields]fieldModel{
		query.IdentifyName:        {3.3, 5, true},
		query.IdentifyDescription: {1.5, 40, false},
		query.IdentifySubject:     {2, 10, true},
		query.IdentifyOther:       {0.7, 40, true},
		query.ProfileSubject:      {1, 60, true},
		query.SetName:             {3, 5, true},
		query.SetSpec:             {0.7, 3, true},
		query.SetDescription:      {1.1, 50, false},
		query.SetSubject:          {1.6, 10, true},
		query.SetOther:            {0.7, 30, true},
		query.SetLanguage:         {0.5, 3, true},
		query.RecordTitle:         {1.1, 10, true},
		query.RecordSubject:       {1.1, 12, true},
		query.RecordDescription:   {0.5, 100, false},
		query.RecordOther:         {0.35, 50, true},
	} {
		models[field.Number()] = model
	}
	return models
}()

func (m *fieldModel) score(frequency, length uint32) float32 {
	const saturation, lengthEffect = 1.2, 0.75
	f := float32(frequency)
	if m.heading {
		f = 1
	}
	return m.weight * f * (saturation + 1) / (f + saturation*(1-lengthEffect+lengthEffect*float32(length)/m.usualLength))
}

func fieldLength(posting segment.Posting) uint32 {
	if exact, ok := posting.(interface{ NormUint64() uint64 }); ok {
		return uint32(exact.NormUint64())
	}
	return uint32(1/(posting.Norm()*posting.Norm()) + 0.5)
}

// scores holds one number for each document of the evidence, and no room for the others.
type scores struct {
	words  []uint64 // the evidence
	before []uint32 // how many of its documents come before each word
	values []float32
}

func newScores(evidence *bitset.BitSet) *scores {
	s := &scores{words: evidence.Words(), before: make([]uint32, len(evidence.Words()))}
	count := 0
	for i, word := range s.words {
		s.before[i] = uint32(count)
		count += bits.OnesCount64(word)
	}
	s.values = make([]float32, count)
	return s
}

// slot is meaningful only for a document of the evidence.
func (s *scores) slot(d uint32) int {
	return int(s.before[d/64]) + bits.OnesCount64(s.words[d/64]&(1<<(d%64)-1))
}

func (s *scores) of(d uint32) float32 {
	if s.words[d/64]&(1<<(d%64)) == 0 {
		return 0
	}
	return s.values[s.slot(d)]
}

// score gives each part of the evidence the sum of its leaves' scores. A leaf
// counts in the field where it does best, and only a little in the others, so
// a wordy description never outranks the set whose name is just those words.
func (e *evaluation) score() *scores {
	if e.scores != nil {
		return e.scores
	}
	if e.evidence == nil {
		e.evidence = e.noDocuments()
	}
	e.scores = newScores(e.evidence)
	own := e.scores.values // the first leaf writes straight into the sums
	for i, l := range e.leaves {
		if i == 1 {
			own = make([]float32, len(own))
		}
		e.scoreLeaf(l, func(d uint32, score float32) {
			best := &own[e.scores.slot(d)]
			if score > *best {
				score, *best = *best, score
			}
			*best += 0.02 * score
		})
		if i > 0 {
			for slot, score := range own {
				e.scores.values[slot] += score
			}
			clear(own)
		}
	}
	return e.scores
}

func (e *evaluation) scoreLeaf(l *leaf, add func(d uint32, score float32)) {
	if l.found == nil {
		for _, words := range l.words {
			for _, w := range words {
				e.scoreWord(w, add)
			}
		}
		return
	}
	var rarity float32
	for _, w := range l.words[0] {
		rarity += w.rarity
	}
	for field := range l.Fields.Each() {
		model := &fieldModels[field.Number()]
		for found := l.found[field]; len(found) > 0; {
			o, n := found[0], 1
			for ; n < len(found) && found[n].document == o.document; n++ {
				o.weight = max(o.weight, found[n].weight)
			}
			if e.evidence.Test(uint(o.document)) {
				add(o.document, rarity*o.weight*model.score(uint32(n), o.length))
			}
			found = found[n:]
		}
	}
}

func (e *evaluation) scoreWord(w *word, add func(d uint32, score float32)) {
	for _, p := range w.postings {
		if e.stopped() {
			return
		}
		model, weight := &fieldModels[p.field.Number()], w.rarity*p.weight
		e.eachPosting(p, e.evidence, false, func(d uint32, posting segment.Posting) {
			add(d, weight*model.score(uint32(posting.Frequency()), fieldLength(posting)))
		})
	}
}

// repositoryScores takes each repository's best part, and adds up to a half for
// the share of its parts that match. More sets of the same mix add nothing.
func (e *evaluation) repositoryScores() []float32 {
	scores := e.score()
	best, matching := make([]float32, len(e.entries)), make([]uint32, len(e.entries))
	slot := 0
	for d := range e.evidence.EachSet() {
		repository := e.documents[d].repository
		if scores.values[slot] > best[repository] {
			best[repository] = scores.values[slot]
		}
		matching[repository]++
		slot++
	}
	for repository, n := range matching {
		// The 20 keeps one match in a repository of three parts from passing for a speciality.
		best[repository] *= 1 + 0.5*float32(n)/float32(max(e.parts[repository], 20))
	}
	return best
}

// setScore is the set's own score, and that of its best sample.
func (e *evaluation) setScore(d uint32) float32 {
	var sample float32
	if e.samplesIn != nil {
		for _, s := range e.samplesIn[d] {
			sample = max(sample, e.scores.of(s))
		}
	}
	return e.scores.of(d) + sample
}
