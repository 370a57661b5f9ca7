package web

import (
	"encoding/xml"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/index/query"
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
		"/search", "/browse/*?", "/graph?", "/graph.", "/repositories/*.xml", "/api/", "/sru", "/resolve/", "/bag", "/listfriends.xml?", "/friends.xml?", "/check?", "/admin",
		"/check/", "/repositories/*/owner", "/collections/*/curator",
	} {
		fmt.Fprintf(&text, "Disallow: %s\n", s.site.URL(path))
	}
	fmt.Fprintf(&text, "\nSitemap: %s\n", s.absolute(r, s.site.URL("/sitemap.xml")))
	return sendText(w, http.StatusOK, text.String())
}

type sitemap struct {
	XMLName xml.Name
	URLs    []sitemapEntry `xml:"url"`
	Files   []sitemapEntry `xml:"sitemap"`
}

type sitemapEntry struct {
	Location string `xml:"loc"`
	Modified string `xml:"lastmod,omitempty"`
}

func (s *Server) serveSitemap(w http.ResponseWriter, r *http.Request) error {
	repositories, err := s.searcher.Select(r.Context(), query.Request{Sort: []query.SortKey{{Attribute: query.FirstSeen}}})
	if err != nil {
		return err
	}
	var entries []sitemapEntry
	for _, path := range []string{"/", "/browse", "/browse/subject", "/collections", "/graph", "/stats", "/help"} {
		entries = append(entries, sitemapEntry{Location: s.absolute(r, s.site.URL(path))})
	}
	for _, repository := range repositories {
		entries = append(entries, sitemapEntry{s.absolute(r, s.site.RepositoryURL(repository.ID)), repository.Modified.UTC().Format(time.DateOnly)})
	}
	file, err := sitemapFile(entries, r.URL.Query().Get("page"), s.absolute(r, s.site.URL("/sitemap.xml")))
	if err != nil {
		return err
	}
	return sendXML(w, "application/xml; charset=utf-8", file)
}

// sitemapFile returns one page of the entries. With no page it returns them all if they fit, and else an index of the pages.
func sitemapFile(entries []sitemapEntry, page, address string) (sitemap, error) {
	const namespace = "http://www.sitemaps.org/schemas/sitemap/0.9"
	pages := (len(entries) + sitemapLimit - 1) / sitemapLimit
	if page == "" && pages > 1 {
		index := sitemap{XMLName: xml.Name{Space: namespace, Local: "sitemapindex"}}
		for n := range pages {
			index.Files = append(index.Files, sitemapEntry{Location: address + "?page=" + strconv.Itoa(n+1)})
		}
		return index, nil
	}
	if page != "" {
		n, _ := strconv.Atoi(page)
		if n < 1 || n > pages {
			return sitemap{}, refuse(http.StatusNotFound, "The sitemap has no page %q.", page)
		}
		entries = entries[(n-1)*sitemapLimit : min(n*sitemapLimit, len(entries))]
	}
	return sitemap{XMLName: xml.Name{Space: namespace, Local: "urlset"}, URLs: entries}, nil
}

type openSearch struct {
	XMLName       xml.Name `xml:"http://a9.com/-/spec/opensearch/1.1/ OpenSearchDescription"`
	ShortName     string
	Description   string
	InputEncoding string
	Image         string
	URLs          []openSearchURL `xml:"Url"`
}

type openSearchURL struct {
	Type     string `xml:"type,attr"`
	Template string `xml:"template,attr"`
}

func (s *Server) serveOpenSearch(w http.ResponseWriter, r *http.Request) error {
	const arguments = "?q={searchTerms}&page={startPage?}&per_page={count?}"
	return sendXML(w, "application/opensearchdescription+xml; charset=utf-8", openSearch{
		ShortName: "oaiscout", Description: "Find OAI-PMH repositories by what they hold", InputEncoding: "UTF-8",
		Image: s.absolute(r, s.site.AssetURL("icon.svg")),
		URLs: []openSearchURL{
			{"text/html", s.absolute(r, s.site.URL("/search")) + "?q={searchTerms}"},
			{"application/json", s.absolute(r, s.site.URL("/api/v1/repositories")) + arguments},
		},
	})
}

func sendXML(w http.ResponseWriter, contentType string, value any) error {
	return send(w, http.StatusOK, contentType, func(body io.Writer) error {
		if _, err := io.WriteString(body, xml.Header); err != nil {
			return err
		}
		return xml.NewEncoder(body).Encode(value)
	})
}
