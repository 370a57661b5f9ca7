package web

import (
	"fmt"
	"io"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmlwriter"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// sitemapLimit is the most URLs that the protocol allows in one file.
const sitemapLimit = 50_000

func (s *Server) crawlerRoutes() {
	s.handle("GET /robots.txt", s.serveRobots)
	s.handle("GET /sitemap.xml", s.serveSitemap)
	s.handle("GET /opensearch.xml", s.serveOpenSearch)
}

// serveRobots keeps crawlers out of everything whose parameters combine without end.
func (s *Server) serveRobots(w http.ResponseWriter, r *http.Request) error {
	var text strings.Builder
	text.WriteString("User-agent: *\n")
	for _, path := range []string{
		"/search", "/browse/*?", "/graph?", "/graph.", "/repositories/*.xml", "/api/", "/sru", "/resolve/", "/bag",
		"/listfriends.xml?", "/friends.xml?", "/check?", "/admin",
		"/check/", "/repositories/*/owner", "/collections/*/curator", "/catalogue?", "/works/*/",
	} {
		fmt.Fprintf(&text, "Disallow: %s\n", s.site.URL(path))
	}
	fmt.Fprintf(&text, "\nSitemap: %s\n", s.absolute(r, s.site.URL("/sitemap.xml")))
	return sendText(w, http.StatusOK, text.String())
}

type sitemapEntry struct {
	location string
	modified string // may be ""
}

func (s *Server) serveSitemap(w http.ResponseWriter, r *http.Request) error {
	repositories, err := s.searcher.Select(r.Context(), query.Request{
		Sort: []query.SortKey{{Attribute: query.FirstSeen}},
	})
	if err != nil {
		return err
	}
	var entries []sitemapEntry
	for _, path := range []string{"/", "/browse", "/browse/subject", "/collections", "/graph", "/stats", "/help"} {
		entries = append(entries, sitemapEntry{location: s.absolute(r, s.site.URL(path))})
	}
	if s.catalogue.Exists() { // not its works: search engines should find those at their repositories
		entries = append(entries, sitemapEntry{location: s.absolute(r, s.site.URL("/catalogue"))})
	}
	for _, repository := range repositories {
		entries = append(entries, sitemapEntry{s.absolute(r, s.site.RepositoryURL(repository.ID)),
			repository.Modified.UTC().Format(time.DateOnly)})
	}
	return send(w, http.StatusOK, "application/xml; charset=utf-8", func(out io.Writer) error {
		return writeSitemap(out, entries, r.URL.Query().Get("page"), s.absolute(r, s.site.URL("/sitemap.xml")))
	})
}

// writeSitemap writes one page of the entries. With no page it writes them all if they fit,
// and else an index of the pages.
func writeSitemap(out io.Writer, entries []sitemapEntry, page, address string) error {
	root, element := "urlset", "url"
	pages := (len(entries) + sitemapLimit - 1) / sitemapLimit
	switch {
	case page != "":
		n, _ := strconv.Atoi(page)
		if n < 1 || n > pages {
			return refuse(http.StatusNotFound, "The sitemap has no page %q.", page)
		}
		entries = entries[(n-1)*sitemapLimit : min(n*sitemapLimit, len(entries))]
	case pages > 1:
		root, element, entries = "sitemapindex", "sitemap", nil
		for n := range pages {
			entries = append(entries, sitemapEntry{location: address + "?page=" + strconv.Itoa(n+1)})
		}
	}
	var w xmlwriter.Writer
	w.Declaration()
	w.Open(root, "xmlns", "http://www.sitemaps.org/schemas/sitemap/0.9")
	for _, entry := range entries {
		w.Open(element)
		w.Element("loc", entry.location)
		w.Optional("lastmod", entry.modified)
		w.Close(element)
	}
	w.Close(root)
	return w.Finish(out)
}

func (s *Server) serveOpenSearch(w http.ResponseWriter, r *http.Request) error {
	page := s.absolute(r, s.site.URL("/search")) + "?q={searchTerms}"
	api := s.absolute(r, s.site.URL("/api/v1/repositories")) + "?q={searchTerms}&page={startPage?}&per_page={count?}"
	var x xmlwriter.Writer
	x.Declaration()
	x.Open("OpenSearchDescription", "xmlns", "http://a9.com/-/spec/opensearch/1.1/")
	x.Element("ShortName", registry.Shorten(s.site.Name(), 15)) // OpenSearch allows 16 characters
	x.Element("Description", "Find OAI-PMH repositories by what they hold")
	x.Element("InputEncoding", "UTF-8")
	x.Element("Image", s.absolute(r, s.site.AssetURL("icon.svg")))
	x.Element("Url", "", "type", "text/html", "template", page)
	x.Element("Url", "", "type", "application/json", "template", api)
	x.Close("OpenSearchDescription")
	return send(w, http.StatusOK, "application/opensearchdescription+xml; charset=utf-8", x.Finish)
}
