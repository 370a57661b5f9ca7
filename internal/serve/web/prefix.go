package web

import (
	"fmt"
	"net/http"
	"net/url"
	"path"
	"strings"
)

// parsePublicURL returns nil for "", and otherwise a URL with no slash at its end.
func parsePublicURL(text string) (*url.URL, error) {
	if text == "" {
		return nil, nil
	}
	u, err := url.Parse(strings.TrimRight(text, "/"))
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" || u.User != nil ||
		strings.ContainsAny(text, "?#") || u.Path != "" && u.Path != path.Clean(u.Path) {
		return nil, fmt.Errorf("the public URL must look like https://example.org or https://example.org/registry, not %q", text)
	}
	return u, nil
}

// absolute turns an address that views.Site built into a whole URL.
func (s *Server) absolute(r *http.Request, address string) string {
	switch {
	case s.public != nil:
		return s.public.Scheme + "://" + s.public.Host + address
	case r.TLS != nil:
		return "https://" + r.Host + address
	}
	return "http://" + r.Host + address
}

// underPrefix takes the public URL's path off a request, unless a proxy has done so.
func (s *Server) underPrefix(next http.Handler) http.Handler {
	if s.site.Prefix == "" {
		return next
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		// The prefix may itself look like a route, as /oai and /repositories do.
		if inner, ok := s.withoutPrefix(r); ok && (!s.routed(r) || r.URL.Path != s.public.Path && s.routed(inner)) {
			r = inner
		}
		// ServeMux would redirect to the clean path too, but without the prefix.
		given := r.URL.EscapedPath()
		if clean := path.Clean(given); clean != given && clean+"/" != given && strings.HasPrefix(clean, "/") {
			http.Redirect(w, r, s.site.QueryURL(clean, r.URL.Query()), http.StatusTemporaryRedirect)
			return
		}
		next.ServeHTTP(w, r)
	})
}

func (s *Server) withoutPrefix(r *http.Request) (*http.Request, bool) {
	rest, ok := strings.CutPrefix(r.URL.Path, s.public.Path)
	if !ok || rest != "" && rest[0] != '/' {
		return nil, false
	}
	inner, address := *r, *r.URL
	address.Path, address.RawPath = "/"+strings.TrimPrefix(rest, "/"), strings.TrimPrefix(address.RawPath, s.site.Prefix)
	inner.URL = &address
	return &inner, true
}

// routed reports whether a route other than the catch-all takes the request.
func (s *Server) routed(r *http.Request) bool {
	_, pattern := s.mux.Handler(r)
	return pattern != anyRequest
}
