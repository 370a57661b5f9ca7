package web

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/oaiscout/oaiscout/internal/curation/contribution"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// refreshed reloads a check's page for as long as that asks for it.
func (b *tab) refreshed() *tab {
	b.site.t.Helper()
	b.site.await("the check", func() bool { return b.site.get(b.address.Path, http.StatusOK).Header().Get("Refresh") == "" })
	return b.goTo("", http.StatusOK)
}

func (p *livePortal) check(url string, status int) *tab {
	p.t.Helper()
	return p.newTab("/check", http.StatusOK).send("main form", status, "url", url)
}

func TestACheckOfARegisteredRepositoryBecomesItsReport(t *testing.T) {
	p := newLivePortal(t)
	id := p.harvested(endpointURL, mapLibrary())
	visitor, asked := p.newTab(p.server.site.RepositoryURL(id), http.StatusOK), p.network.Requests("maps.example")
	if visitor.goTo(visitor.href("#check-now"), http.StatusOK); p.network.Requests("maps.example") != asked {
		t.Error("a link has started a check")
	}
	visitor.send("main form", http.StatusOK).refreshed().want("h1", "Map <Library>")
	verdict := visitor.text("#verdict")
	visitor.goTo(visitor.href("#entry"), http.StatusOK).want("#conformance #verdict", verdict)
	p.wantFound("/repositories?verdict="+string(must(p.Store.Report(id)).Verdict), 1)
}

func TestOtherChecksLeaveTheRegistryAlone(t *testing.T) {
	p := newLivePortal(t, func(_ *Config, d *contribution.Config) {
		d.Options.Credentials = fetch.Credentials{{URL: "http://locked.example/", User: "operator", Password: "hush"}}
	})
	noPassword := func(r *http.Request) bool { return r.Header.Get("Authorization") == "" }
	ids := []registry.ID{
		p.harvested(endpointURL, mapLibrary()),
		p.harvested("http://locked.example/oai", oaitest.With(mapLibrary(), oaitest.When(noPassword, oaitest.Respond(http.StatusUnauthorized, "")))),
	}
	p.network.Handle("http://new.example/oai", mapLibrary())
	for url, title := range map[string]string{
		"http://new.example/oai": "Map <Library>", "http://www.maps.example/oai": "Conformance report", "http://locked.example/oai": "Conformance report",
	} {
		report := p.check(url, http.StatusOK).refreshed()
		report.want("h1", title)
		report.wantWithin("#verdict", "checked")
	}
	p.wantFound("/repositories", 2)
	for _, id := range ids {
		p.get("/api/v1/repositories/"+string(id)+"/report", http.StatusNotFound)
	}
	p.check("maps", http.StatusUnprocessableEntity).wantWithin("#problem", "not a URL")
	p.get("/check/unknown", http.StatusNotFound)
}

func TestACheckOutlastsARestart(t *testing.T) {
	p := newLivePortal(t)
	silent, asked := stalled()
	p.network.Handle(endpointURL, silent)
	visitor := p.check(endpointURL, http.StatusOK)
	<-asked
	visitor.goTo("", http.StatusOK).wantWithin("#progress", "1 request sent")
	if other := p.check(endpointURL+"?verb=Identify", http.StatusOK); other.address.Path != visitor.address.Path {
		t.Error("one URL is checked twice at once")
	}
	p.network.Handle(endpointURL, mapLibrary())
	p.restart()
	visitor.refreshed().want("h1", "Map <Library>")
	p.restart()
	visitor.goTo("", http.StatusOK).want("h1", "Map <Library>")
}

func TestChecksAreBounded(t *testing.T) {
	p := newLivePortal(t)
	old := map[string]registry.LiveCheck{}
	for i := range 200 {
		id := fmt.Sprintf("%03d", i)
		old[id] = registry.LiveCheck{ID: id, Failure: "It failed."}
	}
	if err := p.Store.LiveChecks().PutAll(old); err != nil {
		t.Fatal(err)
	}
	p.restart()
	p.check(endpointURL, http.StatusOK).refreshed()
	p.get("/check/000", http.StatusNotFound)
	p.open("/check/001").want("#problem", "It failed.")

	p.stop()
	for i := range 32 {
		p.check(fmt.Sprintf("http://host%d.example/", i), http.StatusOK).wantWithin("#progress", "Waiting")
	}
	p.check(endpointURL, http.StatusServiceUnavailable).wantWithin("#problem", "Too many checks")
}
