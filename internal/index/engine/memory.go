package engine

import (
	"github.com/bits-and-blooms/bitset"
)

// InMemory finishes a batch, which must have a document, and returns a snapshot of it alone. Its documents
// have the numbers of the order in which they were added. It uses no file, and must not be retained or closed.
func (b *Batch) InMemory() (*Snapshot, error) {
	if err := b.Finish(); err != nil {
		return nil, err
	}
	file, err := b.file.InMemory()
	if err != nil {
		return nil, err
	}
	s := &Snapshot{schema: b.schema, models: newFieldModels(b.schema), vocabularies: newVocabularies(b.schema)}
	segment, err := s.openSegment(file)
	s.segments = []PlacedSegment{{segment, 0, uint32(b.Count())}}
	s.live, s.liveCount = bitset.New(uint(b.Count())).SetAll(), uint(b.Count())
	s.count = s.liveCount
	return s, err
}
