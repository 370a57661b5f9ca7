package feed

import (
	"encoding/json"
	"encoding/xml"
	"strings"
	"testing"
	"time"

	"github.com/PuerkitoBio/goquery"
	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/registry"
)

const markup = `<img src=x onerror="alert(1)"> & ]]>`

func written(t *testing.T, news ...registry.News) map[string][]byte {
	feed := &Feed{
		Title: "News", SelfURL: "http://r.example/feed", PageURL: "http://r.example/",
		Items: NewsItems(news, func(id registry.ID) string { return "http://r.example/" + string(id) }),
	}
	files := map[string][]byte{}
	for _, format := range Formats() {
		var out strings.Builder
		if err := format.Write(feed, &out); err != nil {
			t.Fatal(err)
		}
		files[format.Extension] = []byte(out.String())
	}
	return files
}

func TestItemsSayWhatChangedAsText(t *testing.T) {
	files := written(t, registry.News{
		Sequence: 7, At: time.Date(2025, 3, 4, 12, 0, 0, 0, time.UTC), Repository: "abc", Name: markup,
		BaseURL: "http://a.example/?a&b",
		Changes: []registry.Change{{Kind: registry.ChangeBack, Detail: "Back."},
			{Kind: registry.ChangeSets, Detail: markup}},
	})
	type item struct {
		ID    string `xml:"id"`
		Title string `xml:"title"`
		HTML  string `xml:"summary" json:"content_html"`
	}
	var rss struct {
		ID    string `xml:"channel>item>guid"`
		Title string `xml:"channel>item>title"`
		HTML  string `xml:"channel>item>description"`
	}
	var atom struct {
		Links []struct {
			Rel string `xml:"rel,attr"`
		} `xml:"link"`
		Entry item `xml:"http://www.w3.org/2005/Atom entry"`
	}
	var jsonFeed struct{ Items [1]item }
	for _, err := range []error{xml.Unmarshal(files["rss"], &rss), xml.Unmarshal(files["atom"], &atom),
		json.Unmarshal(files["json"], &jsonFeed)} {
		if err != nil {
			t.Fatal(err)
		}
	}
	for name, got := range map[string]item{"rss": item(rss), "atom": atom.Entry, "json": jsonFeed.Items[0]} {
		page, err := goquery.NewDocumentFromReader(strings.NewReader(got.HTML))
		if err != nil {
			t.Fatal(err)
		}
		got.HTML = page.Text()
		want := item{"urn:oaiscout:news:abc:7", markup + ": came back, sets changed",
			"Back." + markup + "Base URL: http://a.example/?a&b"}
		if name == "rss" {
			want.Title = `‹img src=x onerror="alert(1)"› & ]]›: came back, sets changed`
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
	if len(atom.Links) != 2 || atom.Links[1].Rel != "self" {
		t.Errorf("Atom's links are %v, want alternate and self", atom.Links)
	}
}

func TestEmptyFeedsHaveWhatTheirFormatsRequire(t *testing.T) {
	files := written(t)
	for name, want := range map[string]string{"json": `"items":[]`, "atom": "<updated>1970-01-01T00:00:00Z</updated>",
		"rss": "<link>http://r.example/</link>"} {
		if !strings.Contains(string(files[name]), want) {
			t.Errorf("%s lacks %s:\n%s", name, want, files[name])
		}
	}
}
