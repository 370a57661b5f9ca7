package discover

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
)

// network serves pages by URL. The page "OAI" is a repository.
func network(pages map[string]string) *oaitest.Network {
	var n oaitest.Network
	for url, body := range pages {
		if body == "OAI" {
			n.Handle(url, &oaitest.Repository{})
		} else {
			n.Handle(url, http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, body) }))
		}
	}
	return &n
}

func find(t *testing.T, n *oaitest.Network, request Request) (found []string, failures string) {
	t.Helper()
	err := Find(t.Context(), fetch.New(fetch.Config{Transport: n, RetryWait: time.Microsecond}), fetch.Options{},
		request, func(r Result) {
			if r.Err != nil {
				failures += r.Source + ": " + r.Err.Error() + "\n"
			} else {
				found = append(found, r.BaseURL)
			}
		})
	if err != nil {
		t.Fatal(err)
	}
	slices.Sort(found)
	return found, failures
}

func TestFromHomePage(t *testing.T) {
	for name, test := range map[string]struct {
		home, page, endpoint string
		requests             int
	}{
		"a link":            {"/", `<a href="feed?verb=Identify">x</a>`, "/feed", 2},
		"a link's words":    {"/", `<base href="/a/"><a href="feed">OAI-PMH</a>`, "/a/feed", 2},
		"a URL in the text": {"/", `<p>Base URL: <code>http://a.example/x/oai.php</code>.`, "/x/oai.php", 2},
		"an inner page":     {"/", `<a href="/help.html">API</a>`, "/documented/oai", 3},
		"a refresh":         {"/", `<meta http-equiv="Refresh" content="0; URL=help.html">`, "/documented/oai", 3},
		"the generator":     {"/xmlui/", `<meta name="Generator" content="DSpace 6">`, "/oai/request", 7},
		"a mark":            {"/", `Powered by EPrints`, "/cgi/oai2", 2},
		"a journal":         {"/ojs/index.php/tides/issue/3", `Tides`, "/ojs/index.php/tides/oai", 2},
		"a dead link":       {"/", `<a href="/old/oai">OAI</a> Koha`, "/cgi-bin/koha/oai.pl", 4},
		"no hint":           {"/", `Welcome`, "/;oai", maxGuesses},
		"no home page":      {"/gone", "", "/oai", 5},
		"an endpoint":       {"/feed", "", "/feed", 2},
	} {
		pages := map[string]string{
			"http://a.example" + test.endpoint: "OAI",
			"http://a.example/help.html":       `<a href="/documented/oai">here</a>`,
		}
		if test.page != "" {
			pages["http://a.example"+test.home] = test.page
		}
		n := network(pages)
		found, failures := find(t, n, Request{HomePages: []string{"a.example" + test.home}})
		if !cmp.Equal(found, []string{"http://a.example" + test.endpoint}) || failures != "" ||
			n.Requests("a.example") > test.requests {
			t.Errorf("%s: found %v in %d requests; %s", name, found, n.Requests("a.example"), failures)
		}
	}
}

func TestHomePageWithoutEndpoint(t *testing.T) {
	n := network(map[string]string{"http://a.example/": "Welcome"})
	found, failures := find(t, n,
		Request{HomePages: []string{"http://a.example/", "http://gone.example/", "ftp://jo:sesame@b.example"}})
	for _, want := range []string{
		"http://a.example/: neither its links", "http://gone.example/: The host name", "b.example: not an http",
	} {
		if !strings.Contains(failures, want) || strings.Contains(failures, "sesame") {
			t.Errorf("want %q in:\n%s", want, failures)
		}
	}
	if found != nil || n.Requests("a.example") > 1+maxGuesses || n.Requests("gone.example") != 1 {
		t.Errorf("found %v, with %d and %d requests", found, n.Requests("a.example"), n.Requests("gone.example"))
	}
}

func TestOnlyTypedAddressesMayBePrivate(t *testing.T) {
	const private = "http://127.0.0.1:81/oai"
	n := network(map[string]string{private: "OAI", "http://a.example/": `<a href="` + private + `">OAI</a>`,
		"http://localhost:82/search": `{"results": [{"url": "` + private + `"}]}`})
	found, _ := find(t, n,
		Request{HomePages: []string{"http://a.example/"}, Listed: []string{private}, SearchURL: "localhost:82"})
	if found != nil || n.Requests("127.0.0.1:81") > 0 || n.Requests("localhost:82") == 0 {
		t.Errorf("found %v; the private host got %d requests", found, n.Requests("127.0.0.1:81"))
	}
	if found, failures := find(t, n, Request{HomePages: []string{private}}); len(found) != 1 {
		t.Errorf("a typed private address: %s", failures)
	}
}

func TestSearch(t *testing.T) {
	n := network(map[string]string{
		"http://a.example/oai": "OAI", "http://b.example/oai": "OAI", "http://blog.example/oai": "<html>On OAI",
	})
	var queries []string
	n.Handle("http://searx.example/x/search", http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		queries = append(queries, r.URL.RawQuery)
		fmt.Fprintf(w, `{"results": [%s], "unresponsive_engines": [["bing", "timeout"]]}`, map[string]string{
			"1": `{"url": "http://a.example/oai?verb=Identify"}, {"url": "http://blog.example/oai"}, {"title": "no address"}`,
			"2": `{"url": "http://a.example/oai?verb=ListSets"}, {"url": "http://b.example/oai?verb=Identify"}`,
		}[r.FormValue("pageno")])
	}))
	found, failures := find(t, n,
		Request{SearchURL: "http://searx.example/x/?engines=google", Queries: []string{"inurl:verb=Identify"}})
	if diff := cmp.Diff([]string{"http://a.example/oai", "http://b.example/oai"}, found); diff != "" || failures != "" {
		t.Error(diff, failures)
	}
	want := "engines=google&format=json&pageno=3&q=inurl%3Averb%3DIdentify"
	if len(queries) != 3 || queries[2] != want {
		t.Errorf("asked %q, want three pages ending in %q", queries, want)
	}
}

func TestSearchFailuresNameTheirCause(t *testing.T) {
	for want, fault := range map[string]oaitest.Fault{
		"search.formats": oaitest.Respond(http.StatusForbidden, "Forbidden"),
		"not SearXNG's":  oaitest.Respond(http.StatusOK, "<html>"),
		"google: CAPTCHA": oaitest.Respond(http.StatusOK,
			`{"results": [], "unresponsive_engines": [["google", "CAPTCHA"]]}`),
	} {
		var n oaitest.Network
		n.Handle("http://searx.example/search", fault(http.NotFoundHandler()))
		if _, failures := find(t, &n, Request{SearchURL: "http://searx.example"}); strings.Count(failures, want) != 1 {
			t.Errorf("want %q once in %q", want, failures)
		}
	}
}

func TestSearchSpendsALimitersFourRequestsOnFourQueries(t *testing.T) {
	n := network(map[string]string{"http://3.example/oai": "OAI", "http://4.example/oai": "OAI"})
	var queries []string
	n.Handle("http://searx.example/search", http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("Accept-Language") == "" || len(queries) == 4 {
			http.Error(w, "Too Many Requests", http.StatusTooManyRequests)
			return
		}
		queries = append(queries, r.FormValue("q"))
		results := "" // the first two find nothing, while one of several engines is down
		if len(queries) > 2 {
			results = fmt.Sprintf(`{"url": "http://%d.example/oai?verb=Identify"}`, len(queries))
		}
		fmt.Fprintf(w, `{"results": [%s], "unresponsive_engines": [["bing", "timeout"]]}`, results)
	}))
	found, failures := find(t, n, Request{SearchURL: "http://searx.example"})
	if !cmp.Equal(found, []string{"http://3.example/oai", "http://4.example/oai"}) ||
		!cmp.Equal(queries, defaultQueries) {
		t.Errorf("found %v by %q", found, queries)
	}
	if !strings.Contains(failures, "pass_ip") || strings.Contains(failures, "bing") {
		t.Errorf("the failure should name the limiter alone: %s", failures)
	}
}
