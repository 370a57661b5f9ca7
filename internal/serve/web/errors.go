package web

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/search"
	"github.com/oaiscout/oaiscout/views"
)

func refuse(status int, format string, args ...any) error {
	return registry.RefuseAs(status, format, args...)
}

// orMissing gives registry.ErrNotFound a sentence that says what is missing. Other errors, and nil, pass.
func orMissing(err error, format string, args ...any) error {
	if errors.Is(err, registry.ErrNotFound) {
		return refuse(http.StatusNotFound, format, args...)
	}
	return err
}

// problemOf is the one place that maps errors to statuses.
func problemOf(err error) api.Problem {
	if refused, ok := errors.AsType[*registry.Refusal](err); ok {
		return api.NewProblem(refused.Status, refused.Error())
	}
	if fault, ok := errors.AsType[*query.Error](err); ok {
		problem := api.NewProblem(http.StatusBadRequest, fault.Message)
		problem.Position = fault.Position
		return problem
	}
	if unavailable, ok := errors.AsType[*query.Unavailable](err); ok {
		return api.NewProblem(http.StatusServiceUnavailable, unavailable.Public())
	}
	if tooLarge, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return api.NewProblem(http.StatusRequestEntityTooLarge,
			fmt.Sprintf("The request is larger than the limit of %d KiB.", tooLarge.Limit>>10))
	}
	switch {
	case errors.Is(err, bag.ErrNoBag):
		return api.NewProblem(http.StatusNotFound, "There is no such bag. One that is not used for a year expires.")
	case errors.Is(err, bag.ErrNoItem):
		return api.NewProblem(http.StatusNotFound, "The bag has no such item.")
	case errors.Is(err, registry.ErrNotFound):
		return api.NewProblem(http.StatusNotFound, "The registry holds nothing at this address.")
	case errors.Is(err, search.ErrStarting):
		return api.NewProblem(http.StatusServiceUnavailable,
			"The registry is starting and its index is not ready yet. Try again in a moment.")
	case errors.Is(err, context.Canceled):
		return api.NewProblem(http.StatusServiceUnavailable, "The request was cancelled.")
	}
	return api.NewProblem(http.StatusInternalServerError, "Something went wrong on the server. The cause is in its log.")
}

// fail answers with an error: as a problem document under /api, and elsewhere as a page.
func (s *Server) fail(w http.ResponseWriter, r *http.Request, err error) {
	problem := problemOf(err)
	if problem.Status == http.StatusInternalServerError {
		// The pattern, not the path, which may hold a secret.
		s.log.Error("request failed", "route", r.Pattern, "error", err)
	} else if _, ok := errors.AsType[*query.Unavailable](err); ok {
		s.log.Warn("request failed", "route", r.Pattern, "error", err)
	}
	setRetryAfter(w, err)
	w.Header().Set("Cache-Control", "no-store")
	if strings.HasPrefix(r.URL.Path, "/api/") {
		err = sendJSONAs(w, problem.Status, api.ProblemType, problem)
	} else {
		w.Header().Set("Content-Security-Policy", pagePolicy) // also where XML was asked for
		page := s.page(r, tr(r, problem.Title))
		err = render(w, r, problem.Status, views.ErrorPage(page, problem.Detail))
	}
	if err != nil {
		http.Error(w, problem.Detail, problem.Status)
	}
}

func setRetryAfter(w http.ResponseWriter, err error) {
	if refused, ok := errors.AsType[*registry.Refusal](err); ok && refused.Wait > 0 {
		w.Header().Set("Retry-After", strconv.Itoa(refused.WaitSeconds()))
	} else if query.IsUnavailable(err) {
		w.Header().Set("Retry-After", "5")
	}
}
