// Package indexer holds the schemas of the indexes, and keeps each index in step with
// its store. It rebuilds one that is missing, damaged or of another version.
//
// The package is part of the oaiscout program, not an API for others.
package indexer

import (
	"context"
	"errors"
	"log/slog"
	"path/filepath"
	"sync/atomic"
	"time"

	"golang.org/x/sync/semaphore"

	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/app/memlimit"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// stepBytes is the text at which a batch is cut while catching up. Larger ones need fewer merges, but more memory.
const stepBytes = 32 << 20

// A Listener is told of each new state of the index, one call at a time, and
// of the repositories that changed since the last. It must close the snapshot.
type Listener func(snapshot *engine.Snapshot, changed []registry.ID) error

// Indexer owns an index, in a directory or in a cluster. Each build of the index, a generation, has
// a place of its own in there, so that a rebuild can be made beside the index that is answering.
// It is safe for concurrent use.
type Indexer struct {
	dir     string
	cluster *clusterWriter // if not nil, the index is there and not in dir
	schema  *engine.Schema
	source  source
	log     *slog.Logger
	indexed atomic.Int64
	memory  atomic.Int64 // see FitInto

	fullBatch atomic.Int64 // how many documents would fill a batch, going by the last

	listener     atomic.Pointer[Listener]
	listenerTime atomic.Int64 // the time.Duration of its last call

	// lock guards the fields below. It is a semaphore so that a caller can stop waiting for a long rebuild.
	lock    *semaphore.Weighted
	current *engine.Index // nil until the first CatchUp or Rebuild, and after a failed write
	cpu     cpulimit.Slot
}

// New prepares an indexer for the registry's index in dir. It opens nothing yet.
func New(dir string, s *store.Store, log *slog.Logger) *Indexer {
	return newIndexer(dir, registrySchema, registrySource{s}, log)
}

func newIndexer(dir string, schema *engine.Schema, source source, log *slog.Logger) *Indexer {
	return &Indexer{
		dir: dir, schema: schema, source: source, log: log,
		lock: semaphore.NewWeighted(1), cpu: cpulimit.Slot{Pool: cpulimit.NewPool()},
	}
}

// ComputeOn makes indexing and merging share a CPU pool with other work. Call it before any other method.
func (x *Indexer) ComputeOn(pool cpulimit.Pool) { x.cpu.Pool = pool }

// FitInto makes the batches smaller if the process has less than a gigabyte of memory.
func (x *Indexer) FitInto(memory memlimit.Size) { x.memory.Store(int64(memory)) }

func (x *Indexer) scaled(batchBytes int) int {
	if memory := x.memory.Load(); memory > 0 && memory < int64(memlimit.GB) {
		return int(int64(batchBytes) * memory / int64(memlimit.GB))
	}
	return batchBytes
}

// Listen sets the one listener.
func (x *Indexer) Listen(listener Listener) { x.listener.Store(&listener) }

// Indexed returns how many documents this process has put into the index.
func (x *Indexer) Indexed() int64 { return x.indexed.Load() }

// CatchUp returns once the index holds, and the listener has been told of, every write made before the call.
func (x *Indexer) CatchUp(ctx context.Context) error {
	goal, err := x.source.sequence()
	if err != nil {
		return err
	}
	for {
		reached, err := x.step(ctx)
		if err != nil || reached == 0 || reached >= goal {
			return err
		}
	}
}

// step indexes some of what is pending, and returns the sequence number reached, or 0 if nothing was.
// It tells the store only after the batch is persisted, so a crash repeats work and loses none.
func (x *Indexer) step(ctx context.Context) (reached uint64, err error) {
	if !x.source.exists() {
		return 0, nil
	}
	if err := x.lock.Acquire(ctx, 1); err != nil {
		return 0, err
	}
	defer x.lock.Release(1)
	if x.cluster != nil {
		return x.cluster.step(ctx)
	}
	if err := x.open(ctx); err != nil {
		return 0, err
	}
	checkpoint, err := x.source.checkpoint()
	if err != nil {
		return 0, err
	}
	if checkpoint.Generation == "" { // it has been lost since the index was opened
		return 0, x.rebuild(ctx)
	}
	checkpoint.Step++
	w := x.newWriter(x.current, x.scaled(stepBytes))
	err = x.cpu.Compute(func() error {
		reached, err = x.source.writePending(ctx, w)
		if err != nil || reached == 0 {
			return err
		}
		x.fullBatch.Store(int64(w.documentsPerBatch()))
		return w.finish(checkpoint)
	})
	x.indexed.Add(int64(w.applied))
	if w.failed { // the next step opens the index anew
		err = errors.Join(err, x.current.Close())
		x.current = nil
	}
	if err == nil && reached != 0 {
		err = x.source.saveCheckpoint(checkpoint, reached)
	}
	if err != nil {
		return 0, err
	}
	return reached, errors.Join(x.announce(w.changed), ctx.Err())
}

func (x *Indexer) newWriter(index *engine.Index, limit int) *writer {
	// With a CPU to itself, the indexer keeps up with a harvest. Else it would end alone, while the others are idle.
	hasOwnCPU := !x.isSearched() && cap(x.cpu.Pool) > 1
	return &writer{
		index: index, schema: x.schema, cpu: &x.cpu, yields: !hasOwnCPU, limit: limit, batch: engine.NewBatch(x.schema),
	}
}

func (x *Indexer) open(ctx context.Context) error {
	if x.current != nil {
		return nil
	}
	checkpoint, err := x.source.checkpoint()
	if err != nil {
		return err
	}
	if checkpoint.Generation != "" {
		dir := filepath.Join(x.dir, checkpoint.Generation)
		x.current, err = engine.Open(dir, x.schema, checkpoint, x.cpu.Pool, x.isSearched())
		if err == nil {
			x.removeOthers(checkpoint.Generation)
			return nil
		}
		x.log.Warn("rebuilding the index from the store", "cause", err)
	}
	return x.rebuild(ctx)
}

func (x *Indexer) announce(changed []registry.ID) error {
	defer x.current.AllowMerges()
	listener := x.listener.Load()
	if listener == nil {
		return x.current.ReleasePages()
	}
	return x.cpu.Compute(func() error {
		defer func(start time.Time) { x.listenerTime.Store(int64(time.Since(start))) }(time.Now())
		snapshot, err := x.current.Snapshot()
		if err != nil {
			return err
		}
		return (*listener)(snapshot, changed)
	})
}

// Close releases the index. All other calls must have returned. Snapshots stay usable until they are closed.
func (x *Indexer) Close() error {
	if x.current == nil {
		return nil
	}
	return x.current.Close()
}
