package sru

import (
	"sync"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmlwriter"
)

// writer has the methods that write the parts of a response.
type writer struct{ xmlwriter.Writer }

var writers = sync.Pool{New: func() any { return new(writer) }}

func newWriter() *writer { return writers.Get().(*writer) }

// release returns the buffer to the pool, unless it has grown large.
func (w *writer) release() {
	if cap(w.Bytes()) <= 256<<10 {
		w.Reset()
		writers.Put(w)
	}
}
