package web

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

func TestRepositoryPage(t *testing.T) {
	l := newLibrary(t, Config{})
	page := l.open(repositoryPath(l.maps))
	page.want("h1", "Map Room")
	page.want("#identify .container code", "eprints", "novel")
	page.want("#identify .fields > *", "description", "Atlases and globes.", "home page", "https://maps.example.edu/")
	page.wantWithin("#profile dd", "Unknown", "United States", ".edu")
	page.want("#similar li > *", "Gateway", "Shares: Geography")
	page.want("#link-list li", "Gateway has records from Map Room", "Map Room names as a friend https://unknown.example/oai not registered")
	page.follow("#links svg a:last-of-type").want("h1", "Gateway")
	page.wantWithin(".requests", mapsURL+"?verb=GetRecord&metadataPrefix=oai_dc&identifier=oai%3Amaps.example.edu%3A0")
	page.wantWithin("#conformance", "not been checked")
	for _, link := range page.Find(".contents a").EachIter() {
		if anchor := link.AttrOr("href", ""); page.Find(anchor).Length() != 1 {
			t.Errorf("the page has no one %s", anchor)
		}
	}
}

func TestMatrixOfCounts(t *testing.T) {
	l := newLibrary(t, Config{})
	page := l.open(repositoryPath(l.maps))
	page.want(".matrix thead th", "Set", "oai_dc", "mods")
	page.want(".matrix tbody td:nth-of-type(1)", "1", "1", "–", "–", "≥ 100")
	page.want(".matrix tbody td:nth-of-type(2)", "–", "≈ 1,200", "–", "–", "–")
	page.want(".matrix .depth-1 a", "Baltic") // and not ddc:910, whose parent is not listed

	sample := page.follow(".matrix tr:not(.whole) td a")
	sample.want("h1", "Approaches to Riga")
	sample.wantWithin("#metadata", "With the lighthouse.")
	set := sample.follow(`#header a:contains("Sea charts")`)
	set.want("#samples a", "Approaches to Riga")
	set.wantWithin(".requests", "verb=ListRecords&metadataPrefix=oai_dc&set=charts")
	set.follow(".matrix th a").want(".crumbs a", "Map Room", "Sets", "Sea charts")

	l.open(repositoryPath(l.maps)+"/set?spec=ddc:910").wantWithin("#meaning", "Dewey class 910")
	l.get(repositoryPath(l.maps)+"/set?spec=absent", http.StatusNotFound)
	l.get(repositoryPath(l.maps)+"/set", http.StatusBadRequest)
	l.get(repositoryPath(l.maps)+"/samples/absent", http.StatusNotFound)
}

func TestTheSetTreeIsPagedBothWays(t *testing.T) {
	p := newPortal(t, Config{})
	sets, want := []registry.Set{registrytest.Set("a", "a", "")}, []string{"a"}
	for i := range 2*setsPerPage + 5 {
		spec := fmt.Sprintf("a:%03d &+#", i)
		sets, want = append(sets, registrytest.Set(spec, spec, "")), append(want, spec)
	}
	id := p.Add(registrytest.Visit(mapsURL, "Many", sets...))[0]

	const names = ".matrix tbody th a"
	first := p.open(repositoryPath(id))
	second := first.follow("a[rel=next]")
	third := second.follow("a[rel=next]")
	if got := slices.Concat(first.texts(names), second.texts(names), third.texts(names)); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	first.want("a[rel=prev]")
	third.want("a[rel=next]")
	third.want(".matrix .depth-1 a", third.texts(names)...)
	third.follow("a[rel=prev]").want(names, second.texts(names)...)
	third.follow(names).want("h1", want[2*setsPerPage])
	first.follow(names).want(".matrix .depth-0 a", want[1:setsPerPage+1]...)
}

func TestAFailureSaysSinceWhenAndKeepsTheRest(t *testing.T) {
	l := newLibrary(t, Config{})
	grown := mapRoomVisit()
	grown.Repository.LastVisit, grown.Repository.Records.N = registrytest.Day.AddDate(0, 0, 7), 40
	grown.Repository.Warnings = []registry.Warning{{Code: "bare-ampersand", Detail: "In a set's name."}}
	failed := &registry.Visit{Repository: grown.Repository}
	r := &failed.Repository
	r.Status, r.Reason, r.LastVisit, r.Failures = registry.StatusDown, "It answers with HTTP 502.", registrytest.Day.AddDate(0, 0, 14), 1
	r.FailingSince = r.LastVisit
	l.Add(grown, failed)

	page := l.open(repositoryPath(l.maps))
	page.wantWithin("#status", "HTTP 502", "since 18 March 2025", "earlier visits")
	page.want("#warnings > *", "bare-ampersand", "In a set's name.")
	page.want("#uptime figcaption", "Answered on 2 of 3 visits (67%)")
	page.want("#uptime rect.bad", "18 March 2025: Down")
	page.want("#trend figcaption", "Between 1 and 40 records")
	page.wantWithin(".matrix", "Sea charts")

	never := l.open(repositoryPath(l.dead))
	never.wantWithin("#status", "The host does not answer.", "never answered")
	never.wantWithin("#origin", "Named as a friend by Map Room")
	l.get(repositoryPath(l.dead)+"/identify.xml", http.StatusNotFound)
}

func TestNotesAndReportsAreShown(t *testing.T) {
	l := newLibrary(t, Config{})
	report := &registry.Report{At: registrytest.Day, Verdict: registry.Fail, Checks: []registry.Check{
		{ID: "post", Group: "protocol", Result: registry.Pass},
		{ID: "dates", Group: "protocol", Result: registry.Warn},
		{ID: "tokens", Group: "protocol", Result: registry.Fail, Advice: "End the list."},
		{ID: "titles", Group: "metadata", Result: registry.Pass},
	}}
	for _, err := range []error{
		l.Store.SaveReport(l.maps, report),
		l.Store.SaveNote(registry.Note{Repository: l.maps, Description: "Strong on portolans."}),
		l.Store.SaveNote(registry.Note{Repository: l.maps, Set: "plans", Subjects: []string{"Cadastre", "Walls"}}),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	l.Sync()

	page := l.open("/search?q=portolans").follow(`.places a[href$="#note"]`)
	page.wantWithin("#note", "From the owner", "Strong on portolans.")
	page.want("#verdict > span", "Fails", "checked 4 March 2025", "1 failed, 1 warned, 2 passed")
	page.want(".check summary .badge", "fail", "warn", "pass", "pass")
	page.wantWithin(".check[open]", "End the list.")
	page.follow(`.matrix a:contains("Town plans")`).wantWithin("#note", "Cadastre · Walls")
}

func TestAMergedRepositoryRedirects(t *testing.T) {
	l := newLibrary(t, Config{PublicURL: "https://example.org/registry"})
	if err := l.Store.Merge(l.gateway, l.maps); err != nil {
		t.Fatal(err)
	}
	for _, rest := range []string{"", "/set?spec=ddc%3A910"} {
		got := l.get(repositoryPath(l.gateway)+rest, http.StatusMovedPermanently).Header().Get("Location")
		if want := "/registry" + repositoryPath(l.maps) + rest; got != want {
			t.Errorf("led to %s, want %s", got, want)
		}
	}
	l.open(repositoryPath(l.maps)).want(".former", gatewayURL)
}

func TestStoredXMLIsShownAsTextAndOnlySaved(t *testing.T) {
	l := newLibrary(t, Config{})
	page := l.open(repositoryPath(l.maps))
	if got := page.Find("#xml pre").Text(); !strings.HasPrefix(got, "<Identify>\n  <repositoryName>Map Room</repositoryName>\n") {
		t.Errorf("shown as %q", got)
	}
	header := l.get(page.href("#xml a"), http.StatusOK).Header()
	for name, want := range map[string]string{
		"Content-Type": "application/octet-stream", "Content-Disposition": "attachment", "X-Content-Type-Options": "nosniff", "Content-Security-Policy": "sandbox",
	} {
		if got := header.Get(name); !strings.HasPrefix(got, want) {
			t.Errorf("%s: %s", name, got)
		}
	}
}

func TestGraphPage(t *testing.T) {
	newPortal(t, Config{}).open("/graph").wantWithin("#none", "No repository")

	l := newLibrary(t, Config{})
	pair := registrytest.Visit("https://left.example/oai", "Left")
	pair.Repository.Links = []registry.Link{{Kind: registry.LinkFriend, BaseURL: "https://right.example/oai"}}
	l.Add(pair, registrytest.Visit("https://right.example/oai", "Right"))

	page := l.open("/graph")
	page.want(".drawing svg a title", "Map Room", "Gateway")
	page.want(".columns li", "Map Room 3", "Left 2")
	other := page.follow(`.columns a:contains("Left")`)
	other.want("#link-list li", "Left names as a friend Right")
	for address, edges := range map[string]int{other.href(`a:contains("DOT")`): 1, "/graph.dot": 3} {
		if got := strings.Count(l.get(address, http.StatusOK).Body.String(), " -> "); got != edges {
			t.Errorf("%s has %d edges, want %d", address, got, edges)
		}
	}
	l.open("/graph?around="+string(l.dead)).wantWithin("#none", "has no links")
	l.get("/graph?around=absent", http.StatusNotFound)
}
