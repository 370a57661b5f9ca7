package search

import (
	"context"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

const (
	// slowQuery is how long after a change a server's readers wait for the saved queries.
	slowQuery = 500 * time.Millisecond
	// restFactor is how long a server's saved query pauses between runs, as a multiple of its running time.
	restFactor = 10
	// retryPause is the least time before a query that failed is tried again on an unchanged index.
	retryPause = time.Minute
)

// savedQueries runs the collections' saved queries in the background, so that a slow one holds up neither
// searches nor the indexer. What each last selected is stored, and stands for as long as the query fails.
type savedQueries struct {
	store    *store.Store
	log      *slog.Logger
	evaluate func(ctx context.Context, parameters string) (view uint64, members []registry.ID, err error)
	latest   func() *view
	serving  func() bool // if not, readers wait for every query, however slow

	ctx     context.Context
	stop    context.CancelFunc
	workers sync.WaitGroup
	// Slow queries take turns among themselves, so that the quick ones are not kept behind them.
	quickTurns, slowTurns chan struct{}

	mu      sync.Mutex
	state   *savedState // nil until the stored results are read
	running map[string]bool
}

// savedState is the latest result of each query. It never changes.
type savedState struct {
	results  map[string]savedResult // by the query's parameters
	replaced chan struct{}          // closed once there is a newer state
	version  int                    // rises whenever the members of a result change
}

type savedResult struct {
	registry.SavedMatches
	view  uint64 // the number of the view that it was run on; 0 if it is from the store
	ended time.Time
	took  time.Duration
}

func newSavedQueries(s *Searcher, db *store.Store) *savedQueries {
	saved := &savedQueries{
		store: db, log: slog.New(slog.DiscardHandler), evaluate: s.evaluateSaved, serving: s.eager.Load,
		quickTurns: make(chan struct{}, 2), slowTurns: make(chan struct{}, 1), running: map[string]bool{},
	}
	saved.latest = func() *view {
		v, _ := s.current.peek()
		return v
	}
	saved.ctx, saved.stop = context.WithCancel(context.Background())
	return saved
}

// load reads the stored results once, and deletes those that no collection uses any more.
func (s *savedQueries) load() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.state != nil {
		return nil
	}
	collections, err := store.Collect(s.store.Collections().All(), store.NoLimit)
	if err != nil {
		return err
	}
	results := map[string]savedResult{}
	for matches, err := range s.store.SavedMatches().All() {
		if err != nil {
			return err
		}
		if slices.Contains(queriesOf(collections), matches.Query) {
			results[matches.Query] = savedResult{SavedMatches: matches}
		} else if err := s.store.SavedMatches().Delete(matches.Query); err != nil {
			return err
		}
	}
	s.state = &savedState{results: results, replaced: make(chan struct{})}
	return nil
}

func queriesOf(collections []registry.Collection) (queries []string) {
	for _, c := range collections {
		if c.Query != "" {
			queries = append(queries, c.Query)
		}
	}
	return queries
}

func (s *savedQueries) current() *savedState {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.state
}

// refresh starts the queries whose results are older than a view.
func (s *savedQueries) refresh(v *view) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, parameters := range queriesOf(v.collections) {
		last := s.state.results[parameters]
		due := last.view < v.number || last.Failure != "" && time.Since(last.ended) > retryPause
		if due && !s.running[parameters] && s.ctx.Err() == nil {
			s.running[parameters] = true
			s.workers.Go(func() { s.run(parameters, last) })
		}
	}
}

// await returns once the results are as fresh as a view. A server's readers wait only briefly, and not at all
// for a query that is known to be slow, unless it has never had a result.
func (s *savedQueries) await(ctx context.Context, v *view) error {
	for ctx.Err() == nil && s.ctx.Err() == nil {
		state := s.current()
		s.refresh(v)
		patience := time.Until(v.made.Add(slowQuery))
		settled := func(parameters string) bool {
			last, known := state.results[parameters]
			return last.view >= v.number || known && s.serving() && (patience <= 0 || last.took >= slowQuery)
		}
		if !slices.ContainsFunc(queriesOf(v.collections), func(q string) bool { return !settled(q) }) {
			return nil
		}
		var timeout <-chan time.Time
		if patience > 0 {
			timeout = time.After(patience)
		}
		select {
		case <-state.replaced:
		case <-timeout:
		case <-ctx.Done():
		case <-s.ctx.Done():
		}
	}
	return ctx.Err()
}

func (s *savedQueries) run(parameters string, last savedResult) {
	turns := s.quickTurns
	if last.took >= slowQuery {
		turns = s.slowTurns
	}
	if s.serving() {
		select {
		case <-time.After(time.Until(last.ended.Add(restFactor * last.took))):
		case <-s.ctx.Done():
		}
	}
	turns <- struct{}{}
	started := time.Now()
	view, members, err := s.evaluate(s.ctx, parameters)
	<-turns
	if s.ctx.Err() != nil {
		return
	}
	next := savedResult{SavedMatches: last.SavedMatches, view: view, ended: time.Now(), took: time.Since(started)}
	next.Query = parameters
	switch {
	case err == nil:
		next.Members, next.Failure, next.FailingSince = members, "", time.Time{}
	case last.Failure == "":
		next.Failure, next.FailingSince = err.Error(), time.Now().UTC()
	default:
		next.Failure = err.Error()
	}
	s.publish(last, next)
	if latest := s.latest(); latest != nil && s.serving() {
		s.refresh(latest)
	}
}

func (s *savedQueries) publish(last, next savedResult) {
	if next.Failure != "" && (last.Failure == "" || last.view == 0) {
		s.log.Warn("a collection's saved query fails, so it keeps its last members",
			"collections", s.slugsUsing(next.Query), "query", next.Query, "cause", next.Failure)
	}
	sameMembers := slices.Equal(last.Members, next.Members)
	s.mu.Lock()
	old := s.state
	s.state = &savedState{results: maps.Clone(old.results), replaced: make(chan struct{}), version: old.version}
	s.state.results[next.Query] = next
	if !sameMembers {
		s.state.version++
	}
	delete(s.running, next.Query)
	s.mu.Unlock()
	// Write last: the write makes the OAI-PMH server read the new state.
	if !sameMembers || last.Query == "" || (last.Failure == "") != (next.Failure == "") {
		if err := s.store.SaveMatches(next.SavedMatches); err != nil {
			s.log.Error("the members of a collection could not be stored", "query", next.Query, "cause", err)
		}
	}
	close(old.replaced)
}

func (s *savedQueries) slugsUsing(parameters string) (slugs []string) {
	if v := s.latest(); v != nil {
		for _, c := range v.collections {
			if c.Query == parameters {
				slugs = append(slugs, c.Slug)
			}
		}
	}
	return slugs
}

func (s *savedQueries) close() {
	s.mu.Lock() // so that refresh starts nothing from now on
	s.stop()
	s.mu.Unlock()
	s.workers.Wait()
}

// evaluateSaved runs a saved query on the latest view. It has a search's limits, but takes no search's slot.
func (s *Searcher) evaluateSaved(ctx context.Context, parameters string) (number uint64, ids []registry.ID, err error) {
	err = s.current.use(func(v *view) error {
		number = v.number
		request, err := query.ParseSaved(parameters)
		if err != nil {
			return err
		}
		if err := v.load(query.Request{Query: request.Query}); err != nil {
			return err
		}
		limited, cancel := context.WithTimeout(ctx, query.MaxTime)
		defer cancel()
		e := newEvaluation(limited, v, request.Target)
		defer e.Release()
		for repository := range e.selectRepositories(request).EachSet() {
			ids = append(ids, v.entries[repository].ID)
		}
		return nameTimeout(ctx, e.Err())
	})
	slices.Sort(ids)
	return number, ids, err
}
