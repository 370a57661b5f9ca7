//go:build cluster

package app

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/oaiscout/oaiscout/internal/index/opensearch"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
)

// This test needs a real cluster of three nodes: see make cluster.

func startHubIn(t *testing.T, urls []string, replicas int) hub {
	config := testConfig(t)
	config.OpenSearch = opensearch.Config{URLs: urls, Shards: 3, Replicas: replicas}
	return startHub(t, config)
}

// watched returns the URL of a proxy for a node, which calls a function as it passes on a bulk request.
func watched(t *testing.T, node string, onBulk func()) string {
	target, err := url.Parse(node)
	check(t, err)
	forward := httputil.NewSingleHostReverseProxy(target)
	proxy := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, "/_bulk") {
			onBulk()
		}
		forward.ServeHTTP(w, r)
	}))
	t.Cleanup(proxy.Close)
	return proxy.URL
}

func TestNothingIsLostWhenANodeDies(t *testing.T) {
	nodes := strings.Split(os.Getenv("OAISCOUT_OPENSEARCH"), ",")
	if len(nodes) != 3 {
		t.Fatal("run this under tools/opensearch/run -nodes 3")
	}
	pid, err := strconv.Atoi(strings.Split(os.Getenv("TEST_CLUSTER_PIDS"), ",")[0])
	check(t, err)
	victim, err := os.FindProcess(pid)
	check(t, err)

	unreplicated := startHubIn(t, nodes, 0)
	unreplicated.addSource(newArchive(t, 30).url, "")
	unreplicated.sync()
	unreplicated.get("/api/v1/works?q=hafen")

	// The first node dies under a bulk request, once the index holds some of the list.
	const records, pageSize = 6000, 100
	var pagesServed, bulks, diedAtPage atomic.Int64
	onBulk := func() {
		if bulks.Add(1) == 3 {
			diedAtPage.Store(pagesServed.Load())
			if err := victim.Kill(); err != nil {
				t.Error(err)
			}
		}
	}
	h := startHubIn(t, []string{nodes[0], watched(t, nodes[1], onBulk), watched(t, nodes[2], onBulk)}, 1)
	record := func(i int) oaitest.Record {
		return oaitest.Record{Identifier: fmt.Sprint("oai:a.example:", i), Title: fmt.Sprint("Item ", i)}
	}
	repository := &oaitest.Repository{
		Name: "Archive", Records: oaitest.List[oaitest.Record]{Len: records, At: record}, PageSize: pageSize,
	}
	source := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.FormValue("verb") == "ListRecords" && r.FormValue("resumptionToken") != "" {
			pagesServed.Add(1)
			if diedAtPage.Load() == 0 {
				time.Sleep(time.Second) // so that the list outlasts the node
			}
		}
		repository.ServeHTTP(w, r)
	}))
	t.Cleanup(source.Close)
	h.addSource(source.URL+"/oai", "")
	green, err := http.Get(nodes[0] + "/_cluster/health?wait_for_status=green&timeout=120s")
	check(t, err)
	check(t, green.Body.Close())
	h.sync()
	if page := diedAtPage.Load(); page == 0 || page >= pagesServed.Load() {
		t.Fatalf("the node died at page %d of %d, which is not in mid-sync", page, pagesServed.Load())
	}

	everything := query.Request{Target: query.Works, Query: query.NewPhrase(query.WorkTitle, "item", query.Exact)}
	for deadline := time.Now().Add(3 * time.Minute); ; time.Sleep(time.Second) {
		results, err := h.works.Search(t.Context(), everything)
		if err == nil && results.Total == records {
			break
		}
		if time.Now().After(deadline) {
			t.Fatalf("the cluster gives %+v, %v; want %d works", results, err, records)
		}
	}
	var found []string
	for record, err := range h.works.Records(t.Context(), everything) {
		check(t, err)
		found = append(found, record.Identifier)
	}
	slices.Sort(found)
	if distinct := len(slices.Compact(found)); distinct != records {
		t.Errorf("the search lists %d of %d records", distinct, records)
	}

	// Without replicas a shard is gone, which must be an error and not a shorter list.
	status, body := unreplicated.getAny("/api/v1/works?q=hafen")
	t.Log(body)
	if status != http.StatusServiceUnavailable || !strings.Contains(body, "_exception") ||
		strings.Contains(body, "127.") {
		t.Errorf("with a shard lost the answer is %d: %s", status, body)
	}
}
