package search

import (
	"context"
	"iter"
	"slices"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// These bound the memory and the time of each search that makes up a long list.
const (
	setsAtOnce         = 10_000
	repositoriesAtOnce = 200
)

// AllSets yields every hit of a search for sets. Up to 10,000 come in the request's order.
// More than that come in groups of repositories, since a deep page costs as much as all those before it.
func (s *Searcher) AllSets(ctx context.Context, request query.Request) iter.Seq2[query.Hit, error] {
	request.Offset, request.Limit, request.Facets = 0, 0, nil
	counted, err := s.Search(ctx, request)
	if err == nil && counted.Total <= setsAtOnce {
		return s.pages(ctx, request)
	}
	var repositories []*registry.Summary
	if err == nil {
		repositories, err = s.Select(ctx, request)
	}
	if err != nil {
		return func(yield func(query.Hit, error) bool) { yield(query.Hit{}, err) }
	}
	return s.SetsIn(ctx, request, repositories)
}

// SetsIn yields every hit of a search for sets that lies in one of these repositories.
func (s *Searcher) SetsIn(
	ctx context.Context, request query.Request, repositories []*registry.Summary,
) iter.Seq2[query.Hit, error] {
	return func(yield func(query.Hit, error) bool) {
		for group := range slices.Chunk(repositories, repositoriesAtOnce) {
			var ids query.Or
			for _, repository := range group {
				ids = append(ids, query.HasProperty{Property: query.PropertyID, Pattern: string(repository.ID)})
			}
			within := request
			within.Query = ids
			if request.Query != nil {
				within.Query = query.And{request.Query, ids}
			}
			for hit, err := range s.pages(ctx, within) {
				if !yield(hit, err) || err != nil {
					return
				}
			}
		}
	}
}

func (s *Searcher) pages(ctx context.Context, request query.Request) iter.Seq2[query.Hit, error] {
	return func(yield func(query.Hit, error) bool) {
		request.Limit, request.Facets = setsAtOnce, nil
		for request.Offset = 0; ; request.Offset += setsAtOnce {
			results, err := s.Search(ctx, request)
			if err != nil {
				yield(query.Hit{}, err)
				return
			}
			for _, hit := range results.Hits {
				if !yield(hit, nil) {
					return
				}
			}
			if request.Offset+setsAtOnce >= results.Total {
				return
			}
		}
	}
}
