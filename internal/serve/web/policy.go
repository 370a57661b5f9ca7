package web

import (
	"net/http"
	"net/url"
	"strings"

	"github.com/oaiscout/oaiscout/internal/serve/api"
)

// area sorts addresses by who may read and keep their answers.
type area int

const (
	pages    area = iota // may show a visitor's bag, so only the browser keeps them
	personal             // opened by a secret, so nothing keeps them
	openData             // the same for all and never changed by a request; any site may read it
	assets               // cheap, so not counted against a client
)

func areaOf(path string) area {
	path, inAPI := strings.CutPrefix(path, api.Root+"/")
	first, rest, _ := strings.Cut(strings.TrimPrefix(path, "/"), "/")
	if inAPI {
		switch first {
		case "repositories", "sets", "works", "facets", "completions", "lookup", "collections", "openapi.json":
			return openData
		}
		return personal
	}
	_, tool, _ := strings.Cut(rest, "/") // what follows a repository's id or a collection's slug
	switch first {
	case "static", "healthz", "favicon.ico":
		return assets
	case "sru", "oai", "feeds", "listfriends.xml", "friends.xml", "schemas", "sitemap.xml", "opensearch.xml":
		return openData
	case "bag", "bags", "admin", "check", "metrics":
		return personal
	case "repositories", "collections":
		if strings.HasPrefix(tool, "owner") || strings.HasPrefix(tool, "curator") {
			return personal
		}
	}
	return pages
}

const (
	pagePolicy = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; connect-src 'self'; " +
		"form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
	// xmlPolicy allows no script and so no XSLT. Browsers style their own view of XML inline.
	xmlPolicy = "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)

// setPolicy sets the headers that every answer has, unless its handler knows better.
func (s *Server) setPolicy(header http.Header, r *http.Request, area area) {
	header.Set("X-Content-Type-Options", "nosniff")
	// Under a path prefix the host belongs to another site, which decides on HSTS.
	if s.public != nil && s.public.Scheme == "https" && s.site.Prefix == "" {
		header.Set("Strict-Transport-Security", "max-age=15552000")
	}
	policy, caching := pagePolicy, "private, no-cache"
	if area == openData {
		caching = "public, max-age=60"
		if !strings.HasPrefix(r.URL.Path, api.Root) {
			policy = xmlPolicy
		}
		header.Set("Access-Control-Allow-Origin", "*")
		header.Set("Access-Control-Expose-Headers", "Retry-After, ETag")
	} else { // open data needs none of these: it has no scripts or links, and its policy forbids framing
		header.Set("X-Frame-Options", "DENY")
		header.Set("Referrer-Policy", "same-origin") // no-referrer would also blank the Origin of our own forms
		header.Set("Cross-Origin-Opener-Policy", "same-origin")
		header.Set("Permissions-Policy", "camera=(), geolocation=(), microphone=()")
	}
	if area == personal || r.Method != http.MethodGet && r.Method != http.MethodHead {
		caching = "no-store"
	}
	header.Set("Content-Security-Policy", policy)
	header.Set("Cache-Control", caching)
}

func answerPreflight(w http.ResponseWriter) {
	header := w.Header()
	header.Set("Access-Control-Allow-Methods", "GET, HEAD, POST")
	header.Set("Access-Control-Allow-Headers", "*")
	header.Set("Access-Control-Max-Age", "86400")
	w.WriteHeader(http.StatusNoContent)
}

// originOf spells a URL's origin as browsers do.
func originOf(u *url.URL) string {
	usualPort := map[string]string{"http": ":80", "https": ":443"}[u.Scheme]
	return u.Scheme + "://" + strings.TrimSuffix(strings.ToLower(u.Host), usualPort)
}
