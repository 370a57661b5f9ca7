package indexer

import (
	"context"
	"log/slog"
	"strings"
	"time"

	"golang.org/x/sync/semaphore"

	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/opensearch"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

// worksPerCommit bounds how many works are sent again after a failure.
const worksPerCommit = 20_000

// ClusterIndexer keeps the index of works in an OpenSearch cluster in step with the store. The index itself records
// how far it is, so after any failure it goes on from there. It is safe for concurrent use.
type ClusterIndexer struct {
	cluster *opensearch.Cluster
	store   *cataloguestore.Store
	schema  *engine.Schema
	changes <-chan struct{}
	log     *slog.Logger
	lock    *semaphore.Weighted // so that a caller can stop waiting for a long rebuild
}

// NewClusterIndexer returns an indexer. It sends no request until it is used and a catalogue exists.
func NewClusterIndexer(cluster *opensearch.Cluster, s *cataloguestore.Store, log *slog.Logger) *ClusterIndexer {
	return &ClusterIndexer{cluster, s, WorkSchema(s.Work), s.Subscribe(), log, semaphore.NewWeighted(1)}
}

// Index returns the catalogue's own index, whose alias holds the store's epoch. There must be a catalogue.
func (x *ClusterIndexer) Index() *opensearch.Index {
	return x.cluster.Index("oaiscout-works-"+strings.ToLower(x.store.Epoch()), x.schema)
}

// CatchUp returns once the index holds every write made before the call.
// It builds the index if that is missing, of another version, or ahead of the store.
func (x *ClusterIndexer) CatchUp(ctx context.Context) error {
	if !x.store.Exists() {
		return nil
	}
	if err := x.lock.Acquire(ctx, 1); err != nil {
		return err
	}
	defer x.lock.Release(1)
	goal, err := x.store.Sequence()
	if err != nil {
		return err
	}
	position, ok, err := x.Index().Position(ctx)
	if err != nil {
		return err
	}
	if !ok || position > goal {
		_, err := x.rebuild(ctx)
		return err
	}
	for position < goal {
		batch := x.Index().NewBatch()
		reached, _, err := x.send(ctx, batch, position, worksPerCommit)
		if err != nil || reached == position {
			return err
		}
		if err := batch.Commit(ctx, reached); err != nil {
			return err
		}
		position = reached
	}
	return nil
}

// send gives a batch the changes after a position, up to a number of them unless that is 0.
// It returns the position reached, and how many works it has put.
func (x *ClusterIndexer) send(
	ctx context.Context, batch *opensearch.Batch, after uint64, most int,
) (reached uint64, put int64, err error) {
	var document engine.Document
	reached = after
	for work, err := range x.store.WorkChanges(after) {
		switch {
		case err != nil:
		case work.Gone():
			err = batch.Delete(ctx, work.ID.String())
		default:
			FillWorkDocument(&document, work)
			err = batch.Put(ctx, &document, int64(work.ID))
			put++
		}
		if err != nil {
			return 0, 0, err
		}
		reached, most = work.Sequence, most-1
		if most == 0 {
			break
		}
	}
	return reached, put, nil
}

// Rebuild makes the index anew, and returns the number of its works. The old one answers until then.
func (x *ClusterIndexer) Rebuild(ctx context.Context) (int64, error) {
	if !x.store.Exists() {
		return 0, nil
	}
	if err := x.lock.Acquire(ctx, 1); err != nil {
		return 0, err
	}
	defer x.lock.Release(1)
	return x.rebuild(ctx)
}

func (x *ClusterIndexer) rebuild(ctx context.Context) (works int64, err error) {
	err = x.Index().Replace(ctx, func(batch *opensearch.Batch) (err error) {
		var reached uint64
		if reached, works, err = x.send(ctx, batch, 0, 0); err != nil {
			return err
		}
		return batch.Commit(ctx, reached)
	})
	return works, err
}

// Run follows the store until ctx ends. Failures are logged and tried again.
func (x *ClusterIndexer) Run(ctx context.Context) {
	for ctx.Err() == nil {
		if err := x.CatchUp(ctx); err != nil && ctx.Err() == nil {
			x.log.Error("the catalogue's index is behind the store", "cause", err)
			sleep(ctx, idleTime)
			continue
		}
		select {
		case <-ctx.Done():
		case <-x.changes:
			sleep(ctx, gatherTime)
		case <-time.After(idleTime): // the index may have been lost
		}
	}
}
