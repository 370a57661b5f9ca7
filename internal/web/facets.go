package web

import (
	"context"
	"net/http"
	"strings"

	"github.com/oaiscout/oaiscout/internal/query"
)

// facetListing asks for one page of a facet's values within a selection.
type facetListing struct {
	Selection query.Selection
	Request   query.FacetRequest
}

// facetListingOf reads the route's {facet}, and the contains and order parameters.
func facetListingOf(r *http.Request, perPage int) (facetListing, error) {
	facet := query.Facet(r.PathValue("facet"))
	if facet.Title() == "" {
		return facetListing{}, refuse(http.StatusNotFound, "There is no facet %q.", facet)
	}
	params, err := parameters(r)
	if err != nil {
		return facetListing{}, err
	}
	selection, err := query.ParseSelection(params)
	if err != nil {
		return facetListing{}, err
	}
	order, contains := params.Get("order"), strings.TrimSpace(params.Get("contains"))
	if order != "" && order != "count" && order != "name" {
		return facetListing{}, refuse(http.StatusBadRequest, "order must be count or name, not %q.", order)
	}
	return facetListing{selection, query.FacetRequest{
		Facet: facet, Offset: (selection.Page - 1) * perPage, Limit: perPage, Alphabetical: order == "name", Containing: contains,
	}}, query.CheckLength(contains)
}

func (s *Server) countFacet(ctx context.Context, selection query.Selection, facet query.FacetRequest) (query.FacetCounts, error) {
	request, err := selection.Request()
	if err != nil {
		return query.FacetCounts{}, err
	}
	request.Limit, request.Facets = 0, []query.FacetRequest{facet}
	results, err := s.searcher.Search(ctx, request)
	if err != nil {
		return query.FacetCounts{}, err
	}
	return results.Facets[0], nil
}

// facetRequests asks for the commonest values of each facet.
func facetRequests(facets []query.Facet, limit int) []query.FacetRequest {
	requests := make([]query.FacetRequest, len(facets))
	for i, facet := range facets {
		requests[i] = query.FacetRequest{Facet: facet, Limit: limit}
	}
	return requests
}
