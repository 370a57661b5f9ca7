// Package search is the read side of Bleve: it gives the query tree its meaning,
// and answers with hits, facets, hit context and term scans.
//
// It reads the postings of Bleve's segments itself. A query is matched as bit
// sets, first of parts and then of records, and only what matched is scored.
// Every answer is exact and none is cached.
//
// The package is part of the oaiscout program, not an API for others.
package search

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/blevesearch/bleve/v2/index/scorch"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// ErrStarting reports a search that came before the first Sync had ended.
var ErrStarting = errors.New("the index is not ready yet")

// Searcher answers queries. It is safe for concurrent use.
//
// A fault in a query, a limit included, is a *query.Error.
type Searcher struct {
	store   *store.Store
	indexer *indexer.Indexer
	catalog *catalog      // belongs to the indexer's listener
	turns   chan struct{} // bounds the memory of queries under way
	listen  sync.Once
	eager   atomic.Bool // see Prepare

	mu      sync.Mutex
	current *view
	ready   bool
}

// New returns a searcher that costs nothing until its first Sync. From then on it follows the index.
func New(s *store.Store, x *indexer.Indexer) *Searcher {
	return &Searcher{store: s, indexer: x, catalog: newCatalog(s), turns: make(chan struct{}, 4*runtime.GOMAXPROCS(0))}
}

// Sync returns once searches see every write to the store made before the call.
func (s *Searcher) Sync(ctx context.Context) error {
	var loading sync.WaitGroup
	defer loading.Wait()
	s.listen.Do(func() {
		s.indexer.Listen(s.follow)                  // first, so that it hears of whatever changes during the loading
		loading.Go(func() { _ = s.catalog.load() }) // while the index opens; after a failure the listener tries again, and reports
	})
	if err := s.indexer.CatchUp(ctx); err != nil {
		return err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.ready = true
	return nil
}

// Prepare indexes the facets now, and after each change, so that no search has to wait for it. It needs a Sync before it.
func (s *Searcher) Prepare() {
	s.eager.Store(true)
	s.mu.Lock()
	v := s.current
	v.snapshot.AddRef()
	s.mu.Unlock()
	defer v.snapshot.Close()
	v.prepare()
}

// Ready reports whether the first Sync has ended.
func (s *Searcher) Ready() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.ready
}

func (s *Searcher) follow(snapshot *scorch.IndexSnapshot, changed []registry.ID) error {
	s.mu.Lock()
	old := s.current
	s.mu.Unlock()
	next, err := s.catalog.nextView(old, snapshot, changed)
	if err != nil || next == old {
		return errors.Join(err, snapshot.Close())
	}
	if s.eager.Load() {
		next.prepare()
	}
	return s.replace(next)
}

func (s *Searcher) replace(next *view) error {
	s.mu.Lock()
	old := s.current
	s.current, s.ready = next, s.ready && next != nil
	s.mu.Unlock()
	if old == nil {
		return nil
	}
	return old.snapshot.Close()
}

// Close lets go of the index. The indexer must have stopped running.
func (s *Searcher) Close() error { return s.replace(nil) }

// read runs use on the current view, which stays open and unchanged meanwhile, under the time limit.
func read[T any](ctx context.Context, s *Searcher, use func(context.Context, *view) (T, error)) (result T, err error) {
	limited, cancel := context.WithTimeout(ctx, query.MaxTime)
	defer cancel()
	defer func() {
		if errors.Is(err, context.DeadlineExceeded) && ctx.Err() == nil {
			err = &query.Error{
				Code: query.CodeTooSlow, Details: query.MaxTime.String(),
				Message: fmt.Sprintf("The search took longer than the limit of %s. Try fewer or rarer words.", query.MaxTime),
			}
		}
	}()
	select {
	case s.turns <- struct{}{}:
		defer func() { <-s.turns }()
	case <-limited.Done():
		return result, limited.Err()
	}
	s.mu.Lock()
	v, ready := s.current, s.ready
	if ready {
		v.snapshot.AddRef()
		defer v.snapshot.Close()
	}
	s.mu.Unlock()
	if !ready {
		return result, ErrStarting
	}
	return use(limited, v)
}

// Search returns a page of hits with their context, and the facets asked for. A Limit of 0 only counts.
func (s *Searcher) Search(ctx context.Context, request query.Request) (*query.Results, error) {
	return read(ctx, s, func(ctx context.Context, v *view) (*query.Results, error) {
		e := newEvaluation(ctx, v, request.Target)
		defer e.release()
		selected := e.selectRecords(request)
		results := &query.Results{Total: int(selected.records.Count())}
		var page []candidate
		e.inParallel(1+min(1, len(request.Facets)), func(e *evaluation, task int) {
			if task == 1 {
				for _, facet := range request.Facets {
					results.Facets = append(results.Facets, e.countFacet(selected, facet))
				}
			} else if request.Limit > 0 && request.Offset < results.Total {
				page = e.rank(selected.records, request.Sort, request.Offset, request.Limit)
			}
		})
		if len(page) > 0 && e.failure() == nil {
			results.Hits = e.hits(page)
		}
		return results, e.failure()
	})
}

// Select returns all the repositories that a request selects, or that hold a set
// that it selects, in its order. It ignores the request's offset, limit and facets.
func (s *Searcher) Select(ctx context.Context, request query.Request) ([]*registry.Summary, error) {
	return read(ctx, s, func(ctx context.Context, v *view) ([]*registry.Summary, error) {
		e := newEvaluation(ctx, v, request.Target)
		defer e.release()
		records := e.selectRecords(request).records
		if request.Target == query.Sets {
			records, e.target = v.repositoriesOf(records), query.Repositories
		}
		ranked := e.rank(records, request.Sort, 0, int(records.Count()))
		summaries := make([]*registry.Summary, len(ranked))
		for i, candidate := range ranked {
			summaries[i] = v.entries[candidate.record].Summary
		}
		return summaries, e.failure()
	})
}

// Listed returns all the repositories that have given an Identify. They are in no order, which is what costs a Select most.
func (s *Searcher) Listed(ctx context.Context) ([]*registry.Summary, error) {
	return read(ctx, s, func(_ context.Context, v *view) ([]*registry.Summary, error) {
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
	s.mu.Lock()
	v := s.current
	s.mu.Unlock()
	if v == nil {
		return nil
	}
	if repository, ok := v.find(id); ok {
		return v.entries[repository].Summary
	}
	return nil
}
