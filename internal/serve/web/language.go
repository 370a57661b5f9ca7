package web

import (
	"cmp"
	"net/http"
	"path"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/serve/i18n"
	"github.com/oaiscout/oaiscout/views"
)

const languageLife = 400 * 24 * time.Hour

// tr translates a message for a request's page.
func tr(r *http.Request, english string, args ...string) string {
	return views.Translate(r.Context(), english, args...)
}

// isTranslated is false for the admin pages, the API and the protocols.
func isTranslated(path string) bool {
	area := areaOf(path)
	return (area == pages || area == personal) && !strings.HasPrefix(path, "/api/") && !strings.HasPrefix(path, "/admin")
}

// localized gives each request for a visitor's page its language.
func (s *Server) localized(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if isTranslated(r.URL.Path) {
			r = r.WithContext(i18n.With(r.Context(), s.chooseLanguage(w, r)))
		}
		next.ServeHTTP(w, r)
	})
}

// chooseLanguage goes by the lang parameter, which it remembers, then by the last such choice,
// by Accept-Language, and by the site's default.
func (s *Server) chooseLanguage(w http.ResponseWriter, r *http.Request) *i18n.Locale {
	cookie := keyCookie{"oaiscout_language", cmp.Or(s.site.Prefix, "/"), languageLife}
	if chosen := s.languages.Match(r.URL.Query().Get("lang")); chosen != nil {
		s.setCookie(w, r, cookie, chosen.Code)
		return chosen
	}
	for _, wanted := range []string{cookie.in(r), r.Header.Get("Accept-Language"), s.site.Own.Language} {
		if locale := s.languages.Match(wanted); locale != nil {
			return locale
		}
	}
	return s.languages.All()[0]
}

// languageLinks lead to the request's page in each language.
func (s *Server) languageLinks(r *http.Request) []views.LanguageLink {
	if !isTranslated(r.URL.Path) {
		return nil
	}
	params := r.URL.Query()
	params.Del("lang")
	// Cleaned, since a path that starts with two slashes would lead to another host.
	base := s.site.QueryURL(path.Clean(r.URL.EscapedPath()), params) + "&lang="
	if len(params) == 0 {
		base = strings.TrimSuffix(base, "&lang=") + "?lang="
	}
	links := make([]views.LanguageLink, len(s.languages.All()))
	for i, l := range s.languages.All() {
		links[i] = views.LanguageLink{Code: l.Code, Name: l.Name, URL: base + l.Code, AbsoluteURL: s.absolute(r, base+l.Code)}
	}
	return links
}

// hasParameters reports whether a request asks for more than a page in some language.
func hasParameters(r *http.Request) bool {
	params := r.URL.Query()
	params.Del("lang")
	return len(params) > 0
}
