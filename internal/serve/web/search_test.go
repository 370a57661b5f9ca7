package web

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
	"github.com/oaiscout/oaiscout/views"
)

func TestAHitLeadsToWhereItMatched(t *testing.T) {
	l := newLibrary(t, Config{})
	for _, c := range []struct{ words, place, mark, heading string }{
		{"atlases", "Identify description: Atlases and globes.", "Atlases", "Map Room"},
		{"soundings", "Set Sea charts description: Soundings of the northern harbours.", "Soundings", "Sea charts"},
		{"baltic", "Set Baltic", "Baltic", "Baltic"},
		{"lighthouse", "Sample Approaches to Riga in the set Sea charts description: With the lighthouse.", "lighthouse", "Approaches to Riga"},
	} {
		page := l.open("/search?q=" + c.words)
		page.want(".hit h3", "Map Room")
		page.want(".places mark", c.mark)
		if got := strings.Join(page.texts(".places .kind, .places li > div:not(.bag-toggle) > *"), " "); got != c.place {
			t.Errorf("%s matched in %q, want %q", c.words, got, c.place)
		}
		page.follow(".places a").want("h1", c.heading)
	}
	l.open("/search?q=room").want(".hit h3 mark", "Room")
}

func TestAHitShowsARecordInTwoFormatsOnce(t *testing.T) {
	p := newPortal(t, Config{})
	v := registrytest.Visit(mapsURL, "Library")
	registrytest.AddSample(v, "", "A globe", "")
	registrytest.AddSample(v, "", "Another globe", "")
	inMODS := v.Samples[0]
	inMODS.Format = "mods"
	v.Repository.Formats = append(v.Repository.Formats, registry.Format{Prefix: "mods"})
	v.Samples, v.Cells = append(v.Samples, inMODS), append(v.Cells, registry.Cell{Format: "mods", Samples: []registry.SampleID{inMODS.ID()}})
	p.Add(v)
	page := p.open("/search?q=globe")
	page.want(".places .kind", "Sample", "Sample")
	page.wantWithin(".places", "A globe", "Another globe")
	page.want(".hit-more", "Also found in 1 other place")
}

func TestAMarkAddsNoSpaceToAWord(t *testing.T) {
	p := newPortal(t, Config{})
	p.Add(registrytest.Visit("https://a.example/oai", "新地図コレクション"))
	page := p.open("/search?q=" + url.QueryEscape("地図"))
	page.want(".hit h3", "新地図コレクション")
	page.want(".hit h3 mark", "地図")
}

func TestSetsAreListedAcrossRepositories(t *testing.T) {
	l := newLibrary(t, Config{})
	sets := l.open("/search?q=harbour&sort=name").follow(`.tabs a:contains("Sets")`)
	sets.want("#total", "2 sets")
	sets.want(".hit h3", "Harbour songs", "Sea charts")
	sets.want(".hit-facts a", "Gateway", "Map Room")

	within := l.open(repositoryPath(l.maps)).submit("#sets form[role=search]", "q", "harbour")
	within.want(".hit h3", "Sea charts")
	within.follow(".constraint a").want("#total", "2 sets")
}

func TestFiltersAreAddedAndRemoved(t *testing.T) {
	l := newLibrary(t, Config{})
	narrowed := l.open("/search?q=harbour").follow(`[data-facet=country] a:contains("Germany")`)
	narrowed.want(".hit h3", "Gateway")
	narrowed.want(".constraint bdi", "Germany")
	narrowed.want("[data-facet=country][open] a[aria-current] bdi", "Germany")
	narrowed.submit(".search-form", "q", "geography").want(".hit h3", "Gateway")
	for _, remover := range []string{".constraint a", ".constraints .clear a", "[data-facet=country] a[aria-current]"} {
		if got := narrowed.href(remover); got != "/search?q=harbour" {
			t.Errorf("%s leads to %s", remover, got)
		}
	}
	// A filter keeps its label where it finds nothing, and so is not among the counts.
	none := l.open("/search?q=atlases&friend=" + string(l.maps))
	none.want(".constraint bdi", "Map Room")
	none.follow(`.advice a:contains("without the filters")`).want(".hit h3", "Map Room")
}

func TestScatteredWordsAreOfferedAsSuch(t *testing.T) {
	l := newLibrary(t, Config{})
	l.open("/search?q=northern+soundings").want("#scattered")
	page := l.open("/search?q=soundings+streets")
	page.wantWithin("#scattered", "No single description")
	page.want(".hit h3", "Map Room")
	page.wantWithin(".places mark", "Soundings", "Streets")
	l.open("/browse/format?q=soundings+streets&order=name").want(".values bdi", "mods", "oai_dc")
	if feed := l.get(page.Find(`.result-actions a[href*="changes.atom"]`).AttrOr("href", ""), http.StatusOK); !strings.Contains(feed.Body.String(), "Map Room") {
		t.Errorf("the feed lacks the page's hit:\n%s", feed.Body)
	}
}

func TestPastedAddressesLeadOn(t *testing.T) {
	l := newLibrary(t, Config{})
	l.open("/search?q="+url.QueryEscape("http://www.maps.example.edu/oai/?verb=ListSets")).want(".hit h3", "Map Room")
	l.open("/search?q="+url.QueryEscape("http://maps.example.edu/other?verb=ListSets")).want("#total", "No repositories found")
	l.open("/search?q=oai:nowhere.example:1").want(`.advice a[href="/resolve?identifier=oai%3Anowhere.example%3A1"]`, "Find the record with this identifier")
}

func TestASpellingIsSuggested(t *testing.T) {
	page := newLibrary(t, Config{}).open("/search?q=lighthuose")
	page.want("#total", "No repositories found")
	page.want("#suggestion a", "lighthouse")
	page.follow("#suggestion a").want(".hit h3", "Map Room")
}

func TestCQL(t *testing.T) {
	l := newLibrary(t, Config{})
	l.open("/search").follow(`.search-form a:contains("CQL")`).submit(".search-form", "cql", "set.name = songs").want(".hit h3", "Gateway")

	const faulty = `title = "é" and ) x`
	page := l.parse(l.get("/search?cql="+url.QueryEscape(faulty), http.StatusBadRequest))
	page.want(".fault", faulty)
	page.want(".fault mark", ")")
	if got := page.Find("input[name=cql]").AttrOr("value", ""); got != faulty {
		t.Errorf("the box holds %q", got)
	}
	l.parse(l.get("/search?cql=a+and", http.StatusBadRequest)).want(".fault mark", "")
	l.parse(l.get("/search?q="+strings.Repeat("a", query.MaxLength+1), http.StatusBadRequest)).wantWithin("#error", "2000")
}

func TestHelpListsEveryIndexAndItsExamplesWork(t *testing.T) {
	l := newLibrary(t, Config{})
	page := l.open("/help")
	listed := page.texts("#indexes tbody th")
	for _, index := range slices.Concat(query.Indexes(query.Repositories), query.Indexes(query.Sets)) {
		if !slices.Contains(listed, index.Name()) {
			t.Errorf("%s is not listed", index.Name())
		}
	}
	for i := range page.texts(".examples a") {
		l.open(page.Find(".examples a").Eq(i).AttrOr("href", ""))
	}
}

func TestPagesOfResultsFitTogether(t *testing.T) {
	p := newPortal(t, Config{})
	var visits []*registry.Visit
	var want, got []string
	for i := range 23 {
		want = append(want, fmt.Sprintf("Archive %02d", i))
		visits = append(visits, registrytest.Visit(fmt.Sprintf("https://r%d.example/oai", i), want[i]))
	}
	p.Add(visits...)
	page := p.open("/search?q=archive&per_page=2").follow(`.menu a:contains("Name")`)
	for got = page.texts(".hit h3"); page.Find("a[rel=next]").Length() > 0; got = append(got, page.texts(".hit h3")...) {
		page = page.follow("a[rel=next]")
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	p.open("/search?per_page=2&page=6").want(".pager > *", "← Previous", "1", "…", "4", "5", "6", "7", "8", "…", "12", "Next →")
	p.open("/search?sort=name&page=99").follow(".found .notice a").want(".hit h3", want[20:]...)
}

// BenchmarkResultsPage measures a page of 20 hits with every facet: the whole request, and the rendering alone.
func BenchmarkResultsPage(b *testing.B) {
	p := newPortal(b, Config{})
	var visits []*registry.Visit
	for i := range 200 {
		v := registrytest.Visit(fmt.Sprintf("https://library%d.example.%s/oai", i, []string{"de", "fr", "jp", "br", "nl", "pl", "it"}[i%7]), fmt.Sprint("Library ", i))
		for j := range 8 {
			name := fmt.Sprint("Holding ", i%20+j)
			v.Sets = append(v.Sets, registrytest.Set(fmt.Sprint("ddc:", 100+10*(i%20+j)), name, strings.Repeat("Old charts of the harbour & its approaches. ", 6)))
			v.Repository.Formats = append(v.Repository.Formats, registry.Format{Prefix: fmt.Sprint("f", j), Namespace: fmt.Sprint("http://example.org/ns/", j)})
		}
		v.Repository.Links = []registry.Link{{Kind: registry.LinkFriend, BaseURL: mapsURL}}
		visits = append(visits, v)
	}
	p.Add(append(visits, mapRoomVisit())...)
	request := httptest.NewRequest(http.MethodGet, "/search?q=harbour&format=oai_dc", nil)

	b.Run("request", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			p.server.ServeHTTP(&httptest.ResponseRecorder{}, request)
		}
	})
	b.Run("render", func(b *testing.B) {
		selection, err := selectionOf(request)
		search := &views.Search{Selection: selection}
		if err != nil || p.server.evaluate(b.Context(), search) != nil || len(search.Results.Hits) != 20 {
			b.Fatal("the search failed")
		}
		b.ReportAllocs()
		for b.Loop() {
			if err := views.SearchPage(p.server.page(request, "Search"), search).Render(b.Context(), io.Discard); err != nil {
				b.Fatal(err)
			}
		}
	})
}
