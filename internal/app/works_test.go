package app

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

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
	baseURL := newArchive(t, 3).url
	h.addSource(baseURL, "")
	h.sync()
	check(t, h.searcher.Sync(t.Context()))

	const cause = "cluster_manager_not_discovered_exception"
	for _, path := range []string{"/api/v1/works?q=hafen", "/search?view=works&q=hafen"} {
		status, body := h.getAny(path)
		if status != http.StatusServiceUnavailable || !strings.Contains(body, cause) {
			t.Errorf("%s gives %d without the cause, or not 503", path, status)
		}
	}
	for path, want := range map[string]string{
		"/sru/works?query=hafen":                           cause,
		"/search?q=archive":                                "Archive",
		"/repositories/" + string(registry.IDFor(baseURL)): "Archive",
		"/works/w1":  "Hafen",
		"/catalogue": "Archive",
		"/oai/records?verb=ListIdentifiers&metadataPrefix=oai_dc": "<identifier>",
	} {
		if !strings.Contains(h.get(path), want) {
			t.Errorf("%s lacks %q", path, want)
		}
	}
}

func TestOnlyTheOperatorLearnsTheAddressOfANode(t *testing.T) {
	failing := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		reply := `{"error":{"type":"node_not_connected_exception","reason":"[node1][` + r.Host + `] is gone"}}`
		http.Error(w, reply, http.StatusInternalServerError)
	}))
	t.Cleanup(failing.Close)
	address := failing.Listener.Addr().String()
	config := testConfig(t)
	config.OpenSearch = opensearch.Config{URLs: []string{failing.URL}, Shards: 1}
	h := startHub(t, config)
	h.addSource(newArchive(t, 1).url, "")
	h.sync()
	check(t, h.searcher.Sync(t.Context()))
	expect := func(cause string) {
		for _, path := range []string{
			"/api/v1/works?q=hafen", "/search?view=works&q=hafen", "/sru/works?query=hafen",
			"/feeds/changes.atom?view=works",
		} {
			if _, body := h.getAny(path); !strings.Contains(body, cause) || strings.Contains(body, address) {
				t.Errorf("%s lacks %q, or has the address", path, cause)
			}
		}
		if err := h.reindexCatalogue(t.Context()); err == nil || !strings.Contains(err.Error(), address) {
			t.Errorf("the operator is told %v", err)
		}
	}
	expect("node_not_connected_exception")
	failing.Close()
	expect("OpenSearch takes no connection")
}
