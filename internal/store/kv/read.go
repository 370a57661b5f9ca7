package kv

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"

	"github.com/cockroachdb/pebble"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Reader is a *DB, a *Snapshot, or a *Batch of a database that has Options.ReadOwnWrites.
type Reader interface {
	Getter
	// reader returns nil if there is nothing to read.
	reader() pebble.Reader
}

func (db *DB) reader() pebble.Reader {
	if db == nil {
		return nil
	}
	return db.pebble
}

// Snapshot is one state of a database, for several reads that must agree.
type Snapshot struct{ pebble *pebble.Snapshot }

// Snapshot holds the present state until it is closed.
func (db *DB) Snapshot() *Snapshot {
	if db == nil {
		return &Snapshot{}
	}
	return &Snapshot{db.pebble.NewSnapshot()}
}

func (s *Snapshot) reader() pebble.Reader {
	if s.pebble == nil {
		return nil
	}
	return s.pebble
}

// Close lets the state go.
func (s *Snapshot) Close() {
	if s.pebble != nil {
		_ = s.pebble.Close() // it has no failure
	}
}

// Decoder makes a value of stored bytes, which it must not keep.
type Decoder[T any] func(value []byte) (T, error)

// FromJSON is the Decoder for what Batch.PutJSON wrote.
func FromJSON[T any](value []byte) (T, error) {
	var v T
	err := json.Unmarshal(value, &v)
	return v, err
}

// Getter is a Reader or a *Cursor.
type Getter interface {
	// get fails with pebble.ErrNotFound. The value is valid until the closer, which may be nil, is closed.
	get(key []byte) ([]byte, io.Closer, error)
}

func getFrom(from Reader, key []byte) ([]byte, io.Closer, error) {
	if reader := from.reader(); reader != nil {
		return reader.Get(key)
	}
	return nil, nil, pebble.ErrNotFound
}

func (db *DB) get(key []byte) ([]byte, io.Closer, error)      { return getFrom(db, key) }
func (s *Snapshot) get(key []byte) ([]byte, io.Closer, error) { return getFrom(s, key) }
func (b *Batch) get(key []byte) ([]byte, io.Closer, error)    { return getFrom(b, key) }

// Get returns the value under key, or registry.ErrNotFound.
func Get[T any](from Getter, key string, decode Decoder[T]) (T, error) {
	var none T
	value, closer, err := from.get([]byte(key))
	if errors.Is(err, pebble.ErrNotFound) {
		return none, registry.ErrNotFound
	} else if err != nil {
		return none, err
	}
	if closer != nil {
		defer closer.Close()
	}
	v, err := decode(value)
	if err != nil {
		return none, fmt.Errorf("stored value %q: %w", key, err)
	}
	return v, nil
}

// Span is a range of keys, from Lower up to but not including Upper.
type Span struct {
	Lower, Upper string
	reverse      bool
}

// Everything spans all keys.
func Everything() Span { return Span{Upper: "\xff"} }

// Under spans the keys that start with prefix, which must hold a byte other than 0xff.
func Under(prefix string) Span {
	upper := []byte(prefix)
	for upper[len(upper)-1] == 0xff {
		upper = upper[:len(upper)-1]
	}
	upper[len(upper)-1]++
	return Span{Lower: prefix, Upper: string(upper)}
}

// From leaves out the keys before this one.
func (s Span) From(key string) Span {
	s.Lower = key
	return s
}

// Backwards has the last key come first.
func (s Span) Backwards() Span {
	s.reverse = true
	return s
}

// Entry is valid only until the iteration goes on.
type Entry struct{ Key, Value []byte }

// Entries reads one consistent state, however long the iteration takes.
func Entries(from Reader, span Span) iter.Seq2[Entry, error] {
	return func(yield func(Entry, error) bool) {
		reader := from.reader()
		if reader == nil {
			return
		}
		it, err := reader.NewIter(&pebble.IterOptions{LowerBound: []byte(span.Lower), UpperBound: []byte(span.Upper)})
		if err != nil {
			yield(Entry{}, err)
			return
		}
		defer it.Close()
		first, next := it.First, it.Next
		if span.reverse {
			first, next = it.Last, it.Prev
		}
		for ok := first(); ok; ok = next() {
			if !yield(Entry{it.Key(), it.Value()}, nil) {
				return
			}
		}
		if err := it.Error(); err != nil {
			yield(Entry{}, err)
		}
	}
}

// Scan yields the values of a span, and ends with the first error.
func Scan[T any](from Reader, span Span, decode Decoder[T]) iter.Seq2[T, error] {
	return ScanEntries(from, span, func(entry Entry) (T, error) { return decode(entry.Value) })
}

// ScanEntries is Scan for values that are made from their keys too.
func ScanEntries[T any](from Reader, span Span, decode func(Entry) (T, error)) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		for entry, err := range Entries(from, span) {
			var v T
			if err == nil {
				if v, err = decode(entry); err != nil {
					err = fmt.Errorf("stored value %q: %w", entry.Key, err)
				}
			}
			if !yield(v, err) || err != nil {
				return
			}
		}
	}
}

// NoLimit makes Collect gather everything.
const NoLimit = -1

// Collect gathers the values of a sequence, up to limit of them.
func Collect[T any](values iter.Seq2[T, error], limit int) ([]T, error) {
	var all []T
	for v, err := range values {
		if err != nil {
			return nil, err
		}
		if len(all) == limit {
			break
		}
		all = append(all, v)
	}
	return all, nil
}
