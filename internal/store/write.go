package store

import (
	"encoding/json"
	"errors"

	"github.com/cockroachdb/pebble"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// writer gathers one atomic change. Its first error sticks, and fails the change.
// Reads through the store do not see what it has gathered.
type writer struct {
	*Store
	batch *pebble.Batch
	err   error
}

// write runs change with all other writes shut out, and commits what it gathered.
func (s *Store) write(change func(*writer) error) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	w := &writer{Store: s, batch: s.db.NewBatch()}
	defer w.batch.Close()
	if err := errors.Join(change(w), w.err); err != nil {
		return err
	}
	if err := w.batch.Commit(pebble.Sync); err != nil {
		return err
	}
	select {
	case s.written <- struct{}{}:
	default:
	}
	return nil
}

func (w *writer) keepError(err error) {
	if w.err == nil {
		w.err = err
	}
}

func (w *writer) put(key string, value []byte) {
	w.keepError(w.batch.Set([]byte(key), value, nil))
}

func (w *writer) putJSON(key string, v any) {
	value, err := json.Marshal(v)
	w.keepError(err)
	w.put(key, value)
}

func (w *writer) delete(key string) {
	w.keepError(w.batch.Delete([]byte(key), nil))
}

func (w *writer) deleteUnder(prefix string) {
	r := under(prefix)
	w.keepError(w.batch.DeleteRange([]byte(r.lower), []byte(r.upper), nil))
}

// markPending tells the indexer that the repository and these parts of it have changed or gone.
func (w *writer) markPending(id registry.ID, parts []registry.PartKey) {
	w.put(sequenceKey(prefixPending, w.nextSequence()), encodePending(id, parts))
}
