package app

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/catalogue/syncer"
	"github.com/oaiscout/oaiscout/internal/index/opensearch"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func TestOnlySearchesOfWorksFailWhileTheClusterIsDown(t *testing.T) {
	down := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		http.Error(w, `{"error":{"type":"cluster_manager_not_discovered_exception"}}`, http.StatusServiceUnavailable)
	}))
	t.Cleanup(down.Close)
	config := testConfig(t)
	config.OpenSearch = opensearch.Config{URLs: []string{down.URL}, Shards: 1}
	h := startHub(t, config)
	wanted := syncer.Wanted{URL: newArchive(t, 3).url, Origin: registry.Origin{Kind: registry.OriginOperator}}
	_, err := h.syncer.Add(t.Context(), []syncer.Wanted{wanted}, demoOptions())
	check(t, err)
	h.sync()
	check(t, h.searcher.Sync(t.Context()))

	const cause = "cluster_manager_not_discovered_exception"
	for _, path := range []string{"/api/v1/works?q=hafen", "/search?view=works&q=hafen"} {
		response, err := http.Get(h.url + path)
		check(t, err)
		body, err := io.ReadAll(response.Body)
		check(t, err)
		check(t, response.Body.Close())
		if response.StatusCode != http.StatusServiceUnavailable || !strings.Contains(string(body), cause) {
			t.Errorf("%s gives %s without the cause, or not 503", path, response.Status)
		}
	}
	for path, want := range map[string]string{
		"/sru/works?query=hafen":                              cause,
		"/search?q=archive":                                   "Archive",
		"/repositories/" + string(registry.IDFor(wanted.URL)): "Archive",
		"/works/w1":  "Hafen",
		"/catalogue": "Archive",
		"/oai/records?verb=ListIdentifiers&metadataPrefix=oai_dc": "<identifier>",
	} {
		if !strings.Contains(h.get(path), want) {
			t.Errorf("%s lacks %q", path, want)
		}
	}
}
