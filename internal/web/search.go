package web

import (
	"cmp"
	"context"
	"errors"
	"net/http"

	"github.com/oaiscout/oaiscout/internal/query"
	"github.com/oaiscout/oaiscout/views"
)

const pageFacetValues = 6

func (s *Server) searchRoutes() {
	s.handle("GET /search", s.serveSearch)
	s.handle("GET /help", s.serveHelp)
}

func (s *Server) serveSearch(w http.ResponseWriter, r *http.Request) error {
	params, err := parameters(r)
	if err != nil {
		return err
	}
	selection, err := query.ParseSelection(params)
	if err != nil {
		return err
	}
	search, status := &views.Search{Selection: selection, UsesCQL: selection.CQL != "" || params.Has("cql") && selection.Words == ""}, http.StatusOK
	// A fault in the query is shown beside the box in which it can be mended.
	if err := s.evaluate(r.Context(), search); errors.As(err, &search.Fault) {
		status = http.StatusBadRequest
	} else if err != nil {
		return err
	}
	page := s.page(r, "Search")
	if text := cmp.Or(selection.CQL, selection.Words); text != "" {
		page.Title = text + " · Search"
	}
	page.OwnSearch, page.NoIndex = true, true
	page.Alternates = page.Feeds(selection.Unpaged().Values())
	return render(w, r, status, views.SearchPage(page, search))
}

// evaluate fills in what the search's selection finds.
func (s *Server) evaluate(ctx context.Context, search *views.Search) error {
	if err := s.find(ctx, search, search.Selection.PerPage, facetRequests(query.Facets(), pageFacetValues)); err != nil {
		return err
	}
	if search.Results.Total > 0 || search.Selection.Words == "" || search.UsesCQL {
		return nil
	}
	var err error
	search.Suggestion, err = s.searcher.Suggest(ctx, search.Selection)
	return err
}

// find searches as pages do: if no single part holds all the words, for records that hold them anywhere.
func (s *Server) find(ctx context.Context, search *views.Search, hits int, facets []query.FacetRequest) error {
	run := func(request query.Request) (*query.Results, error) {
		request.Limit, request.Facets = hits, facets
		return s.searcher.Search(ctx, request)
	}
	selection := search.Selection
	request, err := selection.Request()
	if err != nil {
		return err
	}
	if search.Results, err = run(request); err != nil {
		return err
	}
	if search.Results.Total == 0 {
		if request, ok := selection.Scattered(); ok {
			results, err := run(request)
			if err != nil {
				return err
			}
			if results.Total > 0 {
				search.Results, search.Scattered = results, true
			}
		}
	}
	if selection.Repository != "" {
		search.Within = s.searcher.Summary(selection.Repository)
	}
	search.Labels, err = s.filterLabels(ctx, selection.Filters, search.Results.Facets)
	return err
}

func (s *Server) serveHelp(w http.ResponseWriter, r *http.Request) error {
	return render(w, r, http.StatusOK, views.HelpPage(s.page(r, "Search help")))
}
