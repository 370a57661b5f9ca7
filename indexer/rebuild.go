package indexer

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"

	"github.com/oaiscout/oaiscout/internal/index/engine"
)

// rebuildBytes is the text of one segment. Larger ones make searches a little quicker, but need more memory to build.
const rebuildBytes = 80 << 20

// Rebuild makes the index anew from the store, and returns the number of its
// documents. The old one answers until then, and stays if this fails.
func (x *Indexer) Rebuild(ctx context.Context) (int64, error) {
	if !x.source.exists() {
		return 0, nil
	}
	if err := x.lock.Acquire(ctx, 1); err != nil {
		return 0, err
	}
	defer x.lock.Release(1)
	if x.cluster != nil {
		return x.cluster.rebuild(ctx)
	}
	before := x.Indexed()
	err := x.rebuild(ctx)
	return x.Indexed() - before, err
}

func (x *Indexer) rebuild(ctx context.Context) error {
	defer debug.FreeOSMemory()
	checkpoint := engine.Checkpoint{Generation: rand.Text()[:10]}
	dir := filepath.Join(x.dir, checkpoint.Generation)
	// Writes up to here will be in the new index. Later ones stay pending, whether it holds them or not.
	upTo, err := x.source.sequence()
	if err != nil {
		return err
	}
	built, err := engine.Create(dir, x.schema, x.cpu.Pool)
	if err != nil {
		return err
	}
	w := x.newWriter(built, x.scaled(rebuildBytes))
	err = x.cpu.Compute(func() error {
		if err := x.source.writeAll(ctx, w); err != nil {
			return err
		}
		return w.finish(checkpoint)
	})
	x.indexed.Add(int64(w.applied))
	if err != nil {
		return errors.Join(fmt.Errorf("building the index: %w", err), built.Close(), os.RemoveAll(dir))
	}
	if err := x.source.saveCheckpoint(checkpoint, upTo); err != nil {
		return errors.Join(err, built.Close())
	}
	old := x.current
	x.current = built
	err = x.announce(w.changed)
	if old != nil {
		err = errors.Join(err, old.Close())
	}
	x.removeOthers(checkpoint.Generation)
	return err
}

// removeOthers clears away old and half-built generations.
// What is still in use, as it may be on Windows, goes the next time.
func (x *Indexer) removeOthers(kept string) {
	entries, _ := os.ReadDir(x.dir)
	for _, entry := range entries {
		if entry.IsDir() && entry.Name() != kept {
			if err := os.RemoveAll(filepath.Join(x.dir, entry.Name())); err != nil {
				x.log.Debug("an old index stays for now", "cause", err)
			}
		}
	}
}
