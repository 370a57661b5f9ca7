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
	iterator *pebble.Iterator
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
	return &Cursor{iterator, err}
}

//nolint:unparam // it implements Getter
func (c *Cursor) get(key []byte) ([]byte, io.Closer, error) {
	if c.err != nil {
		return nil, nil, c.err
	}
	it := c.iterator
	isNext := it.Valid() && it.Next() && bytes.Equal(it.Key(), key)
	if isNext || it.SeekGE(key) && bytes.Equal(it.Key(), key) {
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
