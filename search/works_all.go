package search

import (
	"context"
	"iter"
	"slices"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// MaxOrderedWorks is the size up to which the list of all selected works keeps the request's order.
const MaxOrderedWorks = 10_000

// Records yields the copies of every work that a request selects, and reads one work at a time.
// Filters on repositories and on sources also choose among the copies.
func (s *WorkSearcher) Records(ctx context.Context, request query.Request) iter.Seq2[*catalogue.Record, error] {
	return func(yield func(*catalogue.Record, error) bool) {
		request, _, err := s.prepare(request)
		if err != nil {
			yield(nil, err)
			return
		}
		ids, err := s.index.IDs(ctx, request)
		if err != nil {
			yield(nil, err)
			return
		}
		for _, id := range ids {
			work, err := registry.OrZero(s.sources.Work(id))
			if err != nil {
				yield(nil, err)
				return
			}
			if work == nil || work.ID != id { // gone or merged since the search
				continue
			}
			for _, record := range work.Copies {
				if passesFilters(record, request.Filters) && !yield(record, nil) {
					return
				}
			}
		}
	}
}

func passesFilters(record *catalogue.Record, filters query.Filters) bool {
	passes := func(facet query.Facet, value string) bool {
		return filters.On(facet) == nil || slices.Contains(filters, query.Filter{Facet: facet, Value: value})
	}
	fromSource := func(id catalogue.SourceID) bool { return passes(query.FacetSource, string(id)) }
	return passes(query.FacetRepository, string(record.Repository)) && slices.ContainsFunc(record.Sources, fromSource)
}

// IDs implements WorkIndex.
func (w *EmbeddedWorks) IDs(ctx context.Context, request query.Request) ([]catalogue.WorkID, error) {
	if w.isEmpty(ctx) {
		return nil, nil
	}
	request.Offset, request.Limit = 0, MaxOrderedWorks
	if err := w.current.use(func(s *engine.Snapshot) error { return loadColumns(s, request) }); err != nil {
		return nil, err
	}
	return read(ctx, w.current, func(ctx context.Context, s *engine.Snapshot) ([]catalogue.WorkID, error) {
		e := s.Evaluate(ctx)
		defer e.Release()
		selected := selectWorks(e, request).Items
		documents := e.List(selected)
		if len(documents) <= MaxOrderedWorks {
			documents = nil
			for _, ranked := range rankWorks(e, selected, request) {
				documents = append(documents, ranked.Item)
			}
		}
		names, err := e.Keys(engine.ByID)
		if err != nil {
			return nil, err
		}
		ids := make([]catalogue.WorkID, len(documents))
		for i, document := range documents {
			ids[i], _ = catalogue.ParseWorkID(names.Value(document))
		}
		return ids, e.Err()
	})
}
