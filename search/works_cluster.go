package search

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/index/opensearch"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// ClusterWorks is the WorkIndex in an OpenSearch cluster. While there is no catalogue, it finds nothing.
// If the cluster cannot answer, its error is a *query.Unavailable.
type ClusterWorks struct {
	store   WorkStore
	indexer *indexer.Indexer
}

// NewClusterWorks returns the index that an indexer from indexer.NewWorksInCluster keeps.
func NewClusterWorks(store WorkStore, x *indexer.Indexer) *ClusterWorks {
	return &ClusterWorks{store, x}
}

func (w *ClusterWorks) selectWorks(ctx context.Context, request query.Request) (*opensearch.Selection, error) {
	q := request.Query
	if request.Years != (query.YearBounds{}) {
		q = query.And{q, query.DuringYears(request.Years.Limits())}
	}
	return w.indexer.ClusterIndex().Select(ctx, q, request.Filters, query.NormalValue)
}

func pageOf(
	ctx context.Context, selected *opensearch.Selection, request query.Request,
) (int, []catalogue.WorkID, error) {
	total, names, err := selected.Page(ctx, request.Sort, isNewestFirst(request), request.Offset, request.Limit)
	ids := make([]catalogue.WorkID, len(names))
	for i, name := range names {
		ids[i], _ = catalogue.ParseWorkID(name)
	}
	return total, ids, err
}

func isNewestFirst(request query.Request) bool {
	return slices.Contains(request.Sort, query.SortKey{Attribute: query.FirstSeen, Descending: true})
}

// Search implements WorkIndex.
func (w *ClusterWorks) Search(ctx context.Context, request query.Request) (*query.Results, error) {
	if request.Explain {
		const message = "This catalogue's index is in OpenSearch, whose scores cannot be explained."
		return nil, &query.Error{Code: query.CodeBadParameter, Details: "explain", Message: message}
	}
	results := emptyResults(request)
	if !w.store.Exists() {
		return results, nil
	}
	selected, err := w.selectWorks(ctx, request)
	if err != nil {
		return nil, err
	}
	var ids []catalogue.WorkID
	if results.Total, ids, err = pageOf(ctx, selected, request); err != nil {
		return nil, err
	}
	if results.Facets, err = selected.CountFacets(ctx, request.Facets); err != nil {
		return nil, err
	}
	if request.Histogram {
		starts, startsErr := selected.Tally(ctx, query.Year)
		ends, endsErr := selected.Tally(ctx, query.LastYear)
		if err := errors.Join(startsErr, endsErr); err != nil {
			return nil, err
		}
		results.Years = histogram(starts, ends, request.Years)
	}
	results.Hits, err = w.hits(ctx, request.Query, ids)
	return results, err
}

// hits has the embedded engine mark the page's works, so the context is the same as it would give.
func (w *ClusterWorks) hits(ctx context.Context, q query.Query, ids []catalogue.WorkID) ([]query.Hit, error) {
	works := make([]*catalogue.Work, 0, len(ids))
	for _, id := range ids {
		work, err := registry.OrZero(w.store.Work(id))
		if err != nil {
			return nil, err
		}
		if work != nil && work.ID == id { // or else it is gone or merged, and about to leave the index
			works = append(works, work)
		}
	}
	if len(works) == 0 {
		return nil, nil
	}
	snapshot, err := indexInMemory(works, query.InWorks)
	if err != nil {
		return nil, err
	}
	e := snapshot.Evaluate(ctx)
	defer e.Release()
	e.Match(q, true)
	hits := make([]query.Hit, len(works))
	for i, work := range works {
		texts := indexer.AppendWorkTexts(nil, work)
		hits[i] = query.Hit{Work: work, Matches: workContexts(e, work.Normal().Title, texts)}
	}
	return hits, e.Err()
}

// IDs implements WorkIndex.
func (w *ClusterWorks) IDs(ctx context.Context, request query.Request) ([]catalogue.WorkID, error) {
	if !w.store.Exists() {
		return nil, nil
	}
	selected, err := w.selectWorks(ctx, request)
	if err != nil {
		return nil, err
	}
	request.Offset, request.Limit = 0, math.MaxInt32
	_, ids, err := pageOf(ctx, selected, request)
	return ids, err
}

// Scan implements WorkIndex.
func (w *ClusterWorks) Scan(ctx context.Context, start query.Query, before, after int) (*query.Scan, error) {
	if !w.store.Exists() {
		return &query.Scan{AtStart: true, AtEnd: true}, nil
	}
	return w.indexer.ClusterIndex().Scan(ctx, start, before, after, query.WithNormalValues)
}

// Respell implements WorkIndex.
func (w *ClusterWorks) Respell(ctx context.Context, text string) (string, error) {
	if !w.store.Exists() {
		return text, nil
	}
	return w.indexer.ClusterIndex().Respell(ctx, text, query.InWorks)
}
