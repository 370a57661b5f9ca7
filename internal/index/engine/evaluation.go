package engine

import (
	"context"
	"fmt"
	"slices"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// Evaluation holds the state of one request on a snapshot. It keeps its first error and then skips the remaining work,
// so its methods' results mean nothing once Err is not nil.
type Evaluation struct {
	*Snapshot
	*worker
	*matches
	ctx    context.Context
	helper *worker // for a second goroutine; nil until one is used
	shared bool    // the helper is at work
}

// matches is what the query's wanted text has matched so far, for scores and marks.
type matches struct {
	clauses  []*clause
	optional []*clause // count in scores, but are not marked
	expanded int       // words that masks have stood for

	labelWords map[labelWord]*word // see lookUpOnce
}

// clause is what counts as one word in a score and in an excerpt: one phrase, or several alternatives.
type clause struct {
	words   string // as typed, to explain a score
	phrases []*phrase
	labels  []*matchedLabels // more phrases, which other evaluations share
	rarity  float32          // under BM25F
	shared  float32          // under BestField, the rarity of alternatives; 0 if each word has its own
}

// allPhrases returns its own phrases and those of its labels.
func (c *clause) allPhrases() []*phrase {
	all := slices.Clip(c.phrases)
	for _, labels := range c.labels {
		all = append(all, labels.phrases...)
	}
	return all
}

// Evaluate starts an evaluation, which the caller must release.
func (s *Snapshot) Evaluate(ctx context.Context) *Evaluation {
	return &Evaluation{Snapshot: s, worker: workers.Get().(*worker), matches: &matches{}, ctx: ctx}
}

// Fail records an error unless it is nil, and reports whether there has been any.
func (e *Evaluation) Fail(err error) bool {
	if e.err == nil {
		e.err = err
	}
	return e.err != nil
}

// Stopped reports whether the evaluation has failed, or its context has ended.
func (e *Evaluation) Stopped() bool { return e.Fail(e.ctx.Err()) }

// Err returns the first error.
func (e *Evaluation) Err() error { return e.err }

// Context returns the evaluation's context.
func (e *Evaluation) Context() context.Context { return e.ctx }

// Level is a kind of item that booleans combine: documents, or groups of them such as repositories. Its functions
// return bit sets that the receiver may change. wanted is false under an odd number of Nots.
type Level struct {
	All  func() *bitset.BitSet
	Leaf func(q query.Query, wanted bool) *bitset.BitSet
}

// Combine evaluates a query's booleans, and leaves the rest to the level. The caller may change the result.
func (e *Evaluation) Combine(l Level, q query.Query, wanted bool) *bitset.BitSet {
	fold := func(operands []query.Query, join func(result, other *bitset.BitSet)) *bitset.BitSet {
		result := e.Combine(l, operands[0], wanted)
		for _, operand := range operands[1:] {
			if !e.Stopped() {
				join(result, e.Combine(l, operand, wanted))
			}
		}
		return result
	}
	switch q := q.(type) {
	case nil, query.All:
		return l.All()
	case query.And:
		if len(q) == 0 {
			return l.All()
		}
		return fold(q, (*bitset.BitSet).InPlaceIntersection)
	case query.Or:
		if len(q) == 0 {
			return l.All().ClearAll()
		}
		return fold(q, (*bitset.BitSet).InPlaceUnion)
	case query.Not:
		result := l.All()
		result.InPlaceDifference(e.Combine(l, q.Query, !wanted))
		return result
	}
	return l.Leaf(q, wanted)
}

// Match returns the documents that match a query, perhaps with deleted ones among them.
// If the query is wanted, its text will count in scores and be marked in excerpts.
func (e *Evaluation) Match(q query.Query, wanted bool) *bitset.BitSet {
	return e.Combine(Level{e.live.Clone, e.matchLeaf}, q, wanted)
}

func (e *Evaluation) matchLeaf(q query.Query, wanted bool) *bitset.BitSet {
	var matched *bitset.BitSet
	var clauses []*clause
	switch q := q.(type) {
	case query.OnePart:
		return e.Match(q.Query, wanted)
	case query.Present:
		return e.matchPresent(q.Fields)
	case query.HasFacet:
		return e.matchFacet(q)
	case query.Range:
		return e.matchRange(q)
	case query.HasProperty:
		return e.matchID(q)
	case query.Phrase:
		p := e.newPhrase(q)
		matched, clauses = e.matchPhrase(p), clauseEach(p)
	case query.Optional:
		if wanted {
			e.addOptional(q.Phrase)
		}
		return e.live.Clone()
	case query.Alternatives:
		matched, clauses = e.matchAlternatives(q)
	case query.Near:
		matched, clauses = e.matchNear(q)
	case query.Value:
		matched, clauses = e.matchValue(q)
	default:
		e.Fail(fmt.Errorf("engine: cannot evaluate %s", q))
		return e.NoDocuments()
	}
	if wanted {
		for _, c := range clauses {
			if e.schema.Scoring == BM25F {
				c.rarity = rarity(matched.IntersectionCardinality(e.live), e.liveCount)
			}
			e.clauses = append(e.clauses, c)
		}
	}
	return matched
}

func (e *Evaluation) addOptional(q query.Phrase) {
	p := e.newPhrase(q)
	c := clauseEach(p)[0]
	if p.needsPlaces() || e.schema.Scoring == BM25F {
		c.rarity = rarity(e.matchPhrase(p).IntersectionCardinality(e.live), e.liveCount)
	}
	e.optional = append(e.optional, c)
}

func clauseEach(phrases ...*phrase) []*clause {
	clauses := make([]*clause, len(phrases))
	for i := range phrases {
		clauses[i] = &clause{words: wordsOf(phrases[i].Phrase), phrases: phrases[i : i+1]}
	}
	return clauses
}

// Union adds a bit set to another. If that is nil, it returns the one to be added, not a copy.
func Union(into, more *bitset.BitSet) *bitset.BitSet {
	if into == nil {
		return more
	}
	into.InPlaceUnion(more)
	return into
}

// KeepOnly intersects in place, and reports whether that dropped any. It reads
// allowed only where there are documents, which for a rare word is little of it.
func KeepOnly(documents, allowed *bitset.BitSet) (dropped bool) {
	words, mask, lost := documents.Words(), allowed.Words(), uint64(0)
	for i, word := range words {
		if word != 0 {
			words[i], lost = word&mask[i], lost|word&^mask[i]
		}
	}
	return lost != 0
}
