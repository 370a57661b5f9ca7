package store

import (
	"iter"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// Table holds values of one type as JSON, by key. It suits whatever needs no indexing.
type Table[T any] struct {
	store  *Store
	prefix string // ends in a slash, and is part of the format
}

// Collections holds the operator's collections by slug.
func (s *Store) Collections() Table[registry.Collection] {
	return Table[registry.Collection]{s, prefixCollection}
}

// Get returns the value under key, or registry.ErrNotFound.
func (t Table[T]) Get(key string) (T, error) {
	return kv.Get(t.store.db, t.prefix+key, kv.FromJSON[T])
}

// All yields the values in the order of their keys.
func (t Table[T]) All() iter.Seq2[T, error] { return t.From("") }

// From yields the values from key on.
func (t Table[T]) From(key string) iter.Seq2[T, error] {
	r := kv.Under(t.prefix)
	r.Lower += key
	return kv.Scan(t.store.db, r, kv.FromJSON[T])
}

// Put stores a value, in place of any other under key.
func (t Table[T]) Put(key string, value T) error {
	return t.PutAll(map[string]T{key: value})
}

// PutAll stores many values in one step.
func (t Table[T]) PutAll(values map[string]T) error {
	return t.store.write(func(w *writer) error {
		for key, value := range values {
			w.batch.PutJSON(t.prefix+key, value)
		}
		return nil
	})
}

// Update changes the value under key, with no other write in between; change
// may read the store but not write to it. If there is no value, or change
// fails, nothing is written.
func (t Table[T]) Update(key string, change func(*T) error) error {
	return t.store.write(func(w *writer) error {
		value, err := t.Get(key)
		if err != nil {
			return err
		}
		if err := change(&value); err != nil {
			return err
		}
		w.batch.PutJSON(t.prefix+key, value)
		return nil
	})
}

// Delete removes the value under key, if there is one.
func (t Table[T]) Delete(key string) error {
	return t.store.write(func(w *writer) error {
		w.batch.Delete(t.prefix + key)
		return nil
	})
}
