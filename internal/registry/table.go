package registry

import "iter"

// Table holds stored values of one type by key. Get and Update fail with ErrNotFound if there is none.
type Table[T any] interface {
	Get(key string) (T, error)
	All() iter.Seq2[T, error]
	Put(key string, value T) error
	Update(key string, change func(*T) error) error
	Delete(key string) error
}
