package indexer

import (
	"context"
	"log/slog"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/opensearch"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

// worksPerCommit bounds how many works are sent again after a failure.
const worksPerCommit = 20_000

// NewWorksInCluster prepares an indexer that keeps the catalogue's index in OpenSearch.
// It sends no request until it is used and a catalogue exists.
func NewWorksInCluster(cluster *opensearch.Cluster, s *cataloguestore.Store, log *slog.Logger) *Indexer {
	source := &workSource{store: s, changes: s.Subscribe()}
	x := newIndexer("", WorkSchema(s.Work), source, log)
	x.cluster = &clusterWriter{cluster, x.schema, source}
	return x
}

// ClusterIndex returns the index of an indexer from NewWorksInCluster. There must be a catalogue.
func (x *Indexer) ClusterIndex() *opensearch.Index { return x.cluster.index() }

// clusterWriter sends works to a cluster. The index there records how far it is, so after any failure it goes on
// from that position.
type clusterWriter struct {
	cluster *opensearch.Cluster
	schema  *engine.Schema
	source  *workSource
}

// index returns the catalogue's own index, whose alias holds the store's epoch.
func (c *clusterWriter) index() *opensearch.Index {
	return c.cluster.Index("oaiscout-works-"+strings.ToLower(c.source.store.Epoch()), c.schema)
}

// step is Indexer.step. It builds the index if that is missing, of another version, or ahead of the store.
func (c *clusterWriter) step(ctx context.Context) (reached uint64, err error) {
	latest, err := c.source.sequence()
	if err != nil {
		return 0, err
	}
	position, ok, err := c.index().Position(ctx)
	if err != nil {
		return 0, err
	}
	if !ok || position > latest {
		_, err := c.rebuild(ctx)
		return 0, err
	}
	batch := c.index().NewBatch()
	reached, _, err = c.send(ctx, batch, position, worksPerCommit)
	if err != nil || reached == position {
		return 0, err
	}
	return reached, c.commit(ctx, batch, reached)
}

func (c *clusterWriter) rebuild(ctx context.Context) (works int64, err error) {
	err = c.index().Replace(ctx, func(batch *opensearch.Batch) (err error) {
		var reached uint64
		reached, works, err = c.send(ctx, batch, 0, 0)
		if err != nil {
			return err
		}
		return c.commit(ctx, batch, reached)
	})
	return works, err
}

func (c *clusterWriter) commit(ctx context.Context, batch *opensearch.Batch, reached uint64) error {
	if err := batch.Commit(ctx, reached); err != nil {
		return err
	}
	c.source.indexed.Store(reached)
	return nil
}

// send gives a batch the changes after a position, up to a number of them unless that is 0.
// It returns the position reached, and how many works it has put.
func (c *clusterWriter) send(
	ctx context.Context, batch *opensearch.Batch, after uint64, most int,
) (reached uint64, put int64, err error) {
	var document engine.Document
	reached = after
	for work, err := range c.source.store.WorkChanges(after) {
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
