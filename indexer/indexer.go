// Package indexer is the write side of Bleve. It keeps the index in step with
// the store, and rebuilds it when it is missing, damaged or of another version.
//
// The package is part of the oaiscout program, not an API for others.
package indexer

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"sync/atomic"
	"time"

	"github.com/blevesearch/bleve/v2/index/scorch"
	"golang.org/x/sync/semaphore"

	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// stepBytes is the text at which a batch is cut while catching up. Larger ones need fewer merges, but more memory.
const stepBytes = 32 << 20

// A Listener is told of each new state of the index, one call at a time, and
// of the repositories that changed since the last. It must close the snapshot.
type Listener func(snapshot *scorch.IndexSnapshot, changed []registry.ID) error

// Indexer owns the index directory. It is safe for concurrent use.
type Indexer struct {
	dir     string
	store   *store.Store
	log     *slog.Logger
	indexed atomic.Int64

	listener atomic.Pointer[Listener]
	listened atomic.Int64 // the time.Duration of its last call

	turn    *semaphore.Weighted // a lock on the rest that a caller can give up waiting for, since a rebuild holds it for long
	current *generation         // nil until the first CatchUp or Rebuild, and after a failed write
	core    cpulimit.Slot       // never held while waiting for Bleve, whose merges may be waiting for it
}

// New prepares an indexer for the index in dir. It opens nothing yet.
func New(dir string, s *store.Store, log *slog.Logger) *Indexer {
	return &Indexer{dir: dir, store: s, log: log, turn: semaphore.NewWeighted(1), core: cpulimit.Slot{Pool: cpulimit.NewPool()}}
}

// ComputeOn makes indexing and merging share a pool with other work. It must come before all other calls.
func (x *Indexer) ComputeOn(pool cpulimit.Pool) { x.core.Pool = pool }

// Listen sets the one listener.
func (x *Indexer) Listen(listener Listener) { x.listener.Store(&listener) }

// Indexed returns how many parts this process has put into the index.
func (x *Indexer) Indexed() int64 { return x.indexed.Load() }

// CatchUp returns once the index holds, and the listener has heard of, every write made before the call.
func (x *Indexer) CatchUp(ctx context.Context) error {
	goal := x.store.Sequence()
	for {
		reached, err := x.step(ctx)
		if err != nil || reached == 0 || reached >= goal {
			return err
		}
	}
}

// step indexes some of what is pending, and returns the sequence number reached, or 0 if nothing was.
func (x *Indexer) step(ctx context.Context) (reached uint64, err error) {
	if err := x.turn.Acquire(ctx, 1); err != nil {
		return 0, err
	}
	defer x.turn.Release(1)
	if err := x.open(ctx); err != nil {
		return 0, err
	}
	var changed []registry.ID
	b := newBatch()
	if err := x.core.Compute(func() error {
		for pending, err := range x.store.Pending() {
			if err == nil {
				err = b.update(x.store, pending)
			}
			changed, reached = append(changed, pending.Repository), pending.Sequence
			if err != nil || b.size >= stepBytes || ctx.Err() != nil {
				return err
			}
		}
		return nil
	}); err != nil {
		return 0, err
	}
	if reached != 0 {
		if err := x.finishStep(b, reached); err != nil {
			return 0, err
		}
	}
	return reached, errors.Join(x.announce(changed), ctx.Err())
}

// apply ends a batch, and returns once it is persisted.
func (x *Indexer) apply(g *generation, b *batch) (err error) {
	x.core.WhileReleased(func() {
		if err = x.core.Compute(b.end); err == nil {
			err = g.persist(b)
		}
	})
	if err != nil {
		return fmt.Errorf("writing the index: %w", err)
	}
	x.indexed.Add(int64(b.file.Count()))
	return nil
}

// finishStep tells the store only after Bleve has persisted the batch, so a crash repeats work and loses none.
func (x *Indexer) finishStep(b *batch, reached uint64) error {
	checkpoint, err := x.store.Checkpoint()
	if err != nil {
		return err
	}
	checkpoint.Step++
	b.setStamp(checkpoint)
	if err := x.apply(x.current, b); err != nil {
		// Bleve closes a segment that it could not write, yet keeps it, and would panic at the next batch. So the next step opens the index anew.
		err = errors.Join(err, x.current.close())
		x.current = nil
		return err
	}
	return x.store.SaveCheckpoint(checkpoint, reached)
}

func (x *Indexer) open(ctx context.Context) error {
	if x.current != nil {
		return nil
	}
	checkpoint, err := x.store.Checkpoint()
	if err != nil {
		return err
	}
	if checkpoint.Generation != "" {
		if x.current, err = openSound(x.dir, checkpoint, x.core.Pool); err == nil {
			x.removeOthers(checkpoint.Generation)
			return nil
		}
		x.log.Warn("rebuilding the index from the store", "cause", err)
	}
	return x.rebuild(ctx)
}

func (x *Indexer) announce(changed []registry.ID) error {
	defer x.current.startMerging()
	listener := x.listener.Load()
	if listener == nil {
		return nil
	}
	snapshot, err := x.current.snapshot()
	if err != nil {
		return err
	}
	return x.core.Compute(func() error {
		defer func(start time.Time) { x.listened.Store(int64(time.Since(start))) }(time.Now())
		return (*listener)(snapshot, changed)
	})
}

// Close releases the index. All other calls must have returned. Snapshots stay usable until they are closed.
func (x *Indexer) Close() error {
	if x.current == nil {
		return nil
	}
	return x.current.close()
}
