package web

import (
	"net/http"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// selectionOf reads the parameters that select repositories or sets.
func selectionOf(r *http.Request) (query.Selection, error) {
	params, err := parameters(r)
	if err != nil {
		return query.Selection{}, err
	}
	return query.ParseSelection(params)
}

// repositoryOf returns the repository that the route's {id} names. After a merge its ID is another.
func (s *Server) repositoryOf(r *http.Request) (*registry.Repository, error) {
	id := r.PathValue("id")
	repository, err := s.registry.Repository(registry.ID(id))
	if err != nil {
		return nil, orMissing(err, "No repository has the id %q.", id)
	}
	return repository, nil
}

// setOf returns the set that the spec parameter names.
func (s *Server) setOf(r *http.Request, id registry.ID) (registry.Set, error) {
	spec := r.URL.Query().Get("spec")
	if spec == "" {
		return registry.Set{}, refuse(http.StatusBadRequest, "The spec parameter must name a set.")
	}
	set, err := s.registry.Set(id, spec)
	return set, orMissing(err, "The repository has no set %q. It may have been removed there.", spec)
}

// sampleOf returns the sample that the route's {sample} names.
func (s *Server) sampleOf(r *http.Request, id registry.ID) (registry.Sample, error) {
	sample, err := s.registry.Sample(id, registry.SampleID(r.PathValue("sample")))
	return sample, orMissing(err, "The registry holds no such sample. A later visit may have replaced it.")
}
