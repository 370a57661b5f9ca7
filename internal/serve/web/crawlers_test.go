package web

import (
	"encoding/xml"
	"io"
	"net/http"
	"slices"
	"strings"
	"testing"
)

func TestCrawlersGetPublicAddresses(t *testing.T) {
	const public = "https://example.org/registry"
	l := newLibrary(t, Config{PublicURL: public})

	robots := l.get("/robots.txt", http.StatusOK).Body.String()
	for _, line := range []string{"Disallow: /registry/search", "Disallow: /registry/browse/*?", "Sitemap: " + public + "/sitemap.xml"} {
		if !slices.Contains(strings.Split(robots, "\n"), line) {
			t.Errorf("robots.txt lacks %q", line)
		}
	}

	var file struct {
		URLs []string `xml:"url>loc"`
	}
	if err := xml.Unmarshal(l.get("/sitemap.xml", http.StatusOK).Body.Bytes(), &file); err != nil {
		t.Fatal(err)
	}
	listed := func(path string) bool { return slices.Contains(file.URLs, public+path) }
	if !listed(repositoryPath(l.maps)) || listed(repositoryPath(l.dead)) {
		t.Errorf("the sitemap has %v", file.URLs)
	}

	var description struct {
		URLs []struct {
			Template string `xml:"template,attr"`
		} `xml:"Url"`
	}
	if err := xml.Unmarshal(l.get("/opensearch.xml", http.StatusOK).Body.Bytes(), &description); err != nil {
		t.Fatal(err)
	}
	l.open(strings.Replace(description.URLs[0].Template, "{searchTerms}", "atlases", 1)).want(".hit h3", "Map Room")

	if answer := l.get("/registry/sru/sets?version=1.2&operation=searchRetrieve&query=baltic", http.StatusOK).Body.String(); !strings.Contains(answer, "numberOfRecords>1<") {
		t.Errorf("SRU answers %s", answer)
	}
}

func TestALongSitemapIsSplit(t *testing.T) {
	for _, c := range []struct {
		entries     int
		page        string
		urls, files int
	}{
		{sitemapLimit, "", sitemapLimit, 0},
		{sitemapLimit + 1, "", 0, 2},
		{sitemapLimit + 1, "1", sitemapLimit, 0},
		{sitemapLimit + 1, "2", 1, 0},
	} {
		var file strings.Builder
		err := writeSitemap(&file, make([]sitemapEntry, c.entries), c.page, "")
		urls, files := strings.Count(file.String(), "<url>"), strings.Count(file.String(), "<sitemap>")
		if err != nil || urls != c.urls || files != c.files {
			t.Errorf("%+v: %d URLs, %d files, %v", c, urls, files, err)
		}
	}
	if err := writeSitemap(io.Discard, make([]sitemapEntry, 1), "2", ""); err == nil {
		t.Error("a page past the end exists")
	}
}
