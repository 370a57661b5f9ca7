package app

import (
	"context"
	"errors"
	"path/filepath"
	"runtime"
	"time"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/index/opensearch"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/search"
)

// workSearch is the catalogue's index, with its write side and its read side.
type workSearch struct {
	*search.WorkSearcher
	indexer  *indexer.Indexer
	embedded *search.EmbeddedWorks // nil for an index in a cluster, of which this process holds nothing
}

func (a *App) openWorks() error {
	w := &a.works
	if len(a.config.OpenSearch.URLs) == 0 {
		w.indexer = indexer.NewWorks(filepath.Join(a.config.Dir, "catalogue", "index"), a.catalogue, a.config.Log)
		w.embedded = search.NewEmbeddedWorks(a.catalogue, w.indexer)
		w.WorkSearcher = search.NewWorkSearcher(w.embedded, a.catalogue)
	} else {
		cluster, err := opensearch.Connect(a.config.OpenSearch)
		if err != nil {
			return err
		}
		w.indexer = indexer.NewWorksInCluster(cluster, a.catalogue, a.config.Log)
		w.WorkSearcher = search.NewWorkSearcher(search.NewClusterWorks(a.catalogue, w.indexer), a.catalogue)
	}
	w.indexer.ComputeOn(a.cpus)
	w.UseThesauri(a.searcher.Thesauri())
	return nil
}

// indexWorks does not fail for a cluster that is down: the store has the changes, and the index will get them later.
func (a *App) indexWorks(ctx context.Context) error {
	err := a.works.indexer.CatchUp(ctx)
	if query.IsUnavailable(err) {
		a.config.Log.Warn("the catalogue's index is behind the store, and will catch up", "cause", err)
		return nil
	}
	return err
}

// syncWorkSearch returns once searches of works see every write so far.
func (a *App) syncWorkSearch(ctx context.Context) error {
	if a.works.embedded == nil {
		return a.indexWorks(ctx)
	}
	return a.works.embedded.Sync(ctx)
}

// startWorkSearch opens the index of works for a server. The registry answers meanwhile, and also if this fails.
func (a *App) startWorkSearch() {
	const pause = 10 * time.Second
	for a.works.embedded != nil && a.ctx.Err() == nil {
		err := a.works.embedded.Sync(a.ctx)
		if err == nil {
			a.works.embedded.Prepare()
			runtime.GC() // as after the registry's start
			return
		}
		if a.ctx.Err() == nil {
			a.config.Log.Error("cannot open the catalogue's index", "cause", err)
		}
		select {
		case <-a.ctx.Done():
		case <-time.After(pause):
		}
	}
}

func (w workSearch) close() error {
	if w.embedded == nil {
		return nil
	}
	return errors.Join(w.embedded.Close(), w.indexer.Close())
}
