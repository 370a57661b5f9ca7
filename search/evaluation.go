package search

import (
	"context"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
)

// evaluation holds the state of one request on a view. It groups the parts that the engine matches into items: an item
// is a repository's number, or a set's document.
type evaluation struct {
	*engine.Evaluation
	*view
	*findings
	target query.Target
}

// findings is what the wanted text of the query matched, for scores and context.
type findings struct {
	evidence   *bitset.BitSet      // documents
	identifies *bitset.BitSet      // those of them that are an Identify, if the target is sets; may be nil
	samplesIn  map[uint32][]uint32 // a set's document → those of its matching samples
	scores     *engine.Scores      // of the evidence, once the items have been ranked
	holdings   *holdings           // once repositories have been ranked
	typed      string              // see typedWords
	meanings   []thesaurus.Meaning
}

func newEvaluation(ctx context.Context, v *view, target query.Target) *evaluation {
	e := &evaluation{v.snapshot.Evaluate(ctx), v, &findings{}, target}
	if target == query.Works {
		e.Fail(query.WrongTarget(target))
		e.target = query.Repositories
	}
	return e
}

func (e *evaluation) inParallel(n int, task func(e *evaluation, i int)) {
	e.InParallel(n, func(worker *engine.Evaluation, i int) {
		task(&evaluation{worker, e.view, e.findings, e.target}, i)
	})
}

func (e *evaluation) selectItems(request query.Request) *engine.Selection {
	widened, meanings, err := e.thesauri.Widen(request.Query)
	e.Fail(err)
	e.meanings, e.typed = meanings, typedWords(request.Query)
	matched, limits := e.items(widened), map[query.Facet]*bitset.BitSet{}
	if e.target == query.Repositories && !request.Tests(query.FacetStatus) {
		limits[query.FacetStatus] = e.listed // only a test of status selects a URL that never gave an Identify
	}
	for _, filter := range request.Filters {
		if limits[filter.Facet] == nil {
			limits[filter.Facet] = e.items(request.Filters.On(filter.Facet))
		}
	}
	return engine.NewSelection(matched, limits)
}

// selectRepositories returns the repositories that a request selects, or that hold a set that it selects.
func (e *evaluation) selectRepositories(request query.Request) *bitset.BitSet {
	items := e.selectItems(request).Items
	if e.target == query.Sets {
		return e.repositoriesOf(items)
	}
	return items
}

func (e *evaluation) all() *bitset.BitSet {
	if e.target == query.Sets {
		return e.sets.Clone()
	}
	return e.known.Clone()
}

func (e *evaluation) repositoryOf(item uint32) uint32 {
	if e.target == query.Sets {
		return e.owner(item)
	}
	return item
}

func (e *evaluation) items(q query.Query) *bitset.BitSet {
	return e.Combine(engine.Level{All: e.all, Leaf: e.itemsOfLeaf}, q, true)
}

func (e *evaluation) itemsOfLeaf(q query.Query, wanted bool) *bitset.BitSet {
	switch q := q.(type) {
	case query.HasFacet:
		if q.Facet == query.FacetSubject || q.Facet == query.FacetArea {
			return e.bySubject(q)
		}
		return e.byFacet(q)
	case query.HasProperty:
		return e.ofRepositories(e.byProperty(q))
	case query.Range:
		return e.byRange(q)
	}
	return e.ofParts(e.Match(q, wanted), wanted)
}

func (e *evaluation) ofRepositories(repositories *bitset.BitSet) *bitset.BitSet {
	if e.target == query.Sets {
		return e.documentsOf(repositories, e.sets)
	}
	return repositories
}

// ofParts returns the items that parts belong to, and keeps wanted parts as evidence.
func (e *evaluation) ofParts(parts *bitset.BitSet, wanted bool) *bitset.BitSet {
	engine.KeepOnly(parts, e.live)
	if wanted {
		e.evidence = engine.Union(e.evidence, parts)
	}
	if e.target == query.Repositories {
		return e.repositoriesOf(parts)
	}
	sets := e.NoDocuments()
	parts.Copy(sets)
	if others := engine.KeepOnly(sets, e.sets); !others {
		return sets
	}
	identifies := parts.Difference(e.sets)
	identifies.InPlaceDifference(e.samples)
	sets.InPlaceUnion(e.documentsOf(e.repositoriesOf(identifies), e.sets))
	if wanted {
		e.identifies = engine.Union(e.identifies, identifies)
	}
	e.addSetsOfSamples(sets, parts.Intersection(e.samples), wanted)
	return sets
}

func (e *evaluation) addSetsOfSamples(sets, samples *bitset.BitSet, wanted bool) {
	setsOf, err := e.FacetValues(indexer.FacetSampleSet)
	if e.Fail(err) {
		return
	}
	type setKey struct{ repository, spec uint32 }
	specs, holding := e.facets[query.FacetSet].index(), map[setKey][]uint32{}
	for d := range samples.EachSet() {
		setsOf.Each(uint32(d), func(spec *engine.Term) {
			if id, ok := specs.Find(spec.Value); ok {
				set := setKey{e.owner(uint32(d)), id}
				holding[set] = append(holding[set], uint32(d))
			}
		})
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

// isOwn reports whether the items are documents with their own values of a facet, not those of their repository.
func (e *evaluation) isOwn(facet query.Facet) bool {
	return e.target == query.Sets && e.Schema().HasFacet(facet)
}

// isOwnKey is isOwn for an attribute.
func (e *evaluation) isOwnKey(attribute query.Attribute) bool {
	return e.target == query.Sets && e.Schema().HasKey(attribute)
}

func (e *evaluation) part(d uint32) *indexer.Part {
	part := &indexer.Part{}
	e.Fail(e.Read(d, func(id string, stored []byte) (err error) {
		part, err = indexer.DecodePart(id, stored)
		return err
	}))
	return part
}
