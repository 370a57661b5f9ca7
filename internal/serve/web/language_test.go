package web

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/curation/contribution"
	"github.com/oaiscout/oaiscout/internal/serve/sitefiles"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

func TestTheLanguageIsChosenInOrder(t *testing.T) {
	p := newLivePortal(t, func(c *Config, _ *contribution.Config) { c.Site.Language = "es" })
	for _, c := range []struct{ target, cookie, accepted, want string }{
		{"/?lang=el", "fa", "de", "el"}, {"/?lang=xx", "fa", "de", "fa"}, {"/", "", "ja, pt-BR;q=0.8", "pt"},
		{"/", "", "ja", "es"}, {"/absent", "", "de", "de"}, {"/admin?lang=de", "de", "de", "en"},
	} {
		response := httptest.NewRecorder()
		p.server.ServeHTTP(response, requestWith(http.MethodGet, c.target, "",
			"Cookie", "oaiscout_language="+c.cookie, "Accept-Language", c.accepted))
		root := p.parse(response).Find("html")
		if root.AttrOr("lang", "") != c.want || (root.AttrOr("dir", "") == "rtl") != (c.want == "fa") {
			t.Errorf("%+v: the page is in %s", c, root.AttrOr("lang", ""))
		}
		if !slices.Contains(response.Header().Values("Vary"), "Cookie, Accept-Language") {
			t.Errorf("%+v: Vary is %q", c, response.Header().Values("Vary"))
		}
	}
	b := p.newTab("/search?q=maps", http.StatusOK)
	b.goTo(b.href(`#languages a:contains("Deutsch")`), http.StatusOK).want("#total", "Keine Repositorien gefunden")
	b.goTo("/bag", http.StatusOK).want("h1", "Ihr Harvesting-Korb")
	if n := b.Find(`link[hreflang]`).Length(); n != 6 {
		t.Errorf("%d hreflang links", n)
	}
}

func TestDeweyClassesAndConventionsAreTranslated(t *testing.T) {
	p := newLivePortal(t)
	p.Add(registrytest.Visit("https://a.de/oai/request", "Archiv", registrytest.Set("ddc:510", "510", "")))
	for path, want := range map[string]string{
		"/browse/dewey": "510 Mathematik", "/browse/subject": "5xx Naturwissenschaften und Mathematik",
		"/browse/convention": "Dewey-Klassen (DINI)",
	} {
		if text := p.open(path + "?lang=de").Find("main").Text(); !strings.Contains(text, want) {
			t.Errorf("%s lacks %q: %s", path, want, text)
		}
	}
}

func TestTheOperatorAddsALanguageAndPagesInIt(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{
		"site.yaml": "language: fr", "about.md": "# About", "about.fr.md": "# À propos",
		"languages/fr.yaml": "messages:\n  Statistics: Statistiques", "languages/en.yaml": "messages:\n  Statistics: Figures",
	} {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(text), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	p := newPortal(t, Config{Site: must(sitefiles.Load(dir))})
	p.open("/stats").want("h1, .own-links a", "Statistiques", "À propos")
	bag := p.open("/bag")
	english, french := textsIn(bag, "en"), textsIn(bag, "fr")
	// A heading, a window's title, a label for screen readers and a placeholder.
	for _, text := range []string{"Your harvest bag", "Your harvest bag · oaiscout", "Main", "Subject, name or address"} {
		if !slices.Contains(english, text) || slices.Contains(french, text) {
			t.Errorf("%q is not marked as English", text)
		}
	}
	if !slices.Contains(french, "Statistiques") || slices.Contains(english, "Statistiques") {
		t.Error("French is marked as English")
	}
	if markup := must(bag.Html()); strings.ContainsAny(markup, "\uFDD0\uFDD1") || strings.Contains(markup, "&lt;span") {
		t.Error("a mark stands where no element can")
	}
	p.open("/stats?lang=en").want("h1, .own-links a", "Figures", "About")
	p.open("/pages/about?lang=de").want("h1", "About")
}
