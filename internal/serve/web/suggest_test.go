package web

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/oaiscout/oaiscout/internal/curation/contribution"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

func (p *livePortal) suggest(url string, status int) string {
	p.t.Helper()
	return p.do(requestWith(http.MethodPost, "/api/v1/suggestions", `{"url": "`+url+`"}`), status).Body.String()
}

func openSuggestions(_ *Config, d *contribution.Config) { d.OpenSuggestions = true }

func TestASuggestionWaitsForApproval(t *testing.T) {
	p := newLivePortal(t)
	p.network.Handle(endpointURL, mapLibrary())
	visitor := p.newTab("/", http.StatusOK)
	visitor.goTo(visitor.href(`footer a[href="/suggest"]`), http.StatusOK).send("main form", http.StatusAccepted, "url", "http://me:hush@maps.example/oai?verb=Identify")
	visitor.wantWithin("#done", "Map <Library>", "approved")
	wantHolds(t, p.suggest("https://maps.example/oai/", http.StatusAccepted), `"state":"waiting"`)
	p.restart()
	p.settle()
	p.get("/api/v1/lookup?url="+endpointURL, http.StatusNotFound)
	waiting := must(store.Collect(p.Store.Suggestions().All(), store.NoLimit))

	operator := p.operatorAt("/admin/suggestions")
	operator.want(".rows b", "Map <Library>")
	operator.act("approve", http.StatusOK).want(".rows b")
	p.settle()
	p.wantFound("/sets?q=charts", 1)
	if origin := must(p.Store.Lookup(endpointURL)).Origin.Kind; origin != registry.OriginSuggestion {
		t.Errorf("the origin is %s", origin)
	}
	wantHolds(t, p.suggest(endpointURL, http.StatusAccepted), `"state":"registered"`, `"id":"`)
	p.wantNotLogged(waiting, "hush")
}

func TestASuggestionIsNamedAsAHarvestWouldNameIt(t *testing.T) {
	p := newLivePortal(t)
	p.network.Handle(endpointURL, &oaitest.Repository{Name: "<p>Map Library</p>"})
	p.suggest(endpointURL, http.StatusAccepted)
	p.operatorAt("/admin/suggestions").want(".rows b", "Map Library")
}

func TestSuggestionsAreRejectedOrOvertaken(t *testing.T) {
	p := newLivePortal(t)
	for _, host := range []string{"a", "b", "c"} {
		p.network.Handle("http://"+host+".example/oai", mapLibrary())
		p.suggest(host+".example/oai", http.StatusAccepted)
	}
	a, b := string(registry.IDFor("a.example/oai")), string(registry.IDFor("b.example/oai"))
	p.admin("DELETE /suggestions/"+a, "", http.StatusNoContent)
	p.admin("POST /suggestions/"+a+"/approval", "", http.StatusNotFound)
	p.harvested("http://c.example/oai", mapLibrary())
	wantHolds(t, p.admin("GET /suggestions", "", http.StatusOK), `"total":1`, b)
	p.admin("POST /suggestions/"+b+"/approval", "", http.StatusAccepted)
	p.settle()
	p.wantFound("/repositories", 2)
}

func TestOpenSuggestionsNeedNoApproval(t *testing.T) {
	p := newLivePortal(t, openSuggestions)
	p.network.Handle(endpointURL, mapLibrary())
	wantHolds(t, p.suggest(endpointURL, http.StatusAccepted), `"state":"queued"`)
	p.settle()
	p.wantFound("/repositories", 1)
}

func TestBadSuggestionsAreRefusedWithTheCause(t *testing.T) {
	p := newLivePortal(t, openSuggestions)
	p.harvested(endpointURL, mapLibrary())
	p.admin("POST /removals", `{"repository": "`+endpointURL+`"}`, http.StatusNoContent)
	p.network.Handle("http://blog.example/", oaitest.With(mapLibrary(), oaitest.Respond(http.StatusOK, "<html><title>A blog</title></html>")))
	p.network.Handle("http://alias.example/oai", http.RedirectHandler(endpointURL+"?verb=Identify", http.StatusMovedPermanently))
	for url, cause := range map[string]string{
		"":                              "base URL",
		"ftp://files.example/":          "not an http or https URL",
		"http://nowhere.example/":       "did not answer Identify",
		"http://blog.example/":          "A blog",
		"https://www.maps.example/oai/": "was removed",
		"http://alias.example/oai":      "was removed",
	} {
		wantHolds(t, p.suggest(url, http.StatusUnprocessableEntity), cause)
	}
	form := p.newTab("/suggest", http.StatusOK).send("main form", http.StatusUnprocessableEntity, "url", `blog.example/"><b>`)
	if typed := form.Find("#url").AttrOr("value", ""); typed != `blog.example/"><b>` {
		t.Errorf("the form has lost what was typed: %q", typed)
	}
	p.settle()
	p.wantFound("/repositories", 0)
}

func TestVisitorsReachNoPrivateAddress(t *testing.T) {
	var asked atomic.Int64
	private := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		asked.Add(1)
		mapLibrary().ServeHTTP(w, r)
	}))
	defer private.Close()
	p := newLivePortal(t, func(_ *Config, d *contribution.Config) {
		d.Client, d.Options.AllowPrivate = fetch.New(fetch.Config{}), true
	})
	id := p.harvested(private.URL+"/oai", mapLibrary())
	if asked.Swap(0) == 0 {
		t.Fatal("the operator could not reach it either")
	}
	wantHolds(t, p.suggest(private.URL+"/other", http.StatusUnprocessableEntity), "private")
	p.newTab("/check", http.StatusOK).send("main form", http.StatusUnprocessableEntity, "url", private.URL+"/oai").wantWithin("#problem", "private")
	claimant := p.newTab(p.server.site.OwnerURL(id), http.StatusOK).act("begin", http.StatusOK)
	for _, form := range []string{"#in-file form", "#in-identify form"} {
		claimant.send(form, http.StatusUnprocessableEntity).wantWithin("#problem", "private")
	}
	if asked.Load() > 0 {
		t.Errorf("it was asked %d times", asked.Load())
	}
}

func TestTheQueueOfSuggestionsIsBounded(t *testing.T) {
	p := newLivePortal(t)
	p.network.Handle(endpointURL, mapLibrary())
	waiting := map[string]registry.Suggestion{}
	for i := range 1000 {
		url := fmt.Sprintf("http://%d.example/oai", i)
		waiting[string(registry.IDFor(url))] = registry.Suggestion{ID: registry.IDFor(url), BaseURL: url}
	}
	if err := p.Store.Suggestions().PutAll(waiting); err != nil {
		t.Fatal(err)
	}
	wantHolds(t, p.suggest(endpointURL, http.StatusServiceUnavailable), "Too many suggestions")
	operator := p.operatorAt("/admin/suggestions")
	if operator.goTo(operator.href(`.pager [rel="next"]`), http.StatusOK); len(operator.texts(".rows li")) != 50 {
		t.Errorf("the second page has %d suggestions", len(operator.texts(".rows li")))
	}
	operator.act("reject", http.StatusOK)
	p.suggest(endpointURL, http.StatusAccepted)
}

func TestEachKindOfContributionHasItsOwnLimit(t *testing.T) {
	for _, rateLimit := range []int{1000, 0} {
		p := newLivePortal(t, func(c *Config, _ *contribution.Config) { c.RateLimit = rateLimit })
		p.stop()
		owner := p.server.site.OwnerURL(p.Add(registrytest.Visit(endpointURL, "Maps"))[0])
		for _, c := range []struct {
			path, body    string
			limit, status int
		}{
			{"/api/v1/bags", "{}", 60, http.StatusCreated},
			{"/api/v1/suggestions", `{"url": ""}`, 20, http.StatusUnprocessableEntity},
			{owner, "do=prove", 20, http.StatusUnprocessableEntity},
			{"/check", "url=N.example/oai", 10, http.StatusSeeOther},
		} {
			for i := range c.limit + 1 {
				status := c.status
				if i == c.limit && rateLimit > 0 {
					status = http.StatusTooManyRequests
				}
				body := strings.Replace(c.body, "N", fmt.Sprint("host", i), 1)
				response := p.do(requestWith(http.MethodPost, c.path, body, "Content-Type", "application/x-www-form-urlencoded"), status)
				if (response.Header().Get("Retry-After") != "") != (status == http.StatusTooManyRequests) {
					t.Errorf("%s: Retry-After is %q with status %d", c.path, response.Header().Get("Retry-After"), status)
				}
			}
		}
	}
}
