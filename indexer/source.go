package indexer

import (
	"context"
	"fmt"

	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// source is a store that an index follows. It numbers its writes, and remembers which the index has yet to see.
type source interface {
	// exists is false while there is no store, and so no index.
	exists() bool
	// checkpoint is zero if there has never been an index.
	checkpoint() (engine.Checkpoint, error)
	// saveCheckpoint records that the index has persisted all writes up to and including a sequence number.
	saveCheckpoint(checkpoint engine.Checkpoint, upTo uint64) error
	// sequence returns a number that no write so far exceeds, and that every later one will.
	sequence() (uint64, error)
	// written signals after a write.
	written() <-chan struct{}
	// backlog returns about how many documents wait for the index, and may stop counting at enough.
	backlog(enough int) int
	// writePending hands over pending writes, oldest first, until the writer is full or ctx ends.
	// It returns the sequence number of the last, or 0 if there was none.
	writePending(ctx context.Context, w *writer) (reached uint64, err error)
	// writeAll hands over every document.
	writeAll(ctx context.Context, w *writer) error
}

// writer cuts documents into batches of bounded size, and applies those to an index. Its caller must hold a CPU slot.
type writer struct {
	index   *engine.Index
	schema  *engine.Schema
	cpu     *cpulimit.Slot
	yields  bool // it lets other work have its CPU now and then
	limit   int  // of a batch's size
	batch   *engine.Batch
	applied int           // documents
	failed  bool          // a batch could not be applied
	changed []registry.ID // the repositories that the listener is to be told of
}

// full reports whether a step has taken enough. Once a batch has been cut, no further write may join the step:
// the new batch does not know what the last one has removed.
func (w *writer) full() bool { return w.applied > 0 || w.batch.Size() >= w.limit }

// documentsPerBatch estimates how many documents fill a batch or a segment. It is 0 if the batch has none.
func (w *writer) documentsPerBatch() int {
	return int(min(int64(w.batch.Count())*int64(w.limit)/int64(max(1, w.batch.Size())), engine.FullSegment))
}

func (w *writer) add(document *engine.Document) error {
	if w.batch.Size() >= w.limit && w.batch.Count() > 0 {
		if err := w.flush(); err != nil {
			return err
		}
	}
	w.batch.Add(document)
	if w.yields && w.batch.Count()%256 == 0 {
		w.cpu.Yield()
	}
	return nil
}

// finish applies the last batch, which carries the checkpoint.
func (w *writer) finish(checkpoint engine.Checkpoint) error {
	w.batch.SetCheckpoint(checkpoint)
	return w.flush()
}

// flush returns once the batch is persisted. It releases its CPU slot meanwhile, since Bleve's merges may need it.
func (w *writer) flush() error {
	if w.yields {
		w.cpu.Yield()
	}
	err := w.batch.Finish()
	if err == nil {
		w.cpu.WhileReleased(func() { err = w.index.Apply(w.batch) })
	}
	if err != nil {
		w.failed = true
		return fmt.Errorf("writing the index: %w", err)
	}
	w.applied += w.batch.Count()
	w.batch = engine.NewBatch(w.schema)
	return nil
}
