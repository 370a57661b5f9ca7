package search

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"

	"github.com/RoaringBitmap/roaring/v2"
	"github.com/bits-and-blooms/bitset"
	segment "github.com/blevesearch/scorch_segment_api/v2"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/analysis"
	"github.com/oaiscout/oaiscout/internal/query"
)

// worker is what each goroutine of an evaluation has for itself: its error, and what it reuses from one reading to the next.
type worker struct {
	err          error
	dictionaries [][query.FieldCount]segment.TermDictionary // by segment
	iterator     segment.PostingsIterator
	runs         roaring.ManyIntIterator
	run          [256]uint32
	keyReader    indexer.KeyReader
	texts        []indexer.Text
	tokens       []analysis.Token
	borrowed     []*bitset.BitSet
}

// noDocuments reuses the bit sets of earlier searches: allocating them took a quarter of a search for a rare word.
func (e *evaluation) noDocuments() *bitset.BitSet {
	const mostKept = 8
	documents, ok := e.spare.Get().(*bitset.BitSet)
	if ok {
		clear(documents.Words())
	} else {
		documents = e.view.noDocuments()
	}
	if len(e.borrowed) < mostKept {
		e.borrowed = append(e.borrowed, documents)
	}
	return documents
}

// release ends the evaluation: none of its bit sets may be used afterwards.
func (e *evaluation) release() {
	for _, documents := range e.borrowed {
		e.spare.Put(documents)
	}
}

// inParallel runs n tasks, on a second core too if one is free. The caller takes
// part, so a busy server loses nothing by it. A task must use the evaluation that
// it is given, and change no findings that another task reads.
func (e *evaluation) inParallel(n int, task func(e *evaluation, i int)) {
	var next atomic.Int64
	var left sync.WaitGroup
	left.Add(n)
	helper := *e
	helper.worker = &worker{}
	work := func(e *evaluation) {
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			e.runTask(task, i)
			left.Done()
		}
	}
	if n > 1 && runtime.GOMAXPROCS(0) > 1 {
		go work(&helper)
	}
	work(e)
	left.Wait() // for the tasks, not the helper, which may not even have started
	e.failed(helper.err)
}

// runTask makes a panic an error, since nothing above the helper's goroutine could recover it.
func (e *evaluation) runTask(task func(*evaluation, int), i int) {
	defer func() {
		if cause := recover(); cause != nil {
			e.failed(fmt.Errorf("search: %v\n%s", cause, debug.Stack()))
		}
	}()
	task(e, i)
}
