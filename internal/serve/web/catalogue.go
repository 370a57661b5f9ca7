package web

import (
	"errors"
	"net/http"
	"slices"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/views"
)

const (
	unreadValuesShown   = 25
	missingRecordsShown = 100
)

// catalogueReader is what pages read of the catalogue. It has hidden whatever visitors must not see.
type catalogueReader interface {
	Exists() bool
	Holds(id registry.ID) (bool, error)
	Size() (records, works int64, err error)
	Sources() ([]catalogue.Source, error)
	Source(id catalogue.SourceID) (catalogue.Source, error)
	Unread(id catalogue.SourceID, limit int) ([]catalogue.UnreadValue, error)
	Missing(id catalogue.SourceID, limit int) ([]catalogue.MissingRecord, error)
	Work(id catalogue.WorkID) (*catalogue.Work, error)
}

func (s *Server) catalogueRoutes() {
	s.handle("GET /catalogue", s.serveCatalogue)
	s.handle("GET /catalogue/sources/{id}", s.serveSource)
	s.workRoutes()
	if s.config.Outlets != nil {
		s.outletRoutes()
	}
	if s.config.CatalogueOperator != nil {
		s.adminCatalogueRoutes()
	}
}

func (s *Server) serveCatalogue(w http.ResponseWriter, r *http.Request) error {
	listing, err := s.listSources(r)
	if err != nil {
		return err
	}
	if listing.Outlets, err = s.listOutlets(r); err != nil {
		return err
	}
	page := s.page(r, tr(r, "Catalogue"))
	page.OwnSearch, page.NoIndex = listing.SourceCount > 0, hasParameters(r) || listing.SourceCount == 0
	return render(w, r, http.StatusOK, views.CataloguePage(page, listing))
}

// listSources returns the page of sources that a request asks for.
func (s *Server) listSources(r *http.Request) (*views.Catalogue, error) {
	sources, err := s.catalogue.Sources()
	if err != nil {
		return nil, err
	}
	params := r.URL.Query()
	listing := &views.Catalogue{
		SourceCount: len(sources),
		Repository:  registry.ID(params.Get("repository")), OnlyTroubled: params.Get("show") == "failures",
	}
	if listing.Records, listing.Works, err = s.catalogue.Size(); err != nil {
		return nil, err
	}
	for _, source := range sources {
		if views.Troubled(source) {
			listing.TroubledCount++
		}
	}
	sources = slices.DeleteFunc(sources, func(source catalogue.Source) bool {
		elsewhere := listing.Repository != "" && source.Repository != listing.Repository
		return elsewhere || listing.OnlyTroubled && !views.Troubled(source)
	})
	listing.Sources, listing.Paging, err = pageOf(r, func() ([]catalogue.Source, error) { return sources, nil })
	return listing, err
}

func (s *Server) findSource(id string) (catalogue.Source, error) {
	source, err := s.catalogue.Source(catalogue.SourceID(id))
	return source, orMissing(err, "The catalogue has no source with the id %q.", id)
}

func (s *Server) serveSource(w http.ResponseWriter, r *http.Request) error {
	source, err := s.findSource(r.PathValue("id"))
	if err != nil {
		return err
	}
	unread, unreadErr := s.catalogue.Unread(source.ID, unreadValuesShown)
	missing, missingErr := s.catalogue.Missing(source.ID, missingRecordsShown)
	if err := errors.Join(unreadErr, missingErr); err != nil {
		return err
	}
	details := &views.SourceDetails{Source: source, UnreadValues: unread, MissingRecords: missing}
	page := s.page(r, source.Label())
	page.InCatalogue = true
	return render(w, r, http.StatusOK, views.SourcePage(page, details))
}
