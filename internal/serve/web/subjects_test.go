package web

import (
	"testing"

	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

func newSubjectsPortal(t *testing.T) *portal {
	p := newPortal(t, Config{})
	german := registrytest.Visit("https://a.example/oai", "Landesarchiv", registrytest.Set("k", "Alte Karten", ""))
	registrytest.AddSample(german, "k", "Blatt 1", "")
	p.Add(german, registrytest.Visit("https://b.example/oai", "Town Library", registrytest.Set("a", "Atlases", "")))
	return p
}

func TestThePageSaysWhatElseItSearchedFor(t *testing.T) {
	p := newSubjectsPortal(t)
	page := p.open("/search?q=maps")
	page.want(".hit mark", "Atlases", "Karten")
	page.want(".hit-evidence", "1 set", "1 set, about 1 record")
	page.wantWithin("#widening .also", "Also searched for: Karten, atlases, ", "…")
	page.wantWithin(`#widening .also [lang="de"]`, "Karten")
	page.wantWithin(`#widening .also [lang="en"]`, "atlases")
	page.follow(`#widening a:contains("atlases")`).want("#total", "1 repository")

	literal := page.follow("#literal")
	literal.want("#total", "No repositories found")
	literal.follow("#widening a").want("#total", "2 repositories")
	p.open(`/search?q="maps"`).want("#widening")
}

func TestSubjectsAreATree(t *testing.T) {
	page := newSubjectsPortal(t).open("/browse/subject")
	page.want("#tree h3", "Special collections 2")
	page.want("#tree li li a", "Atlases")
	page.follow(`#tree a:contains("Maps")`).want("#total", "2 repositories")
}
