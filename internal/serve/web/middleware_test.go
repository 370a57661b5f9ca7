package web

import (
	"bytes"
	"compress/gzip"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

// requestWith takes headers as pairs of name and value.
func requestWith(method, target, body string, headers ...string) *http.Request {
	request := httptest.NewRequest(method, target, strings.NewReader(body))
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
	}
	return request
}

func wantHolds(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from:\n%s", part, text)
		}
	}
}

// withWrite adds a route that takes any body.
func withWrite(p *portal) *portal {
	p.server.handle("POST /write/{secret}", func(w http.ResponseWriter, r *http.Request) error {
		if _, err := io.ReadAll(r.Body); err != nil {
			return err
		}
		return sendText(w, http.StatusOK, "written")
	})
	return p
}

func TestCrossSiteWritesAreRefused(t *testing.T) {
	p := withWrite(newPortal(t, Config{PublicURL: "https://Library.example:443/registry"}))
	for _, c := range []struct {
		status  int
		headers []string
	}{
		{http.StatusOK, nil},
		{http.StatusOK, []string{"Sec-Fetch-Site", "same-origin"}},
		{http.StatusOK, []string{"Origin", "https://library.example"}}, // though the proxy has changed the Host
		{http.StatusForbidden, []string{"Origin", "https://elsewhere.example"}},
		{http.StatusForbidden, []string{"Origin", "null"}},
		{http.StatusForbidden, []string{"Sec-Fetch-Site", "same-site", "Origin", "https://blog.library.example"}},
		{http.StatusForbidden, []string{"Sec-Fetch-Site", "cross-site"}},
	} {
		p.do(requestWith(http.MethodPost, "/registry/write/x", "", c.headers...), c.status)
	}
	foreign := []string{"Sec-Fetch-Site", "cross-site", "Content-Type", "application/x-www-form-urlencoded"}
	p.do(requestWith(http.MethodPost, "/registry/api/v1/bags", "{}", foreign...), http.StatusForbidden)
	wantHolds(t, p.do(requestWith(http.MethodPost, "/registry/sru", "query=maps", foreign...), http.StatusOK).Body.String(), "numberOfRecords")
	wantHolds(t, p.do(requestWith(http.MethodPost, "/registry/oai", "verb=Identify", foreign...), http.StatusOK).Body.String(), "repositoryName")
}

func TestOnlyOpenDataIsSharedAndNothingPersonalIsKept(t *testing.T) {
	p := newPortal(t, Config{})
	for path, want := range map[string][2]string{
		"/api/v1/repositories":           {"*", "public, max-age=60"},
		"/sru/sets":                      {"*", "public, max-age=60"},
		"/oai":                           {"*", "public, max-age=60"},
		"/feeds/changes.rss":             {"*", "public, max-age=60"},
		"/search":                        {"", "private, no-cache"},
		"/repositories/x":                {"", "private, no-cache"},
		"/collections/curators":          {"", "private, no-cache"},
		"/bag":                           {"", "no-store"},
		"/api/v1/bags/x":                 {"", "no-store"},
		"/api/v1/admin/status":           {"", "no-store"},
		"/admin":                         {"", "no-store"},
		"/repositories/x/owner/note":     {"", "no-store"},
		"/collections/libraries/curator": {"", "no-store"},
	} {
		header := http.Header{}
		p.server.setPolicy(header, requestWith(http.MethodGet, path, ""), areaOf(path))
		if got := [2]string{header.Get("Access-Control-Allow-Origin"), header.Get("Cache-Control")}; got != want {
			t.Errorf("%s: %q, want %q", path, got, want)
		}
	}
	preflight := p.do(requestWith(http.MethodOptions, "/api/v1/sets", "", "Origin", "https://elsewhere.example"), http.StatusNoContent)
	wantHolds(t, preflight.Header().Get("Access-Control-Allow-Methods"), "GET")
	page := p.get("/nowhere", http.StatusNotFound).Header()
	if policy := page.Get("Content-Security-Policy"); !strings.HasPrefix(policy, "default-src 'none'") || strings.Contains(policy, "unsafe") {
		t.Errorf("a page's policy is %q", policy)
	}
}

func TestLargeBodiesAreRefused(t *testing.T) {
	p := withWrite(newPortal(t, Config{}))
	p.do(requestWith(http.MethodPost, "/write/x", strings.Repeat("a", maxBodyBytes)), http.StatusOK)
	for _, length := range []int64{maxBodyBytes + 1, -1} {
		request := requestWith(http.MethodPost, "/write/x", strings.Repeat("a", maxBodyBytes+1))
		request.ContentLength = length
		p.parse(p.do(request, http.StatusRequestEntityTooLarge)).wantWithin("#error", "1024 KiB")
	}
	// A full bag is larger, so an import is read to its end.
	target := "/api/v1/bags/" + string(must(p.server.bags.Create())) + "/import"
	wantHolds(t, p.do(requestWith(http.MethodPost, target, strings.Repeat("a", maxBodyBytes+1)), http.StatusUnprocessableEntity).Body.String(), "not XML")
}

func TestRequestsAreLimitedByClient(t *testing.T) {
	p := newPortal(t, Config{RateLimit: 2, TrustedProxies: []string{"192.0.2.0/24"}})
	from := func(client, target string, status int) *httptest.ResponseRecorder {
		t.Helper()
		return p.do(requestWith(http.MethodGet, target, "", "X-Forwarded-For", client), status)
	}
	from("198.51.100.1", "/api/v1/sets", http.StatusOK)
	from("198.51.100.1", "/api/v1/sets", http.StatusOK)
	refused := from("203.0.113.1, 198.51.100.1", "/api/v1/sets", http.StatusTooManyRequests)
	wantHolds(t, refused.Body.String(), "2 requests a minute", "Try again in")
	if header := refused.Header(); header.Get("Retry-After") == "" || header.Get("Cache-Control") != "no-store" {
		t.Errorf("the refusal's headers: %v", header)
	}
	from("198.51.100.1", "/healthz", http.StatusOK)
	from("198.51.100.1", p.server.site.AssetURL("portal.css"), http.StatusOK)
	from("198.51.100.2", "/api/v1/sets", http.StatusOK)
}

func TestAnswersAreCompressed(t *testing.T) {
	p := newPortal(t, Config{})
	address := p.server.site.AssetURL("portal.css")
	unpacking, err := gzip.NewReader(p.do(requestWith(http.MethodGet, address, "", "Accept-Encoding", "gzip"), http.StatusOK).Body)
	if err != nil {
		t.Fatal(err)
	}
	if unpacked, err := io.ReadAll(unpacking); err != nil || !bytes.Equal(unpacked, p.get(address, http.StatusOK).Body.Bytes()) {
		t.Errorf("the compressed answer differs: %v", err)
	}
}

func TestAPanicIsAnsweredAndNoSecretIsLogged(t *testing.T) {
	var log bytes.Buffer
	p := withWrite(newPortal(t, Config{Logger: slog.New(slog.NewTextHandler(&log, &slog.HandlerOptions{Level: slog.LevelDebug}))}))
	p.server.handle("GET /broken/{secret}", func(http.ResponseWriter, *http.Request) error { panic("a bug") })
	if body := p.get("/broken/hush", http.StatusInternalServerError).Body.String(); strings.Contains(body, "a bug") {
		t.Error("the visitor is shown the panic")
	}
	p.do(requestWith(http.MethodPost, "/write/hush?url=http://me:hush@a.example", "hush", "Cookie", "bag=hush", "Authorization", "Bearer hush"), http.StatusOK)
	p.get("/hush", http.StatusNotFound)
	wantHolds(t, log.String(), "panic: a bug", `route="GET /broken/{secret}" status=500`, `route="POST /write/{secret}" status=200`, "client=192.0.2.1")
	if strings.Contains(log.String(), "hush") {
		t.Errorf("a secret is in the log:\n%s", &log)
	}
}

func TestMetrics(t *testing.T) {
	p := newPortal(t, Config{
		Activity: func() harvest.Activity {
			return harvest.Activity{Queued: 7, Running: make([]harvest.Running, 2), Paused: true}
		},
		Indexed: func() int64 { return 41 },
	})
	dead := &registry.Visit{Repository: registry.Repository{BaseURL: "http://dead.example/oai", Status: registry.StatusDown}}
	ids := p.Add(registrytest.Visit("http://a.example/oai", "A"), dead)
	p.get("/api/v1/repositories/"+string(ids[0]), http.StatusOK)
	wantHolds(t, p.get("/metrics", http.StatusOK).Body.String(),
		`oaiscout_http_requests_total{code="200",route="GET /api/v1/repositories/{id}"} 1`,
		`oaiscout_http_request_duration_seconds_count{route="GET /api/v1/repositories/{id}"} 1`,
		`oaiscout_repositories{status="up"} 1`, `oaiscout_repositories{status="down"} 1`, `oaiscout_repositories{status="blocked"} 0`,
		"oaiscout_visits_queued 7", "oaiscout_visits_running 2", "oaiscout_harvest_paused 1", "oaiscout_parts_indexed_total 41", "go_goroutines")
}

type discardWriter struct{ header http.Header }

func (w discardWriter) Header() http.Header       { return w.header }
func (discardWriter) Write(p []byte) (int, error) { return len(p), nil }
func (discardWriter) WriteHeader(int)             {}

func BenchmarkMiddleware(b *testing.B) {
	p := newPortal(b, Config{RateLimit: 1 << 30})
	p.server.handle("GET /nothing", func(http.ResponseWriter, *http.Request) error { return nil })
	request, w := httptest.NewRequest(http.MethodGet, "/nothing", nil), discardWriter{http.Header{}}
	for b.Loop() {
		clear(w.header)
		p.server.ServeHTTP(w, request)
	}
}
