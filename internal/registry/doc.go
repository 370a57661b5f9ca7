// Package registry defines the types that all other packages share: repositories, sets, cells, samples, visits and what
// people add to them.
//
// It does no I/O and imports nothing of ours. The JSON names of its types are part of the store's format, so add fields
// freely and rename none.
package registry

import "errors"

// ErrNotFound reports that the registry holds no such thing.
var ErrNotFound = errors.New("not found")

// OrZero takes the result of a read, and turns ErrNotFound into the zero value.
func OrZero[T any](value T, err error) (T, error) {
	if errors.Is(err, ErrNotFound) {
		return *new(T), nil
	}
	return value, err
}
