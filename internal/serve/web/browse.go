package web

import (
	"net/http"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/views"
)

const (
	browseIndexValues = 5
	commonSubjects    = 60
	allDeweyValues    = 200 // more than the classes and divisions together
)

func (s *Server) browseRoutes() {
	s.handle("GET /browse", s.serveBrowseIndex)
	s.handle("GET /browse/{facet}", s.serveFacet)
}

func (s *Server) serveBrowseIndex(w http.ResponseWriter, r *http.Request) error {
	facets, err := s.countFacets(r.Context(), pageFacets(query.Facets(), browseIndexValues)...)
	if err != nil {
		return err
	}
	return render(w, r, http.StatusOK, views.BrowseIndexPage(s.page(r, tr(r, "Browse")), facets))
}

func (s *Server) serveFacet(w http.ResponseWriter, r *http.Request) error {
	selection, listing, err := facetListingOf(r)
	if err != nil {
		return err
	}
	if listing.Facet == query.FacetSubject && !hasParameters(r) {
		return s.serveSubjects(w, r)
	}
	listing.ConventionsFirst = true
	search := &views.Search{Selection: selection}
	if err := s.find(r.Context(), search, 0, []query.FacetRequest{listing}); err != nil {
		return err
	}
	page := s.page(r, tr(r, selection.Target.FacetTitle(listing.Facet))+" · "+tr(r, "Browse"))
	page.NoIndex = hasParameters(r)
	return render(w, r, http.StatusOK, views.FacetPage(page, search, listing))
}

func (s *Server) serveSubjects(w http.ResponseWriter, r *http.Request) error {
	facets, err := s.countFacets(r.Context(),
		query.FacetRequest{Facet: query.FacetSubject, Limit: commonSubjects},
		query.FacetRequest{Facet: query.FacetArea, Limit: len(thesaurus.Builtin().Concepts)},
		query.FacetRequest{Facet: query.FacetDewey, Limit: allDeweyValues, Alphabetical: true})
	if err != nil {
		return err
	}
	return render(w, r, http.StatusOK,
		views.SubjectsPage(s.page(r, tr(r, "Browse by subject")), facets[0].Values, facets[1].Values, facets[2].Values))
}
