package web

import (
	"net/http"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/views"
)

func (s *Server) suggestionRoutes() {
	s.handleForms("/suggest", s.serveSuggest)
	s.handle("POST "+api.Root+"/suggestions", s.apiSuggest)
}

func (s *Server) suggest(r *http.Request, url, note string) (registry.Receipt, error) {
	if err := s.take(r, s.limits.suggestions); err != nil {
		return registry.Receipt{}, err
	}
	return s.contributions.Suggestions.Add(r.Context(), url, note)
}

func (s *Server) serveSuggest(w http.ResponseWriter, r *http.Request) error {
	var receipt registry.Receipt
	show := func(w http.ResponseWriter, r *http.Request, form views.Form) error {
		return render(w, r, form.Status,
			views.SuggestPage(s.page(r, tr(r, "Suggest a repository")), form, receipt, s.contributions.Suggestions.Open()))
	}
	return s.serveForms(w, r, show, actions{"": func(w http.ResponseWriter, r *http.Request) (err error) {
		if receipt, err = s.suggest(r, r.PostForm.Get("url"), r.PostForm.Get("note")); err != nil {
			return err
		}
		return show(w, r, views.Form{Status: http.StatusAccepted})
	}})
}

func (s *Server) apiSuggest(w http.ResponseWriter, r *http.Request) error {
	var body struct {
		URL  string `json:"url"`
		Note string `json:"note"`
	}
	if err := decodeBody(r, &body); err != nil {
		return err
	}
	receipt, err := s.suggest(r, body.URL, body.Note)
	if err != nil {
		return err
	}
	return sendJSON(w, http.StatusAccepted, receipt)
}
