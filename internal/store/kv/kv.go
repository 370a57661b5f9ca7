// Package kv is Pebble as the registry's and the catalogue's stores use it: string keys, typed reads,
// atomic writes that are synced before they return, and a dump for backups.
package kv

import (
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"os"
	"strconv"
	"sync"

	"github.com/cockroachdb/pebble"
	"github.com/cockroachdb/pebble/bloom"
	"github.com/cockroachdb/pebble/vfs"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// KeyFormat holds the version of a store's keys and values, as text.
const KeyFormat = "format"

// ErrLocked reports that another process has the database open.
var ErrLocked = errors.New("another process is using it")

// Options say how to open a database.
type Options struct {
	Format        int // the newest that this release reads, and the one that a new database gets
	Log           *slog.Logger
	Files         vfs.FS // defaults to the real file system
	MemTable      uint64 // bytes
	BlockCache    uint64 // bytes
	BlockSize     int    // bytes
	ReadOwnWrites bool   // a Batch can be read, at some cost to each write
}

// DB is an open database. It is safe for concurrent use. A nil *DB reads as empty.
type DB struct {
	pebble  *pebble.DB
	lock    *pebble.Lock
	options Options
	dir     string
	engine  *pebble.Options
	writing sync.Mutex
}

// Open opens the database in dir, and creates it if there is none.
func Open(dir string, options Options) (*DB, error) {
	files := options.Files
	if files == nil {
		files = vfs.Default
	}
	if err := files.MkdirAll(dir, 0o700); err != nil {
		return nil, err
	}
	lock, err := pebble.LockDirectory(dir, files)
	if _, noLockFile := errors.AsType[*fs.PathError](err); noLockFile {
		return nil, err
	} else if err != nil {
		return nil, ErrLocked
	}
	// Pebble takes its memory tables out of the cache: one in use, one being flushed and one spare.
	cache := pebble.NewCache(int64(options.BlockCache + 3*options.MemTable))
	defer cache.Unref()
	engine := &pebble.Options{
		FS: files, Lock: lock, Cache: cache, Logger: logger{options.Log},
		FormatMajorVersion: pebble.FormatVirtualSSTables, // the newest, so that Pebble 2 can open it
		MemTableSize:       options.MemTable,
		// Many keys are hashes, so most compactions rewrite a whole level.
		L0CompactionThreshold: 24, L0StopWritesThreshold: 64, LBaseMaxBytes: 512 << 20,
		// Files keep their small default size, so that those of keys written in order overlap little.
		// One index block for a file saves each lookup a step.
		Levels: []pebble.LevelOptions{{
			FilterPolicy: bloom.FilterPolicy(10), BlockSize: options.BlockSize, IndexBlockSize: 128 << 10,
		}},
	}
	opened, err := pebble.Open(dir, engine)
	if err != nil {
		return nil, errors.Join(err, lock.Close())
	}
	db := &DB{pebble: opened, lock: lock, options: options, dir: dir, engine: engine.EnsureDefaults()}
	if err := errors.Join(db.checkFormat(), files.RemoveAll(db.spillPath(""))); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return db, nil
}

func (db *DB) checkFormat() error {
	newest := db.options.Format
	stored, err := Get(db, KeyFormat, func(value []byte) (int, error) { return strconv.Atoi(string(value)) })
	switch {
	case errors.Is(err, registry.ErrNotFound):
		return db.pebble.Set([]byte(KeyFormat), []byte(strconv.Itoa(newest)), pebble.Sync)
	case err == nil && stored > newest:
		return fmt.Errorf("the store has format %d, and this release reads up to format %d: upgrade oaiscout",
			stored, newest)
	}
	return err
}

// Flush moves what is only in the log into tables, which take less room and spare the next start a replay.
func (db *DB) Flush() error { return db.pebble.Flush() }

// Compact moves all keys to the lowest level, where a read looks into one table and not into dozens.
// It rewrites the tables that newer keys fall into, so it is worth it only after a good part of the keys are new.
func (db *DB) Compact() error {
	all := Everything()
	return db.pebble.Compact([]byte(all.Lower), []byte(all.Upper), true)
}

// Close releases the database. Nothing may be using it.
func (db *DB) Close() error {
	return errors.Join(db.pebble.Close(), db.lock.Close())
}

type logger struct{ log *slog.Logger }

func (l logger) Infof(format string, args ...any) {
	l.log.Debug(fmt.Sprintf(format, args...), "component", "pebble")
}

// Fatalf must not return: Pebble calls it when a write could not be logged, as on a full disk.
func (l logger) Fatalf(format string, args ...any) {
	l.log.Error("the store cannot go on; what was committed is safe", "cause", fmt.Sprintf(format, args...))
	os.Exit(1)
}
