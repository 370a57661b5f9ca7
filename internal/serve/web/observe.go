package web

import (
	"fmt"
	"log/slog"
	"net/http"
	"runtime/debug"

	"github.com/felixge/httpsnoop"
)

// observed counts and logs each request by its route's pattern. Path and query may hold secrets, so neither is logged.
func (s *Server) observed(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		answer := httpsnoop.Metrics{Code: http.StatusOK}
		answer.CaptureMetrics(w, func(w http.ResponseWriter) {
			defer s.recoverPanic(w, r, &answer)
			next.ServeHTTP(w, r)
		})
		s.metrics.observe(r.Pattern, answer.Code, answer.Duration)
		if s.log.Enabled(r.Context(), slog.LevelDebug) {
			s.log.Debug("request", "method", r.Method, "route", r.Pattern,
				"status", answer.Code, "took", answer.Duration, "client", s.limits.proxies.Client(r))
		}
	})
}

// recoverPanic, when deferred, turns a handler's panic into an error that is logged and answered like any other.
func (s *Server) recoverPanic(w http.ResponseWriter, r *http.Request, sent *httpsnoop.Metrics) {
	cause := recover()
	if cause == nil {
		return
	}
	err := fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
	if sent.Written == 0 && sent.Code == http.StatusOK {
		s.fail(w, r, err)
		return
	}
	if cause != http.ErrAbortHandler { //nolint:errorlint // net/http compares it with == too
		s.log.Error("request failed", "route", r.Pattern, "error", err)
	}
	panic(http.ErrAbortHandler) // drops the connection, so that the client sees that the answer is incomplete
}
