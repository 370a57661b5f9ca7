package search

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// WorkStore is where the works of hits are read.
type WorkStore interface {
	Exists() bool
	Work(id catalogue.WorkID) (*catalogue.Work, error)
}

// EmbeddedWorks is the WorkIndex in the data directory. While there is no catalogue, it finds nothing.
type EmbeddedWorks struct {
	store       WorkStore
	indexer     *indexer.Indexer
	current     *current[*engine.Snapshot]
	eager       atomic.Bool   // see Prepare
	synced      chan struct{} // closed when the first Sync has ended
	closeSynced func()
}

// NewEmbeddedWorks returns an index that costs nothing until its first Sync. From then on it follows the indexer.
func NewEmbeddedWorks(store WorkStore, x *indexer.Indexer) *EmbeddedWorks {
	w := &EmbeddedWorks{store: store, indexer: x, current: newCurrent[*engine.Snapshot](), synced: make(chan struct{})}
	w.closeSynced = sync.OnceFunc(func() { close(w.synced) })
	return w
}

// Sync returns once searches see every write to the store made before the call.
func (w *EmbeddedWorks) Sync(ctx context.Context) error {
	w.indexer.Listen(w.follow)
	if err := w.indexer.CatchUp(ctx); err != nil {
		return err
	}
	w.current.setReady()
	w.closeSynced()
	return nil
}

// Prepare reads the columns of a results page now, and after each change, so that no search has to wait for them.
func (w *EmbeddedWorks) Prepare() {
	w.eager.Store(true)
	if !w.isEmpty(context.Background()) {
		_ = w.current.use(loadPageColumns) // a search reports the same failure
	}
}

func (w *EmbeddedWorks) follow(snapshot *engine.Snapshot, _ []registry.ID) error {
	if w.eager.Load() {
		if err := loadPageColumns(snapshot); err != nil {
			return errors.Join(err, snapshot.Close())
		}
	}
	return w.current.replace(snapshot)
}

// Close releases the index. The indexer must have stopped running.
func (w *EmbeddedWorks) Close() error { return w.current.replace(nil) }

// isEmpty reports that there is no catalogue, or that it has been made just now, while this index was following.
// It waits a while for the first Sync, since a server is ready as soon as its registry is.
func (w *EmbeddedWorks) isEmpty(ctx context.Context) bool {
	if !w.store.Exists() {
		return true
	}
	if _, ready := w.current.peek(); !ready {
		select {
		case <-w.synced:
		case <-ctx.Done():
		case <-time.After(query.MaxTime):
		}
	}
	snapshot, ready := w.current.peek()
	return ready && snapshot == nil
}

func loadPageColumns(s *engine.Snapshot) error {
	page := query.Request{Query: query.Alternatives{}, Limit: 1, Histogram: true}
	for _, facet := range s.Schema().Facets {
		page.Facets = append(page.Facets, query.FacetRequest{Facet: facet})
	}
	return loadColumns(s, page)
}

// loadColumns reads what a request sorts and counts by. The first to need
// a column waits for it, which with millions of works takes longer than a search may.
func loadColumns(s *engine.Snapshot, request query.Request) error {
	if request.Limit > 0 {
		if _, err := s.IDNumbers(); err != nil {
			return err
		}
	}
	var keys []query.Attribute
	if request.Histogram {
		keys = append(keys, query.Year, query.LastYear)
	}
	for _, key := range request.Sort {
		if key.Attribute != query.Relevance {
			keys = append(keys, key.Attribute)
		}
	}
	for _, key := range keys {
		if _, err := s.Keys(key); err != nil {
			return err
		}
	}
	for _, facet := range request.Facets {
		if _, err := s.FacetValues(facet.Facet); err != nil {
			return err
		}
	}
	return s.LoadCompounds(request.Query)
}

// Search implements WorkIndex.
func (w *EmbeddedWorks) Search(ctx context.Context, request query.Request) (*query.Results, error) {
	results := emptyResults(request)
	if w.isEmpty(ctx) {
		return results, nil
	}
	if err := w.current.use(func(s *engine.Snapshot) error { return loadColumns(s, request) }); err != nil {
		return nil, err
	}
	return read(ctx, w.current, func(ctx context.Context, s *engine.Snapshot) (*query.Results, error) {
		e := s.Evaluate(ctx)
		defer e.Release()
		selected := selectWorks(e, request)
		results.Total = int(selected.Items.Count())
		var documents []uint32
		if len(request.Facets) > 0 || request.Histogram {
			documents = e.List(selected.Items)
		}
		var page []engine.Ranked
		var tasks []func(*engine.Evaluation)
		if request.Limit > 0 && request.Offset < results.Total {
			tasks = append(tasks, func(e *engine.Evaluation) { page = rankWorks(e, selected.Items, request) })
		}
		for i, facet := range request.Facets {
			tasks = append(tasks, func(e *engine.Evaluation) {
				among := documents
				if wider := selected.Without(facet.Facet); wider != selected.Items {
					among = e.List(wider)
				}
				results.Facets[i] = e.CountFacet(facet, among)
			})
		}
		if request.Histogram {
			tasks = append(tasks, func(e *engine.Evaluation) { results.Years = countYears(e, documents, request.Years) })
		}
		e.InParallel(len(tasks), func(e *engine.Evaluation, i int) { tasks[i](e) })
		results.Hits = w.hits(e, page, request.Explain)
		return results, e.Err()
	})
}

func emptyResults(request query.Request) *query.Results {
	results := &query.Results{Facets: make([]query.FacetCounts, len(request.Facets))}
	for i, facet := range request.Facets {
		results.Facets[i].Facet = facet.Facet
	}
	return results
}

func selectWorks(e *engine.Evaluation, request query.Request) *engine.Selection {
	matched := e.Match(request.Query, true)
	engine.KeepOnly(matched, e.Live())
	if request.Years != (query.YearBounds{}) {
		engine.KeepOnly(matched, e.Match(query.DuringYears(request.Years.Limits()), false))
	}
	limits := map[query.Facet]*bitset.BitSet{}
	for _, filter := range request.Filters {
		allowed := e.MatchFilter(filter, query.NormalValue(filter.Facet, filter.Value))
		limits[filter.Facet] = engine.Union(limits[filter.Facet], allowed)
	}
	return engine.NewSelection(matched, limits)
}

// rankWorks breaks ties by the number in a work's ID, which is the order of arrival.
func rankWorks(e *engine.Evaluation, works *bitset.BitSet, request query.Request) []engine.Ranked {
	numberOf, err := e.IDNumbers()
	if e.Fail(err) {
		return nil
	}
	newestFirst := isNewestFirst(request)
	order := engine.Order{Keys: request.Sort, By: e.ByKey, Ties: func(a, b uint32) int {
		return engine.Direct(cmp.Compare(numberOf(a), numberOf(b)), true, true, newestFirst)
	}}
	return order.Page(e.Score(works).Among(works), request.Offset, request.Limit)
}

func (w *EmbeddedWorks) hits(e *engine.Evaluation, page []engine.Ranked, explained bool) []query.Hit {
	hits := make([]query.Hit, len(page))
	e.InParallel(len(page), func(e *engine.Evaluation, i int) { hits[i] = w.hit(e, page[i], explained) })
	return slices.DeleteFunc(hits, func(hit query.Hit) bool { return hit.Work == nil })
}

// hit has no Work if that is gone or merged, and so about to leave the index.
func (w *EmbeddedWorks) hit(e *engine.Evaluation, ranked engine.Ranked, explained bool) query.Hit {
	name, err := e.ID(ranked.Item)
	if e.Fail(err) || e.Stopped() {
		return query.Hit{}
	}
	id, _ := catalogue.ParseWorkID(name)
	work, err := w.store.Work(id)
	if errors.Is(err, registry.ErrNotFound) || e.Fail(err) || work.ID != id {
		return query.Hit{}
	}
	texts := indexer.AppendWorkTexts(e.NoTexts(), work)
	hit := query.Hit{Work: work, Matches: workContexts(e, work.Normal().Title, texts)}
	if explained {
		hit.Score = &query.Score{Total: ranked.Score, Words: e.ScoresByWord(ranked.Item)}
	}
	return hit
}

// workContexts gives the whole title if anything in it matches, and then excerpts of the other texts.
func workContexts(e *engine.Evaluation, title string, texts []engine.Text) []query.Context {
	var contexts []query.Context
	titleText := engine.Text{Field: query.WorkTitle, Label: "title", Value: title}
	if fragments := e.Marked(titleText); fragments != nil {
		contexts = append(contexts, query.Context{Field: titleText.Label, Fragments: fragments})
	}
	texts = slices.DeleteFunc(texts, func(text engine.Text) bool { return text == titleText })
	for _, excerpt := range e.Excerpts(texts) {
		if excerpt.Label == titleText.Label {
			excerpt.Label = "other title"
		}
		contexts = append(contexts, query.Context{Field: excerpt.Label, Fragments: excerpt.Fragments})
	}
	return contexts
}

// Scan implements WorkIndex.
func (w *EmbeddedWorks) Scan(ctx context.Context, start query.Query, before, after int) (*query.Scan, error) {
	if w.isEmpty(ctx) {
		return &query.Scan{AtStart: true, AtEnd: true}, nil
	}
	return read(ctx, w.current, func(ctx context.Context, s *engine.Snapshot) (*query.Scan, error) {
		e := s.Evaluate(ctx)
		defer e.Release()
		list, err := workTerms(e, start)
		if err != nil {
			return nil, err
		}
		scan := e.Scan(list, before, after, func(e *engine.Evaluation, q query.Query) uint {
			return e.Match(query.WithNormalValues(q), false).IntersectionCardinality(e.Live())
		})
		return scan, e.Err()
	})
}

func workTerms(e *engine.Evaluation, start query.Query) (engine.TermList, error) {
	switch q := start.(type) {
	case query.Phrase:
		return e.Words(q), nil
	case query.HasFacet:
		values, err := e.FacetValues(q.Facet)
		return values.TermList(q), err
	case query.HasProperty:
		ids, err := e.Keys(engine.ByID)
		all := func(visit func(engine.Term)) { ids.Each(func(id string) { visit(engine.NewTerm(id, "")) }) }
		byID := func(id string) query.Query { return query.HasProperty{Property: q.Property, Pattern: id} }
		return engine.Values(q.Pattern, all, byID), err
	}
	return engine.TermList{}, fmt.Errorf("search: cannot scan %s", start)
}

// Respell implements WorkIndex.
func (w *EmbeddedWorks) Respell(ctx context.Context, text string) (string, error) {
	if w.isEmpty(ctx) {
		return text, nil
	}
	return read(ctx, w.current, func(ctx context.Context, s *engine.Snapshot) (string, error) {
		e := s.Evaluate(ctx)
		defer e.Release()
		return e.Respell(text, query.InWorks), e.Err()
	})
}
