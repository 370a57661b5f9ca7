package web

import (
	"cmp"
	"net/http"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/internal/serve/i18n"
)

const (
	apiFacetValues = 10
	apiCompletions = 10
	apiSetsPerPage = 100
)

func (s *Server) apiRoutes() {
	s.handleRead("/repositories", s.apiRepositories)
	s.handleRead("/sets", s.apiSets)
	s.handleRead("/facets/{facet}", s.apiFacet)
	s.handleRead("/completions", s.apiCompletions)
	s.handleRead("/lookup", s.apiLookup)
	s.handleRepositoryRead("", s.apiRepository)
	s.handleRepositoryRead("/sets", s.apiRepositorySets)
	s.handleRepositoryRead("/set", s.apiSet)
	s.handleRepositoryRead("/samples/{sample}", s.apiSample)
	s.handleRepositoryRead("/history", s.apiHistory)
	s.handleRepositoryRead("/report", s.apiReport)
	s.handleRead("/openapi.json", func(r *http.Request) (any, error) {
		return api.OpenAPI(s.absolute(r, s.site.URL(api.Root)))
	})
}

// handleRead registers a route of the API that reads public data. Pages on any site may do so if areaOf knows its path.
func (s *Server) handleRead(path string, answer func(*http.Request) (any, error)) {
	s.handle("GET "+api.Root+path, func(w http.ResponseWriter, r *http.Request) error {
		value, err := answer(r)
		if err != nil {
			return err
		}
		return sendJSON(w, http.StatusOK, value)
	})
}

func (s *Server) handleRepositoryRead(path string, answer func(*http.Request, *registry.Repository) (any, error)) {
	s.handleRead("/repositories/{id}"+path, func(r *http.Request) (any, error) {
		repository, err := s.repositoryOf(r)
		if err != nil {
			return nil, err
		}
		return answer(r, repository)
	})
}

func (s *Server) apiRepositories(r *http.Request) (any, error) {
	results, fallback, err := s.apiSearch(r, query.Repositories)
	if err != nil {
		return nil, err
	}
	answer := api.NewRepositoryResults(results)
	answer.Fallback = fallback
	return answer, nil
}

func (s *Server) apiSets(r *http.Request) (any, error) {
	results, fallback, err := s.apiSearch(r, query.Sets)
	if err != nil {
		return nil, err
	}
	answer := api.NewSetResults(results)
	answer.Fallback = fallback
	return answer, nil
}

func (s *Server) apiSearch(r *http.Request, target query.Target) (*query.Results, api.Fallback, error) {
	var fallback api.Fallback
	params, err := parameters(r)
	asPage, flagErr := flagOf(r, "fallback")
	if err := cmp.Or(err, flagErr); err != nil {
		return nil, fallback, err
	}
	params.Set("view", target.String())
	selection, err := query.ParseSelection(params)
	if err != nil {
		return nil, fallback, err
	}
	request, err := selection.Request()
	if err != nil {
		return nil, fallback, err
	}
	request.Facets, request.Histogram = facetRequests(target.Facets(), apiFacetValues), target == query.Works
	index := s.finderOf(target)
	if !asPage {
		results, err := index.Search(r.Context(), request)
		return results, fallback, err
	}
	results, scattered, err := index.Find(r.Context(), selection, request.Limit, request.Facets)
	fallback.Scattered = scattered
	if err == nil && results.Total == 0 {
		fallback.Suggestion, err = index.Suggest(r.Context(), selection)
	}
	return results, fallback, err
}

func (s *Server) apiCompletions(r *http.Request) (any, error) {
	params, err := parameters(r)
	if err != nil {
		return nil, err
	}
	texts, err := s.searcher.Complete(r.Context(), params.Get("q"), i18n.English, apiCompletions)
	return api.NewCompletions(texts), err
}

func (s *Server) apiFacet(r *http.Request) (any, error) {
	_, facet, err := facetListingOf(r)
	if err != nil {
		return nil, err
	}
	request, err := s.requestOf(r)
	if err != nil {
		return nil, err
	}
	request.Limit, request.Facets = 0, []query.FacetRequest{facet}
	results, err := s.finderOf(request.Target).Search(r.Context(), request)
	if err != nil {
		return nil, err
	}
	return api.NewFacetPage(results.Facets[0]), nil
}

func (s *Server) apiLookup(r *http.Request) (any, error) {
	params, err := parameters(r)
	if err != nil {
		return nil, err
	}
	address := strings.TrimSpace(params.Get("url"))
	if address == "" {
		return nil, refuse(http.StatusBadRequest, "The url parameter must give a base URL.")
	}
	repository, err := s.registry.Lookup(address)
	if err != nil {
		return nil, orMissing(err, "No repository is registered at that URL.")
	}
	return s.apiRepository(r, repository)
}

func (s *Server) apiRepository(_ *http.Request, repository *registry.Repository) (any, error) {
	cells, err := s.registry.Cells(repository.ID, "")
	if err != nil {
		return nil, err
	}
	notes, err := s.registry.Notes(repository.ID)
	if err != nil {
		return nil, err
	}
	linked, err := s.linkedIDs(repository)
	return api.NewRepository(repository, cells, notes.On(""), linked), err
}

// linkedIDs returns, by URL, the IDs of the registered repositories that this one links to.
func (s *Server) linkedIDs(repository *registry.Repository) (map[string]registry.ID, error) {
	ids := map[string]registry.ID{}
	for _, link := range repository.Links {
		linked, err := registry.OrZero(s.registry.Lookup(link.BaseURL))
		if err != nil {
			return nil, err
		}
		if linked != nil {
			ids[link.BaseURL] = linked.ID
		}
	}
	return ids, nil
}

func (s *Server) apiRepositorySets(r *http.Request, repository *registry.Repository) (any, error) {
	tree, err := s.registry.SetTree(repository.ID, r.URL.Query().Get("from"), apiSetsPerPage)
	if err != nil {
		return nil, err
	}
	notes, err := s.registry.Notes(repository.ID)
	page := api.SetPage{Total: repository.SetCount, Sets: []api.Set{}, Next: tree.Next}
	for _, node := range tree.Nodes {
		page.Sets = append(page.Sets, api.NewSet(node.Set, node.Cells, notes.On(node.Spec)))
	}
	return page, err
}

func (s *Server) apiSet(r *http.Request, repository *registry.Repository) (any, error) {
	set, err := s.setOf(r, repository.ID)
	if err != nil {
		return nil, err
	}
	cells, err := s.registry.Cells(repository.ID, set.Spec)
	if err != nil {
		return nil, err
	}
	notes, err := s.registry.Notes(repository.ID)
	return api.NewSet(set, cells, notes.On(set.Spec)), err
}

func (s *Server) apiSample(r *http.Request, repository *registry.Repository) (any, error) {
	sample, err := s.sampleOf(r, repository.ID)
	return api.NewSample(sample), err
}

func (s *Server) apiHistory(_ *http.Request, repository *registry.Repository) (any, error) {
	history, err := s.registry.History(repository.ID)
	return api.NewHistory(history), err
}

func (s *Server) apiReport(_ *http.Request, repository *registry.Repository) (any, error) {
	report, err := s.registry.Report(repository.ID)
	if err != nil {
		return nil, orMissing(err, "The repository has not been checked yet.")
	}
	return report, nil
}
