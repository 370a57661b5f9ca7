package search

import (
	"context"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// Find is Search for a selection. If no single part holds all its words, it falls back to
// the hits that hold them in different parts, and reports that as scattered.
func (s *Searcher) Find(
	ctx context.Context, selection query.Selection, hits int, facets []query.FacetRequest,
) (results *query.Results, scattered bool, err error) {
	return find(ctx, s.Search, selection, hits, facets)
}

type searchFunc func(context.Context, query.Request) (*query.Results, error)

func find(
	ctx context.Context, search searchFunc, selection query.Selection, hits int, facets []query.FacetRequest,
) (results *query.Results, fellBack bool, err error) {
	request, err := selection.Request()
	if err != nil {
		return nil, false, err
	}
	request.Limit, request.Facets, request.Histogram = hits, facets, len(facets) > 0
	results, err = search(ctx, request)
	if err != nil || results.Total > 0 {
		return results, false, err
	}
	request, ok := selection.Scattered()
	if !ok {
		return results, false, nil
	}
	request.Limit, request.Facets, request.Histogram = hits, facets, len(facets) > 0
	wider, err := search(ctx, request)
	if err != nil || wider.Total == 0 {
		return results, false, err
	}
	return wider, true, nil
}

// RequestFor returns the request whose results Find gives, for callers that need more than a page of hits.
func (s *Searcher) RequestFor(ctx context.Context, selection query.Selection) (query.Request, error) {
	return requestFor(ctx, s.Search, selection)
}

func requestFor(ctx context.Context, search searchFunc, selection query.Selection) (query.Request, error) {
	if request, ok := selection.Scattered(); ok {
		_, scattered, err := find(ctx, search, selection, 0, nil)
		if err != nil || scattered {
			return request, err
		}
	}
	return selection.Request()
}
