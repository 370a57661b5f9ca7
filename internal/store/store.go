// Package store keeps the registry in Pebble. It is the truth: the search index
// is derived from it, through the log of pending work that every write extends.
//
// A Store is safe for concurrent use. Every write is atomic, and synced before
// it returns. What a read returns belongs to the caller.
package store

import (
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"os"
	"strconv"
	"sync"
	"time"

	"github.com/cockroachdb/pebble"
	"github.com/cockroachdb/pebble/bloom"
	"github.com/cockroachdb/pebble/vfs"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// format is the version of the keys and values. Raise it, with a migration,
// for any change that an older release would misread.
//
//	1: the layout in keys.go
const format = 1

// ErrLocked reports that another process has the store open.
var ErrLocked = errors.New("another process is using it")

// Store is an open registry.
type Store struct {
	db      *pebble.DB
	lock    *pebble.Lock
	written chan struct{}
	noted   sync.Map // of registry.ID; holds at least the repositories that have notes

	// mu makes each write that reads before it writes one step.
	mu       sync.Mutex
	sequence uint64
}

// Open opens the store in dir, and creates it if there is none.
func Open(dir string, log *slog.Logger) (*Store, error) {
	return open(vfs.Default, dir, log)
}

func open(files vfs.FS, dir string, log *slog.Logger) (*Store, error) {
	if err := files.MkdirAll(dir, 0o700); err != nil {
		return nil, err
	}
	lock, err := pebble.LockDirectory(dir, files)
	if pathError := (*fs.PathError)(nil); errors.As(err, &pathError) {
		return nil, err // the lock file could not even be made
	} else if err != nil {
		return nil, ErrLocked
	}
	const memTable, blocks = 16 << 20, 32 << 20
	cache := pebble.NewCache(blocks + 3*memTable) // Pebble takes its memory tables out of the cache: one in use, one being flushed and one spare
	defer cache.Unref()
	db, err := pebble.Open(dir, &pebble.Options{
		FS: files, Lock: lock, Cache: cache, Logger: pebbleLogger{log},
		FormatMajorVersion:    pebble.FormatVirtualSSTables, // the newest, so that Pebble 2 can open it
		MemTableSize:          memTable,
		L0CompactionThreshold: 8, L0StopWritesThreshold: 32, // IDs are hashes, so most compactions rewrite a whole level
		// Files keep their small default size, so that those of a list harvested in the order of its IDs overlap
		// little. Most reads pass over a whole repository, which large blocks suit; they also compress better.
		Levels: []pebble.LevelOptions{{FilterPolicy: bloom.FilterPolicy(10), BlockSize: 16 << 10}},
	})
	if err != nil {
		return nil, errors.Join(err, lock.Close())
	}
	s := &Store{db: db, lock: lock, written: make(chan struct{}, 1)}
	if err := errors.Join(s.checkFormat(), s.restoreSequence(), s.findNoted()); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

func (s *Store) checkFormat() error {
	stored, err := get(s.db, keyFormat, func(value []byte) (int, error) { return strconv.Atoi(string(value)) })
	switch {
	case errors.Is(err, registry.ErrNotFound):
		return s.db.Set([]byte(keyFormat), []byte(strconv.Itoa(format)), pebble.Sync)
	case err == nil && stored > format:
		return fmt.Errorf("the store has format %d, and this release reads up to format %d: upgrade oaiscout",
			stored, format)
	}
	return err
}

// restoreSequence goes on from the highest number in use, even if the clock has been set back.
func (s *Store) restoreSequence() error {
	for _, prefix := range []string{prefixNews, prefixPending} {
		for entry, err := range s.entries(under(prefix).backwards()) {
			if err != nil {
				return err
			}
			s.sequence = max(s.sequence, sequenceIn(entry.key, prefix))
			break
		}
	}
	return nil
}

// nextSequence needs s.mu. It follows the clock, so that the number of deleted news is not used again.
func (s *Store) nextSequence() uint64 {
	s.sequence = max(s.sequence+1, uint64(time.Now().UnixMicro()))
	return s.sequence
}

// Close releases the store. Nothing may be using it.
func (s *Store) Close() error {
	return errors.Join(s.db.Close(), s.lock.Close())
}

type pebbleLogger struct{ log *slog.Logger }

func (l pebbleLogger) Infof(format string, args ...any) {
	l.log.Debug(fmt.Sprintf(format, args...), "component", "pebble")
}

// Fatalf must not return: Pebble calls it when a write could not be logged, as on a full disk.
func (l pebbleLogger) Fatalf(format string, args ...any) {
	l.log.Error("the store cannot go on; what was committed is safe", "cause", fmt.Sprintf(format, args...))
	os.Exit(1)
}
