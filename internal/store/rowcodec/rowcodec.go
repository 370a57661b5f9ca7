// Package rowcodec is a compact binary encoding: a value is a sequence of length-prefixed strings and lists, with no
// field names. It is for values that are stored by the million, where JSON is too slow. A later release may append
// fields, since a reader ignores trailing bytes.
package rowcodec

import (
	"errors"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// ErrDamaged reports an encoded value that is truncated.
var ErrDamaged = errors.New("it is damaged")

// Writer is a buffer that fields are appended to.
type Writer []byte

// Count writes the length of a list, whose items must follow.
func (w *Writer) Count(n int) { w.Uint(uint64(n)) }

// Text writes each of the values.
func (w *Writer) Text(values ...string) {
	for _, s := range values {
		w.Count(len(s))
		*w = append(*w, s...)
	}
}

// Texts writes a list of strings.
func (w *Writer) Texts(values []string) {
	w.Count(len(values))
	w.Text(values...)
}

// Fields writes a list of fields.
func (w *Writer) Fields(fields registry.Fields) {
	w.Count(len(fields))
	for _, f := range fields {
		w.Text(string(f.Role), f.Name, f.Value, f.Lang)
	}
}

// Reader reads what a Writer wrote, in the same order. After an error it gives only empty values.
type Reader struct {
	rest string
	err  error
}

// NewReader copies the bytes once; the strings that are read share that copy.
func NewReader(encoded []byte) *Reader { return &Reader{rest: string(encoded)} }

// Err returns ErrDamaged if any reading failed.
func (r *Reader) Err() error { return r.err }

func (r *Reader) count() int {
	n := r.Uint()
	if n > uint64(len(r.rest)) {
		r.rest, r.err = "", ErrDamaged
		return 0
	}
	return int(n)
}

// Text reads a string.
func (r *Reader) Text() string {
	n := r.count()
	s := r.rest[:n]
	r.rest = r.rest[n:]
	return s
}

// List reads a count, and then as many items.
func List[T any](r *Reader, item func() T) []T {
	n := r.count()
	if n == 0 {
		return nil
	}
	list := make([]T, n)
	for i := range list {
		list[i] = item()
	}
	return list
}

// Texts reads a list of strings.
func (r *Reader) Texts() []string { return List(r, r.Text) }

// Fields reads a list of fields.
func (r *Reader) Fields() registry.Fields {
	return List(r, func() registry.Field {
		return registry.Field{Role: registry.Role(r.Text()), Name: r.Text(), Value: r.Text(), Lang: r.Text()}
	})
}
