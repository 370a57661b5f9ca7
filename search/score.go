package search

import (
	"iter"
	"math"
	"math/bits"
	"slices"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/query"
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

// scoreTable holds a word's score for each length of a field.
type scoreTable [256]float32

// A word that a prose field repeats counts as if it stood there this often.
const repeatedFrequency = 2.5

var singleScores, repeatedScores = scoreTables(1), scoreTables(repeatedFrequency)

func scoreTables(frequency float32) (tables [query.FieldCount]scoreTable) {
	const saturation, lengthEffect = 1.2, 0.75
	for field, m := range fieldModels {
		for length := range tables[field] {
			relative := float32(indexer.Length(length).Words()) / m.usualLength
			tables[field][length] = m.weight * frequency * (saturation + 1) / (frequency + saturation*(1-lengthEffect+lengthEffect*relative))
		}
	}
	return tables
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
			table := &singleScores[field.Number()]
			if i > 0 && l.found[field][i-1].document == o.document && field&indexer.Prose != 0 {
				table = &repeatedScores[field.Number()]
			}
			if s, local := e.locate(o.document); e.evidence.Test(uint(o.document)) {
				raise(&own[e.scores.slot(o.document)], rarity*o.weight*table[s.lengths[indexer.LengthSlot(field)][local]])
			}
		}
	}
}

func (e *evaluation) scoreWord(w *word, own []float32) {
	for _, p := range w.postings {
		e.scorePostings(p, w.rarity*p.weight, &singleScores[p.field.Number()], own)
		if p.field&indexer.Prose == 0 || w.masked { // the many words of a mask are not worth a second look-up each
			continue
		}
		dictionary, err := p.segment.Dictionary(indexer.RepeatsOf(p.field))
		if e.failed(err) {
			return
		}
		if repeats, ok := e.postingsOf(dictionary, p.segment, p.term); ok {
			repeats.field = p.field
			e.scorePostings(repeats, w.rarity*p.weight, &repeatedScores[p.field.Number()], own)
		}
	}
}

func (e *evaluation) scorePostings(p postings, weight float32, table *scoreTable, own []float32) {
	scores, base, lengths := e.scores, p.segment.base, p.segment.lengths[indexer.LengthSlot(p.field)]
	e.eachRun(p, func(locals []uint32) {
		// In three short loops no branch is guessed wrong, and the processor fetches many lengths from memory at once.
		n := 0
		for _, local := range locals {
			d := base + local
			locals[n] = local
			n += int(scores.words[d/64] >> (d % 64) & 1)
		}
		var fetched [runLength]indexer.Length
		for i, local := range locals[:n] {
			fetched[i] = lengths[local]
		}
		for i, local := range locals[:n] {
			raise(&own[scores.slot(base+local)], weight*table[fetched[i]])
		}
	})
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
		for d := range e.mayReach(sets, bar) {
			if score := e.scores.of(d) + e.bestSample(d); score >= *bar && !yield(d, score) {
				return
			}
		}
	}
}

// mayReach yields the sets, but passes over those whose scores it sees at a glance to be below the bar.
func (e *evaluation) mayReach(sets *bitset.BitSet, bar *float32) iter.Seq[uint32] {
	return func(yield func(uint32) bool) {
		scores := e.scores
		for i, word := range sets.Words() {
			if *bar > 0 && e.samplesIn == nil { // then a set has no score but its own, and needs one
				own := scores.values[scores.before[i]:][:bits.OnesCount64(scores.words[i])]
				if !slices.ContainsFunc(own, func(score float32) bool { return score >= *bar }) {
					continue
				}
			}
			for ; word != 0; word &= word - 1 {
				if !yield(uint32(i*64 + bits.TrailingZeros64(word))) {
					return
				}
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
