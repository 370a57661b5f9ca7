package engine

import (
	"sort"

	"github.com/bits-and-blooms/bitset"
	"github.com/blevesearch/bleve/v2/index/scorch"
	segment "github.com/blevesearch/scorch_segment_api/v2"
	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// Snapshot is one unchanging state of an index, and is safe for concurrent use.
// It numbers its documents from 0 through all segments, deleted ones included.
// Each segment starts at a multiple of 64, and the numbers that this skips are not live.
type Snapshot struct {
	schema           *Schema
	models           *fieldModels
	bleve            *scorch.IndexSnapshot
	vocabularies     map[query.Facet]*Vocabulary
	segments         []PlacedSegment
	live             *bitset.BitSet
	count, liveCount uint // of documents

	matchedLabels *lru.Cache[query.Labels, *matchedLabels] // may be nil
}

// Segment is what has been read of one of Bleve's segments. All the snapshots that have that segment share it,
// so a change of the index costs only what its new segments hold.
type Segment struct {
	file         segment.Segment
	dictionaries [query.MaxFields]*zapfile.Dictionary // nil for a field with no terms
	presence     *zapfile.Dictionary
	facets       map[query.Facet]*lazy[*facetColumn]
	keys         map[query.Attribute]*lazy[*keyColumn]
	facetTerms   int // in all its facets
	idNumbers    *lazy[[]uint64]
	longWords    *lazy[longWords]
	labels       *labelCache
}

// PlacedSegment is a segment with the numbers that its documents have in one snapshot.
type PlacedSegment struct {
	*Segment
	Base, End uint32 // End is exclusive
}

// Snapshot returns the index's present state, which the caller must close.
func (x *Index) Snapshot() (*Snapshot, error) {
	bleve, err := x.bleveSnapshot()
	if err != nil {
		return nil, err
	}
	if x.hasStaleVocabularies() {
		x.vocabularies, x.segments = newVocabularies(x.schema), nil
	}
	s := &Snapshot{schema: x.schema, models: x.models, bleve: bleve, vocabularies: x.vocabularies}
	s.matchedLabels, _ = lru.New[query.Labels, *matchedLabels](rememberedMatches) // the size is valid
	opened, size := map[segment.Segment]*Segment{}, uint32(0)
	for _, source := range bleve.Segments() {
		file := source.Segment()
		opened[file] = x.segments[file]
		if opened[file] == nil {
			if opened[file], err = s.openSegment(file); err != nil {
				_ = bleve.Close()
				return nil, err
			}
		}
		base := (size + 63) &^ 63
		size, s.count = base+uint32(file.Count()), s.count+uint(file.Count())
		s.segments = append(s.segments, PlacedSegment{opened[file], base, size})
	}
	s.live = bitset.New(uint(size))
	for i, source := range bleve.Segments() {
		s.live.FlipRange(uint(s.segments[i].Base), uint(s.segments[i].End))
		if deleted := source.Deleted(); deleted != nil {
			for _, local := range deleted.ToArray() {
				s.live.Clear(uint(s.segments[i].Base + local))
			}
		}
	}
	x.segments, s.liveCount = opened, s.live.Count()
	return s, nil
}

// hasStaleVocabularies reports whether most of the facets' values must be from segments that are gone.
func (x *Index) hasStaleVocabularies() bool {
	values, inSegments := 0, 0
	for _, vocabulary := range x.vocabularies {
		values += vocabulary.Len()
	}
	for _, opened := range x.segments {
		inSegments += opened.facetTerms
	}
	return hasDoubled(values, inSegments)
}

func (s *Snapshot) openSegment(file segment.Segment) (opened *Segment, err error) {
	opened = &Segment{file: file, labels: newLabelCache()}
	opened.longWords, opened.idNumbers = newLazy(opened.readLongWords), newLazy(opened.readIDNumbers)
	if opened.presence, err = zapfile.OpenDictionary(file, presenceField); err != nil {
		return nil, err
	}
	for _, field := range s.schema.Fields {
		opened.dictionaries[field.ID.Number()], err = zapfile.OpenDictionary(file, field.ID.String())
		if err != nil {
			return nil, err
		}
	}
	for _, facet := range s.schema.Facets {
		terms, err := file.Dictionary(facetField(facet))
		if err != nil {
			return nil, err
		}
		opened.facetTerms += terms.Cardinality()
	}
	opened.facets, opened.keys = lazyFacetColumns(file, s.vocabularies), lazyKeyColumns(file, s.schema.Keys)
	return opened, nil
}

// Retain keeps the snapshot open until one more Close.
func (s *Snapshot) Retain() { s.bleve.AddRef() }

// Close releases the snapshot.
func (s *Snapshot) Close() error { return s.bleve.Close() }

// Same reports whether two snapshots are of one state.
func (s *Snapshot) Same(other *Snapshot) bool { return s.bleve == other.bleve }

// Schema returns the index's schema.
func (s *Snapshot) Schema() *Schema { return s.schema }

// Size returns the length of a bit set of documents, which is one more than the last one's number.
func (s *Snapshot) Size() uint { return s.live.Len() }

// Live returns the documents that are not deleted. The caller must not change it.
func (s *Snapshot) Live() *bitset.BitSet { return s.live }

// Segments returns the segments in the order of their documents.
func (s *Snapshot) Segments() []PlacedSegment { return s.segments }

// segmentOf returns the index of the segment that holds a document.
func (s *Snapshot) segmentOf(document uint32) int {
	return sort.Search(len(s.segments), func(i int) bool { return s.segments[i].End > document })
}

// ID returns the ID of the segment's nth document.
func (s *Segment) ID(n uint32) (string, error) {
	id, err := s.file.DocID(uint64(n))
	return string(id), err
}

// ID returns a document's ID.
func (s *Snapshot) ID(document uint32) (string, error) {
	placed := s.segments[s.segmentOf(document)]
	return placed.ID(document - placed.Base)
}

// Read passes a document's ID and stored bytes to use, which must not keep the bytes.
func (s *Snapshot) Read(document uint32, use func(id string, stored []byte) error) error {
	placed := s.segments[s.segmentOf(document)]
	var id string
	var useErr error
	visit := func(field string, _ byte, value []byte, _ []uint64) bool {
		if field == zapfile.IDField {
			id = string(value)
		} else {
			useErr = use(id, value)
		}
		return true
	}
	if err := placed.file.VisitStoredFields(uint64(document-placed.Base), visit); err != nil {
		return err
	}
	return useErr
}
