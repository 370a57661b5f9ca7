package app

import (
	"errors"
	"path/filepath"
	"time"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/search"
)

// workSearch is the catalogue's index, with its write side and its read side.
type workSearch struct {
	*search.WorkSearcher
	indexer *indexer.Indexer
	index   *search.EmbeddedWorks
}

func (a *App) openWorks() {
	x := indexer.NewWorks(filepath.Join(a.config.Dir, "catalogue", "index"), a.catalogue, a.config.Log)
	x.ComputeOn(a.cores)
	index := search.NewEmbeddedWorks(a.catalogue, x)
	a.works = workSearch{search.NewWorkSearcher(index, a.catalogue), x, index}
	a.works.UseThesauri(a.searcher.Thesauri())
}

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
