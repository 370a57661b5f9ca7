package engine

import (
	"cmp"
	"math"
	"slices"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// The parameters of BM25, known as k1 and b.
const saturation, lengthEffect = 1.2, 0.75

// repeatedFrequency is how often a word that prose repeats counts under BestField.
const repeatedFrequency = 2.5

// fieldModels has each field's weight and scores, by its number.
type fieldModels [query.MaxFields]struct {
	weight float32
	// table is indexed by a posting's zapfile.Impact.Class. Under BestField it holds
	// the word's score, and under BM25F what each occurrence adds to its frequency.
	table *[256]float32
}

func newFieldModels(schema *Schema) *fieldModels {
	models := &fieldModels{}
	for _, field := range schema.Fields {
		table := new([256]float32)
		for length := range uint8(zapfile.MaxLength + 1) {
			norm := 1 - lengthEffect + lengthEffect*(float32(decodeLength(length))/field.UsualLength)
			once, repeated := field.Weight/norm, field.Weight/norm
			if schema.Scoring == BestField {
				once = bm25(field.Weight, 1, norm)
				repeated = once
				if field.Prose {
					repeated = bm25(field.Weight, repeatedFrequency, norm)
				}
			}
			table[zapfile.ClassOf(length, false)], table[zapfile.ClassOf(length, true)] = once, repeated
		}
		model := &models[field.ID.Number()]
		model.weight, model.table = field.Weight, table
	}
	return models
}

func bm25(weight, frequency, norm float32) float32 {
	return weight * frequency * (saturation + 1) / (frequency + saturation*norm)
}

// rarity is BM25's inverse document frequency.
func rarity(matching, all uint) float32 {
	return float32(math.Log(1 + max(0, float64(all)-float64(matching)+0.5)/(float64(matching)+0.5)))
}

// postingsRarity is rarity by a number of postings, which may exceed that of the documents.
func (e *Evaluation) postingsRarity(postings uint) float32 {
	return float32(math.Log(1 + float64(e.count+1)/(float64(postings)+0.5)))
}

// Score gives each of the documents the sum of the scores of the wanted clauses matched so far.
// The result uses the bit set, which must not change afterwards.
func (e *Evaluation) Score(documents *bitset.BitSet) *Scores {
	s := e.newScores(documents)
	if len(s.values) == 0 {
		return s
	}
	clauses, work := slices.Concat(e.clauses, e.optional), 0
	for _, c := range clauses {
		for _, p := range c.allPhrases() {
			work += p.postings()
		}
	}
	e.eachSegment(work, func(e *Evaluation, i int) { e.scoreSegment(i, s.in(e.segments[i]), clauses) })
	return s
}

func (e *Evaluation) scoreSegment(segment int, sums Scores, clauses []*clause) {
	own := sums // the first clause writes straight into the sums
	for i, c := range clauses {
		if len(sums.values) == 0 || e.Stopped() {
			break
		}
		if i > 0 {
			own.values = zeroed(&e.segmentScores, len(sums.values))
		}
		for _, p := range c.allPhrases() {
			e.scorePhrase(p, c.shared, segment, &own)
		}
		if e.schema.Scoring == BM25F {
			for slot, frequency := range own.values {
				own.values[slot] = bm25(c.rarity, frequency, 1)
			}
		}
		if i > 0 {
			for slot, score := range own.values {
				sums.values[slot] += score
			}
		}
	}
}

// higher is a branch-free max: scores are not negative, so their bit patterns sort as they do.
func higher(a, b float32) float32 {
	return math.Float32frombits(max(math.Float32bits(a), math.Float32bits(b)))
}

// raise takes another field's score for the same clause into account: the higher counts, and a fiftieth
// of the lower. So a wordy description never outranks the document whose name is just those words.
func raise(best *float32, score float32) { *best = 0.98*higher(*best, score) + 0.02*(*best+score) }

func (e *Evaluation) scorePhrase(p *phrase, sharedRarity float32, segment int, s *Scores) {
	if p.found == nil {
		for _, words := range p.words {
			w := words[0] // the whole phrase, or in prox the first of its words
			e.scoreWord(w, p.weight, cmp.Or(sharedRarity, w.rarity), segment, s)
		}
		return
	}
	var rarity float32
	for _, w := range p.words[0] {
		rarity += w.rarity
	}
	rarity = cmp.Or(sharedRarity, rarity)
	found := p.found[segment]
	for i, o := range found {
		if !s.Has(o.document) {
			continue
		}
		repeated := i > 0 && found[i-1].document == o.document && found[i-1].field == o.field
		worth, score := e.models[o.field].table[zapfile.ClassOf(o.length, repeated)], &s.values[s.slot(o.document)]
		if e.schema.Scoring == BM25F {
			*score += p.weight * o.weight * worth
		} else {
			raise(score, p.weight*rarity*o.weight*worth)
		}
	}
}

func (e *Evaluation) scoreWord(w *word, weight, rarity float32, segment int, s *Scores) {
	for _, p := range w.postings[segment] {
		impacts, table := p.Impacts(), e.models[p.field.Number()].table
		summed, weight := e.schema.Scoring == BM25F, weight*p.weight
		if !summed {
			weight *= rarity
		}
		p.EachRun(&e.run, func(run []uint32) {
			impacts.Read(e.impacts[:len(run)])
			scored := e.sift(run, s.words)
			if summed {
				for _, i := range scored {
					impact := e.impacts[i]
					s.values[s.slot(run[i])] += weight * table[impact.Class()] * float32(impact.Frequency())
				}
				return
			}
			for _, i := range scored {
				raise(&s.values[s.slot(run[i])], weight*table[e.impacts[i].Class()])
			}
		})
	}
}
