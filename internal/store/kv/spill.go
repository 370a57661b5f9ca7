package kv

import (
	"bufio"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cockroachdb/pebble"
	"github.com/cockroachdb/pebble/objstorage/objstorageprovider"
	"github.com/cockroachdb/pebble/sstable"
	"github.com/cockroachdb/pebble/vfs"
)

// spillDir, inside the database's directory, holds the files of the one write that is under way.
const spillDir = "spill"

// spill holds a change that is too large for memory: its keys stay there, and its values go to a file.
// Pebble would hold such a batch several times over. It is committed as tables, which Pebble ingests atomically.
type spill struct {
	db      *DB
	values  vfs.File
	out     *bufio.Writer
	written int64
	changes []spilledChange
}

type spilledChange struct {
	key     string
	offset  int64
	length  int
	deleted bool
}

func (db *DB) spillPath(name string) string { return db.engine.FS.PathJoin(db.dir, spillDir, name) }

func (db *DB) newSpill() (*spill, error) {
	if err := db.engine.FS.MkdirAll(db.spillPath(""), 0o700); err != nil {
		return nil, err
	}
	values, err := db.engine.FS.Create(db.spillPath("values"))
	if err != nil {
		return nil, err
	}
	return &spill{db: db, values: values, out: bufio.NewWriterSize(values, 256<<10)}, nil
}

// absorb moves a batch's changes into the spill, and empties the batch.
func (s *spill) absorb(batch *pebble.Batch) error {
	defer batch.Reset()
	for reader := batch.Reader(); ; {
		kind, key, value, ok, err := reader.Next()
		if !ok {
			return err
		}
		switch kind {
		case pebble.InternalKeyKindRangeDelete:
			err = s.deleteRange(string(key), string(value))
		case pebble.InternalKeyKindDelete:
			s.changes = append(s.changes, spilledChange{key: string(key), deleted: true})
		default:
			s.changes = append(s.changes, spilledChange{key: string(key), offset: s.written, length: len(value)})
			s.written += int64(len(value))
			_, err = s.out.Write(value)
		}
		if err != nil {
			return err
		}
	}
}

// deleteRange deletes key by key, so that no change reaches from one table into the next.
func (s *spill) deleteRange(lower, upper string) error {
	for i, change := range s.changes {
		if lower <= change.key && change.key < upper {
			s.changes[i].deleted = true
		}
	}
	stored, err := s.db.pebble.NewIter(&pebble.IterOptions{LowerBound: []byte(lower), UpperBound: []byte(upper)})
	if err != nil {
		return err
	}
	for ok := stored.First(); ok; ok = stored.Next() {
		s.changes = append(s.changes, spilledChange{key: string(stored.Key()), deleted: true})
	}
	return stored.Close()
}

func (s *spill) commit() error {
	if err := s.out.Flush(); err != nil {
		return err
	}
	// Of several changes to one key, the last counts.
	slices.Reverse(s.changes)
	slices.SortStableFunc(s.changes, func(a, b spilledChange) int { return strings.Compare(a.key, b.key) })
	changes := slices.CompactFunc(s.changes, func(a, b spilledChange) bool { return a.key == b.key })
	var tables []string
	for len(changes) > 0 {
		path, n := s.db.spillPath(fmt.Sprint(len(tables), ".sst")), tableLength(changes)
		if err := s.writeTable(path, changes[:n]); err != nil {
			return err
		}
		tables, changes = append(tables, path), changes[n:]
	}
	return s.db.pebble.Ingest(tables)
}

// tableLength returns how many changes go into the next table. A table keeps to one prefix,
// since compacting it rewrites all the keys that lie between its first and its last.
func tableLength(changes []spilledChange) int {
	const tableBytes = 16 << 20
	prefix, _, _ := strings.Cut(changes[0].key, "/")
	bytes := 0
	for i, change := range changes {
		if bytes >= tableBytes || !strings.HasPrefix(change.key, prefix) {
			return i
		}
		bytes += len(change.key) + change.length
	}
	return len(changes)
}

func (s *spill) writeTable(path string, changes []spilledChange) error {
	file, err := s.db.engine.FS.Create(path)
	if err != nil {
		return err
	}
	options := s.db.engine.MakeWriterOptions(0, s.db.pebble.FormatMajorVersion().MaxTableFormat())
	table := sstable.NewWriter(objstorageprovider.NewFileWritable(file), options)
	var value []byte
	for _, change := range changes {
		if change.deleted {
			err = table.Delete([]byte(change.key))
		} else if value, err = s.readValue(change, value); err == nil {
			err = table.Set([]byte(change.key), value)
		}
		if err != nil {
			break
		}
	}
	return errors.Join(err, table.Close())
}

func (s *spill) readValue(change spilledChange, buffer []byte) ([]byte, error) {
	value := slices.Grow(buffer[:0], change.length)[:change.length]
	if n, err := s.values.ReadAt(value, change.offset); n < len(value) {
		return nil, err
	}
	return value, nil
}

// discard removes the files. Whatever it cannot remove, the next Open does.
func (s *spill) discard() {
	_ = s.values.Close()
	_ = s.db.engine.FS.RemoveAll(s.db.spillPath(""))
}
