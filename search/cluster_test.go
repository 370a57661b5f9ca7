//go:build cluster

package search_test

import (
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/index/analysis"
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
func inCluster(t *testing.T, c *testCatalogue, urls []string) (*search.WorkSearcher, *indexer.Indexer) {
	cluster, err := opensearch.Connect(opensearch.Config{URLs: urls, Shards: 3})
	check(t, err)
	x := indexer.NewWorksInCluster(cluster, c.store, slog.New(slog.DiscardHandler))
	check(t, x.CatchUp(t.Context()))
	return search.NewWorkSearcher(search.NewClusterWorks(c.store, x), c.store), x
}

func TestClusterAgreesWithPlainReading(t *testing.T) {
	c, o := randomCatalogue(t, 150)
	cluster, _ := inCluster(t, c, nodes(t))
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
	cluster, x := inCluster(t, c, nodes(t))
	c.commit("Hill", record{"d"},
		record{
			"e", "title", "The women's letters of O'Brien", "subject", "Women",
			"description", "Alte Seekarten und Stadtpläne",
		},
		record{"f", "title", "Women letters", "title", "Of civil war", "description", "東京の図書館の地図", "date", "1850"},
		record{
			"g", "title", "Χάρτες του Αιγαίου", "subject", "Bürgerkrieg", "creator", "Ada O'Brien", "rights", "a*b?c",
		})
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
		"", "q=maps", "q=Karte", "q=karte&expand=false", "q=civil war", "q=letters of the women",
		"q=tide -keepers", "q=図書",
		"q=womens", `q="womens letters"`, `q="women letters"`, `q="the womens letters of o brien"`,
		`q="the wom* letters"`,
		`q="letters of civil"`, "q=light*", "q=tables gezeiten&match=any", "year_from=1900&year_to=1910",
		"subject=Maps",
		"repository=hill&language=German", "creator=Morwenna Quayle&type=book&type=image", "type=nothing",
		"cql=dc.title =/fuzzy leters", `cql=dc.title = "^women"`, `cql=dc.title = "obrien^"`,
		`cql=dc.title == "tide t*"`,
		"cql=dc.title = womens prox/distance=1 dc.title = letters",
		"cql=dc.title = the prox/distance>3 dc.title = brien",
		"cql=dc.title = letters prox/distance>1 dc.title = war", `cql=dc.rights == "a\*b\?c"`, "cql=dc.rights <> x",
		"cql=dc.date > 1921", "cql=dc.language = ger", "cql=oai.creator = *brien*", "cql=rec.id = w3",
		"cql=dc.subject =/oai.related maps", "cql=rec.id = e",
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
	for _, clause := range []string{
		"dc.title = tables", "dc.title = p", "cql.serverChoice = zz", `dc.title = ""`, "dc.language = e", "rec.id = w3",
	} {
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
	got, err := cluster.Suggest(t.Context(), selection(t, "view=works&q=lighthuoses"))
	if got != "lighthouses" || err != nil {
		t.Errorf("the suggestion is %q, %v", got, err)
	}
}

func numbered(from, to int) (records []record) {
	for i := from; i < to; i++ {
		records = append(records,
			record{fmt.Sprint(i), "title", fmt.Sprint("Item ", i*7919%100_003), "subject", fmt.Sprint("s", i%7001)})
	}
	return records
}

// Its subjects are too many, and too even, for the shards' commonest values to give exact counts.
func TestClusterPagesPastTenThousandAndCountsExactly(t *testing.T) {
	c := newCatalogue(t)
	c.commit("Archive", numbered(0, 10_300)...)
	c.sync()
	cluster, _ := inCluster(t, c, nodes(t))
	for _, parameters := range []string{
		"sort=title&per_page=7&page=1429", "sort=added&page=510", "page=515", "page=516",
	} {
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
	cluster, x := inCluster(t, c, []string{proxy.URL})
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

func TestClusterHasTheSameFacetsWithLongValues(t *testing.T) {
	c := newCatalogue(t)
	var records []record
	for i, size := range []int{250, 400, 2500, 15_000, 20_000, 40_000} {
		long := strings.Repeat("Éb ", size/4) + fmt.Sprint(i)
		records = append(records, record{fmt.Sprint(i), "title", fmt.Sprint(i), "subject", long, "creator", long})
	}
	c.commit("Archive",
		append(records, record{"grows", "title", "When folded", "subject", strings.Repeat("ﷺ", 2000)})...)
	c.sync()
	cluster, _ := inCluster(t, c, nodes(t))
	request := request(t, "view=works&sort=title")
	for _, facet := range []query.Facet{query.FacetSubject, query.FacetCreator} {
		request.Facets = append(request.Facets,
			query.FacetRequest{Facet: facet, Limit: 10},
			query.FacetRequest{Facet: facet, Limit: 10, Alphabetical: true})
	}
	if !slices.Equal(outcome(t, c.WorkSearcher, request), outcome(t, cluster, request)) {
		t.Error("the engines differ")
	}
	results, err := cluster.Search(t.Context(), request)
	check(t, err)
	if results.Total != 7 || len(results.Facets[0].Values) < 4 {
		t.Errorf("%d works have %d subjects", results.Total, len(results.Facets[0].Values))
	}
}

// Each mask here fits a word with apostrophes, and also some of that word's pieces.
func TestClusterAgreesOnMasksAndApostrophes(t *testing.T) {
	g := newGenerator(5, query.InWorks)
	words := func(n int, from ...string) string {
		picked := make([]string, n)
		for i := range picked {
			picked[i] = pick(g, from...)
		}
		return strings.Join(picked, " ")
	}
	c := newCatalogue(t)
	var records []record
	for i := range 200 {
		title := words(3+g.IntN(5), "women's", "women", "men's", "rock'n'roll", "roll", "o'neil", "of")
		records = append(records, record{fmt.Sprint(i), "title", title, "date", fmt.Sprint(1700 + i)})
	}
	c.commit("Archive", records...)
	c.sync()
	cluster, _ := inCluster(t, c, nodes(t))
	phrase := func(n int) query.Phrase {
		text := words(n, "wom*", "*men*", "*n*", "ro*", "o*", "*s", "roll", "of", "womens", "men's")
		text = strings.ReplaceAll(text, "*", analysis.AnyRun)
		return query.NewPhrase(query.WorkTitle, text, pick(g, query.Exact, query.Forms, query.Fuzzy))
	}
	const queries = 300
	found := 0
	for range queries {
		anchored := phrase(2 + g.IntN(3))
		anchored.First, anchored.Last = g.IntN(5) == 0, g.IntN(5) == 0
		near := query.Near{Left: phrase(1 + g.IntN(2)), Right: phrase(1), Min: g.IntN(3), Ordered: g.IntN(2) == 0}
		near.Max = max(1, near.Min) + g.IntN(2)
		request := request(t, "view=works&sort=year")
		request.Query = pick[query.Query](g, anchored, anchored, near)
		want := outcome(t, c.WorkSearcher, request)
		if diff := cmp.Diff(want, outcome(t, cluster, request)); diff != "" {
			t.Fatalf("%s (-embedded +cluster):\n%s", request.Query, diff)
		}
		found += min(1, len(want)-3)
	}
	if found < queries/2 {
		t.Errorf("only %d of %d queries find anything", found, queries)
	}

	tooOpen := query.NewPhrase(query.WorkTitle, strings.Repeat("wom"+analysis.AnyRun+" ", 8), query.Exact)
	_, err := cluster.Search(t.Context(), query.Request{Target: query.Works, Query: tooOpen})
	if fault, ok := errors.AsType[*query.Error](err); !ok || !strings.Contains(fault.Message, "apostrophes") {
		t.Errorf("a phrase of eight masks gives %v", err)
	}
}

func putSettings(t *testing.T, address, settings string) {
	request, err := http.NewRequest(http.MethodPut, address, strings.NewReader(settings))
	if err != nil {
		t.Error(err)
		return
	}
	request.Header.Set("Content-Type", "application/json")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		t.Error(err)
		return
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		t.Errorf("%s gives %s", settings, response.Status)
	}
}

// A proxy reads the real server's refusals, and lifts their cause after the second.
func TestClusterGetsWhatItRefusedWith429Again(t *testing.T) {
	node, err := url.Parse(nodes(t)[0])
	check(t, err)
	for _, test := range []struct {
		name, path, settings, limit string
		status                      int // of the whole answer
	}{
		{"each document", "/ALIAS/_settings", `{"index.blocks.read_only_allow_delete": %s}`, "true", http.StatusOK},
		{"the whole request", "/_cluster/settings", `{"transient": {"network.breaker.inflight_requests.limit": %s}}`,
			`"10kb"`, http.StatusTooManyRequests},
	} {
		t.Run(test.name, func(t *testing.T) {
			c := smallCatalogue(t)
			path := strings.Replace(test.path, "ALIAS", "oaiscout-works-"+strings.ToLower(c.store.Epoch()), 1)
			setLimit := func(to string) { putSettings(t, node.String()+path, fmt.Sprintf(test.settings, to)) }
			defer setLimit("null")
			var refusals atomic.Int32
			forward := httputil.NewSingleHostReverseProxy(node)
			proxy := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				r.Header.Del("Accept-Encoding")
				answer := httptest.NewRecorder()
				forward.ServeHTTP(answer, r)
				isRefusal := answer.Code == test.status && strings.Contains(answer.Body.String(), `"status":429`)
				if isRefusal && refusals.Add(1) == 2 {
					setLimit("null")
				}
				w.WriteHeader(answer.Code)
				_, _ = answer.Body.WriteTo(w)
			}))
			defer proxy.Close()
			cluster, x := inCluster(t, c, []string{proxy.URL})
			setLimit(test.limit)
			c.commit("Hill", numbered(0, 100)...)
			check(t, x.CatchUp(t.Context()))
			if got, err := total(t, cluster); got != 104 || err != nil || refusals.Load() != 2 {
				t.Errorf("after %d refusals there are %d works, %v", refusals.Load(), got, err)
			}
		})
	}
}
