package web

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
)

func TestARegistryWithoutACatalogueShowsNone(t *testing.T) {
	l := newLibrary(t, Config{})
	for _, path := range []string{"/", "/search?q=maps", repositoryPath(l.maps), "/sitemap.xml"} {
		if body := l.get(path, http.StatusOK).Body.String(); strings.Contains(body, "/catalogue") ||
			strings.Contains(body, "works") {
			t.Errorf("%s speaks of the catalogue", path)
		}
	}
	l.open("/catalogue").wantWithin("#empty", "catalogue add --bag")
	for _, path := range []string{"/works/w1", "/works/1", "/api/v1/works/w1", "/catalogue/sources/x"} {
		l.get(path, http.StatusNotFound)
	}
}

func TestTheCatalogueShowsItsSources(t *testing.T) {
	u := newUnion(t)
	page := u.open("/").follow(`nav a[href="/catalogue"]`)
	page.want(".totals li", "5 works", "6 records", "2 sources", "1 with failures")
	page.want(".source h2", "Scholar", "Tides")
	tides := `[data-source="` + string(u.tides) + `"] `
	page.want(tides+".records", "4 records")
	page.want(tides+".syncs td", "Full", "4", "0", "0", "Up")
	page.wantWithin(tides+".bars li", "Title 4 100%", "Creator 2 50%", "Date 3 75%", "Publisher 0 0%")
	page.follow(tides+"h2 a").want("#unread td", "Date", "in the old days", "1", "Rights", "Ask [address hidden]", "1")

	troubled := page.follow("#troubled")
	troubled.want(".source h2", "Scholar")
	troubled.wantWithin(".reason", "lost")
	troubled.follow(".source h2 a").want("#missing code", "lost")
	u.open("/catalogue?per_page=1").follow(`.pager [rel="next"]`).want(".source h2", "Tides")
	wantHolds(t, u.get("/sitemap.xml", http.StatusOK).Body.String(), "/catalogue<")
}

func TestTheOperatorRunsABag(t *testing.T) {
	p := newLivePortal(t)
	library := mapLibrary()
	id := p.harvested(endpointURL, library)
	visitor := p.newTab("/", http.StatusOK)
	visitor.load(http.MethodPost, "/bag/add", url.Values{"repository": {string(id)}}, http.StatusOK)
	shared := visitor.goTo("/bag", http.StatusOK).href("#share-link")
	visitor.want(`[data-do="run"]`)
	visitor.goTo("/admin/catalogue", http.StatusForbidden).forge("run", http.StatusForbidden)

	operator := p.operatorAt("/admin/catalogue")
	operator.act("run", http.StatusNotFound, "bag", "unknown").wantWithin("#problem", "no such bag")
	operator.goTo(shared, http.StatusOK).act("run", http.StatusOK)
	operator.wantWithin("#sources li", "Map <Library>", "1 record")

	library.Records = oaitest.Of[oaitest.Record]()
	operator.want(`[data-do="accept-losses"]`)
	operator.act("sync", http.StatusOK).wantWithin("#sources li", "1 record")
	operator.act("accept-losses", http.StatusOK).wantWithin("#sources li", "0 records")
	operator.act("remove", http.StatusOK).want("#sources li")
	operator.forge("sync", http.StatusNotFound)
	p.open(repositoryPath(id)).want("#works")
}
