package web

import (
	"net/http"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/catalogue/outlet"
	"github.com/oaiscout/oaiscout/internal/serve/oaiserver"
	"github.com/oaiscout/oaiscout/views"
)

const rejectedRecordsShown = 20 // for each rule

// Outlets is what the portal needs of the catalogue's outlets.
type Outlets interface {
	Open(name string) (*outlet.Outlet, error)
	List() ([]catalogue.Outlet, error)
	Describe(name string, examples int) (catalogue.Outlet, error)
}

func (s *Server) outletRoutes() {
	for _, method := range []string{"GET ", "POST "} {
		s.handle(method+catalogue.OutletPath(catalogue.AllRecords), s.serveOutletOAI)
		s.handle(method+catalogue.OutletPath("{name}"), s.serveOutletOAI)
	}
	s.handle("GET /catalogue/outlets/{name}", s.serveOutlet)
}

func (s *Server) serveOutletOAI(w http.ResponseWriter, r *http.Request) error {
	name := r.PathValue("name") // catalogue.AllRecords where the route has none
	opened, err := s.config.Outlets.Open(name)
	if err != nil {
		return err
	}
	return s.answerOAI(w, r, oaiserver.OutletEndpoint(opened), catalogue.OutletPath(name))
}

func (s *Server) outletView(r *http.Request, described catalogue.Outlet) views.Outlet {
	return views.Outlet{Outlet: described, BaseURL: s.absolute(r, s.site.URL(catalogue.OutletPath(described.Name)))}
}

// listOutlets puts the endpoint with all records first. It gives none while there is no catalogue.
func (s *Server) listOutlets(r *http.Request) ([]views.Outlet, error) {
	if s.config.Outlets == nil || !s.catalogue.Exists() {
		return nil, nil
	}
	all, err := s.config.Outlets.Describe(catalogue.AllRecords, 0)
	if err != nil {
		return nil, err
	}
	named, err := s.config.Outlets.List()
	listed := []views.Outlet{s.outletView(r, all)}
	for _, described := range named {
		listed = append(listed, s.outletView(r, described))
	}
	return listed, err
}

func (s *Server) serveOutlet(w http.ResponseWriter, r *http.Request) error {
	described, err := s.config.Outlets.Describe(r.PathValue("name"), rejectedRecordsShown)
	if err != nil {
		return err
	}
	return render(w, r, http.StatusOK, views.OutletPage(s.page(r, described.Title), s.outletView(r, described)))
}
