// Package search answers queries on the indexes that package indexer keeps. The engine matches and scores
// documents; this package adds what is special to each index, such as folding parts into repositories and sets.
//
// The package is part of the oaiscout program, not an API for others.
package search

import (
	"context"
	"errors"
	"log/slog"
	"sync"
	"sync/atomic"
	"time"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// Searcher answers queries on the registry. It is safe for concurrent use.
//
// A fault in a query, a limit included, is a *query.Error.
type Searcher struct {
	indexer *indexer.Indexer
	loader  *loader // belongs to the indexer's listener
	current *current[*view]
	saved   *savedQueries
	listen  sync.Once
	eager   atomic.Bool // see Prepare
}

// New returns a searcher that costs nothing until its first Sync. From then on it follows the index.
func New(s *store.Store, x *indexer.Indexer) *Searcher {
	searcher := &Searcher{indexer: x, loader: newLoader(s), current: newCurrent[*view]()}
	searcher.saved = newSavedQueries(searcher, s)
	searcher.loader.saved = searcher.saved
	return searcher
}

// LogTo names the log that is told when a collection's saved query fails. It must come before all other calls.
func (s *Searcher) LogTo(log *slog.Logger) { s.saved.log = log }

// Thesauri returns the thesauri by which queries are widened. Call Sync after a change of them.
func (s *Searcher) Thesauri() *thesaurus.Library { return s.loader.thesauri }

// Sync returns once searches see every write to the store made before the call.
func (s *Searcher) Sync(ctx context.Context) error {
	var loading sync.WaitGroup
	defer loading.Wait()
	s.listen.Do(func() {
		s.indexer.Listen(s.follow) // first, so that it is told of whatever changes during the loading
		// Load while the index opens. After a failure the listener tries again, and reports the error.
		loading.Go(func() { _ = s.loader.load() })
	})
	if err := s.indexer.CatchUp(ctx); err != nil {
		return err
	}
	s.current.setReady()
	return nil
}

// Prepare indexes the facets now, and after each change, so that no search has to wait for it. Call Sync first.
func (s *Searcher) Prepare() {
	s.eager.Store(true)
	_ = s.current.use(func(v *view) error { // fails only if there is nothing to prepare
		v.prepare()
		s.saved.refresh(v)
		return nil
	})
}

// Ready reports whether the first Sync has ended.
func (s *Searcher) Ready() bool {
	_, ready := s.current.peek()
	return ready
}

func (s *Searcher) follow(snapshot *engine.Snapshot, changed []registry.ID) error {
	old, _ := s.current.peek()
	next, err := s.loader.nextView(old, snapshot, changed)
	if err != nil || next == old {
		return errors.Join(err, snapshot.Close())
	}
	if s.eager.Load() {
		next.prepare()
	}
	next.made = time.Now()
	err = s.current.replace(next)
	if s.eager.Load() {
		s.saved.refresh(next)
	}
	return err
}

// Close releases the index. The indexer must have stopped running.
func (s *Searcher) Close() error {
	s.saved.close()
	return s.current.replace(nil)
}

// Search returns a page of hits with their context, and the facets asked for. A Limit of 0 only counts.
func (s *Searcher) Search(ctx context.Context, request query.Request) (*query.Results, error) {
	if err := s.awaitCollectionsFor(ctx, request); err != nil {
		return nil, err
	}
	if err := s.current.use(func(v *view) error { return v.load(request) }); err != nil {
		return nil, err
	}
	return read(ctx, s.current, func(ctx context.Context, v *view) (*query.Results, error) {
		e := newEvaluation(ctx, v, request.Target)
		defer e.Release()
		selected := e.selectItems(request)
		results := &query.Results{Total: int(selected.Items.Count())}
		var page []engine.Ranked
		e.inParallel(1+min(1, len(request.Facets)), func(e *evaluation, task int) {
			if task == 1 {
				results.Facets = e.countFacets(selected, request.Facets)
			} else if request.Limit > 0 && request.Offset < results.Total {
				page = e.rank(selected.Items, request.Sort, request.Offset, request.Limit)
			}
		})
		if len(page) > 0 && e.Err() == nil {
			results.Hits = e.hits(page, request.Explain)
		}
		results.Subjects = thesaurus.Subjects(e.meanings, results.Hits)
		return results, e.Err()
	})
}

// Select returns all the repositories that a request selects, or that hold a set
// that it selects, in its order. It ignores the request's offset, limit and facets.
func (s *Searcher) Select(ctx context.Context, request query.Request) ([]*registry.Summary, error) {
	if err := s.awaitCollectionsFor(ctx, request); err != nil {
		return nil, err
	}
	return read(ctx, s.current, func(ctx context.Context, v *view) ([]*registry.Summary, error) {
		e := newEvaluation(ctx, v, request.Target)
		defer e.Release()
		repositories := e.selectRepositories(request)
		e.target = query.Repositories
		ranked := e.rank(repositories, request.Sort, 0, int(repositories.Count()))
		summaries := make([]*registry.Summary, len(ranked))
		for i, repository := range ranked {
			summaries[i] = v.entries[repository.Item].Summary
		}
		return summaries, e.Err()
	})
}

// Listed returns all the repositories that have given an Identify. It does not sort them, as Select would.
func (s *Searcher) Listed(ctx context.Context) ([]*registry.Summary, error) {
	return read(ctx, s.current, func(_ context.Context, v *view) ([]*registry.Summary, error) {
		summaries := make([]*registry.Summary, 0, v.listed.Count())
		for repository := range v.listed.EachSet() {
			summaries = append(summaries, v.entries[repository].Summary)
		}
		return summaries, nil
	})
}

// Summary finds a repository, listed or not, by its ID or by the registry.IDFor
// of any of its URLs. It returns nil if there is none, or before the first Sync.
func (s *Searcher) Summary(id registry.ID) *registry.Summary {
	v, _ := s.current.peek()
	if v == nil {
		return nil
	}
	if repository, ok := v.find(id); ok {
		return v.entries[repository].Summary
	}
	return nil
}
