package web

import (
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/serve/sitefiles"
)

func TestTheOperatorsSite(t *testing.T) {
	const name = "Example Library Registry"
	site := must(sitefiles.Load("../../../docs/example-site"))
	l := newLibrary(t, Config{Site: site, PublicURL: "https://library.example/registry"})
	home := l.open("/registry/")
	home.want(".brand", name)
	home.wantWithin("title", name)
	home.want(".own-links a", "Imprint", "Privacy", "Example Library")
	if got := l.get(home.Find(".brand img").AttrOr("src", ""), http.StatusOK).Header().Get("Content-Type"); got != "image/svg+xml" {
		t.Errorf("the logo is %s", got)
	}
	imprint := home.follow(".own-links a")
	imprint.want("main em", "Example Library")
	imprint.want("title", "Imprint · "+name)
	l.get("/registry/pages/absent", http.StatusNotFound)
	for _, path := range []string{
		"/oai?verb=Identify", "/sru", "/sru/sets", "/feeds/changes.atom", "/feeds/changes.rss", "/feeds/changes.json",
	} {
		if !strings.Contains(l.get("/registry"+path, http.StatusOK).Body.String(), name) {
			t.Errorf("%s lacks the site's name", path)
		}
	}
}

func TestTheFooterLeadsToAReadablePageOnEveryRoute(t *testing.T) {
	p := newLivePortal(t)
	page := p.open("/").follow(`footer a:contains("JSON API")`)
	for pattern := range newContract(p.portal).operations() {
		page.wantWithin(".route > p", pattern)
	}
	page.wantWithin(".route dt", "per_page", `"note"`, `"repository"`)
}

func TestTheOperatorMakesACollection(t *testing.T) {
	p := newLivePortal(t)
	p.harvested(endpointURL, mapLibrary())
	b := p.newTab("/admin/curators", http.StatusForbidden).act("sign-in", http.StatusOK, "secret", adminToken)
	b.act("create", http.StatusUnprocessableEntity, "name", "Große Karten", "repositories", "http://absent.example/oai")
	b.wantWithin("#problem", "no repository")
	b.act("create", http.StatusOK, "repositories", endpointURL).wantWithin("#done", "is made")
	p.open("/collections/grosse-karten").want(".hit h3", "Map <Library>")
	b.act("create", http.StatusUnprocessableEntity, "name", "Große Karten").wantWithin("#problem", "already")
	b.act("create", http.StatusUnprocessableEntity, "name", "地図").wantWithin("#problem", "short name")
	b.act("create", http.StatusOK, "slug", "chizu", "query", "q=charts", "parent", "grosse-karten")
	p.wantFound("/repositories?collection=chizu", 1)
}

func TestASuggestionMayBeAHomePageWithANote(t *testing.T) {
	p := newLivePortal(t)
	p.network.Handle("http://maps.example/hidden/feed", mapLibrary())
	p.network.Handle("http://maps.example/", http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_, _ = io.WriteString(w, `<html><a href="/hidden/feed?verb=Identify">OAI-PMH</a></html>`)
	}))
	b := p.newTab("/suggest", http.StatusOK)
	b.send("main form", http.StatusUnprocessableEntity, "url", "maps.example", "note", strings.Repeat("ü", 1001))
	b.wantWithin("#problem", "at most 1000")
	b.send("main form", http.StatusAccepted, "note", "Fine <maps>.").wantWithin("#done", "Map <Library>")
	b.send("main form", http.StatusAccepted, "url", "maps.example/hidden/feed", "note", "And globes.")
	b.goTo("/admin/suggestions", http.StatusForbidden).act("sign-in", http.StatusOK, "secret", adminToken)
	b.want(".suggestion-note", "Fine <maps>. And globes.")
	b.wantWithin(".rows", "http://maps.example/hidden/feed")
}
