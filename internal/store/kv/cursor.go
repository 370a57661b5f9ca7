package kv

import (
	"bytes"
	"cmp"
	"io"

	"github.com/cockroachdb/pebble"
)

// Cursor gets many keys under one prefix. When they mostly rise, that is several times as fast as a lookup of each.
// It is for one goroutine.
type Cursor struct {
	from     Reader
	iterator *pebble.Iterator // at the first key that is not below sought
	sought   []byte
	err      error // of any Get, if there is no iterator
}

// NewCursor returns a cursor, which must be closed before what it reads from.
func NewCursor(from Reader, prefix string) *Cursor {
	reader := from.reader()
	if reader == nil {
		return &Cursor{err: pebble.ErrNotFound}
	}
	span := Under(prefix)
	iterator, err := reader.NewIter(&pebble.IterOptions{LowerBound: []byte(span.Lower), UpperBound: []byte(span.Upper)})
	return &Cursor{from: from, iterator: iterator, err: err}
}

func (c *Cursor) get(key []byte) ([]byte, io.Closer, error) {
	if c.err != nil {
		return nil, nil, c.err
	}
	if bytes.Compare(key, c.sought) < 0 { // going back, and then forth again, would cost more
		return c.from.get(key)
	}
	it := c.iterator
	isBehind := func() bool { return it.Valid() && bytes.Compare(it.Key(), key) < 0 }
	const stepsPerSeek = 8
	for step := 0; step < stepsPerSeek && isBehind(); step++ {
		it.Next()
	}
	if c.sought == nil || isBehind() {
		it.SeekGE(key)
	}
	c.sought = append(c.sought[:0], key...)
	if it.Valid() && bytes.Equal(it.Key(), key) {
		return it.Value(), nil, nil
	}
	return nil, nil, cmp.Or(it.Error(), pebble.ErrNotFound)
}

// Close releases the cursor.
func (c *Cursor) Close() {
	if c.err == nil {
		_ = c.iterator.Close() // Get has reported any error
	}
}
