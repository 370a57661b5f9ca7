package web

import (
	"fmt"
	"net/http"
	"strings"

	"github.com/klauspost/compress/gzhttp"
	"github.com/klauspost/compress/gzip"

	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/serve/api"
)

const maxBodyBytes = 1 << 20

// chain wraps the routes in the middleware.
func (s *Server) chain() (http.Handler, error) {
	compress, err := gzhttp.NewWrapper(gzhttp.CompressionLevel(gzip.BestSpeed), gzhttp.EnableZstd(false))
	if err != nil {
		return nil, err
	}
	origins := http.NewCrossOriginProtection()
	if s.public != nil {
		// A proxy may pass on another Host than the one that the browser names as its Origin.
		if err := origins.AddTrustedOrigin(originOf(s.public)); err != nil {
			return nil, fmt.Errorf("the public URL: %w", err)
		}
	}
	return keepingIdentifiers(s.underPrefix(compress(s.localized(s.observed(s.guarded(origins)))))), nil
}

// guarded sets the policy headers, and refuses requests that are over a limit or come from another site.
func (s *Server) guarded(origins *http.CrossOriginProtection) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		area := areaOf(r.URL.Path)
		s.setPolicy(w.Header(), r, area)
		err := s.admit(w, r, area, origins)
		if err == nil && (area != openData || r.Method != http.MethodOptions) {
			s.mux.ServeHTTP(w, r)
			return
		}
		_, r.Pattern = s.mux.Handler(r) // for the log and the metrics
		if err != nil {
			s.fail(w, r, err)
		} else {
			answerPreflight(w)
		}
	})
}

func (s *Server) admit(w http.ResponseWriter, r *http.Request, area area, origins *http.CrossOriginProtection) error {
	if area != assets {
		s.noticeProxy(r)
		if err := s.take(r, s.limits.requests); err != nil {
			return err
		}
	}
	limit := int64(maxBodyBytes)
	if strings.HasSuffix(r.URL.Path, "/import") {
		limit = maxImport
	}
	if r.Body != nil && r.Body != http.NoBody {
		r.Body = http.MaxBytesReader(w, r.Body, limit)
	}
	switch {
	case area == openData && !strings.HasPrefix(r.URL.Path, api.Root):
		// A POST to SRU or OAI-PMH changes nothing, and they have their own ways to refuse one.
		return nil
	case origins.Check(r) != nil:
		return refuse(http.StatusForbidden,
			"The request came from a page on another site, which may not change anything here.")
	case r.ContentLength > limit:
		return &http.MaxBytesError{Limit: limit}
	case area == personal && s.wouldFillDisk(r):
		return refuse(http.StatusServiceUnavailable,
			"The registry is short of disk space, and takes nothing new for now.")
	}
	return nil
}

// wouldFillDisk keeps visitors from using up the room that a paused harvest has left: a full disk ends the process.
func (s *Server) wouldFillDisk(r *http.Request) bool {
	const reserve = harvest.DefaultMinFree / 2
	operator := strings.HasPrefix(strings.TrimPrefix(r.URL.Path, api.Root), "/admin")
	if s.config.FreeSpace == nil || operator || r.Method == http.MethodGet || r.Method == http.MethodHead {
		return false
	}
	free, err := s.config.FreeSpace()
	return err == nil && free < reserve
}
