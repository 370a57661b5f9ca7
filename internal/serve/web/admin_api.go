package web

import (
	"net/http"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
)

func (s *Server) adminAPIRoutes() {
	operator, suggestions := s.operator, s.contributions.Suggestions
	idOf := func(r *http.Request) registry.ID { return registry.ID(r.PathValue("id")) }

	s.handleAdmin("GET /status", http.StatusOK, func(*http.Request) (any, error) { return operator.Workload() })
	s.handleAdmin("GET /failures", http.StatusOK, func(r *http.Request) (any, error) {
		failures, paging, err := s.failuresPage(r)
		return api.NewFailures(failures, paging.Total), err
	})
	s.handleAdmin("GET /suggestions", http.StatusOK, func(r *http.Request) (any, error) {
		waiting, paging, err := pageOf(r, suggestions.Waiting)
		return api.Suggestions{Total: paging.Total, Suggestions: waiting}, err
	})
	s.handleAdmin("GET /removals", http.StatusOK, func(r *http.Request) (any, error) {
		removals, paging, err := pageOf(r, operator.Removals)
		return api.Removals{Total: paging.Total, Removals: removals}, err
	})
	s.handleAdmin("POST /harvests", http.StatusAccepted, withBody(
		func(_ *http.Request, body api.HarvestRequest) (any, error) {
			queued, err := operator.Add(body.URLs)
			return api.Queued{Queued: queued}, err
		}))
	s.handleAdmin("POST /revisits", http.StatusAccepted, withBody(
		func(_ *http.Request, body api.RevisitRequest) (any, error) {
			return api.Queued{Queued: 1}, operator.Revisit(body.Repository)
		}))
	s.handleAdmin("POST /readmissions", http.StatusAccepted, withBody(
		func(_ *http.Request, body api.ReadmitRequest) (any, error) {
			return api.Queued{Queued: 1}, operator.Readmit(body.URL)
		}))
	s.handleAdmin("POST /merges", http.StatusNoContent, withBody(
		func(r *http.Request, body api.MergeRequest) (any, error) {
			return nil, operator.Merge(r.Context(), body.Duplicate, body.Kept)
		}))
	s.handleAdmin("POST /removals", http.StatusNoContent, withBody(
		func(r *http.Request, body api.RemoveRequest) (any, error) {
			_, err := operator.Remove(r.Context(), body.Repository, body.Reason)
			return nil, err
		}))
	s.handleAdmin("POST /suggestions/{id}/approval", http.StatusAccepted, func(r *http.Request) (any, error) {
		return api.Queued{Queued: 1}, suggestions.Approve(idOf(r))
	})
	s.handleAdmin("DELETE /suggestions/{id}", http.StatusNoContent, func(r *http.Request) (any, error) {
		return nil, suggestions.Reject(idOf(r))
	})
	s.handleAdmin("DELETE /claims/{id}", http.StatusNoContent, func(r *http.Request) (any, error) {
		return nil, operator.Disown(r.Context(), r.PathValue("id"))
	})
	s.handleAdmin("POST /curators/{slug}", http.StatusCreated, func(r *http.Request) (any, error) {
		return s.delegate(r, r.PathValue("slug"))
	})
	s.handleAdmin("DELETE /curators/{slug}", http.StatusNoContent, func(r *http.Request) (any, error) {
		slug := r.PathValue("slug")
		return nil, orMissing(s.collections.Revoke(r.Context(), slug), "There is no collection %q.", slug)
	})
}

// handleAdmin registers a route under /api/v1/admin, and answers with this status unless it fails.
func (s *Server) handleAdmin(pattern string, status int, answer func(*http.Request) (any, error)) {
	s.handle(strings.Replace(pattern, " ", " "+api.Root+"/admin", 1), func(w http.ResponseWriter, r *http.Request) error {
		if err := s.checkBearer(w, r); err != nil {
			return err
		}
		value, err := answer(r)
		if err != nil {
			return err
		}
		if status == http.StatusNoContent {
			w.WriteHeader(status)
			return nil
		}
		return sendJSON(w, status, value)
	})
}

func withBody[Body any](answer func(*http.Request, Body) (any, error)) func(*http.Request) (any, error) {
	return func(r *http.Request) (any, error) {
		var body Body
		if err := decodeJSON(r.Body, &body); err != nil {
			return nil, err
		}
		return answer(r, body)
	}
}

func (s *Server) delegate(r *http.Request, slug string) (api.Delegation, error) {
	key, err := s.collections.Delegate(r.Context(), slug)
	page := s.absolute(r, s.site.CuratorURL(slug))
	return api.Delegation{Secret: key, Page: page}, orMissing(err, "There is no collection %q.", slug)
}
