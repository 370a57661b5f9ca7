package store

import (
	"iter"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// Pending is one write that the index has not seen. It says only where to look:
// a part that the store no longer holds is to be taken out.
type Pending struct {
	Sequence   uint64
	Repository registry.ID
	Parts      []registry.PartKey
}

// Checkpoint names the index that agrees with the store, but for what is pending.
type Checkpoint struct {
	Generation string `json:"generation"` // new with each rebuild
	Step       uint64 `json:"step"`       // rises each time the index catches up
}

// Written signals after a write. Only the indexer reads it. Several writes may give one signal.
func (s *Store) Written() <-chan struct{} { return s.written }

// Pending yields the writes that the index has not seen, oldest first.
func (s *Store) Pending() iter.Seq2[Pending, error] {
	return func(yield func(Pending, error) bool) {
		for entry, err := range kv.Entries(s.db, kv.Under(prefixPending)) {
			var pending Pending
			if err == nil {
				pending, err = decodePending(entry.Value)
				pending.Sequence = sequenceIn(entry.Key, prefixPending)
			}
			if !yield(pending, err) || err != nil {
				return
			}
		}
	}
}

// PendingParts returns about how many parts wait for the index, and stops counting at enough. Pending reports a
// failure to read them.
func (s *Store) PendingParts(enough int) (parts int) {
	for pending, err := range s.Pending() {
		parts += len(pending.Parts)
		if err != nil || parts >= enough {
			break
		}
	}
	return parts
}

// Sequence returns a number that no pending write so far exceeds, and that every later one will.
func (s *Store) Sequence() uint64 {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.sequence
}

// Checkpoint returns the last checkpoint; it is zero if there has never been an index.
func (s *Store) Checkpoint() (Checkpoint, error) {
	return registry.OrZero(kv.Get(s.db, keyCheckpoint, kv.FromJSON[Checkpoint]))
}

// SaveCheckpoint records that the index has persisted all writes up to and including a sequence number.
func (s *Store) SaveCheckpoint(checkpoint Checkpoint, upTo uint64) error {
	return s.write(func(w *writer) error {
		indexed := kv.Span{Lower: prefixPending, Upper: sequenceKey(prefixPending, upTo+1)}
		for entry, err := range kv.Entries(s.db, indexed) {
			if err != nil {
				return err
			}
			w.batch.Delete(string(entry.Key))
		}
		w.batch.PutJSON(keyCheckpoint, checkpoint)
		return nil
	})
}
