package web

import (
	"encoding/csv"
	"net/http"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
)

const (
	paperTitle = "Smugglers' routes on old charts"
	chartTitle = "Old charts of the estuary"
)

func TestTheCatalogueTab(t *testing.T) {
	u := newUnion(t)
	page := u.open("/search?q=charts&sort=name&format=oai_dc&in=records").follow(".tabs a:last-child")
	page.want(".tabs a", "Repositories", "Sets", "Catalogue")
	page.want("#total", "2 works")
	page.want(".hit h3 mark", "charts", "charts")
	page.want(".constraint")
	page.want("#bag-all")
	page.follow(`.menu a[href*="sort=year"]`).want(".hit h3", paperTitle, chartTitle)
	sorted := page.follow(`.menu a[href*="sort=title"]`)
	sorted.want(".hit h3", chartTitle, paperTitle)
	sorted.follow(".tabs a").want("#total", "2 repositories")

	hit := u.open("/search?view=works&q=brandy+smuggling")
	hit.want(".hit-description mark", "brandy")
	hit.want(".places .kind, .places mark", "subject", "Smuggling")
	hit.want(".hit-copies", "2 copies Tides · Scholar")
	hit.follow(".hit h3 a").follow("#creators a").want("#total", "2 works")

	u.open("/help").wantWithin("#work-indexes", "dc.creator", "oai.decade")

	held := u.open(repositoryPath(registry.IDFor(scholarURL)))
	held.follow("#works").want("#total", "2 works")
	held.follow("#works").wantWithin(".constraint", "Repository: Scholar")
}

func TestEveryFacetAndBarGivesItsCount(t *testing.T) {
	u := newUnion(t)
	page := u.open("/search?view=works")
	page.want(".facets summary",
		"Year", "Type", "Subject", "Creator", "Language", "Decade", "Repository", "Source", "Licence")
	links := page.Find(".facets .values a, .histogram a")
	if page.Find(".histogram a").Length() != 3 {
		t.Errorf("the bars are %q", page.texts(".histogram a"))
	}
	for _, link := range links.EachIter() {
		words := strings.Fields(link.Text())
		narrowed := u.open(link.AttrOr("href", ""))
		narrowed.wantWithin("#total", words[len(words)-1]+" work")
		narrowed.follow(".constraint a").want("#total", "5 works")
	}
	since := page.submit(".year-range", "year_from", "۱۹۰۰")
	since.want("#total", "3 works")
	since.wantWithin(".constraint", "Year: 1900–…")
	since.follow(".clear a").want("#total", "5 works")
	u.open("/search?view=works&q=harbour&type=map").wantWithin(".constraint", "Type: Map")
	u.open("/browse/type?view=works").want(".values a", "Map 2", "Article 1")
	u.get("/browse/format?view=works", http.StatusNotFound)
}

func TestThePageFallsBackOnAnyWordAndSaysSo(t *testing.T) {
	u := newUnion(t)
	page := u.open("/search?view=works&q=salt+herring+estuary")
	page.wantWithin("#scattered", "No work holds all these words.")
	page.want(".hit h3", "Salt and herring", chartTitle)
	if got := getJSON[api.WorkResults](u.portal, page.href(`.result-actions a[href^="/api/"]`)).Total; got != 2 {
		t.Errorf("the page's JSON has %d works", got)
	}
	u.wantFound("/works?q=salt+herring+estuary", 0)
	u.open("/search?view=works&q=salt+hering").want("#suggestion a", "salt herring")

	asked := u.open("/search?view=works&q=old+estuary&match=any")
	asked.want("#scattered")
	asked.follow("#any-word a").want("#total", "1 work")
}

func TestWorksAreFoundByTheirSubjectInAnyLanguage(t *testing.T) {
	u := newUnion(t)
	page := u.open("/search?view=works&q=landkarten&language=fa")
	page.want(".hit h3 mark", "نقشهٔ")
	page.wantWithin(".found", "Also searched for")
	u.wantFound("/works?q=landkarten&language=fa&expand=false", 0)
}

func TestAFeedOfWorks(t *testing.T) {
	u := newUnion(t)
	type jsonFeed struct {
		Items []struct{ ID, Title, URL string }
	}
	all := getJSON[jsonFeed](u.portal, u.open("/search?view=works&sort=title").href(`.feeds a[href*=".json"]`))
	if len(all.Items) != 5 || all.Items[0].Title != persian {
		t.Fatalf("the feed of all works is %+v", all)
	}
	u.open(all.Items[0].URL).want("h1", persian)
	if none := getJSON[jsonFeed](u.portal, "/feeds/changes.json?view=works&q=salt+estuary"); len(none.Items) != 0 {
		t.Errorf("the feed fell back on %+v", none)
	}
	atom := u.get("/feeds/changes.atom?view=works&q=brandy&year_from=2000", http.StatusOK).Body.String()
	wantHolds(t, atom, "Quayle, Morwenna · 2019 · Tides")
	wantHolds(t, atom, "new works for the search “brandy, year_from=2000”")
}

func TestWorksAsCSV(t *testing.T) {
	u := newUnion(t)
	for target, want := range map[string]string{
		u.open("/search?view=works&q=charts&sort=title").href("#csv"): "chart paper deposit",
		"/search.csv?view=works&q=charts&source=" + string(u.scholar): "deposit",
		"/search.csv?view=works&year_to=1000":                         "",
	} {
		var identifiers []string
		for _, row := range must(csv.NewReader(u.get(target, http.StatusOK).Body).ReadAll())[1:] {
			identifiers = append(identifiers, row[1])
		}
		if got := strings.Join(identifiers, " "); got != want {
			t.Errorf("%s gives %q, want %q", target, got, want)
		}
	}
}
