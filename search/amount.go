package search

import (
	"iter"
	"math"
	"slices"
	"strings"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// A repository's score is that of its best part, raised by how much it has on the subject. That amount is the sum of
// its matching parts, each weighted by its size (1 for a typical set) and by its score relative to the best.
const (
	usualSetRecords = 100 // a set that was not counted is taken for one of these
	sizeExponent    = 0.3 // so ten times the records count twice
	emptySetSize    = 0.1
	smallestSetSize = 0.3
	largestSetSize  = 8

	// emptySetFactor is mild: a server that says a set is empty may only be unable to list it.
	emptySetFactor = 0.6

	identifySize = 6   // it speaks of the whole repository
	sampleSize   = 0.1 // it speaks of one record
	mostSamples  = 3   // all samples together count at most this much

	amountGain = 0.6 // of the amount's logarithm
	nameFactor = 3   // for a repository whose whole name was typed
)

// A size is kept in one byte, in steps of sizeStep.
const sizeStep = 1.0 / 20

func setSize(records int64) uint8 {
	size := emptySetSize
	if records > 0 {
		size = math.Pow(float64(records)/usualSetRecords, sizeExponent)
		size = min(max(size, smallestSetSize), largestSetSize)
	}
	return uint8(math.Round(size / sizeStep))
}

// setSizes has the size of each document that is a set, and 0 for the others.
type setSizes struct {
	of      []uint8
	counted *bitset.BitSet // the sets whose records were counted
}

func (v *view) measureSets() (setSizes, error) {
	counts, err := v.snapshot.Keys(query.RecordCount)
	if err != nil {
		return setSizes{}, err
	}
	sizes, usual := setSizes{make([]uint8, v.snapshot.Size()), v.noDocuments()}, setSize(usualSetRecords)
	for d := range v.sets.EachSet() {
		sizes.of[d] = usual
		if records, known := counts.Number(uint32(d)); known {
			sizes.of[d] = setSize(records)
			sizes.counted.Set(d)
		}
	}
	return sizes, nil
}

// holdings has, for each repository, its best score and the sum of each kind of part's scores times their sizes.
type holdings struct{ best, identify, sets, samples []float32 }

func (e *evaluation) weighHoldings() *holdings {
	n := len(e.entries)
	h := &holdings{best: e.Floats(n), identify: e.Floats(n), sets: e.Floats(n), samples: e.Floats(n)}
	sizes, err := e.setSizes()
	if e.Fail(err) || e.evidence.None() {
		return h
	}
	documents, scores, empty := e.List(e.evidence), e.scores.Between(0, uint32(e.Size())), setSize(0)
	at := 0
	for _, run := range e.runs {
		var best, sets, samples float32
		for ; at < len(documents) && documents[at] < run.end; at++ {
			d, score := documents[at], scores[at]
			switch size := sizes.of[d]; {
			case size == empty:
				score *= emptySetFactor
			case size > 0:
				sets += score * float32(size)
			case e.specOf[d] == sampleDocument:
				samples += score
			default:
				h.identify[run.repository] = score * identifySize
			}
			if score > best {
				best = score
			}
		}
		if best > 0 {
			h.best[run.repository] = max(h.best[run.repository], best)
			h.sets[run.repository] += sets * sizeStep
			h.samples[run.repository] += samples * sampleSize
		}
	}
	return h
}

// scoreOf returns a repository's score with its parts.
func (e *evaluation) scoreOf(repository uint32) query.Score {
	h := e.holdings
	s := query.Score{BestPart: h.best[repository], AmountFactor: 1, NameFactor: 1}
	if s.BestPart == 0 {
		return s
	}
	// Rounding keeps the order of sums, which depends on the segments, from deciding between equals.
	round := func(sum float32) float32 { return float32(math.Round(float64(sum/s.BestPart)*100) / 100) }
	s.Identify, s.Sets = round(h.identify[repository]), round(h.sets[repository])
	s.Samples = min(round(h.samples[repository]), mostSamples)
	s.AmountFactor += amountGain * float32(math.Log1p(float64(s.Identify+s.Sets+s.Samples)))
	if s.Identify > 0 && e.entries[repository].nameWords == e.typed {
		s.NameFactor = nameFactor
	}
	s.Total = s.BestPart * s.AmountFactor * s.NameFactor
	return s
}

// upperBound is never below a repository's score, and spares most repositories the logarithm: ln(1+x) ≤ √x.
func (h *holdings) upperBound(repository uint) float32 {
	const rounding = 0.02 // more than scoreOf can add to the amount
	best := h.best[repository]
	if best == 0 {
		return 0
	}
	amount := (h.identify[repository]+h.sets[repository]+h.samples[repository])/best + rounding
	bound := best * (1 + amountGain*float32(math.Sqrt(float64(amount))))
	if h.identify[repository] > 0 {
		return bound * nameFactor
	}
	return bound
}

func (e *evaluation) repositoryScores(repositories *bitset.BitSet) engine.Scored {
	e.holdings = e.weighHoldings()
	return func(threshold *float32) iter.Seq2[uint32, float32] {
		return func(yield func(uint32, float32) bool) {
			for r := range repositories.EachSet() {
				if e.holdings.upperBound(r) < *threshold {
					continue
				}
				if !yield(uint32(r), e.scoreOf(uint32(r)).Total) {
					return
				}
			}
		}
	}
}

// wordsOfName and typedWords are equal for a name and a query that have the same words, ignoring stop words.
func wordsOfName(name string) string {
	if spellings := analysis.Spellings(analysis.Tokens(name)); spellings != nil {
		return strings.Join(slices.DeleteFunc(spellings[0], analysis.IsStopWordAnywhere), " ")
	}
	return ""
}

func typedWords(q query.Query) string {
	var words []string
	query.Walk(q, func(leaf query.Query, wanted bool) {
		if phrase, ok := leaf.(query.Phrase); ok && wanted && phrase.Len() > 0 {
			words = append(words, phrase.Spellings[0]...)
		}
	})
	return strings.Join(slices.DeleteFunc(words, analysis.IsStopWordAnywhere), " ")
}

// evidenceOf counts a repository's matching parts, and the records of its matching sets.
func (e *evaluation) evidenceOf(repository *registry.Summary, matching []uint32) query.Evidence {
	var evidence query.Evidence
	counts, err := e.Keys(query.RecordCount)
	if e.Fail(err) {
		return evidence
	}
	sizes, err := e.setSizes()
	if e.Fail(err) {
		return evidence
	}
	counted := map[string]int64{}
	for _, d := range matching {
		if e.sets.Test(uint(d)) {
			evidence.Sets++
		} else if e.samples.Test(uint(d)) {
			evidence.Samples++
		}
		if sizes.counted.Test(uint(d)) {
			counted[e.specs[e.specOf[d]].Value], _ = counts.Number(d)
		}
	}
	evidence.CountedSets = len(counted)
	for spec, records := range counted {
		if !liesWithin(spec, counted) {
			evidence.Records += records
		}
	}
	if all := repository.Records; all.N > 0 && all.Precision != registry.AtLeast { // sets may overlap
		evidence.Records = min(evidence.Records, all.N)
	}
	return evidence
}

// liesWithin reports whether a set is below another, whose count then includes its records.
func liesWithin(spec string, counted map[string]int64) bool {
	for at := strings.LastIndexByte(spec, ':'); at >= 0; at = strings.LastIndexByte(spec, ':') {
		spec = spec[:at]
		if counted[spec] > 0 {
			return true
		}
	}
	return false
}

// explain gives the parts of a hit's score. best is its best matching part.
func (e *evaluation) explain(ranked engine.Ranked, best uint32) *query.Score {
	score := query.Score{Total: ranked.Score}
	if e.target == query.Repositories {
		score = e.scoreOf(ranked.Item)
	} else {
		score.BestPart, best = e.scores.Of(ranked.Item), ranked.Item
		score.BestSample = score.Total - score.BestPart
	}
	score.Words = e.ScoresByWord(best)
	return &score
}
