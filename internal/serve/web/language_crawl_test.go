package web

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/oaiscout/oaiscout/internal/curation/contribution"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/serve/sitefiles"
)

// textsIn returns what a page shows or reads out as being in one language, without its code.
func textsIn(page document, language string) []string {
	var texts []string
	var visit func(node *html.Node, current string)
	visit = func(node *html.Node, current string) {
		if node.Type == html.ElementNode && slices.Contains([]string{"code", "pre", "textarea"}, node.Data) {
			return
		}
		var own []string
		if node.Type == html.TextNode {
			own = append(own, node.Data)
		}
		for _, attribute := range node.Attr {
			switch attribute.Key {
			case "lang":
				current = attribute.Val
			case "placeholder", "aria-label", "title", "alt":
				own = append(own, attribute.Val)
			}
		}
		for _, text := range own {
			if text = strings.TrimSpace(text); text != "" && current == language {
				texts = append(texts, text)
			}
		}
		for child := range node.ChildNodes() {
			visit(child, current)
		}
	}
	visit(page.Nodes[0], "")
	return texts
}

const greekURL = "http://arxeio.gr/oai/request"

// newGreekPortal holds no English of its own, so any on its pages is ours. Its repositories fail in several ways.
func newGreekPortal(t *testing.T, site *sitefiles.Site) (p *livePortal, start []string) {
	p = newLivePortal(t, func(c *Config, _ *contribution.Config) {
		if site != nil {
			c.Site = *site
		}
	})
	archive := func(faults ...oaitest.Fault) http.Handler {
		specs := []string{"ddc:910", "doc-type:book", "status-type:draft", "open_access", "openaire"}
		var sets []oaitest.Set
		for _, spec := range specs {
			sets = append(sets, oaitest.Set{Spec: spec, Name: "Χάρτες"})
		}
		chart := oaitest.Record{
			Identifier: "oai:arxeio.gr:1", Title: "Χάρτες του Αιγαίου πελάγους", Creator: "Ρήγας", Date: "1797",
			Type: "Χάρτης", Language: "el", Link: "https://doi.org/10.5555/1", Subjects: []string{"Χάρτες"},
			Sets: specs,
		}
		coin := oaitest.Record{Identifier: "oai:arxeio.gr:2", Title: "Νόμισμα", Date: "-0450"}
		lost := oaitest.Record{Identifier: "oai:arxeio.gr:3", Title: "Χαμένο"}
		repository := &oaitest.Repository{
			Name: "Αρχείο", Sets: oaitest.Of(sets...), Records: oaitest.Of(chart, coin, lost),
		}
		return oaitest.With(repository, faults...)
	}
	for baseURL, repository := range map[string]http.Handler{
		greekURL:              archive(oaitest.Replace("Ρήγας", "Ρ & Φ")),
		"http://meros.gr/oai": archive(oaitest.FailOn("Χαμένο", http.StatusInternalServerError)),
		"http://kato.gr/oai":  archive(oaitest.Respond(http.StatusForbidden, "")),
		"http://allo.gr/oai":  archive(oaitest.Respond(http.StatusOK, "<html><title>Αρχική</title></html>")),
	} {
		start = append(start, repositoryPath(p.harvested(baseURL, repository)))
	}
	p.catalogued(greekURL, "")
	p.catalogued("http://meros.gr/oai", "")
	return p, append(start, "/", "/search?q=χάρτες", "/search?view=works", "/search?expand=false&q=τίποτα")
}

// refusals are requests that end on a page with an error. One with a body is a form.
var refusals = []struct{ target, form string }{
	{target: "/absent"}, {target: "/repositories/x"}, {target: "/works/x"}, {target: "/collections/x"},
	{target: "/check/x"}, {target: "/catalogue/sources/x"}, {target: "/browse/x"}, {target: "/resolve?identifier=x"},
	{target: "/search?match=x"}, {target: "/search?page=0"}, {target: "/search?view=works&year_from=2&year_to=1"},
	{target: "/search?cql=x+%3D"}, {target: "/search?cql=(x"}, {target: "/search?cql=x+%3D+y+z"},
	{target: "/search?cql=dc.spec+%3D+x"}, {target: "/search?cql=dc.date+>+x"},
	{target: "/search?cql=x+sortBy+dc.subject"},
	{target: "/search?q=" + strings.Repeat("x", 2001)},
	{"/suggest", "do=suggest&url=ftp://x.gr"}, {"/suggest", "do=suggest&url=http://kato.gr/x"}, {"/check", "url=+"},
	{"/bag/add", "repository=x"}, {"/bag/add", "set=x&repository=" + url.QueryEscape(greekURL)}, {"/stats", "x=y"},
}

// eachPage crawls a Greek portal in one language, and then meets the refusals.
func eachPage(p *livePortal, start []string, language string, inspect func(address string, page document)) {
	inLanguage := func(address string) string {
		if strings.Contains(address, "?") {
			return address + "&lang=" + language
		}
		return address + "?lang=" + language
	}
	isPage := func(response *httptest.ResponseRecorder) bool {
		return strings.HasPrefix(response.Header().Get("Content-Type"), "text/html")
	}
	pages := 0
	p.crawl(start, inLanguage, func(address string, response *httptest.ResponseRecorder) {
		if isPage(response) {
			pages++
			inspect(address, p.parse(response))
		}
	})
	if pages < 60 {
		p.t.Errorf("reached only %d pages", pages)
	}
	for _, refusal := range refusals {
		request := requestWith(http.MethodGet, refusal.target, "", "Accept-Language", language)
		if refusal.form != "" {
			request = requestWith(http.MethodPost, refusal.target, refusal.form, "Accept-Language", language,
				"Content-Type", "application/x-www-form-urlencoded")
		}
		response := httptest.NewRecorder()
		p.server.ServeHTTP(response, request)
		if response.Code < http.StatusBadRequest || !isPage(response) {
			p.t.Errorf("%v: status %d, and no page with an error", refusal, response.Code)
		}
		inspect(refusal.target+" "+refusal.form, p.parse(response))
	}
}

var englishWords = regexp.MustCompile(`(?i)(^|[\s(])(the|and|with|this|that|from|of|is|are|it|its|not|could|search|` +
	`repositor(y|ies)|records?|show|add|BCE|\d+0s|Greece|Greek|Maps|January|December)($|[\s.,:)])`)

// quotesEnglish is the English that translations hold on purpose: examples, keywords and the thesaurus's labels.
const quotesEnglish = `.examples dd, .widening .also, .widening details, #error .fault`

func TestEveryPageIsTranslated(t *testing.T) {
	p, start := newGreekPortal(t, nil)
	// Only the wording of conformance checks, HTTP's own words and the names of a record's elements stay English.
	const staysEnglish = `.report h3, .check, #technical dt, .fields dt`
	for _, language := range []string{"de", "el", "es", "fa", "pt"} {
		reported := map[string]bool{}
		eachPage(p, start, language, func(address string, page document) {
			page.Find(quotesEnglish + ", " + staysEnglish).Remove()
			unmarked := slices.DeleteFunc(textsIn(page, language), func(s string) bool {
				return !englishWords.MatchString(s)
			})
			marked := slices.DeleteFunc(textsIn(page, "en"), func(s string) bool {
				return s == "English" || strings.Contains(s, "HTTP ")
			})
			for _, text := range slices.Concat(unmarked, marked) {
				if !reported[text] {
					reported[text] = true
					t.Errorf("%s in %s: %q", address, language, text)
				}
			}
		})
	}
}

func TestWhatAnOperatorsLanguageLacksIsMarkedOnEveryPage(t *testing.T) {
	dir := t.TempDir()
	if err := os.Mkdir(filepath.Join(dir, "languages"), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(dir, "languages", "fr.yaml"), []byte("name: Français"), 0o600); err != nil {
		t.Fatal(err)
	}
	site := must(sitefiles.Load(dir))
	p, start := newGreekPortal(t, &site)
	reported := map[string]bool{}
	eachPage(p, start, "fr", func(address string, page document) {
		markup := must(page.Html())
		if strings.ContainsAny(markup, "\uFDD0\uFDD1") || strings.Contains(markup, "%EF%B7") {
			t.Errorf("%s has a flag left", address)
		}
		page.Find(quotesEnglish).Remove()
		for _, text := range textsIn(page, "fr") {
			if englishWords.MatchString(text) && !reported[text] {
				reported[text] = true
				t.Errorf("%s: %q is not marked", address, text)
			}
		}
	})
}

func TestTheBagsScriptIsToldTheLanguageOfAnAnswer(t *testing.T) {
	p, _ := newGreekPortal(t, nil)
	for form, want := range map[string]string{
		"repository=x": "Das Register hat kein Repositorium “x”.",
		"repository=" + url.QueryEscape(greekURL): "In den Korb gelegt.",
	} {
		response := httptest.NewRecorder()
		p.server.ServeHTTP(response, requestWith(http.MethodPost, "/bag/add", form, "Accept-Language", "de",
			"Accept", "text/plain", "Content-Type", "application/x-www-form-urlencoded"))
		if got := response.Body.String(); got != want || response.Header().Get("Content-Language") != "de" {
			t.Errorf("%s: %q in %q", form, got, response.Header().Get("Content-Language"))
		}
	}
}
