package search

import (
	"iter"
	"math"
	"math/bits"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// fieldModel says what a word in a field is worth, in the manner of BM25. The
// usual length is a constant: Bleve's own average is wrong, and a constant keeps
// the order of two parts from changing with what else is harvested.
type fieldModel struct{ weight, usualLength float32 }

var fieldModels = func() (models [query.FieldCount]fieldModel) {
	for field, model := range map[query.Fields]fieldModel{
		query.IdentifyName:        {3.3, 5},
		query.IdentifyDescription: {1.5, 40},
		query.IdentifySubject:     {2, 10},
		query.IdentifyOther:       {0.7, 40},
		query.ProfileSubject:      {1, 60},
		query.SetName:             {3, 5},
		query.SetSpec:             {0.7, 3},
		query.SetDescription:      {1.1, 50},
		query.SetSubject:          {1.6, 10},
		query.SetOther:            {0.7, 30},
		query.SetLanguage:         {0.5, 3},
		query.RecordTitle:         {1.1, 10},
		query.RecordSubject:       {1.1, 12},
		query.RecordDescription:   {0.5, 100},
		query.RecordOther:         {0.35, 50},
	} {
		models[field.Number()] = model
	}
	return models
}()

// scoreTable holds a word's score in one field, by the gist of its posting.
type scoreTable [256]float32

// A word that prose repeats counts as if it stood there this often. Elsewhere saying it again counts nothing.
const (
	prose             = query.IdentifyDescription | query.SetDescription | query.RecordDescription
	repeatedFrequency = 2.5
)

var scoreTables = func() (tables [query.FieldCount]scoreTable) {
	for field := range query.Every.Each() {
		m, table, repeated := fieldModels[field.Number()], &tables[field.Number()], float32(1)
		if field&prose != 0 {
			repeated = repeatedFrequency
		}
		for length := range uint8(zapfile.MaxLength + 1) {
			table[zapfile.GistOf(length, false)] = m.score(1, indexer.Words(length))
			table[zapfile.GistOf(length, true)] = m.score(repeated, indexer.Words(length))
		}
	}
	return tables
}()

func (m fieldModel) score(frequency float32, words int) float32 {
	const saturation, lengthEffect = 1.2, 0.75
	relative := float32(words) / m.usualLength
	return m.weight * frequency * (saturation + 1) / (frequency + saturation*(1-lengthEffect+lengthEffect*relative))
}

// scores holds one number for each document of the evidence, and no room for the others.
type scores struct {
	words  []uint64 // the evidence
	before []uint32 // how many of its documents come before each word
	values []float32
}

func (e *evaluation) newScores() *scores {
	s := &scores{words: e.evidence.Words(), before: e.counts.take(len(e.evidence.Words()))}
	count := 0
	for i, word := range s.words {
		s.before[i] = uint32(count)
		count += bits.OnesCount64(word)
	}
	s.values = e.floats.take(count)
	return s
}

// slot returns how many documents of the evidence come before d, which is where its score is if it has one.
func (s *scores) slot(d uint32) int {
	return int(s.before[d/64]) + bits.OnesCount64(s.words[d/64]&(1<<(d%64)-1))
}

func (s *scores) has(d uint32) bool { return s.words[d/64]&(1<<(d%64)) != 0 }

func (s *scores) of(d uint32) float32 {
	if !s.has(d) {
		return 0
	}
	return s.values[s.slot(d)]
}

// reaching yields the documents whose scores are not below the bar, which may rise meanwhile. Only for those does it work out which they are.
func (s *scores) reaching(bar *float32) iter.Seq2[uint32, float32] {
	return func(yield func(uint32, float32) bool) {
		i := 0
		for slot, score := range s.values {
			if score < *bar {
				continue
			}
			for i+1 < len(s.before) && int(s.before[i+1]) <= slot {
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
	e.scores = e.newScores()
	own := e.scores.values // the first leaf writes straight into the sums
	for i, l := range e.leaves {
		if e.stopped() {
			break
		}
		if i == 1 {
			own = e.floats.take(len(own))
		}
		e.scoreLeaf(l, own)
		if i > 0 {
			for slot, score := range own {
				e.scores.values[slot] += score
			}
			clear(own)
		}
	}
	return e.scores
}

// higher needs no branch: scores are not negative, so their bits are in the same order as they are.
func higher(a, b float32) float32 {
	return math.Float32frombits(max(math.Float32bits(a), math.Float32bits(b)))
}

// raise takes another field's score for the same leaf into account: the higher counts, and a fiftieth of the lower.
func raise(best *float32, score float32) { *best = 0.98*higher(*best, score) + 0.02*(*best+score) }

func (e *evaluation) scoreLeaf(l *leaf, own []float32) {
	if l.found == nil {
		for _, words := range l.words {
			e.scoreWord(words[0], own) // the whole phrase, or in prox the first of its words
		}
		return
	}
	var rarity float32
	for _, w := range l.words[0] {
		rarity += w.rarity
	}
	for field := range l.Fields.Each() {
		for i, o := range l.found[field] {
			repeated := i > 0 && l.found[field][i-1].document == o.document
			if e.scores.has(o.document) {
				raise(&own[e.scores.slot(o.document)], rarity*o.weight*scoreTables[field.Number()][zapfile.GistOf(o.length, repeated)])
			}
		}
	}
}

func (e *evaluation) scoreWord(w *word, own []float32) {
	for _, p := range w.postings {
		scores, gists, table, weight := e.scores, p.Gists(), &scoreTables[p.field.Number()], w.rarity*p.weight
		e.eachRun(p, func(locals []uint32) {
			gists.Read(e.gists[:len(locals)])
			for _, i := range e.sift(p, locals, scores.words) {
				raise(&own[scores.slot(p.base+locals[i])], weight*table[e.gists[i]])
			}
		})
	}
}

// repositoryScores takes each repository's best part, and adds up to a half for
// the share of its parts that match. More sets of the same mix add nothing.
func (e *evaluation) repositoryScores(repositories *bitset.BitSet) iter.Seq2[uint32, float32] {
	scores, from := e.score(), 0
	best, matching := e.floats.take(len(e.entries)), e.counts.take(len(e.entries))
	for i, s := range e.stretches {
		to := len(scores.values)
		if i+1 < len(e.stretches) {
			to = scores.slot(s.end)
		}
		highest := math.Float32bits(best[s.repository]) // see higher
		for _, score := range scores.values[from:to] {
			highest = max(highest, math.Float32bits(score))
		}
		best[s.repository] = math.Float32frombits(highest)
		matching[s.repository] += uint32(to - from)
		from = to
	}
	return func(yield func(uint32, float32) bool) {
		for r := range repositories.EachSet() {
			// The 20 keeps one match in a repository of three parts from passing for a speciality.
			if !yield(uint32(r), best[r]*(1+0.5*float32(matching[r])/float32(max(e.parts[r], 20)))) {
				return
			}
		}
	}
}

// setScores yields each set with its own score and that of its best sample, unless that is below the bar.
func (e *evaluation) setScores(sets *bitset.BitSet, bar *float32) iter.Seq2[uint32, float32] {
	return func(yield func(uint32, float32) bool) {
		if e.samplesIn == nil { // then a set has no score but its own
			for d, score := range e.scores.reaching(bar) {
				if sets.Test(uint(d)) && !yield(d, score) {
					return
				}
			}
			if *bar > 0 {
				return
			}
			sets = sets.Difference(e.evidence)
		}
		for d := range sets.EachSet() {
			if score := e.scores.of(uint32(d)) + e.bestSample(uint32(d)); score >= *bar && !yield(uint32(d), score) {
				return
			}
		}
	}
}

func (e *evaluation) bestSample(set uint32) (best float32) {
	for _, sample := range e.samplesIn[set] {
		best = max(best, e.scores.of(sample))
	}
	return best
}
