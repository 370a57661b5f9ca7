package search

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// view is one unchanging state of the index and of the repositories.
// Documents are numbered by the snapshot, and repositories by the loader.
type view struct {
	number   uint64 // rises from one view to the next, from 1
	made     time.Time
	store    *store.Store
	snapshot *engine.Snapshot
	documentTable
	entries     []*entry
	collections []registry.Collection // the stored ones
	saved       *savedQueries
	specs       []engine.Term

	thesauri        *thesaurus.Library
	thesauriVersion uint64 // a change needs a new view, so that saved queries run again

	live, sets, samples *bitset.BitSet // of documents; only those of listed repositories, and none deleted
	known, listed       *bitset.BitSet // of repositories

	// These are made when first needed, since a view may be replaced before anyone has searched it.
	numbers   func() map[registry.ID]uint32
	places    func() []uint32 // of each repository in the order of names
	setSizes  func() (setSizes, error)
	facets    map[query.Facet]*lazyFacet
	specIndex *specIndex
}

func (v *view) Retain()      { v.snapshot.Retain() }
func (v *view) Close() error { return v.snapshot.Close() }

func (v *view) finish(vocabularies vocabularies) {
	v.specs = vocabularies[query.FacetSet].All()
	v.known, v.listed = v.noRepositories(), v.noRepositories()
	for i, e := range v.entries {
		v.known.SetTo(uint(i), !e.gone)
		v.listed.SetTo(uint(i), e.Listed)
	}
	v.live, v.sets, v.samples = v.documentsOf(v.listed, v.snapshot.Live()), v.noDocuments(), v.noDocuments()
	for d := range v.live.EachSet() {
		if spec := v.specOf[d]; spec == sampleDocument {
			v.samples.Set(d)
		} else if spec != identifyDocument {
			v.sets.Set(d)
		}
	}
	v.numbers = sync.OnceValue(v.numberAliases)
	v.places = sync.OnceValue(v.placeByName)
	v.setSizes = sync.OnceValues(v.measureSets)
	v.facets = map[query.Facet]*lazyFacet{}
	for facet, vocabulary := range vocabularies {
		v.facets[facet] = newLazyFacet(func() *engine.FacetIndex { return v.indexFacet(facet, vocabulary) })
	}
	v.facets[query.FacetCollection] = v.collectionFacet()
	v.specIndex = newSpecIndex(v.facets[query.FacetSet], vocabularies[query.FacetSet])
}

// prepare makes ahead of time what the first search would otherwise wait for.
func (v *view) prepare() {
	v.places()
	for _, facet := range v.facets {
		facet.index()
	}
	v.specIndex.byConvention()
	anySubject := query.And{query.Phrase{Related: true}, query.Alternatives{}} // needs the thesauri and the compounds
	page := query.Request{Target: query.Sets, Query: anySubject, Limit: 1}
	for _, facet := range v.snapshot.Schema().Facets {
		page.Facets = append(page.Facets, query.FacetRequest{Facet: facet})
	}
	_ = v.load(page) // a search reports the same failure
}

// load reads the thesauri and the columns that a request needs. Only the first such
// request waits for them, which with millions of sets takes longer than a search may.
func (v *view) load(request query.Request) error {
	widened, _, err := v.thesauri.Widen(request.Query)
	if err != nil {
		return err
	}
	if err := v.snapshot.LoadCompounds(widened); err != nil {
		return err
	}
	if request.Limit > 0 {
		v.specIndex.places()
		if _, err := v.setSizes(); err != nil {
			return err
		}
	}
	for _, facet := range request.Facets {
		if request.Target == query.Sets && v.snapshot.Schema().HasFacet(facet.Facet) {
			if _, err := v.snapshot.FacetValues(facet.Facet); err != nil {
				return err
			}
		}
	}
	for _, key := range request.Sort {
		if request.Target == query.Sets && v.snapshot.Schema().HasKey(key.Attribute) {
			if _, err := v.snapshot.Keys(key.Attribute); err != nil {
				return err
			}
		}
	}
	return nil
}

func (v *view) numberAliases() map[registry.ID]uint32 {
	numbers := make(map[registry.ID]uint32, len(v.entries))
	for repository := range v.known.EachSet() {
		numbers[v.entries[repository].ID] = uint32(repository)
		for _, alias := range v.entries[repository].aliases {
			numbers[alias] = uint32(repository)
		}
	}
	return numbers
}

func (v *view) placeByName() []uint32 {
	order, places := make([]uint32, len(v.entries)), make([]uint32, len(v.entries))
	for i := range order {
		order[i] = uint32(i)
	}
	slices.SortFunc(order, func(a, b uint32) int {
		x, y := v.entries[a], v.entries[b]
		return cmp.Or(strings.Compare(x.foldedName, y.foldedName), cmp.Compare(x.ID, y.ID))
	})
	for place, repository := range order {
		places[repository] = uint32(place)
	}
	return places
}

func (v *view) find(id registry.ID) (repository uint32, ok bool) {
	repository, ok = v.numbers()[id]
	return repository, ok
}
