//go:build cluster

package search_test

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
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

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/index/opensearch"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/search"
)

// These tests need a real cluster: see make cluster.

func nodes(t *testing.T) []string {
	urls := os.Getenv("OAISCOUT_OPENSEARCH")
	if urls == "" {
		t.Fatal("run this under tools/opensearch/run")
	}
	return strings.Split(urls, ",")
}

// inCluster returns the same catalogue with its index in a cluster, in three shards.
func inCluster(t *testing.T, c *testCatalogue, urls []string, replicas int) (*search.WorkSearcher, *indexer.Indexer) {
	cluster, err := opensearch.Connect(opensearch.Config{URLs: urls, Shards: 3, Replicas: replicas})
	check(t, err)
	x := indexer.NewWorksInCluster(cluster, c.store, slog.New(slog.DiscardHandler))
	check(t, x.CatchUp(t.Context()))
	return search.NewWorkSearcher(search.NewClusterWorks(c.store, x), c.store), x
}

func TestClusterAgreesWithPlainReading(t *testing.T) {
	c, o := randomCatalogue(t, 150)
	cluster, _ := inCluster(t, c, nodes(t), 0)
	o.search = cluster.Search
	o.checkRandom(300)
}

// outcome is all that the two engines must agree on. Their scores differ, so the request must sort by something else.
func outcome(t *testing.T, searcher *search.WorkSearcher, request query.Request) (lines []string) {
	t.Helper()
	results, err := searcher.Search(t.Context(), request)
	if err != nil {
		t.Fatalf("%s: %v", request.Query, err)
	}
	for _, hit := range results.Hits {
		line := hit.Work.Lead().Identifier
		for _, match := range hit.Matches {
			line += " " + match.Field + ": " + bracketed(match.Fragments)
		}
		lines = append(lines, line)
	}
	return append(lines, fmt.Sprint(results.Total), fmt.Sprint(results.Facets), fmt.Sprint(results.Years))
}

func TestClusterAnswersAsTheEmbeddedEngineDoes(t *testing.T) {
	c := smallCatalogue(t)
	cluster, x := inCluster(t, c, nodes(t), 0)
	c.commit("Hill", record{"d"},
		record{"e", "title", "The women's letters of O'Brien", "subject", "Women", "description", "Alte Seekarten und Stadtpläne"},
		record{"f", "title", "Women letters", "title", "Of civil war", "description", "東京の図書館の地図", "date", "1850"},
		record{"g", "title", "Χάρτες του Αιγαίου", "subject", "Bürgerkrieg", "creator", "Ada O'Brien", "rights", "a*b?c"})
	c.sync()
	check(t, x.CatchUp(t.Context()))
	var facets []query.FacetRequest
	for _, facet := range []query.Facet{query.FacetType, query.FacetSubject, query.FacetSource, query.FacetLicence} {
		facets = append(facets, query.FacetRequest{Facet: facet, Limit: 2},
			query.FacetRequest{Facet: facet, Offset: 1, Limit: 2, Alphabetical: true},
			query.FacetRequest{Facet: facet, Limit: 2, Containing: "A"})
	}
	found := 0
	selections := []string{
		"", "q=maps", "q=Karte", "q=karte&expand=false", "q=civil war", "q=letters of the women", "q=tide -keepers", "q=図書",
		"q=womens", `q="womens letters"`, `q="women letters"`, `q="the womens letters of o brien"`, `q="the wom* letters"`,
		`q="letters of civil"`, "q=light*", "q=tables gezeiten&match=any", "year_from=1900&year_to=1910", "subject=Maps",
		"repository=hill&language=German", "creator=Morwenna Quayle&type=book&type=image", "type=nothing",
		"cql=dc.title =/fuzzy leters", `cql=dc.title = "^women"`, `cql=dc.title = "obrien^"`, `cql=dc.title == "tide t*"`,
		"cql=dc.title = womens prox/distance=1 dc.title = letters", "cql=dc.title = the prox/distance>3 dc.title = brien",
		"cql=dc.title = letters prox/distance>1 dc.title = war", `cql=dc.rights == "a\*b\?c"`, "cql=dc.rights <> x",
		"cql=dc.date > 1921", "cql=dc.language = ger", "cql=oai.creator = *brien*", "cql=rec.id = w3",
		"cql=dc.subject =/oai.related maps",
	}
	for _, parameters := range selections {
		request := request(t, "view=works&sort=title&"+parameters)
		request.Facets, request.Histogram = facets, true
		want := outcome(t, c.WorkSearcher, request)
		if diff := cmp.Diff(want, outcome(t, cluster, request)); diff != "" {
			t.Errorf("%s (-embedded +cluster):\n%s", parameters, diff)
		}
		found += min(1, len(want)-3)
	}
	if found < len(selections)-4 {
		t.Errorf("only %d of %d selections find anything", found, len(selections))
	}
	for _, clause := range []string{"dc.title = tables", "dc.title = p", "cql.serverChoice = zz", `dc.title = ""`, "dc.language = e", "rec.id = w3"} {
		start, _, err := query.ParseScanClause(clause, query.Works)
		check(t, err)
		want, err := c.Scan(t.Context(), query.Works, start, 2, 3)
		check(t, err)
		got, err := cluster.Scan(t.Context(), query.Works, start, 2, 3)
		check(t, err)
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("a scan of %s (-embedded +cluster):\n%s", clause, diff)
		}
	}
	if got, err := cluster.Suggest(t.Context(), selection(t, "view=works&q=lighthuoses")); got != "lighthouses" || err != nil {
		t.Errorf("the suggestion is %q, %v", got, err)
	}
}

func numbered(from, to int) (records []record) {
	for i := from; i < to; i++ {
		records = append(records, record{fmt.Sprint(i), "title", fmt.Sprint("Item ", i*7919%100_003), "subject", fmt.Sprint("s", i%7001)})
	}
	return records
}

// Its subjects are too many, and too even, for the shards' commonest values to give exact counts.
func TestClusterPagesPastTenThousandAndCountsExactly(t *testing.T) {
	c := newCatalogue(t)
	c.commit("Archive", numbered(0, 10_300)...)
	c.sync()
	cluster, _ := inCluster(t, c, nodes(t), 0)
	for _, parameters := range []string{"sort=title&per_page=7&page=1429", "sort=added&page=510", "page=515", "page=516"} {
		request := request(t, "view=works&"+parameters)
		request.Facets = []query.FacetRequest{{Facet: query.FacetSubject, Limit: 9}}
		if diff := cmp.Diff(outcome(t, c.WorkSearcher, request), outcome(t, cluster, request)); diff != "" {
			t.Errorf("%s (-embedded +cluster):\n%s", parameters, diff)
		}
	}
	all := 0
	for _, err := range cluster.Records(t.Context(), request(t, "view=works&q=item")) {
		check(t, err)
		all++
	}
	if all != 10_300 {
		t.Errorf("all the records are %d", all)
	}
}

func total(t *testing.T, searcher *search.WorkSearcher) (int, error) {
	results, err := searcher.Search(t.Context(), query.Request{Target: query.Works})
	if err != nil {
		return 0, err
	}
	return results.Total, nil
}

func TestClusterCatchesUpAfterAnOutageAndRebuildsBesideTheLiveIndex(t *testing.T) {
	node, err := url.Parse(nodes(t)[0])
	check(t, err)
	var down atomic.Bool
	var beforeAliasMoves atomic.Pointer[func()]
	proxy := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if down.Load() {
			panic(http.ErrAbortHandler)
		}
		if hook := beforeAliasMoves.Load(); hook != nil && r.URL.Path == "/_aliases" {
			(*hook)()
		}
		httputil.NewSingleHostReverseProxy(node).ServeHTTP(w, r)
	}))
	defer proxy.Close()
	c := smallCatalogue(t)
	cluster, x := inCluster(t, c, []string{proxy.URL}, 0)
	expect := func(when string, want int) {
		if got, err := total(t, cluster); got != want || err != nil {
			t.Errorf("%s there are %d works, %v; want %d", when, got, err, want)
		}
	}
	down.Store(true)
	c.commit("Hill", append(numbered(0, 5), record{"d"})...)
	_, searchErr := total(t, cluster)
	for _, err := range []error{searchErr, x.CatchUp(t.Context())} {
		if _, ok := errors.AsType[*query.Unavailable](err); !ok {
			t.Errorf("while the cluster is down the error is %v", err)
		}
	}
	down.Store(false)
	check(t, x.CatchUp(t.Context()))
	expect("after the outage", 8)

	c.commit("Hill", numbered(5, 7)...)
	beforeAliasMoves.Store(new(func() { expect("during the rebuild", 8) }))
	_, err = x.Rebuild(t.Context())
	check(t, err)
	expect("after the rebuild", 10)
}

func TestNothingIsLostWhenANodeDies(t *testing.T) {
	pids := strings.Split(os.Getenv("TEST_CLUSTER_PIDS"), ",")
	if len(pids) < 3 {
		t.Fatal("run this under tools/opensearch/run -nodes 3")
	}
	const pages, perPage = 12, 250
	c := newCatalogue(t)
	c.commit("Archive", numbered(0, perPage)...)
	cluster, x := inCluster(t, c, nodes(t), 1)
	green, err := http.Get(nodes(t)[0] + "/_cluster/health?wait_for_status=green&timeout=120s")
	check(t, err)
	check(t, green.Body.Close())
	ctx, stop := context.WithCancel(t.Context())
	stopped := make(chan struct{})
	go func() {
		defer close(stopped)
		for ctx.Err() == nil { // as Run does, but with no pause, so that the node dies under a write
			_ = x.CatchUp(ctx)
		}
	}()
	for page := 1; page < pages; page++ {
		c.commit("Archive", numbered(page*perPage, (page+1)*perPage)...)
		if page == pages/2 {
			pid, err := strconv.Atoi(pids[0])
			check(t, err)
			process, err := os.FindProcess(pid)
			check(t, err)
			check(t, process.Kill())
		}
	}
	defer func() { stop(); <-stopped }()
	c.sync()
	request := request(t, "view=works&sort=title&per_page=100&page=30")
	for deadline := time.Now().Add(3 * time.Minute); ; time.Sleep(time.Second) {
		got, err := total(t, cluster)
		if got == pages*perPage {
			break
		}
		if time.Now().After(deadline) {
			t.Fatalf("the cluster has %d works, %v; want %d", got, err, pages*perPage)
		}
	}
	if !slices.Equal(outcome(t, c.WorkSearcher, request), outcome(t, cluster, request)) {
		t.Error("the last page is not the embedded engine's")
	}
}
