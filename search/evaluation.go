package search

import (
	"context"
	"fmt"
	"sync"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// evaluation is one request at work on a view. A record is a repository's number,
// or a set's document. Its first error sticks and cuts the remaining work short,
// so its methods return results that are meaningless once failure is not nil.
type evaluation struct {
	*view
	*worker
	*findings
	ctx    context.Context
	target query.Target
	helper *worker // for a second core; nil until one is used
}

// findings is what the wanted text of the query matched, for scores and context.
type findings struct {
	evidence   *bitset.BitSet // documents
	identifies *bitset.BitSet // those of them that are an Identify, if the target is sets; may be nil
	leaves     []*leaf
	samplesIn  map[uint32][]uint32 // a set's document → those of its matching samples
	scores     *scores
	expanded   int // words that masks have stood for
}

func newEvaluation(ctx context.Context, v *view, target query.Target) *evaluation {
	return &evaluation{view: v, worker: workers.Get().(*worker), findings: &findings{}, ctx: ctx, target: target}
}

// failed notes an error, and reports whether there has been any.
func (e *evaluation) failed(err error) bool {
	if e.err == nil {
		e.err = err
	}
	return e.err != nil
}

func (e *evaluation) stopped() bool { return e.failed(e.ctx.Err()) }

func (e *evaluation) failure() error { return e.err }

// selection is what a request selects, kept in pieces so that a facet can be counted without its own filters.
type selection struct {
	records   *bitset.BitSet
	setCounts func() []uint32                // of the records in each repository, if they are sets
	matched   *bitset.BitSet                 // by the query alone, unlisted repositories too
	limits    map[query.Facet]*bitset.BitSet // by each facet's filters
}

func (e *evaluation) selectRecords(request query.Request) *selection {
	if request.Query == nil {
		request.Query = query.All{}
	}
	s := &selection{matched: e.records(request.Query, true), limits: map[query.Facet]*bitset.BitSet{}}
	if e.target == query.Repositories && !request.Tests(query.FacetStatus) {
		s.limits[query.FacetStatus] = e.listed // only a status can bring up a URL that never gave an Identify
	}
	for _, filter := range request.Filters {
		if s.limits[filter.Facet] == nil {
			s.limits[filter.Facet] = e.records(request.Filters.On(filter.Facet), true)
		}
	}
	s.records = s.limited("")
	s.setCounts = sync.OnceValue(func() []uint32 { return e.countByRepository(s.records) })
	return s
}

// without returns the records as they would be without one facet's filters.
func (s *selection) without(facet query.Facet) *bitset.BitSet {
	if s.limits[facet] == nil {
		return s.records
	}
	return s.limited(facet)
}

func (s *selection) limited(except query.Facet) *bitset.BitSet {
	records := s.matched
	for facet, limit := range s.limits {
		if facet != except {
			records = records.Intersection(limit)
		}
	}
	return records
}

func (e *evaluation) all() *bitset.BitSet {
	if e.target == query.Sets {
		return e.sets.Clone()
	}
	return e.known.Clone()
}

func (e *evaluation) repositoryOf(record uint32) uint32 {
	if e.target == query.Sets {
		return e.owner(record)
	}
	return record
}

// level is where booleans combine: among records, or among parts.
type level struct {
	all  func() *bitset.BitSet
	leaf func(q query.Query, wanted bool) *bitset.BitSet
}

// combine returns a bit set that the caller may change, as must a level's functions.
func (e *evaluation) combine(l level, q query.Query, wanted bool) *bitset.BitSet {
	fold := func(operands []query.Query, join func(result, other *bitset.BitSet)) *bitset.BitSet {
		result := e.combine(l, operands[0], wanted)
		for _, operand := range operands[1:] {
			if !e.stopped() {
				join(result, e.combine(l, operand, wanted))
			}
		}
		return result
	}
	switch q := q.(type) {
	case query.All:
		return l.all()
	case query.And:
		if len(q) == 0 {
			return l.all()
		}
		return fold(q, (*bitset.BitSet).InPlaceIntersection)
	case query.Or:
		if len(q) == 0 {
			return l.all().ClearAll()
		}
		return fold(q, (*bitset.BitSet).InPlaceUnion)
	case query.Not:
		result := l.all()
		result.InPlaceDifference(e.combine(l, q.Query, !wanted))
		return result
	}
	return l.leaf(q, wanted)
}

func (e *evaluation) records(q query.Query, wanted bool) *bitset.BitSet {
	return e.combine(level{e.all, e.recordLeaf}, q, wanted)
}

func (e *evaluation) recordLeaf(q query.Query, wanted bool) *bitset.BitSet {
	switch q := q.(type) {
	case query.HasFacet:
		return e.byFacet(q)
	case query.HasProperty:
		return e.ofRepositories(e.byProperty(q))
	case query.Range:
		return e.byRange(q)
	case query.OnePart:
		return e.ofParts(e.combine(level{e.live.Clone, e.partLeaf}, q.Query, wanted), wanted)
	}
	return e.ofParts(e.partLeaf(q, wanted), wanted)
}

// partLeaf may return deleted documents too.
func (e *evaluation) partLeaf(q query.Query, wanted bool) *bitset.BitSet {
	var matched *bitset.BitSet
	var leaves []*leaf
	switch q := q.(type) {
	case query.Phrase:
		l := e.newLeaf(q)
		matched, leaves = e.matchPhrase(l), []*leaf{l}
	case query.Near:
		matched, leaves = e.matchNear(q)
	case query.Value:
		matched, leaves = e.matchValue(q)
	case query.Present:
		matched = e.matchPresent(q.Fields)
	default:
		e.failed(fmt.Errorf("search: %s cannot be asked of one part", q))
		return e.noDocuments()
	}
	if wanted {
		e.leaves = append(e.leaves, leaves...)
	}
	return matched
}

func (e *evaluation) ofRepositories(repositories *bitset.BitSet) *bitset.BitSet {
	if e.target == query.Sets {
		return e.documentsOf(repositories, e.sets)
	}
	return repositories
}

// gather adds a bit set to another, which may be nil, and may keep it.
func gather(into, more *bitset.BitSet) *bitset.BitSet {
	if into == nil {
		return more
	}
	into.InPlaceUnion(more)
	return into
}

// keepOnly intersects in place, and reports whether that dropped any. It reads
// allowed only where there are documents, which spares a rare word most of it.
func keepOnly(documents, allowed *bitset.BitSet) (dropped bool) {
	words, mask, lost := documents.Words(), allowed.Words(), uint64(0)
	for i, word := range words {
		if word != 0 {
			words[i], lost = word&mask[i], lost|word&^mask[i]
		}
	}
	return lost != 0
}

// ofParts returns the records that parts belong to, and keeps wanted parts as evidence.
func (e *evaluation) ofParts(parts *bitset.BitSet, wanted bool) *bitset.BitSet {
	keepOnly(parts, e.live)
	if wanted {
		e.evidence = gather(e.evidence, parts)
	}
	if e.target == query.Repositories {
		return e.repositoriesOf(parts)
	}
	sets := e.noDocuments()
	parts.Copy(sets)
	if others := keepOnly(sets, e.sets); !others {
		return sets
	}
	identifies := parts.Difference(e.sets)
	identifies.InPlaceDifference(e.samples)
	sets.InPlaceUnion(e.documentsOf(e.repositoriesOf(identifies), e.sets))
	if wanted {
		e.identifies = gather(e.identifies, identifies)
	}
	e.addSetsOfSamples(sets, parts.Intersection(e.samples), wanted)
	return sets
}

func (e *evaluation) addSetsOfSamples(sets, samples *bitset.BitSet, wanted bool) {
	specs := e.facets[query.FacetSet]()
	type setKey struct{ repository, spec uint32 }
	holding := map[setKey][]uint32{}
	for d := range samples.EachSet() {
		for _, spec := range e.keys(uint32(d)).Sets() {
			if id, ok := specs.find(spec); ok {
				set := setKey{e.owner(uint32(d)), id}
				holding[set] = append(holding[set], uint32(d))
			}
		}
	}
	if e.samplesIn == nil {
		e.samplesIn = map[uint32][]uint32{}
	}
	for d := range e.documentsOf(e.repositoriesOf(samples), e.sets).EachSet() {
		if held := holding[setKey{e.owner(uint32(d)), e.specOf[d]}]; held != nil {
			sets.Set(d)
			if wanted {
				e.samplesIn[uint32(d)] = append(e.samplesIn[uint32(d)], held...)
			}
		}
	}
}

// keys is called in long loops, so it also watches the clock.
func (e *evaluation) keys(d uint32) *indexer.Keys {
	if e.err != nil || d%1024 == 0 && e.stopped() {
		return &indexer.Keys{}
	}
	s, local := e.locate(d)
	keys, err := e.keyReader.Read(s.Segment, local)
	e.failed(err)
	return keys
}

func (e *evaluation) part(d uint32) *indexer.Part {
	s, local := e.locate(d)
	part, err := indexer.ReadPart(s.Segment, local)
	e.failed(err)
	return part
}

// textsOf returns a list that is good until the next call.
func (e *evaluation) textsOf(part *indexer.Part) []indexer.Text {
	e.texts = part.AppendTexts(e.texts[:0])
	return e.texts
}
