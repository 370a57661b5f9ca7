package search

import (
	"github.com/bits-and-blooms/bitset"
	segment "github.com/blevesearch/scorch_segment_api/v2"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// documentTable says whose part each document is, and which.
type documentTable struct {
	specOf    []uint32 // a set's spec in the set facet's vocabulary, or one of the two constants below
	stretches []stretch
	firstIn   []uint32 // for each 64 documents, the stretch that the first lies in
}

const (
	identifyDocument = ^uint32(0)
	sampleDocument   = ^uint32(1)
)

// stretch is a row of documents of one repository. It starts where the last one ends.
type stretch struct{ end, repository uint32 }

// segmentTables is what is read from a segment once, for all the views that have it.
type segmentTables struct {
	segment.Segment
	dictionaries [query.FieldCount]*zapfile.Dictionary // nil for a field with no terms
	presence     *zapfile.Dictionary
	stretches    []stretch // numbered within it
}

// mapDocuments reads the documents only of segments that the last view did not have.
func (c *catalog) mapDocuments(v, old *view) error {
	total := uint64(0)
	for _, s := range v.snapshot.Segments() {
		total += s.Segment().Count()
	}
	v.specOf = make([]uint32, total)
	base := uint32(0)
	for _, source := range v.snapshot.Segments() {
		s := &viewSegment{base: base, deleted: source.Deleted()}
		specs := v.specOf[base:][:source.Segment().Count()]
		var err error
		if known := old.segment(source.Segment()); known != nil {
			s.segmentTables = known.segmentTables
			copy(specs, old.specOf[known.base:])
		} else if s.segmentTables, err = c.readSegment(source.Segment(), specs); err != nil {
			return err
		}
		for _, local := range s.stretches {
			for end := base + local.end; uint32(len(v.firstIn))*64 < end; {
				v.firstIn = append(v.firstIn, uint32(len(v.stretches)))
			}
			v.stretches = append(v.stretches, stretch{base + local.end, local.repository})
		}
		v.segments, base = append(v.segments, s), base+uint32(len(specs))
	}
	return nil
}

func (c *catalog) readSegment(source segment.Segment, specOf []uint32) (s *segmentTables, err error) {
	s = &segmentTables{Segment: source}
	if s.presence, err = zapfile.OpenDictionary(source, indexer.PresenceField); err != nil {
		return nil, err
	}
	for field := range query.Every.Each() {
		if s.dictionaries[field.Number()], err = zapfile.OpenDictionary(source, field.String()); err != nil {
			return nil, err
		}
	}
	var owner registry.ID
	specs := c.vocabularies[query.FacetSet]
	for i := range specOf {
		id, err := source.DocID(uint64(i))
		if err != nil {
			return nil, err
		}
		key := registry.ParsePartKey(string(id))
		if key.Repository != owner {
			owner, s.stretches = key.Repository, append(s.stretches, stretch{repository: c.number(key.Repository)})
		}
		s.stretches[len(s.stretches)-1].end = uint32(i + 1)
		switch key.Kind {
		case registry.PartIdentify:
			specOf[i] = identifyDocument
		case registry.PartSet:
			specOf[i] = specs.add(key.Name, "")
		case registry.PartRecord:
			specOf[i] = sampleDocument
		}
	}
	return s, nil
}

// owner returns a document's repository.
func (t *documentTable) owner(d uint32) uint32 {
	i := t.firstIn[d/64]
	for t.stretches[i].end <= d {
		i++
	}
	return t.stretches[i].repository
}

// eachStretch visits the stretches with the documents that they run from and up to.
func (t *documentTable) eachStretch(visit func(from, to uint, repository uint32)) {
	from := uint(0)
	for _, s := range t.stretches {
		visit(from, uint(s.end), s.repository)
		from = uint(s.end)
	}
}

func (v *view) noDocuments() *bitset.BitSet    { return bitset.New(uint(len(v.specOf))) }
func (v *view) noRepositories() *bitset.BitSet { return bitset.New(uint(len(v.entries))) }

// repositoriesOf skips the rest of a stretch at its first document.
func (v *view) repositoriesOf(documents *bitset.BitSet) *bitset.BitSet {
	repositories, at := v.noRepositories(), 0
	for d, ok := documents.NextSet(0); ok; d, ok = documents.NextSet(uint(v.stretches[at].end)) {
		for uint(v.stretches[at].end) <= d {
			at++
		}
		repositories.Set(uint(v.stretches[at].repository))
	}
	return repositories
}

// documentsOf returns those among some documents that belong to one of the repositories.
func (v *view) documentsOf(repositories, among *bitset.BitSet) *bitset.BitSet {
	documents := v.noDocuments()
	v.eachStretch(func(from, to uint, repository uint32) {
		if repositories.Test(uint(repository)) {
			documents.FlipRange(from, to)
		}
	})
	documents.InPlaceIntersection(among)
	return documents
}

func (v *view) countByRepository(documents *bitset.BitSet) []uint32 {
	counts := make([]uint32, len(v.entries))
	v.eachStretch(func(from, to uint, repository uint32) { counts[repository] += uint32(documents.OnesBetween(from, to)) })
	return counts
}
