// Package store keeps the registry in Pebble. It is the truth: the search index
// is derived from it, through the log of pending work that every write extends.
//
// A Store is safe for concurrent use. Every write is atomic, and synced before
// it returns. What a read returns belongs to the caller.
package store

import (
	"errors"
	"iter"
	"log/slog"
	"sync"
	"time"

	"github.com/cockroachdb/pebble/vfs"

	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// format is the version of the keys and values. Raise it, with a migration,
// for any change that an older release would misread.
//
//	1: the layout in keys.go
const format = 1

// ErrLocked reports that another process has the store open.
var ErrLocked = kv.ErrLocked

// Store is an open registry.
type Store struct {
	db      *kv.DB
	written chan struct{}
	noted   sync.Map // of registry.ID; holds at least the repositories that have notes

	// mu makes each read-modify-write atomic.
	mu       sync.Mutex
	sequence uint64
}

// Open opens the store in dir, and creates it if there is none.
func Open(dir string, log *slog.Logger) (*Store, error) {
	return open(vfs.Default, dir, log)
}

func options(log *slog.Logger) kv.Options {
	return kv.Options{
		Format: format, Log: log, MemTable: 16 << 20, BlockCache: 32 << 20,
		BlockSize: 16 << 10, // most reads pass over a whole repository, which large blocks suit
	}
}

func open(files vfs.FS, dir string, log *slog.Logger) (*Store, error) {
	on := options(log)
	on.Files = files
	db, err := kv.Open(dir, on)
	if err != nil {
		return nil, err
	}
	s := &Store{db: db, written: make(chan struct{}, 1)}
	if err := errors.Join(s.restoreSequence(), s.findNoted(), s.indexNews()); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

// restoreSequence goes on from the highest number in use, even if the clock has been set back.
func (s *Store) restoreSequence() error {
	for _, prefix := range []string{prefixNews, prefixPending} {
		for entry, err := range kv.Entries(s.db, kv.Under(prefix).Backwards()) {
			if err != nil {
				return err
			}
			s.sequence = max(s.sequence, sequenceIn(entry.Key, prefix))
			break
		}
	}
	return nil
}

// nextSequence follows the clock, so that the number of deleted news is not reused. The caller must hold s.mu.
func (s *Store) nextSequence() uint64 {
	s.sequence = max(s.sequence+1, uint64(time.Now().UnixMicro()))
	return s.sequence
}

// Close releases the store. Nothing may be using it.
func (s *Store) Close() error { return s.db.Close() }

// NoLimit makes Collect gather everything.
const NoLimit = kv.NoLimit

// Collect gathers the values of one of the store's sequences, up to limit of them.
func Collect[T any](values iter.Seq2[T, error], limit int) ([]T, error) {
	return kv.Collect(values, limit)
}
