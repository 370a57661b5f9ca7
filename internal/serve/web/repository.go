package web

import (
	"context"
	"errors"
	"io"
	"net/http"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/views"
)

const similarShown = 5

func (s *Server) repositoryRoutes() {
	s.handleRepository("", s.serveRepository)
	s.handleRepository("/identify.xml", s.serveIdentifyXML)
	s.handleRepository("/set", s.serveSet)
	s.handleRepository("/set.xml", s.serveSetXML)
	s.handleRepository("/samples/{sample}", s.serveSample)
	s.handleRepository("/samples/{sample}/record.xml", s.serveSampleXML)
}

type repositoryHandler func(http.ResponseWriter, *http.Request, *registry.Repository) error

// handleRepository registers a page of one repository. Under any ID but its own, the page redirects.
func (s *Server) handleRepository(path string, serve repositoryHandler) {
	s.handle("GET /repositories/{id}"+path, func(w http.ResponseWriter, r *http.Request) error {
		repository, err := s.repositoryOf(r)
		if err != nil {
			return err
		}
		if id := r.PathValue("id"); id != string(repository.ID) {
			rest := strings.TrimPrefix(r.URL.EscapedPath(), "/repositories/"+id)
			address := s.site.QueryURL("/repositories/"+string(repository.ID)+rest, r.URL.Query())
			http.Redirect(w, r, address, http.StatusMovedPermanently)
			return nil
		}
		return serve(w, r, repository)
	})
}

func (s *Server) serveRepository(w http.ResponseWriter, r *http.Request, repository *registry.Repository) error {
	from := r.URL.Query().Get("from")
	details := &views.RepositoryDetails{Repository: repository}
	err := errors.Join(s.readDetails(details, from), s.findRelatives(r.Context(), details))
	if err != nil {
		return err
	}
	page := s.page(r, repository.Name())
	page.Summary, page.NoIndex = repository.Summary().Description, !repository.Listed() || from != ""
	page.Alternates = page.Feeds(query.Selection{Repository: repository.ID}.Values())
	return render(w, r, http.StatusOK, views.RepositoryPage(page, details))
}

func (s *Server) readDetails(details *views.RepositoryDetails, firstSet string) error {
	var errs [4]error
	details.Holdings, errs[0] = s.registry.Holdings(details.ID, "")
	details.Tree, errs[1] = s.registry.SetTree(details.ID, firstSet, setsPerPage)
	details.History, errs[2] = s.registry.History(details.ID)
	details.Report, errs[3] = registry.OrZero(s.registry.Report(details.ID))
	return errors.Join(errs[:]...)
}

func (s *Server) findRelatives(ctx context.Context, details *views.RepositoryDetails) (err error) {
	if details.Origin.Kind == registry.OriginFriend || details.Origin.Kind == registry.OriginProvenance {
		details.Source = s.searcher.Summary(registry.IDFor(details.Origin.Source))
	}
	if !details.Listed() {
		return nil
	}
	if details.Catalogued, err = s.catalogue.Holds(details.ID); err != nil {
		return err
	}
	if details.Similar, err = s.searcher.Similar(ctx, details.ID, similarShown); err != nil {
		return err
	}
	details.Drawing, err = s.neighbourhood(ctx, details.Repository)
	return err
}

func (s *Server) serveIdentifyXML(w http.ResponseWriter, _ *http.Request, repository *registry.Repository) error {
	if !repository.Listed() {
		return refuse(http.StatusNotFound, "This URL has never given an Identify.")
	}
	return downloadXML(w, string(repository.ID)+"-identify.xml", repository.Identify.XML)
}

// downloadXML avoids an XML media type: a browser runs the XHTML scripts in XML, whatever its root.
func downloadXML(w http.ResponseWriter, filename, xml string) error {
	return download(w, filename, "application/octet-stream", func(body io.Writer) error {
		_, err := io.WriteString(body, xml+"\n")
		return err
	})
}
