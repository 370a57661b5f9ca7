package web

import (
	"cmp"
	"context"
	"net/http"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

const facetValuesPerPage = 90

// facetListingOf reads a request for one page of the route's {facet}, within a selection.
func facetListingOf(r *http.Request) (selection query.Selection, listing query.FacetRequest, err error) {
	params, err := parameters(r)
	if err != nil {
		return selection, listing, err
	}
	order := params.Get("order")
	if order != "" && order != "count" && order != "name" {
		return selection, listing, refuse(http.StatusBadRequest, "order must be count or name, not %q.", order)
	}
	if selection, err = query.ParseSelection(params); err != nil {
		return selection, listing, err
	}
	facet := query.Facet(r.PathValue("facet"))
	if selection.Target.FacetTitle(facet) == "" {
		return selection, listing, refuse(http.StatusNotFound, "There is no facet %q of %s.", facet, selection.Target)
	}
	listing = query.FacetRequest{
		Facet: facet, Offset: (selection.Page - 1) * facetValuesPerPage, Limit: facetValuesPerPage, SetNames: true,
		Containing: strings.TrimSpace(params.Get("contains")), From: params.Get("from"),
		Alphabetical: order == "name" || params.Get("from") != "",
	}
	return selection, listing, cmp.Or(query.CheckLength(listing.Containing), query.CheckLength(listing.From))
}

// facetRequests asks for the commonest values of each facet.
func facetRequests(facets []query.Facet, limit int) []query.FacetRequest {
	requests := make([]query.FacetRequest, len(facets))
	for i, facet := range facets {
		requests[i] = query.FacetRequest{Facet: facet, Limit: limit, SetNames: true}
	}
	return requests
}

// pageFacets is facetRequests for a page. The API keeps to its promise of the commonest first.
func pageFacets(facets []query.Facet, limit int) []query.FacetRequest {
	requests := facetRequests(facets, limit)
	for i := range requests {
		requests[i].ConventionsFirst = true
	}
	return requests
}

// countFacets counts over the whole registry.
func (s *Server) countFacets(ctx context.Context, requests ...query.FacetRequest) ([]query.FacetCounts, error) {
	results, err := s.searcher.Search(ctx, query.Request{Facets: requests})
	if err != nil {
		return nil, err
	}
	return results.Facets, nil
}

// filterLabels names the filters. Those that are not among the values already counted cost a search each,
// so only a few are looked up.
func (s *Server) filterLabels(
	ctx context.Context, selection query.Selection, counted []query.FacetCounts,
) (map[query.Filter]string, error) {
	const mostLookups, candidates = 10, 200
	labels, lookups := map[query.Filter]string{}, 0
	target := query.Repositories
	if selection.Target == query.Works {
		target = query.Works
	}
	for _, filter := range selection.Filters {
		label := labelAmong(counted, filter)
		if label == "" && lookups < mostLookups {
			lookups++
			// Among the repositories or works that have a value, no other is commoner.
			having := query.HasFacet{Facet: filter.Facet, Value: filter.Value}
			results, err := s.finderOf(target).Search(ctx, query.Request{
				Target: target, Query: having,
				Facets: []query.FacetRequest{{Facet: filter.Facet, Limit: candidates, SetNames: true}},
			})
			if err != nil {
				return nil, err
			}
			label = labelAmong(results.Facets, filter)
		}
		labels[filter] = cmp.Or(label, filter.Value)
	}
	return labels, nil
}

func labelAmong(facets []query.FacetCounts, filter query.Filter) string {
	for _, counts := range facets {
		for _, value := range counts.Values {
			if counts.Facet == filter.Facet && value.Value == filter.Value {
				return value.Label
			}
		}
	}
	return ""
}
