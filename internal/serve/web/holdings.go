package web

import (
	"net/http"

	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/views"
)

const (
	setsPerPage = 50
	sampleSets  = 30 // the sets of one sample that are looked up
)

func (s *Server) serveSet(w http.ResponseWriter, r *http.Request, repository *registry.Repository) error {
	set, err := s.setOf(r, repository.ID)
	if err != nil {
		return err
	}
	details := &views.SetDetails{Repository: repository, Set: set}
	details.Meaning, _ = profile.Explain(set.Spec)
	if details.Ancestors, err = s.registry.Ancestors(repository.ID, set.Spec); err != nil {
		return err
	}
	if details.Holdings, err = s.registry.Holdings(repository.ID, set.Spec); err != nil {
		return err
	}
	if details.Tree, err = s.registry.Subtree(repository.ID, set.Spec, setsPerPage); err != nil {
		return err
	}
	page := s.page(r, set.Title()+" · "+repository.Name())
	page.Summary = registry.Shorten(set.Description(), 240)
	return render(w, r, http.StatusOK, views.SetPage(page, details))
}

func (s *Server) serveSetXML(w http.ResponseWriter, r *http.Request, repository *registry.Repository) error {
	set, err := s.setOf(r, repository.ID)
	if err != nil {
		return err
	}
	return downloadXML(w, string(repository.ID)+"-set.xml", set.XML)
}

func (s *Server) serveSample(w http.ResponseWriter, r *http.Request, repository *registry.Repository) error {
	sample, err := s.sampleOf(r, repository.ID)
	if err != nil {
		return err
	}
	listed, err := s.registry.ListedSets(repository.ID, sample.Sets[:min(sampleSets, len(sample.Sets))])
	if err != nil {
		return err
	}
	page := s.page(r, registry.Shorten(sample.Title(), 120)+" · "+repository.Name())
	page.NoIndex = true // search engines should index the record at its repository
	return render(w, r, http.StatusOK, views.SamplePage(page, repository, &sample, listed))
}

func (s *Server) serveSampleXML(w http.ResponseWriter, r *http.Request, repository *registry.Repository) error {
	sample, err := s.sampleOf(r, repository.ID)
	if err != nil {
		return err
	}
	return downloadXML(w, string(sample.ID())+".xml", sample.XML)
}
