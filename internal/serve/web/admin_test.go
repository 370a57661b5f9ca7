package web

import (
	"net/http"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/curation/contribution"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func (p *livePortal) operatorAt(path string) *tab {
	p.t.Helper()
	return p.newTab(path, http.StatusForbidden).act("sign-in", http.StatusOK, "secret", adminToken)
}

func TestAdministrationNeedsTheToken(t *testing.T) {
	on, off := newLivePortal(t), newLivePortal(t, func(c *Config, _ *contribution.Config) { c.Admin = nil })
	for _, route := range []string{
		"GET /status", "GET /failures", "GET /suggestions", "GET /removals", "POST /harvests", "POST /revisits", "POST /readmissions", "POST /merges",
		"POST /removals", "POST /suggestions/x/approval", "DELETE /suggestions/x", "DELETE /claims/x", "POST /curators/x", "DELETE /curators/x",
	} {
		method, path, _ := strings.Cut(route, " ")
		on.do(requestWith(method, "/api/v1/admin"+path, "{}"), http.StatusUnauthorized)
		wantHolds(t, off.admin(route, "{}", http.StatusNotFound), "--admin-token-file")
	}
	for _, header := range []string{"Bearer ", "Bearer " + adminToken[1:], "Basic " + adminToken, adminToken} {
		on.do(requestWith(http.MethodGet, "/api/v1/admin/status", "", "Authorization", header), http.StatusUnauthorized)
	}
	operator := on.operatorAt("/admin")
	for _, link := range operator.Find(".tabs a").EachIter() {
		path := link.AttrOr("href", "")
		operator.goTo(path, http.StatusOK).want(".tabs [aria-current]", link.Text())
		on.newTab(path, http.StatusForbidden).want(".tabs")
		off.get(path, http.StatusNotFound)
	}
	on.newTab("/admin", http.StatusForbidden).forge("add", http.StatusForbidden).act("sign-in", http.StatusForbidden, "secret", adminToken[1:])

	session := operator.jar.Cookies(operator.address)[0]
	on.do(requestWith(http.MethodGet, "/api/v1/admin/status", "", "Cookie", session.String()), http.StatusUnauthorized)
	on.do(requestWith(http.MethodPost, "/admin", "do=sign-out", "Cookie", session.String(), "Sec-Fetch-Site", "cross-site"), http.StatusForbidden)
	operator.act("sign-out", http.StatusForbidden)
	on.do(requestWith(http.MethodGet, "/admin", "", "Cookie", session.String()), http.StatusForbidden)
	on.wantNotLogged(session.Name, adminToken[1:], session.Value)
}

func TestGuessingIsLimitedEvenWithNoRateLimit(t *testing.T) {
	p := newLivePortal(t)
	signedIn := p.operatorAt("/admin")
	for range 20 {
		p.do(requestWith(http.MethodGet, "/api/v1/admin/status", "", "Authorization", "Bearer guess"), http.StatusUnauthorized)
	}
	p.admin("GET /status", "", http.StatusTooManyRequests)
	p.newTab("/admin", http.StatusForbidden).act("sign-in", http.StatusTooManyRequests, "secret", adminToken)
	signedIn.goTo("", http.StatusOK)
	elsewhere := requestWith(http.MethodGet, "/api/v1/admin/status", "", "Authorization", "Bearer "+adminToken)
	elsewhere.RemoteAddr = "198.51.100.1:1"
	p.do(elsewhere, http.StatusOK)
}

func TestAVisitIsShownAndOutlastsARestart(t *testing.T) {
	p := newLivePortal(t)
	silent, asked := stalled()
	p.network.Handle(endpointURL, silent)
	operator := p.operatorAt("/admin").act("add", http.StatusOK, "urls", "maps.example/oai\r\n\r\nhttps://maps.example/oai/")
	<-asked
	operator.goTo("", http.StatusOK).want("#running code, #requested code", endpointURL)
	wantHolds(t, p.admin("GET /status", "", http.StatusOK), `"running":[{"url":"`+endpointURL, `"paused":false`)

	p.network.Handle("http://other.example/oai", mapLibrary())
	operator.act("add", http.StatusOK, "urls", "other.example/oai")
	p.await("a visit behind a slow one", func() bool { _, err := p.Store.Lookup("other.example/oai"); return err == nil })
	p.network.Handle(endpointURL, mapLibrary())
	p.restart()
	p.settle()
	p.wantFound("/repositories", 2)
}

func TestAWaitingListDoesNotUndoARemoval(t *testing.T) {
	p := newLivePortal(t)
	p.harvested(endpointURL, mapLibrary())
	p.stop()
	operator := p.operatorAt("/admin").act("add", http.StatusOK, "urls", endpointURL)
	operator.want("#requested code", endpointURL)
	operator.wantWithin(".totals", "1 queued")
	p.admin("POST /removals", `{"repository": "`+endpointURL+`"}`, http.StatusNoContent)
	p.restart()
	p.settle()
	p.wantFound("/repositories", 0)
}

func TestABadOrderChangesNothing(t *testing.T) {
	p := newLivePortal(t)
	p.harvested(endpointURL, mapLibrary())
	p.harvested("http://dead.example/oai", http.NotFoundHandler())
	for _, c := range []struct {
		route, body string
		status      int
		cause       string
	}{
		{"POST /harvests", `{"urls": []}`, http.StatusUnprocessableEntity, "at least one"},
		{"POST /harvests", `{"urls": ["new.example/oai", "ftp://me:hush@a.example"]}`, http.StatusUnprocessableEntity, "Entry 2 is not an http"},
		{"POST /harvests", `{"url": "new.example/oai"}`, http.StatusBadRequest, "unknown field"},
		{"POST /revisits", `{"repository": "new.example/oai"}`, http.StatusUnprocessableEntity, "no repository"},
		{"POST /removals", `{}`, http.StatusUnprocessableEntity, "no repository"},
		{"POST /readmissions", `{"url": "new.example/oai"}`, http.StatusUnprocessableEntity, "not among the removed"},
		{"POST /merges", `{"duplicate": "maps.example/oai", "kept": "www.maps.example/oai"}`, http.StatusUnprocessableEntity, "the same"},
		{"POST /merges", `{"duplicate": "maps.example/oai", "kept": "dead.example/oai"}`, http.StatusUnprocessableEntity, "other way round"},
		{"GET /failures?page=x", "", http.StatusBadRequest, "page"},
	} {
		wantHolds(t, p.admin(c.route, c.body, c.status), c.cause)
	}
	p.settle()
	p.wantFound("/repositories?status=up&status=down&status=not-oai", 2)
}

func TestFailuresArePagedAndRevisited(t *testing.T) {
	p := newLivePortal(t)
	p.harvested(endpointURL, mapLibrary())
	p.harvested("http://dead.example/oai", oaitest.With(mapLibrary(), oaitest.Respond(http.StatusGone, "")))
	p.harvested("http://half.example/oai", oaitest.With(mapLibrary(), oaitest.When(oaitest.Verb("ListSets"), oaitest.Respond(http.StatusGone, ""))))
	wantHolds(t, p.admin("GET /failures?per_page=1", "", http.StatusOK), `"total":2`, `"status":"partial"`)
	wantHolds(t, p.admin("GET /failures?page=9", "", http.StatusOK), `"failures":[]`)

	operator := p.operatorAt("/admin/failures?per_page=1")
	operator.goTo(operator.href(`[rel="next"]`), http.StatusOK).wantWithin(".rows", "dead.example", "410")
	p.network.Handle("http://dead.example/oai", mapLibrary())
	operator.act("revisit", http.StatusOK)
	p.settle()
	p.wantFound("/repositories?status=up", 2)
}

func TestMergeRemoveAndReadmit(t *testing.T) {
	p := newLivePortal(t, openSuggestions)
	p.network.Handle(endpointURL, mapLibrary())
	p.suggest(endpointURL, http.StatusAccepted)
	duplicate := p.harvested("http://copy.example/oai", mapLibrary())

	p.operatorAt("/admin").goTo("/admin/repository?name=nothing", http.StatusNotFound).wantWithin("#problem", "no repository")
	operator := p.operatorAt("/admin/repository?name=" + string(duplicate))
	operator.act("merge", http.StatusOK, "kept", endpointURL).wantWithin(".summary-line", endpointURL)
	p.wantFound("/repositories", 1)
	operator.act("remove", http.StatusOK, "reason", "Spam").wantWithin(".rows", endpointURL, "copy.example", "Spam")
	p.wantFound("/repositories", 0)
	wantHolds(t, p.admin("POST /harvests", `{"urls": ["copy.example/oai"]}`, http.StatusUnprocessableEntity), "Readmit it")

	operator.send(`form:has([value="`+endpointURL+`"])`, http.StatusOK).want(".rows li")
	p.settle()
	if origin := must(p.Store.Lookup(endpointURL)).Origin.Kind; origin != registry.OriginSuggestion {
		t.Errorf("a readmitted suggestion has the origin %s", origin)
	}
}
