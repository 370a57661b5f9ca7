package web

import (
	"io"
	"net/http"
	"strings"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/internal/serve/citation"
	"github.com/oaiscout/oaiscout/views"
)

func (s *Server) workRoutes() {
	s.handleWork("GET /works/{id}", s.serveWork)
	s.handleWork("POST /works/{id}", s.serveWork)
	s.handleWork("GET /works/{id}/copies/{record}/record.xml", s.serveRecordXML)
	for _, format := range citation.Formats() {
		s.handleWork("GET /works/{id}/citation."+format.Extension, s.serveCitation(format))
	}
	s.handleRead("/works", s.apiWorks)
	s.handleRead("/works/{id}", s.apiWork)
}

func (s *Server) apiWorks(r *http.Request) (any, error) {
	results, fallback, err := s.apiSearch(r, query.Works)
	if err != nil {
		return nil, err
	}
	answer := api.NewWorkResults(results)
	answer.Fallback = fallback
	return answer, nil
}

func (s *Server) apiWork(r *http.Request) (any, error) {
	work, err := s.findWork(r.PathValue("id"))
	if err != nil {
		return nil, err
	}
	return api.NewWork(work), nil
}

type workHandler func(http.ResponseWriter, *http.Request, *catalogue.Work) error

// handleWork registers a page of one work. Under the ID of a work that was merged into it, the page redirects.
func (s *Server) handleWork(pattern string, serve workHandler) {
	s.handle(pattern, func(w http.ResponseWriter, r *http.Request) error {
		id := r.PathValue("id")
		work, err := s.findWork(id)
		if err != nil {
			return err
		}
		if id != work.ID.String() {
			rest := strings.TrimPrefix(r.URL.Path, "/works/"+id)
			address := s.site.QueryURL("/works/"+work.ID.String()+rest, r.URL.Query())
			http.Redirect(w, r, address, http.StatusTemporaryRedirect) // a split may undo the merge
			return nil
		}
		return serve(w, r, work)
	})
}

func (s *Server) findWork(text string) (*catalogue.Work, error) {
	id, ok := catalogue.ParseWorkID(text)
	if !ok {
		return nil, refuse(http.StatusNotFound, "No work has the id %q.", text)
	}
	work, err := s.catalogue.Work(id)
	return work, orMissing(err, "No work has the id %q. Its source may have withdrawn it.", text)
}

func (s *Server) serveWork(w http.ResponseWriter, r *http.Request, work *catalogue.Work) error {
	show := func(w http.ResponseWriter, r *http.Request, form views.Form) error {
		details, err := s.workDetails(work)
		if err != nil {
			return err
		}
		reference := s.referenceTo(r, work)
		page := s.page(r, views.WorkTitle(r.Context(), reference.Title))
		page.Summary, page.Tags = registry.Shorten(reference.Abstract, 240), reference.Tags()
		page.Alternates, page.InCatalogue = page.CitationLinks(work.ID), true
		return render(w, r, form.Status, views.WorkPage(page, form, details))
	}
	return s.serveForms(w, r, show, s.rulingsOn(work))
}

func (s *Server) workDetails(work *catalogue.Work) (*views.WorkDetails, error) {
	details := &views.WorkDetails{Work: work, Sources: map[catalogue.SourceID]catalogue.Source{}}
	for _, record := range work.Copies {
		for _, id := range record.Sources {
			source, err := s.catalogue.Source(id)
			if err != nil {
				return nil, err
			}
			details.Sources[id] = source
		}
	}
	return details, nil
}

func (s *Server) referenceTo(r *http.Request, work *catalogue.Work) *citation.Reference {
	return citation.Of(work, s.absolute(r, s.site.WorkURL(work.ID)))
}

func (s *Server) serveCitation(format citation.Format) workHandler {
	return func(w http.ResponseWriter, r *http.Request, work *catalogue.Work) error {
		filename := work.ID.String() + "." + format.Extension
		return download(w, filename, format.MediaType+"; charset=utf-8", func(body io.Writer) error {
			return format.Write(s.referenceTo(r, work), body)
		})
	}
}

func (s *Server) serveRecordXML(w http.ResponseWriter, r *http.Request, work *catalogue.Work) error {
	record, err := copyOf(work, r.PathValue("record"))
	if err != nil {
		return err
	}
	return downloadXML(w, record.ID.String()+".xml", record.XML())
}

func copyOf(work *catalogue.Work, text string) (*catalogue.Record, error) {
	id, _ := catalogue.ParseRecordID(text) // no record has the zero ID
	if record := work.Copy(id); record != nil {
		return record, nil
	}
	return nil, refuse(http.StatusNotFound, "This work has no copy %q.", text)
}
