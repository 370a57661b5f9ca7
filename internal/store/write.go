package store

import (
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// writer gathers one atomic change. Reads through the store do not see what it has gathered.
type writer struct {
	*Store
	batch *kv.Batch
}

// write runs change under the write lock, and commits its batch.
func (s *Store) write(change func(*writer) error) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if err := s.db.Write(func(batch *kv.Batch) error { return change(&writer{s, batch}) }); err != nil {
		return err
	}
	select {
	case s.written <- struct{}{}:
	default:
	}
	return nil
}

// markPending tells the indexer that the repository and these parts of it have changed or gone.
func (w *writer) markPending(id registry.ID, parts []registry.PartKey) {
	w.batch.Put(sequenceKey(prefixPending, w.nextSequence()), encodePending(id, parts))
}
