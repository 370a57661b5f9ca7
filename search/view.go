package search

import (
	"cmp"
	"slices"
	"sort"
	"strings"
	"sync"

	"github.com/RoaringBitmap/roaring/v2"
	"github.com/bits-and-blooms/bitset"
	"github.com/blevesearch/bleve/v2/index/scorch"
	segment "github.com/blevesearch/scorch_segment_api/v2"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// view is one unchanging state of the index and of the repositories. Documents
// are numbered through all segments, and repositories by the catalog.
type view struct {
	store    *store.Store
	snapshot *scorch.IndexSnapshot
	segments []*viewSegment
	documentTable
	entries     []*entry
	collections []registry.Collection // the stored ones
	specs       []term

	live, sets, samples *bitset.BitSet // of documents; only those of listed repositories, and none deleted
	known, listed       *bitset.BitSet // of repositories
	parts               []uint32       // how many live documents each repository has

	// These are made when first needed, since a view may be replaced before anyone has searched it.
	numbers func() map[registry.ID]uint32
	places  func() []uint32 // of each repository in the order of names
	facets  map[query.Facet]func() *facetIndex
}

type viewSegment struct {
	*segmentTables
	base    uint32 // the number of its first document
	deleted *roaring.Bitmap
}

func (v *view) segment(wanted segment.Segment) *viewSegment {
	if v != nil {
		for _, s := range v.segments {
			if s.Segment == wanted {
				return s
			}
		}
	}
	return nil
}

func (v *view) finish(vocabularies vocabularies) {
	v.specs = vocabularies[query.FacetSet].all()
	v.known, v.listed = v.noRepositories(), v.noRepositories()
	for i, e := range v.entries {
		v.known.SetTo(uint(i), !e.gone)
		v.listed.SetTo(uint(i), e.Listed)
	}
	v.live, v.sets, v.samples = v.documentsOf(v.listed, v.noDocuments().SetAll()), v.noDocuments(), v.noDocuments()
	for _, s := range v.segments {
		if s.deleted != nil {
			s.deleted.Iterate(func(local uint32) bool { return v.live.Clear(uint(s.base+local)) != nil })
		}
	}
	v.parts = v.countByRepository(v.live)
	for d := range v.live.EachSet() {
		if spec := v.specOf[d]; spec == sampleDocument {
			v.samples.Set(d)
		} else if spec != identifyDocument {
			v.sets.Set(d)
		}
	}
	v.numbers = sync.OnceValue(v.numberAliases)
	v.places = sync.OnceValue(v.placeByName)
	v.facets = map[query.Facet]func() *facetIndex{}
	for facet, vocabulary := range vocabularies {
		v.facets[facet] = sync.OnceValue(func() *facetIndex { return v.indexFacet(facet, vocabulary) })
	}
}

// prepare makes ahead of time what the first search would otherwise wait for.
func (v *view) prepare() {
	v.places()
	for _, index := range v.facets {
		index()
	}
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
		return cmp.Or(strings.Compare(v.entries[a].keys.name, v.entries[b].keys.name), cmp.Compare(v.entries[a].ID, v.entries[b].ID))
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

// locate returns a document's segment, and its number there.
func (v *view) locate(d uint32) (*viewSegment, uint64) {
	s := v.segments[sort.Search(len(v.segments), func(i int) bool { return v.segments[i].base > d })-1]
	return s, uint64(d - s.base)
}

func (v *view) partKey(d uint32) (registry.PartKey, error) {
	s, local := v.locate(d)
	id, err := s.DocID(local)
	if err != nil {
		return registry.PartKey{}, err
	}
	return registry.ParsePartKey(string(id)), nil
}
