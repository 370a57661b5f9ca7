// Package views holds the portal's pages and components. They take plain values and do no I/O.
//
// Pages run under a strict Content-Security-Policy, so they have no inline script or
// style. Harvested text stands in bdi or under dir="auto", and becomes a link only through external.
//
// The package is part of the oaiscout program, not an API for others.
package views

import (
	"cmp"
	"context"
	"net/url"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/internal/serve/citation"
	"github.com/oaiscout/oaiscout/internal/serve/i18n"
	"github.com/oaiscout/oaiscout/internal/serve/sitefiles"
)

// Site is what all pages share. Its methods build every URL of the portal.
type Site struct {
	Prefix      string            // the path that the portal is served under, with no slash at the end; "" at the root
	Assets      map[string]string // from a static file's plain name to its hashed one
	Own         sitefiles.Site    // the operator's name, logo, links and pages
	Contact     string            // the operator's e-mail address
	Version     string
	Demo        bool
	Interactive bool // visitors can suggest, check and claim
}

// Page is what the layout needs to know of one page.
type Page struct {
	*Site
	Title      string
	Path       string // of the request, without the prefix
	Summary    string // for search engines
	NoIndex    bool   // keeps it out of search engines
	OwnSearch  bool   // the page has a search box, so the header has none
	Alternates []Alternate
	Languages  []LanguageLink // none on a page that is only in English
	Tags       []citation.Tag // for reference managers
	Bag        VisitorBag

	HasCatalogue bool
	InCatalogue  bool // the page belongs to it, so the header's box searches it
	Operator     bool // the visitor is signed in, and may change the catalogue
}

// LanguageLink leads to the same page in one language.
type LanguageLink struct {
	Code, Name       string // the name is in the language itself
	URL, AbsoluteURL string
}

// Alternate is a page's content in another format, such as a feed, for programs to discover.
type Alternate struct {
	Title, Type, URL string
}

// URL returns the address of a path in the portal. params are pairs of name
// and value; a pair with an empty value is left out.
func (s *Site) URL(path string, params ...string) string {
	address := append(make([]byte, 0, 256), s.Prefix...)
	address = append(address, path...)
	separator := byte('?')
	for i := 0; i < len(params); i += 2 {
		if name, value := params[i], params[i+1]; value != "" {
			address = append(append(address, separator), name...)
			address = append(append(address, '='), url.QueryEscape(value)...)
			separator = '&'
		}
	}
	return string(address)
}

// QueryURL is URL for parameters that are already gathered, such as those of a query.Selection.
func (s *Site) QueryURL(path string, params url.Values) string {
	if len(params) == 0 {
		return s.Prefix + path
	}
	return s.Prefix + path + "?" + params.Encode()
}

// RepositoryURL returns the address of a repository's page.
func (s *Site) RepositoryURL(id registry.ID) string {
	return s.Prefix + "/repositories/" + string(id)
}

// SetURL returns the address of a set's page. The spec is a parameter, since no path could carry every one.
func (s *Site) SetURL(id registry.ID, spec string) string {
	return s.Prefix + "/repositories/" + string(id) + "/set?spec=" + url.QueryEscape(spec)
}

// SampleURL returns the address of a sample's page.
func (s *Site) SampleURL(id registry.ID, sample registry.SampleID) string {
	return s.Prefix + "/repositories/" + string(id) + "/samples/" + string(sample)
}

// filterURL returns the address of the search for one value of a facet.
func (s *Site) filterURL(facet query.Facet, value string) string {
	return s.URL("/search", string(facet), value)
}

func (s *Site) completionsURL() string { return s.URL(api.Root + "/completions") }

// AssetURL returns the address of a static file.
func (s *Site) AssetURL(name string) string {
	return s.Prefix + "/static/" + s.Assets[name]
}

// Name returns what the portal is called.
func (s *Site) Name() string { return cmp.Or(s.Own.Name, "oaiscout") }

// ownLinks lists the operator's pages and links. A page that is also linked keeps the link's label and place.
func (s *Site) ownLinks(ctx context.Context) []link {
	var links []link
	for _, page := range s.Own.PagesIn(i18n.From(ctx).Code) {
		if !slices.ContainsFunc(s.Own.Links, func(l sitefiles.Link) bool { return l.URL == page.Path() }) {
			links = append(links, link{page.Title, s.URL(page.Path())})
		}
	}
	for _, own := range s.Own.Links {
		if strings.HasPrefix(own.URL, "/") {
			own.URL = s.URL(own.URL)
		}
		links = append(links, link{t(ctx, own.Label), own.URL})
	}
	return links
}

type link struct{ label, path string }

func (p *Page) mainNavigation() []link {
	links := []link{
		{"Search", "/search"},
		{"Browse", "/browse"},
		{"Collections", "/collections"},
		{"Graph", "/graph"},
		{"Statistics", "/stats"},
	}
	if p.HasCatalogue {
		links = append(links, link{"Catalogue", "/catalogue"})
	}
	return append(links, link{"Bag", "/bag"})
}

func (s *Site) footerNavigation() []link {
	links := []link{
		{"Search help", "/help"},
		{"JSON API", "/help/api"},
		{"OpenAPI", "/api/v1/openapi.json"},
		{"SRU", "/sru"},
		{"OAI-PMH", "/oai?verb=Identify"},
		{"News feed", "/feeds/changes.atom"},
		{"Resolve an identifier", "/resolve"},
	}
	if s.Interactive {
		links = append(links, link{"Suggest a repository", "/suggest"}, link{"Check a repository", "/check"})
	}
	return links
}

func (p *Page) within(d link) bool {
	return p.Path == d.path || strings.HasPrefix(p.Path, d.path+"/")
}
