package engine

import (
	"fmt"
	"math/bits"
	"runtime"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
)

// worker holds the buffers of one goroutine of an evaluation. Workers are pooled, since allocating their buffers costs
// more than most searches.
type worker struct {
	err     error
	run     zapfile.Run
	sifted  [zapfile.RunLength]uint8
	impacts [zapfile.RunLength]zapfile.Impact
	tally   tally
	texts   []Text
	tokens  []analysis.Token

	segmentWords  []uint64
	segmentScores []float32

	words  arena[uint64]
	counts arena[uint32]
	floats arena[float32]
}

// zeroed returns n zeros in a buffer, which it grows if need be.
func zeroed[T any](buffer *[]T, n int) []T {
	if n > len(*buffer) {
		*buffer = make([]T, n)
	}
	clear((*buffer)[:n])
	return (*buffer)[:n]
}

// arena lends zeroed slices until it is reset.
type arena[T any] struct {
	room []T
	used int // or would be, if there were room
	most int // that was used since the last reset
}

// mostInArena bounds the items that an arena keeps. A search that needs more allocates them.
const mostInArena = 1 << 19

func (a *arena[T]) take(n int) []T {
	a.used += n
	a.most = max(a.most, a.used)
	if a.used > len(a.room) {
		return make([]T, n)
	}
	taken := a.room[a.used-n : a.used : a.used]
	clear(taken)
	return taken
}

func (a *arena[T]) reset() {
	if wanted := min(a.most, mostInArena); wanted > len(a.room) {
		a.room = make([]T, min(2*wanted, mostInArena))
	}
	a.used, a.most = 0, 0
}

var workers = sync.Pool{New: func() any { return new(worker) }}

// Release ends the evaluation: none of its bit sets and scores may be used afterwards.
func (e *Evaluation) Release() {
	for _, w := range []*worker{e.worker, e.helper} {
		if w != nil && w.err == nil { // a worker keeps its error
			w.words.reset()
			w.counts.reset()
			w.floats.reset()
			workers.Put(w)
		}
	}
}

// NoDocuments returns an empty bit set of documents, which is valid until Release.
func (e *Evaluation) NoDocuments() *bitset.BitSet {
	return bitset.FromWithLength(e.Size(), e.words.take(int(e.Size()+63)/64))
}

// NoTexts returns an empty list with room for a usual document's texts. It is valid until the next call.
func (e *Evaluation) NoTexts() []Text {
	e.texts = slices.Grow(e.texts[:0], 32)
	return e.texts
}

// Floats returns n zeros, which are valid until Release.
func (e *Evaluation) Floats(n int) []float32 { return e.floats.take(n) }

// Counts returns n zeros, which are valid until Release.
func (e *Evaluation) Counts(n int) []uint32 { return e.counts.take(n) }

// List returns the members of a bit set in rising order. They are valid until Release.
func (e *Evaluation) List(documents *bitset.BitSet) []uint32 {
	return e.ListBetween(documents, 0, documents.Len())
}

// ListBetween is List for the members from one up to another.
func (e *Evaluation) ListBetween(documents *bitset.BitSet, from, to uint) []uint32 {
	list, words := e.counts.take(int(documents.OnesBetween(from, to))), documents.Words()
	unwanted := uint64(1)<<(from%64) - 1
	for i, n := from/64, 0; n < len(list); i++ {
		for word := words[i] &^ unwanted; word != 0 && n < len(list); word &= word - 1 {
			list[n] = uint32(i*64) + uint32(bits.TrailingZeros64(word))
			n++
		}
		unwanted = 0
	}
	return list
}

// InParallel runs n tasks, on a second CPU too if one is free. The caller takes part, so a busy server loses nothing by
// it. A task must use the evaluation that it is given, and change nothing that another task reads. Nested tasks run
// serially.
func (e *Evaluation) InParallel(n int, task func(e *Evaluation, i int)) {
	var next atomic.Int64
	var left sync.WaitGroup
	left.Add(n)
	work := func(e *Evaluation) {
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			e.runTask(task, i)
			left.Done()
		}
	}
	if n < 2 || e.shared || runtime.GOMAXPROCS(0) < 2 {
		work(e)
		return
	}
	if e.helper == nil {
		e.helper = workers.Get().(*worker)
	}
	e.shared = true
	defer func() { e.shared = false }()
	second := *e
	second.worker = e.helper
	go work(&second)
	work(e)
	left.Wait() // for the tasks, not the goroutine, which may not even have started
	e.Fail(e.helper.err)
}

// eachSegment runs a task for each segment, in parallel if they have enough work, in postings, to be worth it.
// Segments share no word of a bit set, so each task may change its own part of one.
func (e *Evaluation) eachSegment(work int, task func(e *Evaluation, segment int)) {
	const enough = 20_000
	if work >= enough {
		e.InParallel(len(e.segments), task)
		return
	}
	for i := range e.segments {
		task(e, i)
	}
}

// runTask makes a panic an error, since nothing above the helper's goroutine could recover it.
func (e *Evaluation) runTask(task func(*Evaluation, int), i int) {
	defer func() {
		if cause := recover(); cause != nil {
			e.Fail(fmt.Errorf("engine: %v\n%s", cause, debug.Stack()))
		}
	}()
	task(e, i)
}
