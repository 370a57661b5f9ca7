//go:build browser

package browsertest

import (
	"io"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func TestBrowserInspectsPublicPages(t *testing.T) {
	b := newTab(t, startDemo(t))
	entry := func(baseURL string) string { return "/repositories/" + string(registry.IDFor(baseURL)) }
	for _, page := range []struct {
		name, path string
		status     int
	}{
		{"home", "/", 200},
		{"results", "/search?q=maps", 200},
		{"sets", "/search?q=maps&view=sets&format=mods&per_page=2", 200},
		{"no-result", "/search?q=lighthuose", 200},
		{"cql-error", "/search?cql=maps+and+)", 400},
		{"help", "/help", 200},
		{"api", "/help/api", 200},
		{"advanced", "/search/advanced?text=old+maps", 200},
		{"hints", "/search?q=dspace+or+maps", 200},
		{"browse", "/browse", 200},
		{"subjects", "/browse/subject", 200},
		{"repository", mapRoom, 200},
		{"right-to-left", entry("https://ganjineh.sarvabad.example/oai"), 200},
		{"not-oai", entry("https://moved-on.example.org/oai"), 200},
		{"catalogue", "/catalogue", 200},
		{"outlet", "/catalogue/outlets/europeana", 200},
		{"works", "/search?view=works&q=maps", 200},
		{"works-any-word", "/search?view=works&q=beaver+lighthouses&year_from=2000", 200},
		{"works-right-to-left", "/search?view=works&language=fa", 200},
		{"work-creators", "/browse/creator?view=works", 200},
		{"graph", "/graph", 200},
		{"stats", "/stats", 200},
		{"collections", "/collections", 200},
		{"collection", "/collections/places", 200},
		{"curator-sign-in", "/collections/places/curator", 200},
		{"resolve", "/resolve", 200},
		{"empty-bag", "/bag", 200},
		{"404", "/nowhere", 404},
		{"set", mapRoom + "/set?spec=maps", 200},
	} {
		b.open(page.path, page.status)
		b.inspect(page.name)
	}
	b.follow(`a[href*="/samples/"]`)
	b.inspect("sample")

	b.open("/search?view=works&language=fa", 200)
	b.follow(".hit h3 a")
	b.inspect("work-right-to-left")
	b.open("/search?view=works&q=northern+ocean", 200)
	b.follow(".hit h3 a")
	b.inspect("work")
	b.follow(`.copy a[href*="/catalogue/sources/"]`)
	b.inspect("source")

	// A set and its parent, so that the bag has a warning.
	b.open("/search?q=maps&view=sets&format=marcxml", 200)
	b.click("#bag-all button")
	b.await("#bag-size", strings.Replace(b.text("#total"), "sets", "items", 1))
	b.open("/bag", 200)
	b.want("#bag-warnings button", "Remove what is already covered")
	b.inspect("bag")
	b.follow("#share-link")
	b.inspect("shared-bag")
}

// Chromium draws XML and JSON with styles of its own, which the policy must let pass.
func TestBrowserShowsDataWithoutComplaint(t *testing.T) {
	b := newTab(t, startDemo(t))
	for _, path := range []string{
		"/api/v1/openapi.json", "/sru", "/oai?verb=Identify", "/sitemap.xml", "/listfriends.xml", "/schemas/bag.xsd",
	} {
		b.open(path, 200)
	}
}

func TestBrowserInspectsContributionsAndAdministration(t *testing.T) {
	const owned, suggested, gone = "http://owned.example/oai", "http://suggested.example/oai", "http://gone.example/oai"
	unbroken := strings.Repeat("Donaudampfschifffahrt", 4) // must not widen a page
	network := &oaitest.Network{}
	for _, baseURL := range []string{owned, suggested} {
		network.Handle(baseURL, &oaitest.Repository{
			Name: "Archive of the " + unbroken, Sets: oaitest.Of(oaitest.Set{Spec: unbroken, Name: unbroken}),
			Records: oaitest.Of(oaitest.Record{Title: "A timetable", Sets: []string{unbroken}}),
		})
	}
	network.Handle(gone, http.NotFoundHandler())
	b := newTab(t, startAdministered(t, network))

	b.open("/suggest", 200)
	b.fill("#url", suggested)
	b.load("suggesting", clickOn("main form button"), 202)
	b.inspect("suggest")

	b.open("/admin", 403)
	b.inspect("admin-sign-in")
	b.fill("#secret", adminToken)
	b.act("sign-in")
	b.fill("#urls", owned+"\n"+gone)
	b.act("add")
	awaitAnswer(t, b.origin+"/api/v1/repositories?q=timetable", owned)
	awaitAnswer(t, b.origin+"/api/v1/repositories?status=down&status=not-oai", gone)

	id := string(registry.IDFor(owned))
	b.inspectClaim(network, "/repositories/"+id)
	b.inspectCheck(suggested)
	for _, page := range []struct{ name, path string }{
		{"long-words", "/repositories/" + id},
		{"admin", "/admin"},
		{"admin-suggestions", "/admin/suggestions"},
		{"admin-catalogue", "/admin/catalogue"},
		{"admin-failures", "/admin/failures"},
		{"admin-curators", "/admin/curators"},
		{"admin-repository", "/admin/repository?name=" + id},
	} {
		b.open(page.path, 200)
		b.inspect(page.name)
	}
	b.fill("#reason", "Its owner asked for it.")
	b.act("remove")
	b.open("/admin/removed", 200)
	b.inspect("admin-removed")
}

// act sends one of a page's named forms.
func (b *tab) act(name string) {
	b.t.Helper()
	b.follow(`[data-do="` + name + `"] button`)
}

func (b *tab) inspectClaim(network *oaitest.Network, entry string) {
	b.t.Helper()
	b.open(entry+"/owner", 200)
	b.inspect("claim")
	b.act("begin")
	b.inspect("claim-token")
	token := b.text("#token")
	network.Handle(b.text("#file"),
		http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, token) }))
	b.follow("#in-file button")
	b.inspect("owner")
	b.follow("#sets .rows a.button")
	b.inspect("owner-set")
}

// inspectCheck starts the check outside the browser, since the page of a running one reloads at times of its own.
func (b *tab) inspectCheck(baseURL string) {
	b.t.Helper()
	b.open("/check", 200)
	b.inspect("check")
	response, err := http.PostForm(b.origin+"/check", url.Values{"url": {baseURL}})
	if err != nil {
		b.t.Fatal(err)
	}
	defer response.Body.Close()
	report := response.Request.URL.Path
	awaitAnswer(b.t, b.origin+report, `id="verdict"`)
	b.open(report, 200)
	b.inspect("report")
}

func TestBrowserInspectsTranslatedPages(t *testing.T) {
	origin := startDemo(t)
	for _, language := range []string{"fa", "el", "de"} {
		t.Run(language, func(t *testing.T) { newTab(t, origin).inspectTranslated(language) })
	}
}

func (b *tab) inspectTranslated(language string) {
	b.open("/?lang="+language, 200) // which the browser remembers
	for name, path := range map[string]string{
		"home": "/", "results": "/search?q=maps", "repository": mapRoom, "help": "/help",
		"works": "/search?q=maps&view=works", "catalogue": "/catalogue", "api": "/help/api", "stats": "/stats",
		"outlet": "/catalogue/outlets/europeana", "advanced": "/search/advanced",
		"not-oai": "/repositories/" + string(registry.IDFor("https://moved-on.example.org/oai")),
	} {
		b.open(path, 200)
		b.inspect(language + "-" + name)
	}
	b.open("/search?cql=dc.spec+%3D+maps", 400)
	b.inspect(language + "-cql-error")
	b.open("/search?view=works&q=northern+ocean", 200)
	b.follow(".hit h3 a")
	b.inspect(language + "-work")
	b.follow(`.copy a[href*="/catalogue/sources/"]`)
	b.inspect(language + "-source")

	// A set and its parent, so that the bag has a warning.
	b.open("/search?q=maps&view=sets&format=marcxml", 200)
	b.click("#bag-all button")
	if !eventually(func() bool { return evaluate[bool](b, `document.querySelector("#bag-status p") != null`) }) {
		b.t.Fatal("the bag gave no answer")
	}
	b.open("/bag", 200)
	b.inspect(language + "-bag")
}
