package store

import (
	"encoding/json"
	"errors"
	"fmt"
	"iter"

	"github.com/cockroachdb/pebble"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// A decoder must not keep the bytes that it is given.
type decoder[T any] func(value []byte) (T, error)

func fromJSON[T any](value []byte) (T, error) {
	var v T
	err := json.Unmarshal(value, &v)
	return v, err
}

func get[T any](db pebble.Reader, key string, decode decoder[T]) (T, error) {
	var none T
	value, closer, err := db.Get([]byte(key))
	if errors.Is(err, pebble.ErrNotFound) {
		return none, registry.ErrNotFound
	} else if err != nil {
		return none, err
	}
	defer closer.Close()
	v, err := decode(value)
	if err != nil {
		return none, fmt.Errorf("stored value %q: %w", key, err)
	}
	return v, nil
}

// span is a range of keys, from lower up to but not including upper.
type span struct {
	lower, upper string
	reverse      bool
}

// under spans the keys that start with prefix, which must not end in 0xff.
func under(prefix string) span {
	upper := []byte(prefix)
	upper[len(upper)-1]++
	return span{lower: prefix, upper: string(upper)}
}

func (r span) backwards() span {
	r.reverse = true
	return r
}

// entry is valid only until the iteration goes on.
type entry struct{ key, value []byte }

// entries reads one consistent state, however long the iteration takes.
func (s *Store) entries(r span) iter.Seq2[entry, error] {
	return func(yield func(entry, error) bool) {
		it, err := s.db.NewIter(&pebble.IterOptions{LowerBound: []byte(r.lower), UpperBound: []byte(r.upper)})
		if err != nil {
			yield(entry{}, err)
			return
		}
		defer it.Close()
		first, next := it.First, it.Next
		if r.reverse {
			first, next = it.Last, it.Prev
		}
		for ok := first(); ok; ok = next() {
			if !yield(entry{it.Key(), it.Value()}, nil) {
				return
			}
		}
		if err := it.Error(); err != nil {
			yield(entry{}, err)
		}
	}
}

func scan[T any](s *Store, r span, decode decoder[T]) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		for entry, err := range s.entries(r) {
			var v T
			if err == nil {
				if v, err = decode(entry.value); err != nil {
					err = fmt.Errorf("stored value %q: %w", entry.key, err)
				}
			}
			if !yield(v, err) || err != nil {
				return
			}
		}
	}
}

// Collect gathers the values of one of the store's sequences, up to limit of them if that is not negative.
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

// NoLimit makes Collect gather everything.
const NoLimit = -1
