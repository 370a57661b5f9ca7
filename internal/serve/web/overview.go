package web

import (
	"context"
	"net/http"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/views"
)

const (
	homeSubjects     = 24
	homeFacetValues  = 6
	homeNewest       = 6
	statsFacetValues = 10
)

func (s *Server) overviewRoutes() {
	s.handle("GET /{$}", s.serveHome)
	s.handle("GET /stats", s.serveStats)
}

func (s *Server) serveHome(w http.ResponseWriter, r *http.Request) error {
	facets := append(
		facetRequests([]query.Facet{query.FacetFormat, query.FacetCountry, query.FacetSoftware, query.FacetStatus},
			homeFacetValues),
		query.FacetRequest{Facet: query.FacetSubject, Limit: homeSubjects})
	overview, err := s.overview(r.Context(), facets)
	if err != nil {
		return err
	}
	page := s.page(r, tr(r, "Find OAI-PMH repositories by what they hold"))
	page.Alternates = page.Feeds(nil)
	page.OwnSearch = overview.Repositories > 0
	page.Summary = tr(r, "A registry of OAI-PMH repositories, searchable by their descriptions, their sets and samples of their records.")
	return render(w, r, http.StatusOK, views.HomePage(page, overview))
}

func (s *Server) serveStats(w http.ResponseWriter, r *http.Request) error {
	facets := []query.Facet{
		query.FacetFormat, query.FacetSoftware, query.FacetCountry, query.FacetLanguage,
		query.FacetStatus, query.FacetVerdict, query.FacetProtocol, query.FacetDeleted,
	}
	overview, err := s.overview(r.Context(), facetRequests(facets, statsFacetValues))
	if err != nil {
		return err
	}
	return render(w, r, http.StatusOK, views.StatsPage(s.page(r, tr(r, "Statistics")), overview))
}

func (s *Server) overview(ctx context.Context, facets []query.FacetRequest) (*views.Overview, error) {
	newestFirst := []query.SortKey{{Attribute: query.FirstSeen, Descending: true}}
	newest, err := s.searcher.Search(ctx, query.Request{Sort: newestFirst, Limit: homeNewest, Facets: facets})
	if err != nil {
		return nil, err
	}
	repositories, err := s.searcher.Listed(ctx)
	if err != nil {
		return nil, err
	}
	o := &views.Overview{Statistics: registry.StatisticsOf(repositories), Facets: newest.Facets}
	for _, hit := range newest.Hits {
		o.Newest = append(o.Newest, hit.Repository)
	}
	return o, nil
}
