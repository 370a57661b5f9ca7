package app

import (
	"context"
	"errors"
	"log/slog"
	"path/filepath"
	"time"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/app/memlimit"
	"github.com/oaiscout/oaiscout/internal/index/opensearch"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/search"
)

// workSearch is the catalogue's index, with its write side and its read side.
type workSearch struct {
	*search.WorkSearcher
	indexer interface {
		CatchUp(ctx context.Context) error
		Rebuild(ctx context.Context) (int64, error)
		Run(ctx context.Context)
		FitInto(memory memlimit.Size)
		Close() error
	}
	index interface {
		Sync(ctx context.Context) error
		Prepare()
		Close() error
	}
}

func (a *App) openWorks() error {
	if len(a.config.OpenSearch.URLs) == 0 {
		x := indexer.NewWorks(filepath.Join(a.config.Dir, "catalogue", "index"), a.catalogue, a.config.Log)
		x.ComputeOn(a.cpus)
		index := search.NewEmbeddedWorks(a.catalogue, x)
		a.works = workSearch{search.NewWorkSearcher(index, a.catalogue), x, index}
	} else {
		cluster, err := opensearch.Connect(a.config.OpenSearch)
		if err != nil {
			return err
		}
		x := clusterWorks{indexer.NewClusterIndexer(cluster, a.catalogue, a.config.Log), a.config.Log}
		index := search.NewClusterWorks(a.catalogue, x.ClusterIndexer)
		a.works = workSearch{search.NewWorkSearcher(index, a.catalogue), x, x}
	}
	a.works.UseThesauri(a.searcher.Thesauri())
	return nil
}

// clusterWorks is both sides of an index in OpenSearch, of which this process holds nothing to prepare or to close.
type clusterWorks struct {
	*indexer.ClusterIndexer
	log *slog.Logger
}

// CatchUp does not fail for a cluster that is down: the store has the changes, and the index will get them later.
func (c clusterWorks) CatchUp(ctx context.Context) error {
	err := c.ClusterIndexer.CatchUp(ctx)
	if unavailable, ok := errors.AsType[*query.Unavailable](err); ok {
		c.log.Warn("the catalogue's index is behind the store, and will catch up", "cause", unavailable.Cause)
		return nil
	}
	return err
}

func (c clusterWorks) Sync(ctx context.Context) error { return c.CatchUp(ctx) }
func (clusterWorks) FitInto(memlimit.Size)            {}
func (clusterWorks) Prepare()                         {}
func (clusterWorks) Close() error                     { return nil }

// startWorkSearch opens the index of works for a server. The registry answers meanwhile, and also if this fails.
func (a *App) startWorkSearch() {
	const pause = 10 * time.Second
	for err := a.works.index.Sync(a.ctx); err != nil; err = a.works.index.Sync(a.ctx) {
		if a.ctx.Err() == nil {
			a.config.Log.Error("cannot open the catalogue's index", "cause", err)
		}
		select {
		case <-a.ctx.Done():
			return
		case <-time.After(pause):
		}
	}
	a.works.index.Prepare()
}

func (w workSearch) close() error { return errors.Join(w.index.Close(), w.indexer.Close()) }
