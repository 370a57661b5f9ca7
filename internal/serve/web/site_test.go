package web

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/serve/api"
)

func TestErrorsArePagesOrProblems(t *testing.T) {
	p := newPortal(t, Config{})
	p.parse(p.get("/nowhere", http.StatusNotFound)).want("h1", "Not Found")
	for target, status := range map[string]int{
		"/api/v1/nowhere":             http.StatusNotFound,
		"/api/v1/repositories/absent": http.StatusNotFound,
		"/api/v1/lookup?url=a.test":   http.StatusNotFound,
		"/api/v1/lookup":              http.StatusBadRequest,
		"/api/v1/sets?page=0":         http.StatusBadRequest,
		"/api/v1/sets?q=100%":         http.StatusBadRequest,
	} {
		if got := p.get(target, status).Header().Get("Content-Type"); got != api.ProblemType {
			t.Errorf("%s is %s", target, got)
		}
	}
	response := p.do(httptest.NewRequest(http.MethodPost, "/healthz", nil), http.StatusMethodNotAllowed)
	if got := response.Header().Get("Allow"); got != "GET, HEAD" {
		t.Errorf("Allow: %s", got)
	}
}

func TestUnavailableUntilTheIndexIsReady(t *testing.T) {
	p := newPortal(t, Config{})
	p.get("/healthz", http.StatusOK)
	if err := p.Searcher.Close(); err != nil {
		t.Fatal(err)
	}
	p.get("/healthz", http.StatusServiceUnavailable)
	if p.get("/api/v1/sets", http.StatusServiceUnavailable).Header().Get("Retry-After") == "" {
		t.Error("no Retry-After")
	}
}

func TestAssetsAreKeptOnlyUnderTheirHash(t *testing.T) {
	p := newPortal(t, Config{})
	address := p.parse(p.get("/nowhere", http.StatusNotFound)).href("link[rel=stylesheet]")
	if got := p.get(address, http.StatusOK).Header().Get("Cache-Control"); !strings.Contains(got, "immutable") {
		t.Errorf("%s: Cache-Control: %s", address, got)
	}
	if got := p.get("/static/0123-portal.css", http.StatusOK).Header().Get("Cache-Control"); got != "no-cache" {
		t.Errorf("under an old hash, Cache-Control: %s", got)
	}
	p.get("/static/0123-absent.css", http.StatusNotFound)
}
