// Package cataloguestore keeps the union catalogue in a Pebble database of its own. It is the truth: the index of
// works and the outlets' ledgers are derived from it, through its two logs of changes.
//
// A Store is safe for concurrent use. Every write is atomic, and synced before it returns. What a read returns belongs
// to the caller, and a read of one thing fails with registry.ErrNotFound. Until the first source is added there is
// nothing on disk, and the store reads as empty.
package cataloguestore

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"log/slog"
	"os"
	"sync"
	"sync/atomic"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// format is the version of the keys and values. Raise it, with a migration and a new fixture,
// for any change that an older release would misread.
//
//	1: the layout in keys.go and codec.go
const format = 1

// Store is the catalogue.
type Store struct {
	dir string
	log *slog.Logger

	db           atomic.Pointer[kv.DB] // nil until there is a catalogue
	repositories sync.Map              // registry.ID → repositoryRow
	filter       keyFilter

	mu          sync.Mutex
	epoch       string
	subscribers []chan struct{}
}

// Open opens the catalogue in dir, if there is one.
func Open(dir string, log *slog.Logger) (*Store, error) {
	s := &Store{dir: dir, log: log}
	if _, err := os.Stat(dir); errors.Is(err, fs.ErrNotExist) {
		return s, nil
	}
	return s, s.Create()
}

// Options are those of the catalogue's database.
func Options(log *slog.Logger) kv.Options {
	return kv.Options{
		Format: format, Log: log, ReadOwnWrites: true,
		MemTable: 32 << 20, BlockCache: 16 << 20, BlockSize: 8 << 10,
	}
}

// Create makes the database, unless it is open already.
func (s *Store) Create() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.Exists() {
		return nil
	}
	db, err := kv.Open(s.dir, Options(s.log))
	if err != nil {
		return err
	}
	if err := errors.Join(s.loadEpoch(db), s.loadRepositories(db)); err != nil {
		return errors.Join(err, db.Close())
	}
	s.db.Store(db)
	return nil
}

func (s *Store) loadEpoch(db *kv.DB) (err error) {
	s.epoch, err = kv.Get(db, keyEpoch, kv.FromJSON[string])
	if !errors.Is(err, registry.ErrNotFound) {
		return err
	}
	s.epoch = rand.Text()
	return db.Write(func(batch *kv.Batch) error {
		batch.PutJSON(keyEpoch, s.epoch)
		return nil
	})
}

func (s *Store) loadRepositories(db *kv.DB) error {
	for row, err := range kv.Scan(db, kv.Under(prefixRepository), kv.FromJSON[repositoryRow]) {
		if err != nil {
			return err
		}
		s.repositories.Store(row.ID, row)
	}
	return nil
}

// Exists reports whether there is a catalogue.
func (s *Store) Exists() bool { return s.DB() != nil }

// DB returns the database, for those who keep keys of their own in it; see keys.go.
// It is nil, and reads as empty, while there is no catalogue.
func (s *Store) DB() *kv.DB { return s.db.Load() }

// Epoch is new for each database, a restored one too. An index is of use only with the epoch that it was built in.
// It is "" while there is no catalogue.
func (s *Store) Epoch() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.epoch
}

// InBackup reports whether a key of the database belongs in a backup.
func InBackup(key string) bool { return key != keyEpoch }

// Subscribe returns a channel that signals after the logs have grown. Signals that are not read yet are coalesced.
func (s *Store) Subscribe() <-chan struct{} {
	s.mu.Lock()
	defer s.mu.Unlock()
	changed := make(chan struct{}, 1)
	s.subscribers = append(s.subscribers, changed)
	return changed
}

func (s *Store) signal() {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, changed := range s.subscribers {
		select {
		case changed <- struct{}{}:
		default:
		}
	}
}

// CompactAfter makes reading quicker, if so many written records are enough of the catalogue to repay that.
func (s *Store) CompactAfter(written int64) error {
	const fewest, share = 20_000, 4
	size, err := s.Size()
	if err != nil || written < max(fewest, size.Records/share) {
		return err
	}
	return s.DB().Compact()
}

// Close releases the store. Nothing may be using it.
func (s *Store) Close() error {
	if db := s.DB(); db != nil {
		return db.Close()
	}
	return nil
}
