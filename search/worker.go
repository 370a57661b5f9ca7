package search

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"

	"github.com/RoaringBitmap/roaring/v2"
	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
)

// worker is what one goroutine of an evaluation has for itself. Workers are kept
// for later searches, since fresh memory costs more than most of what is done in it.
type worker struct {
	err       error
	runs      roaring.ManyIntIterator
	run       [runLength]uint32
	sifted    [runLength]uint8
	gists     [runLength]zapfile.Gist
	keyReader indexer.KeyReader
	texts     []indexer.Text
	tokens    []analysis.Token

	words  arena[uint64]
	counts arena[uint32]
	floats arena[float32]
}

// arena lends zeroed slices until it is reset.
type arena[T any] struct {
	room []T
	used int // or would be, if there were room
}

// mostInArena bounds the items that an arena keeps. What a search needs beyond them is left to the garbage collector.
const mostInArena = 1 << 19

func (a *arena[T]) take(n int) []T {
	if a.used += n; a.used > len(a.room) {
		return make([]T, n)
	}
	taken := a.room[a.used-n : a.used : a.used]
	clear(taken)
	return taken
}

func (a *arena[T]) reset() {
	if wanted := min(a.used, mostInArena); wanted > len(a.room) {
		a.room = make([]T, min(2*wanted, mostInArena))
	}
	a.used = 0
}

var workers = sync.Pool{New: func() any { return new(worker) }}

// release ends the evaluation: none of its bit sets and scores may be used afterwards.
func (e *evaluation) release() {
	for _, w := range []*worker{e.worker, e.helper} {
		if w != nil && w.err == nil { // an error sticks to its worker
			w.words.reset()
			w.counts.reset()
			w.floats.reset()
			workers.Put(w)
		}
	}
}

func (e *evaluation) noDocuments() *bitset.BitSet {
	return bitset.FromWithLength(uint(len(e.specOf)), e.words.take((len(e.specOf)+63)/64))
}

// inParallel runs n tasks, on a second core too if one is free. The caller takes part,
// so a busy server loses nothing by it. A task must use the evaluation that it is
// given, change no findings that another task reads, and not call inParallel.
func (e *evaluation) inParallel(n int, task func(e *evaluation, i int)) {
	var next atomic.Int64
	var left sync.WaitGroup
	left.Add(n)
	work := func(e *evaluation) {
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			e.runTask(task, i)
			left.Done()
		}
	}
	if n < 2 || runtime.GOMAXPROCS(0) < 2 {
		work(e)
		return
	}
	if e.helper == nil {
		e.helper = workers.Get().(*worker)
	}
	second := *e
	second.worker = e.helper
	go work(&second)
	work(e)
	left.Wait() // for the tasks, not the goroutine, which may not even have started
	e.failed(e.helper.err)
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
