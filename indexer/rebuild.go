package indexer

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"

	"github.com/blevesearch/bleve/v2/index/scorch/mergeplan"
	index "github.com/blevesearch/bleve_index_api"
	"golang.org/x/sync/errgroup"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// rebuildBytes is the text of one batch. Larger batches repeat fewer words between segments, but need more memory.
const rebuildBytes = 4 << 20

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
	if err := x.build(ctx, dir, checkpoint); err != nil {
		return errors.Join(fmt.Errorf("building the index: %w", err), os.RemoveAll(dir))
	}
	built, err := openGeneration(dir, steadyMerging())
	if err != nil {
		return err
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

// build writes all segments first and merges them once, where Bleve would merge each document several times.
func (x *Indexer) build(ctx context.Context, dir string, checkpoint store.Checkpoint) (err error) {
	neverMerge := steadyMerging()
	neverMerge.MaxSegmentsPerTier = 1 << 20
	g, err := openGeneration(dir, neverMerge)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, g.close()) }()

	var writers errgroup.Group
	writers.SetLimit(min(runtime.GOMAXPROCS(0), 4))
	var parts []*Part
	size := 0
	write := func() {
		full := parts
		parts, size = nil, 0
		x.indexed.Add(int64(len(full)))
		writers.Go(func() error {
			batch := index.NewBatch()
			for _, part := range full {
				batch.Update(newDocument(part))
			}
			return g.Batch(batch)
		})
	}
	err = x.eachPart(ctx, func(part *Part) {
		if parts, size = append(parts, part), size+part.size(); size >= rebuildBytes {
			write()
		}
	})
	if err == nil {
		write()
	}
	if err := errors.Join(err, writers.Wait()); err != nil {
		return err
	}
	mergeAll := mergeplan.SingleSegmentMergePlanOptions
	mergeAll.SegmentsPerMergeTask, mergeAll.MaxSegmentSize = 1000, segmentDocuments
	if err := errors.Join(g.ForceMerge(ctx, &mergeAll), ctx.Err()); err != nil {
		return err
	}
	// This batch returns once it is persisted, and the merge with it.
	last := index.NewBatch()
	setStamp(last, checkpoint)
	return g.Batch(last)
}

func (x *Indexer) eachPart(ctx context.Context, visit func(*Part)) error {
	for repository, err := range x.store.Repositories() {
		if err := errors.Join(err, ctx.Err()); err != nil {
			return err
		}
		if repository.Listed() {
			if err := x.partsOf(repository, visit); err != nil {
				return err
			}
		}
	}
	return nil
}

func (x *Indexer) partsOf(repository *registry.Repository, visit func(*Part)) error {
	notes, err := x.store.Notes(repository.ID)
	if err != nil {
		return err
	}
	visit(identifyPart(repository, notes))
	cells := map[string][]registry.Cell{}
	for cell, err := range x.store.Cells(repository.ID) {
		if err != nil {
			return err
		}
		cells[cell.Set] = append(cells[cell.Set], cell)
	}
	for set, err := range x.store.Sets(repository.ID) {
		if err != nil {
			return err
		}
		part := setPart(repository.ID, &set, notes)
		part.records = registry.Records(cells[set.Spec])
		visit(part)
	}
	for sample, err := range x.store.Samples(repository.ID) {
		if err != nil {
			return err
		}
		visit(samplePart(repository.ID, &sample))
	}
	return nil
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
