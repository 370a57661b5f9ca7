package search

import (
	"runtime"

	"github.com/bits-and-blooms/bitset"
	"golang.org/x/sync/errgroup"

	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// documentTable maps each document to its repository, and to its kind of part or its set spec.
type documentTable struct {
	specOf   []uint32 // a set's spec in the set facet's vocabulary, or one of the two constants below
	runs     []run
	firstIn  []uint32 // for each 64 documents, the run that the first lies in
	segments map[*engine.Segment]segmentParts
}

const (
	identifyDocument = ^uint32(0)
	sampleDocument   = ^uint32(1)
)

// run is a range of documents of one repository. It starts where the last one ends.
type run struct{ end, repository uint32 }

// segmentParts is what is read from a segment once, for all the views that have it.
type segmentParts struct {
	base uint32 // of its documents in the view
	runs []run  // numbered within it
}

// mapDocuments reads the documents only of segments that the last view did not have.
func (l *loader) mapDocuments(v, old *view) error {
	v.specOf, v.segments = make([]uint32, v.snapshot.Size()), map[*engine.Segment]segmentParts{}
	var known map[*engine.Segment]segmentParts
	if old != nil {
		known = old.segments
	}
	segments := v.snapshot.Segments()
	fresh := make([][]namedRun, len(segments))
	var reading errgroup.Group
	reading.SetLimit(runtime.GOMAXPROCS(0))
	for i, s := range segments {
		if parts, ok := known[s.Segment]; ok {
			copy(v.specOf[s.Base:s.End], old.specOf[parts.base:])
			continue
		}
		reading.Go(func() (err error) {
			fresh[i], err = readSegment(s.Segment, v.specOf[s.Base:s.End], l.vocabularies[query.FacetSet])
			return err
		})
	}
	if err := reading.Wait(); err != nil {
		return err
	}
	for i, s := range segments {
		parts := known[s.Segment]
		for _, named := range fresh[i] {
			parts.runs = append(parts.runs, run{named.end, l.number(named.repository)})
		}
		for _, local := range parts.runs {
			for end := s.Base + local.end; uint32(len(v.firstIn))*64 < end; {
				v.firstIn = append(v.firstIn, uint32(len(v.runs)))
			}
			v.runs = append(v.runs, run{s.Base + local.end, local.repository})
		}
		v.segments[s.Segment] = segmentParts{s.Base, parts.runs}
	}
	return nil
}

// namedRun is a run whose repository has no number yet.
type namedRun struct {
	end        uint32
	repository registry.ID
}

func readSegment(s *engine.Segment, specOf []uint32, specs *vocabulary) (runs []namedRun, err error) {
	seen := map[string]uint32{} // spares the other segments' readers the vocabulary's lock
	for i := range uint32(len(specOf)) {
		id, err := s.ID(i)
		if err != nil {
			return nil, err
		}
		key := registry.ParsePartKey(id)
		if i == 0 || key.Repository != runs[len(runs)-1].repository {
			runs = append(runs, namedRun{repository: key.Repository})
		}
		runs[len(runs)-1].end = i + 1
		switch key.Kind {
		case registry.PartIdentify:
			specOf[i] = identifyDocument
		case registry.PartSet:
			spec, ok := seen[key.Name]
			if !ok {
				spec = specs.Add(key.Name, "")
				seen[key.Name] = spec
			}
			specOf[i] = spec
		case registry.PartRecord:
			specOf[i] = sampleDocument
		}
	}
	return runs, nil
}

// owner returns a document's repository.
func (t *documentTable) owner(d uint32) uint32 {
	i := t.firstIn[d/64]
	for t.runs[i].end <= d {
		i++
	}
	return t.runs[i].repository
}

// eachRun visits each run with its range of documents.
func (t *documentTable) eachRun(visit func(from, to uint, repository uint32)) {
	from := uint(0)
	for _, s := range t.runs {
		visit(from, uint(s.end), s.repository)
		from = uint(s.end)
	}
}

func (v *view) noDocuments() *bitset.BitSet    { return bitset.New(uint(len(v.specOf))) }
func (v *view) noRepositories() *bitset.BitSet { return bitset.New(uint(len(v.entries))) }

// repositoriesOf returns the repositories that own some documents. After a hit it skips the rest of that run.
func (v *view) repositoriesOf(documents *bitset.BitSet) *bitset.BitSet {
	repositories, at := v.noRepositories(), 0
	for d, ok := documents.NextSet(0); ok; d, ok = documents.NextSet(uint(v.runs[at].end)) {
		for uint(v.runs[at].end) <= d {
			at++
		}
		repositories.Set(uint(v.runs[at].repository))
	}
	return repositories
}

// documentsOf returns those among some documents that belong to one of the repositories.
func (v *view) documentsOf(repositories, among *bitset.BitSet) *bitset.BitSet {
	documents := v.noDocuments()
	v.eachRun(func(from, to uint, repository uint32) {
		if repositories.Test(uint(repository)) {
			documents.FlipRange(from, to)
		}
	})
	documents.InPlaceIntersection(among)
	return documents
}

func (v *view) countByRepository(documents *bitset.BitSet) []uint32 {
	counts := make([]uint32, len(v.entries))
	v.eachRun(func(from, to uint, repository uint32) {
		counts[repository] += uint32(documents.OnesBetween(from, to))
	})
	return counts
}
