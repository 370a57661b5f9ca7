package web

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

func TestEachPageLeadsToItsOwnFeed(t *testing.T) {
	s := &shopper{portal: newCollectionPortal(t)}
	s.submit(s.visit("/search?q=scores"), ".hit form")
	down := registrytest.Visit("http://scores.example/oai", "Scores")
	down.Repository.Status, down.Repository.Reason = registry.StatusDown, "Write to ann@scores.example."
	s.Add(down)
	for page, want := range map[string][]string{
		"/":                        {"oaiscout: news of all repositories", "Scores: went down", "Scores: new", "Chart room: new"},
		"/search?q=maps&view=sets": {"oaiscout: news of the search “maps”", "Chart room: new"},
		"/collections/maps":        {"oaiscout: news of Maps <img src=x>", "Chart room: new"},
		"/bag":                     {"oaiscout: news of a harvest bag", "Scores: went down", "Scores: new"},
		"/repositories/" + string(registry.IDFor(chartRoom)): {"oaiscout: news of Chart room", "Chart room: new"},
	} {
		feed := getJSON[struct {
			Title string
			Items []struct{ Title string }
		}](s.portal, s.visit(page).href(`link[rel=alternate][type="application/feed+json"]`))
		got := []string{feed.Title}
		for _, item := range feed.Items {
			got = append(got, item.Title)
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", page, diff)
		}
	}
	if strings.Contains(s.get("/feeds/changes.rss", http.StatusOK).Body.String(), "ann@") {
		t.Error("a feed shows an e-mail address")
	}
	for _, parameters := range []string{"bag=unknown", "bag=", "repository=unknown", "collection=unknown"} {
		s.get("/feeds/changes.atom?"+parameters, http.StatusNotFound)
	}
}

func TestFeedIsUnmodifiedUntilThereIsNews(t *testing.T) {
	p := newBagPortal(t, Config{})
	again := httptest.NewRequest(http.MethodGet, "/feeds/changes.atom", nil)
	again.Header.Set("If-None-Match", p.get("/feeds/changes.atom", http.StatusOK).Header().Get("ETag"))
	p.Add(registrytest.Visit("http://scores.example/oai", "Scores"))
	p.do(again, http.StatusNotModified)
	p.Add(registrytest.Visit("http://scores.example/oai", "Sheet music"))
	p.do(again, http.StatusOK)
}
