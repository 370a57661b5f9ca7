package web

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

func TestAFacetIsListedWithinTheSearch(t *testing.T) {
	l := newLibrary(t, Config{})
	var sets []registry.Set
	for i := range facetValuesPerPage + 2 {
		sets = append(sets, registrytest.Set(fmt.Sprintf("s%03d", i), "Ledgers", ""))
	}
	l.Add(registrytest.Visit("https://ledgers.example/oai", "Counting house", sets...))

	list := l.open("/search?q=ledgers").follow("[data-facet=set] a.more")
	list.wantWithin("#within", "ledgers")
	list.follow("a[rel=next]").want(".values bdi", "\u2068Ledgers\u2069 (s090)", "\u2068Ledgers\u2069 (s091)")
	list.follow(`.tabs a:contains("A to Z")`).follow(`.alphabet a:contains("T")`).want(".values bdi")
	chosen := list.submit("main form", "contains", "S091").follow(".values a")
	chosen.want(".constraint bdi", "\u2068Ledgers\u2069 (s091)")
	chosen.wantWithin("title", "ledgers")

	l.open("/browse/set").want(".values li:first-child", "\u2068Geography\u2069 (ddc:910) 2")
	l.open("/browse/set?page=10000000").want(".values li")
	l.get("/browse/colour", http.StatusNotFound)
	l.get("/browse/set?order=size", http.StatusBadRequest)
}

func TestSubjectsAreAWayIn(t *testing.T) {
	l := newLibrary(t, Config{})
	page := l.open("/browse").follow("[data-facet=subject] h2 a")
	page.want("#subjects li:first-child", "Geography 2")
	page.want("#dewey h3", "9xx History and geography 2")
	page.follow(`#dewey .values a:contains("910 Geography")`).want("#total", "2 repositories")
	page.follow(`.alphabet a:contains("V")`).want(".values bdi", "Vocal music")
}

func TestHomePage(t *testing.T) {
	newPortal(t, Config{}).open("/").wantWithin("#empty", "oaiscout harvest --starter")

	page := newLibrary(t, Config{}).open("/")
	page.want(".totals b", "2", "6", "33%", "1")
	page.want(".demo")
	page.follow("#subjects a").want(".constraint bdi", "Geography")
	page.submit("main form", "q", "songs").want(".hit h3", "Gateway")
}

func TestStatistics(t *testing.T) {
	page := newLibrary(t, Config{}).open("/stats")
	page.want("[data-facet=format] .bars li > :not(svg)", "oai_dc", "2", "100%", "mods", "1", "50%")
	page.want("[data-facet=status] .bars li > :not(svg)", "Up", "2", "67%", "Down", "1", "33%")
	page.want("#described .number", "2", "33%", "4", "67%")
	page.want("#describers .number:not(.count)", "0", "1", "1", "0")
	page.follow(`.bars a:contains("Down")`).want(".hit h3", "https://dead.example/oai")
}
