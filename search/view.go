package search

import (
	"cmp"
	"math/bits"
	"slices"
	"sort"
	"strings"
	"sync"

	"github.com/RoaringBitmap/roaring/v2"
	"github.com/bits-and-blooms/bitset"
	"github.com/blevesearch/bleve/v2/index/scorch"
	segment "github.com/blevesearch/scorch_segment_api/v2"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// view is one unchanging state of the index and of the repositories. Documents
// are numbered through all segments, and repositories by the catalog.
type view struct {
	store       *store.Store
	snapshot    *scorch.IndexSnapshot
	segments    []*viewSegment
	documents   []document
	entries     []*entry
	collections []registry.Collection // the stored ones
	specs       []term

	live, sets, samples *bitset.BitSet // of documents; only those of listed repositories, and none deleted
	known, listed       *bitset.BitSet // of repositories
	parts               []uint32       // how many live documents each repository has
	spare               sync.Pool      // of bit sets for documents

	// These are made when first needed, since a view may be replaced before anyone has searched it.
	numbers func() map[registry.ID]uint32
	places  func() []uint32 // of each repository in the order of names
	facets  map[query.Facet]func() *facetIndex
}

type viewSegment struct {
	segment.Segment
	base    uint32 // the number of its first document
	deleted *roaring.Bitmap
	lengths [indexer.LengthSlots][]indexer.Length // of each document's fields
}

// document says whose part a document is, and which.
type document struct {
	repository uint32
	spec       uint32 // a set's, in the set facet's vocabulary; or one of the two below
}

const (
	identifyDocument = ^uint32(0)
	sampleDocument   = ^uint32(1)
)

// fields returns those that the document's kind of part can have.
func (d document) fields() query.Fields {
	switch d.spec {
	case identifyDocument:
		return query.InIdentify | query.ProfileSubject
	case sampleDocument:
		return query.InRecords
	}
	return query.InSets | query.SetLanguage
}

// mapDocuments reads the IDs of the documents only in segments that the last view did not have.
func (c *catalog) mapDocuments(v, old *view) error {
	total := 0
	for _, s := range v.snapshot.Segments() {
		v.segments = append(v.segments, &viewSegment{Segment: s.Segment(), base: uint32(total), deleted: s.Deleted()})
		total += int(s.Segment().Count())
	}
	v.documents = make([]document, total)
	for _, s := range v.segments {
		if known := old.segment(s.Segment); known != nil {
			s.lengths = known.lengths
			copy(v.documentsOf(s), old.documentsOf(known))
		} else if err := c.readDocuments(s, v.documentsOf(s)); err != nil {
			return err
		}
	}
	return nil
}

func (v *view) documentsOf(s *viewSegment) []document {
	return v.documents[s.base:][:s.Count()]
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

func (c *catalog) readDocuments(s *viewSegment, documents []document) error {
	for slot := range s.lengths {
		s.lengths[slot] = make([]indexer.Length, len(documents))
	}
	var reader indexer.KeyReader
	specs := c.vocabularies[query.FacetSet]
	for i := range documents {
		keys, err := reader.Read(s.Segment, uint64(i))
		if err != nil {
			return err
		}
		for slot, length := range keys.Lengths {
			s.lengths[slot][i] = length
		}
		key := registry.ParsePartKey(string(keys.ID))
		documents[i] = document{c.number(key.Repository), sampleDocument}
		switch key.Kind {
		case registry.PartIdentify:
			documents[i].spec = identifyDocument
		case registry.PartSet:
			documents[i].spec = specs.add(key.Name, "")
		}
	}
	return nil
}

func (v *view) finish(vocabularies map[query.Facet]*vocabulary) {
	v.specs = vocabularies[query.FacetSet].all()
	v.known, v.listed = v.noRepositories(), v.noRepositories()
	for i, e := range v.entries {
		v.known.SetTo(uint(i), !e.gone)
		v.listed.SetTo(uint(i), e.Listed)
	}
	v.live, v.sets, v.samples = v.noDocuments().SetAll(), v.noDocuments(), v.noDocuments()
	for _, s := range v.segments {
		if s.deleted != nil {
			s.deleted.Iterate(func(local uint32) bool { return v.live.Clear(uint(s.base+local)) != nil })
		}
	}
	v.parts = make([]uint32, len(v.entries))
	for i, d := range v.documents {
		if !v.live.Test(uint(i)) || !v.listed.Test(uint(d.repository)) {
			v.live.Clear(uint(i))
			continue
		}
		v.parts[d.repository]++
		if d.spec == sampleDocument {
			v.samples.Set(uint(i))
		} else if d.spec != identifyDocument {
			v.sets.Set(uint(i))
		}
	}
	v.numbers = sync.OnceValue(v.numberAliases)
	v.places = sync.OnceValue(v.placeByName)
	v.facets = map[query.Facet]func() *facetIndex{}
	for facet, vocabulary := range vocabularies {
		v.facets[facet] = sync.OnceValue(func() *facetIndex { return v.indexFacet(facet, vocabulary) })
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

func (v *view) noDocuments() *bitset.BitSet    { return bitset.New(uint(len(v.documents))) }
func (v *view) noRepositories() *bitset.BitSet { return bitset.New(uint(len(v.entries))) }

func (v *view) repositoriesOf(documents *bitset.BitSet) *bitset.BitSet {
	return v.repositorySet(v.ownersOf(documents))
}

func (v *view) countByRepository(documents *bitset.BitSet) []uint32 {
	counts := make([]uint32, len(v.entries))
	for d := range documents.EachSet() {
		counts[v.documents[d].repository]++
	}
	return counts
}

func (v *view) repositorySet(numbers []uint32) *bitset.BitSet {
	repositories := v.noRepositories()
	words := repositories.Words()
	for _, repository := range numbers {
		words[repository/64] |= 1 << (repository % 64)
	}
	return repositories
}

// ownersOf lists the repository of each of the documents, in their order. The loop is
// kept bare, so that the processor can fetch many of the scattered entries at once.
func (v *view) ownersOf(documents *bitset.BitSet) []uint32 {
	owners := make([]uint32, 0, documents.Count())
	for i, word := range documents.Words() {
		for ; word != 0; word &= word - 1 {
			owners = append(owners, v.documents[i*64+bits.TrailingZeros64(word)].repository)
		}
	}
	return owners
}

func (v *view) setsWhere(wanted func(document) bool) *bitset.BitSet {
	sets := v.noDocuments()
	for d := range v.sets.EachSet() {
		if wanted(v.documents[d]) {
			sets.Set(d)
		}
	}
	return sets
}

func (v *view) setsOf(repositories *bitset.BitSet) *bitset.BitSet {
	return v.setsWhere(func(d document) bool { return repositories.Test(uint(d.repository)) })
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
