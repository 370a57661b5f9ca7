package search

import (
	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/query"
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

// mapDocuments reads the documents only of segments that the last view did not have.
func (c *catalog) mapDocuments(v, old *view) error {
	total := 0
	for _, s := range v.snapshot.Segments() {
		v.segments = append(v.segments, &viewSegment{Segment: s.Segment(), base: uint32(total), deleted: s.Deleted()})
		total += int(s.Segment().Count())
	}
	v.specOf = make([]uint32, total)
	for _, s := range v.segments {
		specs := v.specOf[s.base:][:s.Count()]
		if known := old.segment(s.Segment); known != nil {
			s.lengths, s.stretches = known.lengths, known.stretches
			copy(specs, old.specOf[known.base:])
		} else if err := c.readDocuments(s, specs); err != nil {
			return err
		}
		for _, local := range s.stretches {
			for end := s.base + local.end; uint32(len(v.firstIn))*64 < end; {
				v.firstIn = append(v.firstIn, uint32(len(v.stretches)))
			}
			v.stretches = append(v.stretches, stretch{s.base + local.end, local.repository})
		}
	}
	return nil
}

func (c *catalog) readDocuments(s *viewSegment, specOf []uint32) error {
	for slot := range s.lengths {
		s.lengths[slot] = make([]indexer.Length, len(specOf))
	}
	var reader indexer.KeyReader
	var owner registry.ID
	specs := c.vocabularies[query.FacetSet]
	for i := range specOf {
		keys, err := reader.Read(s.Segment, uint64(i))
		if err != nil {
			return err
		}
		for slot, length := range keys.Lengths {
			s.lengths[slot][i] = length
		}
		key := registry.ParsePartKey(string(keys.ID))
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
	return nil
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

// fieldsOf returns those that a document's kind of part can have.
func (t *documentTable) fieldsOf(d uint32) query.Fields {
	switch t.specOf[d] {
	case identifyDocument:
		return query.InIdentify | query.ProfileSubject
	case sampleDocument:
		return query.InRecords
	}
	return query.InSets | query.SetLanguage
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
