package web

import (
	"cmp"
	"fmt"
	"log/slog"
	"net/http"
	"runtime/debug"
	"time"
)

// watchedWriter remembers the status of an answer, which is 0 until that has begun.
type watchedWriter struct {
	http.ResponseWriter
	status int
}

func (w *watchedWriter) WriteHeader(status int) {
	w.status = cmp.Or(w.status, status)
	w.ResponseWriter.WriteHeader(status)
}

func (w *watchedWriter) Write(p []byte) (int, error) {
	w.status = cmp.Or(w.status, http.StatusOK)
	return w.ResponseWriter.Write(p)
}

// Unwrap is for http.ResponseController.
func (w *watchedWriter) Unwrap() http.ResponseWriter { return w.ResponseWriter }

// observed counts and logs each request by its route's pattern. Neither path nor query is logged, since both may hold a secret.
func (s *Server) observed(next func(*watchedWriter, *http.Request)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		watched, start := &watchedWriter{ResponseWriter: w}, time.Now()
		next(watched, r)
		status, took := cmp.Or(watched.status, http.StatusOK), time.Since(start)
		s.metrics.observe(r.Pattern, status, took)
		if s.log.Enabled(r.Context(), slog.LevelDebug) {
			s.log.Debug("request", "method", r.Method, "route", r.Pattern, "status", status, "took", took, "client", s.limits.proxies.Client(r))
		}
	})
}

// recovering turns a handler's panic into an error that is logged and answered like any other.
func (s *Server) recovering(next http.Handler) func(*watchedWriter, *http.Request) {
	return func(w *watchedWriter, r *http.Request) {
		defer func() {
			cause := recover()
			if cause == nil {
				return
			}
			err := fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
			if w.status == 0 {
				s.fail(w, r, err)
				return
			}
			if cause != http.ErrAbortHandler { //nolint:errorlint // net/http compares it so too
				s.log.Error("request failed", "route", r.Pattern, "error", err)
			}
			panic(http.ErrAbortHandler) // half an answer must not pass for a whole one
		}()
		next.ServeHTTP(w, r)
	}
}
