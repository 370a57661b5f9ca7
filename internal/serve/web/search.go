package web

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"sync"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/views"
)

const pageFacetValues = 6

func (s *Server) searchRoutes() {
	s.handle("GET /search", s.serveSearch)
	s.handle("GET /search.csv", s.serveCSV)
	s.handle("GET /search/advanced", s.serveAdvancedSearch)
	s.handle("GET /help", s.serveHelp)
	s.handle("GET /help/api", s.serveAPIHelp)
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
	usesCQL := selection.CQL != "" || params.Has("cql") && selection.Words == ""
	search, status := &views.Search{Selection: selection, UsesCQL: usesCQL}, http.StatusOK
	// A fault in the query is shown beside the box in which it can be corrected.
	if err := s.evaluate(r.Context(), search); errors.As(err, &search.Fault) {
		status = http.StatusBadRequest
	} else if err != nil {
		return err
	}
	page := s.page(r, tr(r, "Search"))
	if text := cmp.Or(selection.CQL, selection.Words); text != "" {
		page.Title = text + " · " + tr(r, "Search")
	}
	page.OwnSearch, page.NoIndex = true, true
	page.Alternates = page.Feeds(selection.Unpaged().Values())
	return render(w, r, status, views.SearchPage(page, search))
}

// evaluate fills in what the search's selection finds.
func (s *Server) evaluate(ctx context.Context, search *views.Search) error {
	target := search.Selection.Target
	if err := s.find(ctx, search, search.Selection.PerPage, pageFacets(target.Facets(), pageFacetValues)); err != nil {
		return err
	}
	if search.Selection.Words == "" || search.UsesCQL {
		return nil
	}
	var err error
	// Works that hold only some of the words may do so because one is misspelt.
	if search.Results.Total == 0 || search.Scattered && target == query.Works {
		if search.Suggestion, err = s.finderOf(target).Suggest(ctx, search.Selection); err != nil {
			return err
		}
	}
	search.Software, err = s.softwareOffer(ctx, search.Selection)
	return err
}

// softwareOffer returns the selection with a filter in place of the words that name a platform, or nil.
func (s *Server) softwareOffer(ctx context.Context, selection query.Selection) (*views.FilterOffer, error) {
	filtered := selection.Filters.On(query.FacetSoftware) != nil
	if filtered || selection.Target == query.Works || !query.PlainWords(selection.Words) {
		return nil, nil
	}
	software, rest, ok := profile.CutSoftware(selection.Words)
	if !ok {
		return nil, nil
	}
	selection.Words, selection.Page = rest, 1
	selection.Filters = selection.Filters.With(query.Filter{Facet: query.FacetSoftware, Value: software.Value})
	results, _, err := s.searcher.Find(ctx, selection, 0, nil)
	if err != nil || results.Total == 0 {
		return nil, err
	}
	return &views.FilterOffer{Label: software.Label, Selection: selection, Total: results.Total}, nil
}

// find fills in the results of the search's selection, and the names of what narrows it.
func (s *Server) find(ctx context.Context, search *views.Search, hits int, facets []query.FacetRequest) (err error) {
	selection := search.Selection
	search.Results, search.Scattered, err = s.finderOf(selection.Target).Find(ctx, selection, hits, facets)
	if err != nil {
		return err
	}
	if selection.Repository != "" {
		search.Within = s.searcher.Summary(selection.Repository)
	}
	search.Labels, err = s.filterLabels(ctx, selection, search.Results.Facets)
	return err
}

func (s *Server) serveHelp(w http.ResponseWriter, r *http.Request) error {
	return render(w, r, http.StatusOK, views.HelpPage(s.page(r, tr(r, "Search help"))))
}

var apiTopics = sync.OnceValues(api.Topics)

func (s *Server) serveAPIHelp(w http.ResponseWriter, r *http.Request) error {
	topics, err := apiTopics()
	if err != nil {
		return err
	}
	root := s.absolute(r, s.site.URL(api.Root))
	return render(w, r, http.StatusOK, views.APIHelpPage(s.page(r, tr(r, "The JSON API")), root, topics))
}
