package web

import (
	"context"
	"errors"
	"io"
	"net/http"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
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

// handleRepository registers a page of one repository. Under any ID but its own, the page redirects.
func (s *Server) handleRepository(path string, handler func(http.ResponseWriter, *http.Request, *registry.Repository) error) {
	s.handle("GET /repositories/{id}"+path, func(w http.ResponseWriter, r *http.Request) error {
		repository, err := s.repositoryOf(r)
		if err != nil {
			return err
		}
		if id := r.PathValue("id"); id != string(repository.ID) {
			rest := strings.TrimPrefix(r.URL.EscapedPath(), "/repositories/"+id)
			http.Redirect(w, r, s.site.QueryURL("/repositories/"+string(repository.ID)+rest, r.URL.Query()), http.StatusMovedPermanently)
			return nil
		}
		return handler(w, r, repository)
	})
}

func (s *Server) serveRepository(w http.ResponseWriter, r *http.Request, repository *registry.Repository) error {
	from := r.URL.Query().Get("from")
	entry := &views.Entry{Repository: repository}
	err := errors.Join(s.readHoldings(entry, from), s.readRecord(entry), s.findRelatives(r.Context(), entry))
	if err != nil {
		return err
	}
	page := s.page(r, repository.Name())
	page.Summary, page.NoIndex = repository.Summary().Description, !repository.Listed() || from != ""
	page.Alternates = page.Feeds(query.Selection{Repository: repository.ID}.Values())
	return render(w, r, http.StatusOK, views.RepositoryPage(page, entry))
}

func (s *Server) readHoldings(entry *views.Entry, from string) (err error) {
	if entry.Holdings, err = s.holdings(entry.ID, ""); err != nil {
		return err
	}
	if entry.Tree, err = s.setTree(entry.ID, s.store.SetsFrom(entry.ID, from)); err != nil || from == "" {
		return err
	}
	before, err := store.Collect(s.store.SetsBefore(entry.ID, from), setsPerPage)
	if len(before) > 0 {
		entry.Tree.Previous = before[len(before)-1].Spec
	}
	return err
}

// readRecord reads how the repository has behaved: its visits and its latest report.
func (s *Server) readRecord(entry *views.Entry) (err error) {
	if entry.History, err = s.store.History(entry.ID); err != nil {
		return err
	}
	s.redactHistory(entry.History)
	switch report, err := s.store.Report(entry.ID); {
	case err == nil:
		s.redactReport(report)
		entry.Report = report
	case !errors.Is(err, registry.ErrNotFound):
		return err
	}
	return nil
}

func (s *Server) findRelatives(ctx context.Context, entry *views.Entry) (err error) {
	if entry.Origin.Kind == registry.OriginFriend || entry.Origin.Kind == registry.OriginProvenance {
		entry.Source = s.searcher.Summary(registry.IDFor(entry.Origin.Source))
	}
	if !entry.Listed() {
		return nil
	}
	if entry.Similar, err = s.searcher.Similar(ctx, entry.ID, similarShown); err != nil {
		return err
	}
	entry.Drawing, err = s.neighbourhood(ctx, entry.Repository)
	return err
}

func (s *Server) serveIdentifyXML(w http.ResponseWriter, _ *http.Request, repository *registry.Repository) error {
	if !repository.Listed() {
		return refuse(http.StatusNotFound, "This URL has never given an Identify.")
	}
	return downloadXML(w, string(repository.ID)+"-identify.xml", repository.Identify.XML)
}

// downloadXML does not call the file XML: a browser runs the XHTML scripts in XML, whatever its root.
func downloadXML(w http.ResponseWriter, filename, xml string) error {
	return download(w, filename, "application/octet-stream", func(body io.Writer) error {
		_, err := io.WriteString(body, xml+"\n")
		return err
	})
}
