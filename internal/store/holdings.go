package store

import (
	"iter"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// Set returns one set.
func (s *Store) Set(id registry.ID, spec string) (registry.Set, error) {
	return kv.Get(s.db, setKey(id, spec), decodeSet)
}

// Sets yields a repository's sets in tree order: by spec, each set right before its descendants.
func (s *Store) Sets(id registry.ID) iter.Seq2[registry.Set, error] {
	return s.SetsFrom(id, "")
}

// SetsFrom yields the sets from spec on. Unlike an offset, it costs the same anywhere in a long list.
func (s *Store) SetsFrom(id registry.ID, spec string) iter.Seq2[registry.Set, error] {
	r := kv.Under(prefixSet + string(id))
	r.Lower = setKey(id, spec)
	return kv.Scan(s.db, r, decodeSet)
}

// SetsBefore yields the sets that come before spec, nearest first.
func (s *Store) SetsBefore(id registry.ID, spec string) iter.Seq2[registry.Set, error] {
	return kv.Scan(s.db, kv.Span{Lower: setKey(id, ""), Upper: setKey(id, spec)}.Backwards(), decodeSet)
}

// SetsUnder yields the descendants of a set.
func (s *Store) SetsUnder(id registry.ID, spec string) iter.Seq2[registry.Set, error] {
	return kv.Scan(s.db, kv.Under(setKey(id, spec+":")), decodeSet)
}

// Cells yields the cells that visits have sampled: the whole repository's first, then by set in tree order.
func (s *Store) Cells(id registry.ID) iter.Seq2[registry.Cell, error] {
	return kv.Scan(s.db, kv.Under(prefixCell+string(id)), kv.FromJSON[registry.Cell])
}

// CellsOf yields the cells of one set, or for "" those of the whole repository.
func (s *Store) CellsOf(id registry.ID, spec string) iter.Seq2[registry.Cell, error] {
	return kv.Scan(s.db, kv.Under(cellKey(id, spec, "")), kv.FromJSON[registry.Cell])
}

// SetRecords returns the number of records in a set, as far as it is known.
func (s *Store) SetRecords(id registry.ID, spec string) (registry.Count, error) {
	cells, err := Collect(s.CellsOf(id, spec), NoLimit)
	return registry.Records(cells), err
}

// Cell returns one cell.
func (s *Store) Cell(id registry.ID, spec, format string) (registry.Cell, error) {
	return kv.Get(s.db, cellKey(id, spec, format), kv.FromJSON[registry.Cell])
}

// Sample returns one sample.
func (s *Store) Sample(id registry.ID, sample registry.SampleID) (registry.Sample, error) {
	return kv.Get(s.db, sampleKey(id, sample), decodeSample)
}

// Samples yields a repository's samples in the order of their IDs.
func (s *Store) Samples(id registry.ID) iter.Seq2[registry.Sample, error] {
	return kv.Scan(s.db, kv.Under(prefixSample+string(id)), decodeSample)
}
