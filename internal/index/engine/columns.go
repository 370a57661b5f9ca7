package engine

import (
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/errgroup"
)

// lazy is a column that is read from its segment when it is first needed.
type lazy[C any] struct {
	read   func() (C, error) // runs once, and then repeats its result
	loaded atomic.Bool
}

func newLazy[C any](read func() (C, error)) *lazy[C] { return &lazy[C]{read: sync.OnceValues(read)} }

// loadColumns returns one column of each segment. Those that are not in memory yet are read in parallel.
func loadColumns[C any](s *Snapshot, of func(*Segment) *lazy[C]) ([]C, error) {
	columns := make([]C, len(s.segments))
	var unread []int
	for i, placed := range s.segments {
		if column := of(placed.Segment); column.loaded.Load() {
			columns[i], _ = column.read()
		} else {
			unread = append(unread, i)
		}
	}
	if unread == nil {
		return columns, nil
	}
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for _, i := range unread {
		column := of(s.segments[i].Segment)
		group.Go(func() (err error) {
			columns[i], err = column.read()
			column.loaded.Store(err == nil)
			return err
		})
	}
	return columns, group.Wait()
}

// bySegment splits a sorted list of documents at segment boundaries, and visits each piece.
func (s *Snapshot) bySegment(documents []uint32, visit func(segment int, base uint32, documents []uint32)) {
	for i, placed := range s.segments {
		n, _ := slices.BinarySearch(documents, placed.End)
		if n > 0 {
			visit(i, placed.Base, documents[:n])
		}
		documents = documents[n:]
	}
}
