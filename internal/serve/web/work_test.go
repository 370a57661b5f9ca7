package web

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/serve/api"
)

func TestAWorksPage(t *testing.T) {
	u := newUnion(t)
	path := u.workPath(scholarURL, "deposit")
	page := u.open(path)
	page.want("h1", "Smugglers' routes on old charts")
	page.want("#creators a", "Quayle, Morwenna")
	page.want("#normal dd", "2019", "Article", "English", "CC BY 4.0", "10.5555/tides.14")
	page.wantWithin("#metadata", "2019-05-02", "Smuggling")
	page.want(".copy h3", "Copy 1 Tides", "Copy 2 Scholar")
	page.want(".copy .item a", "https://doi.org/10.5555/tides.14", "https://doi.org/10.5555/tides.14")
	page.wantWithin("#joins li", "Copy 1", "Copy 2", "DOI")
	page.wantWithin(".copy .xml", "<dc:title>Smugglers’ Routes on Old Charts</dc:title>")
	page.follow(`.copy a[href^="/catalogue/sources/"]`).want("h1", "Tides")
	page.want("form[data-do]")
	page.submit(".quick-search", "q", "herring").want("#total", "1 work")
	if got := page.Find(`meta[name="citation_doi"]`).AttrOr("content", ""); got != "10.5555/tides.14" {
		t.Errorf("citation_doi is %q", got)
	}
	for selector, want := range map[string]string{
		`#actions a[href$=".ris"]`: "TY  - JOUR",
		`#actions a[href$=".bib"]`: "@article{quayle2019",
		".xml a":                   "<record ",
	} {
		response := u.get(page.href(selector), http.StatusOK)
		wantHolds(t, response.Body.String(), want)
		wantHolds(t, response.Header().Get("Content-Disposition"), "attachment")
	}
	work := getJSON[api.Work](u.portal, api.Root+path)
	if len(work.Copies) != 2 || len(work.Joins) != 1 || work.Copies[1].BaseURL != scholarURL ||
		work.Years.From != 2019 {
		t.Errorf("the API gives %+v", work)
	}
	u.get(path+"/copies/r999/record.xml", http.StatusNotFound)

	u.open(u.workPath(scholarURL, "qanats")).want(`h1[dir="auto"]`, persian)
	u.open(u.workPath(tidesURL, "undated")).wantWithin(".xml", "Ask [address hidden]")
}

func TestTheOperatorSplitsAndJoins(t *testing.T) {
	u := newUnion(t)
	paper, salt := u.workPath(tidesURL, "paper"), u.workPath(tidesURL, "salt")
	u.newTab(paper, http.StatusOK).forge("split", http.StatusForbidden).forge("join", http.StatusForbidden)

	operator := u.operatorAt("/admin").goTo(paper, http.StatusOK)
	operator.send(`.copy:last-child [data-do="split"]`, http.StatusOK).want(".copy h3", "Tides")
	operator.act("join", http.StatusNotFound, "other", "w999").wantWithin("#problem", "w999")
	operator.act("join", http.StatusUnprocessableEntity, "other", paper)
	operator.act("join", http.StatusOK, "other", " http://example.com"+salt+"?done=split ")
	operator.want(".copy h3", "Copy 1 Tides", "Copy 2 Tides")
	operator.wantWithin("#joins li", "operator")

	kept, merged := u.workPath(tidesURL, "paper"), salt
	if kept == salt {
		merged = paper
	}
	for _, rest := range []string{"", "/citation.ris"} {
		if got := u.get(merged+rest, http.StatusTemporaryRedirect).Header().Get("Location"); got != kept+rest {
			t.Errorf("%s leads to %s", merged+rest, got)
		}
	}
	if got := getJSON[api.Work](u.portal, api.Root+merged).ID; "/works/"+got.String() != kept {
		t.Errorf("the API gives %s for %s", got, merged)
	}
}

func TestHarvestedTextStaysTextInTheCatalogue(t *testing.T) {
	const hostile = `evil"'><img src=x onerror=alert(1)></title><script>alert(1)</script>`
	p := newLivePortal(t)
	p.network.Handle(endpointURL, &oaitest.Repository{
		Name: hostile, Sets: oaitest.Of(oaitest.Set{Spec: "a", Name: hostile}),
		Records: oaitest.Of(oaitest.Record{
			Identifier: hostile, Sets: []string{"a"}, Title: hostile, Creator: hostile, Description: hostile,
			Date: hostile, Type: hostile, Subjects: []string{hostile},
			Link: "javascript:alert(1)", Provenance: "javascript:alert(1)",
		}, oaitest.Record{Sets: []string{"a"}}),
	})
	p.catalogued(endpointURL, "a")
	// Parsing a page fails the test if it has a script, a handler or a javascript: link.
	start := []string{"/catalogue", p.workPath(endpointURL, hostile), "/search?view=works&q=evil"}
	p.crawl(start, unchanged, func(address string, response *httptest.ResponseRecorder) {
		body := response.Body.String()
		if strings.HasPrefix(body, "<!doctype") && strings.Contains(body, "<img src=x") {
			t.Errorf("%s has harvested markup", address)
		}
	})
}
