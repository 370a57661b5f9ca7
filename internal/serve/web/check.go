package web

import (
	"net/http"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/views"
)

func (s *Server) checkRoutes() {
	s.handleForms("/check", func(w http.ResponseWriter, r *http.Request) error {
		return s.serveForms(w, r, s.showCheckForm, actions{"": s.startCheck})
	})
	s.handle("GET /check/{id}", s.serveCheck)
}

// showCheckForm only fills in a URL that the address gives, so that no link starts a check.
func (s *Server) showCheckForm(w http.ResponseWriter, r *http.Request, form views.Form) error {
	page := s.page(r, tr(r, "Check a repository"))
	page.Summary = tr(r, "Test any OAI-PMH repository against the protocol, and see how to mend what fails.")
	url, _ := registry.CleanURL(r.URL.Query().Get("url")) // the field stays empty for anything else
	return render(w, r, form.Status, views.CheckFormPage(page, form, url))
}

func (s *Server) startCheck(w http.ResponseWriter, r *http.Request) error {
	id, err := s.contributions.Checks.Start(r.PostForm.Get("url"), func() error { return s.take(r, s.limits.checks) })
	if err == nil {
		http.Redirect(w, r, s.site.URL("/check/"+id), http.StatusSeeOther)
	}
	return err
}

func (s *Server) serveCheck(w http.ResponseWriter, r *http.Request) error {
	check, err := s.contributions.Checks.Get(r.PathValue("id"))
	if err != nil {
		return orMissing(err, "There is no such check. Only the latest ones are kept.")
	}
	title := "Conformance report"
	if !check.Finished() {
		title = "Checking…"
		w.Header().Set("Refresh", "3")
	}
	return render(w, r, http.StatusOK, views.CheckPage(s.privatePage(r, tr(r, title)), check))
}
