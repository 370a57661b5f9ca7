package indexer

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// rebuildBytes is the text of one segment. Larger ones make searches a little quicker, but need more memory to build.
const rebuildBytes = 80 << 20

// Rebuild makes the index anew from the store, and returns the number of its
// parts. The old one answers until then, and stays if this fails.
func (x *Indexer) Rebuild(ctx context.Context) (int64, error) {
	if err := x.turn.Acquire(ctx, 1); err != nil {
		return 0, err
	}
	defer x.turn.Release(1)
	before := x.Indexed()
	err := x.rebuild(ctx)
	return x.Indexed() - before, err
}

func (x *Indexer) rebuild(ctx context.Context) error {
	defer debug.FreeOSMemory()
	checkpoint := store.Checkpoint{Generation: rand.Text()[:10]}
	dir := filepath.Join(x.dir, checkpoint.Generation)
	// Writes up to here will be in the new index. Later ones stay pending, whether it holds them or not.
	upTo := x.store.Sequence()
	var changed []registry.ID
	for pending, err := range x.store.Pending() {
		if err != nil {
			return err
		}
		changed = append(changed, pending.Repository)
	}
	built, err := openGeneration(dir, x.core.Pool)
	if err != nil {
		return err
	}
	if err := x.core.Compute(func() error { return x.build(ctx, built, checkpoint) }); err != nil {
		return errors.Join(fmt.Errorf("building the index: %w", err), built.close(), os.RemoveAll(dir))
	}
	if err := x.store.SaveCheckpoint(checkpoint, upTo); err != nil {
		return errors.Join(err, built.close())
	}
	old := x.current
	x.current = built
	err = x.announce(changed)
	if old != nil {
		err = errors.Join(err, old.close())
	}
	x.removeOthers(checkpoint.Generation)
	return err
}

// build writes segments so large that they need no merging.
func (x *Indexer) build(ctx context.Context, g *generation, checkpoint store.Checkpoint) error {
	b := newBatch()
	for repository, err := range x.store.Repositories() {
		if err := errors.Join(err, ctx.Err()); err != nil {
			return err
		}
		if b.size >= rebuildBytes {
			if err := x.apply(g, b); err != nil {
				return err
			}
			b = newBatch()
		}
		if err := eachPart(x.store, repository, b.add); err != nil {
			return err
		}
		x.core.Yield()
	}
	b.setStamp(checkpoint)
	return x.apply(g, b)
}

// removeOthers clears away old and half-built generations. What is still in use, as it may be on Windows, goes the next time.
func (x *Indexer) removeOthers(kept string) {
	entries, _ := os.ReadDir(x.dir)
	for _, entry := range entries {
		if entry.Name() != kept {
			if err := os.RemoveAll(filepath.Join(x.dir, entry.Name())); err != nil {
				x.log.Debug("an old index stays for now", "cause", err)
			}
		}
	}
}
