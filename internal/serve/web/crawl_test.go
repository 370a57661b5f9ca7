package web

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

// listings are the pages whose parameters combine without end.
var listings = regexp.MustCompile(`/(search|browse/\w+|feeds/[^?]+|\w*friends.xml|api/v1/\w+)$`)

// kindOf is the same for all addresses of a listing that start with the same parameter.
func kindOf(address string) string {
	if path, parameters, _ := strings.Cut(address, "?"); listings.MatchString(path) {
		first, _, _ := strings.Cut(parameters, "=")
		return path + "?" + first
	}
	return address
}

// crawl fetches some addresses and one of each kind that they lead to, and hands each
// answer to inspect. proxy turns a public address into the one that arrives.
func (p *portal) crawl(start []string, proxy func(string) string, inspect func(address string, response *httptest.ResponseRecorder)) {
	p.t.Helper()
	seen := map[string]bool{}
	for _, address := range start {
		seen[kindOf(address)] = true
	}
	for queue := slices.Clone(start); len(queue) > 0; queue = queue[1:] {
		response := p.get(proxy(queue[0]), http.StatusOK)
		inspect(queue[0], response)
		if !strings.HasPrefix(response.Header().Get("Content-Type"), "text/html") {
			continue
		}
		for _, link := range p.parse(response).Find(`[href^="/"], [src^="/"], form:not([method=post])`).EachIter() {
			address, _, _ := strings.Cut(link.AttrOr("href", link.AttrOr("src", link.AttrOr("action", ""))), "#")
			if !seen[kindOf(address)] && !link.Is("[hreflang]") {
				seen[kindOf(address)], queue = true, append(queue, address)
			}
		}
	}
}

func unchanged(address string) string { return address }

func TestEveryLinkWorksUnderAPrefix(t *testing.T) {
	// The second prefix is also the start of a route.
	for _, prefix := range []string{"/find/oai%20here", "/repositories"} {
		l := newLibrary(t, Config{PublicURL: "https://example.org" + prefix + "/", Demo: true})
		for _, strips := range []bool{false, true} {
			pages := 0
			l.crawl([]string{prefix + "/", prefix + "/search?q=harbour"}, func(address string) string {
				rest, ok := strings.CutPrefix(address, prefix+"/")
				if !ok {
					t.Fatalf("%s lies outside %s", address, prefix)
				}
				if strips {
					return "/" + rest
				}
				return address
			}, func(_ string, response *httptest.ResponseRecorder) {
				if strings.HasPrefix(response.Header().Get("Content-Type"), "text/html") {
					pages++
					l.parse(response).wantWithin(".demo", "fictional")
				}
			})
			if pages < 40 {
				t.Errorf("reached only %d pages", pages)
			}
		}
		l.open(prefix).wantWithin("h1", "Find repositories")
		if got := l.get(prefix+"//stats", http.StatusTemporaryRedirect).Header().Get("Location"); got != prefix+"/stats" {
			t.Errorf("an unclean path led to %s", got)
		}
	}
}

func TestABadPublicURLIsRefused(t *testing.T) {
	for _, address := range []string{"example.org/registry", "ftp://example.org", "https://example.org/?a=b", "https://example.org//a"} {
		if _, err := New(Config{PublicURL: address}); err == nil || !strings.Contains(err.Error(), address) {
			t.Errorf("%s: %v", address, err)
		}
	}
}

func TestHarvestedTextStaysText(t *testing.T) {
	const hostile = `evil"'><img src=x onerror=alert(1)></title></textarea><script>alert(1)</script>`
	fields := registry.Fields{
		{Role: registry.RoleTitle, Name: hostile, Value: hostile, Lang: hostile}, {Role: registry.RoleSubject, Name: "subject", Value: hostile},
		{Role: registry.RoleDescription, Name: "description", Value: hostile}, {Name: "link", Value: "javascript:alert(1)"}, {Name: "link", Value: "data:text/html,x"},
	}
	v := registrytest.Visit(mapsURL, hostile, registry.Set{Spec: hostile, Name: hostile, Fields: fields, XML: hostile})
	registrytest.AddSample(v, hostile, hostile, hostile)
	v.Samples[0].Fields, v.Samples[0].XML, v.Samples[0].Sources = fields, "<a><script>alert(1)</script></a>", []string{"javascript:alert(1)"}
	v.Cells[0].Token, v.Cells[0].Failure = hostile, hostile
	r := &v.Repository
	r.Status, r.Reason = registry.StatusPartial, hostile
	r.Formats = append(r.Formats, registry.Format{Prefix: hostile, Schema: "javascript:alert(1)", Namespace: hostile})
	r.Warnings, r.Headers = []registry.Warning{{Code: hostile, Detail: hostile}}, []registry.Header{{Name: hostile, Value: hostile}}
	r.Identify.XML, r.Identify.BaseURL, r.Identify.Descriptions = hostile, "javascript:alert(1)", []registry.Description{{Container: hostile, Fields: fields}}
	r.Links = []registry.Link{{Kind: registry.LinkFriend, BaseURL: "https://a.example/?" + hostile}}
	p := newPortal(t, Config{})
	id := p.Add(v)[0]
	check := registry.Check{ID: hostile, Group: hostile, Title: hostile, Detail: hostile, Request: "javascript:alert(1)", Example: hostile}
	if err := p.Store.SaveReport(id, &registry.Report{Checks: []registry.Check{check}}); err != nil {
		t.Fatal(err)
	}

	// Parsing a page fails the test if it has a script, a handler or a javascript: link.
	start := []string{"/", "/search?q=evil", "/search?q=evil&view=sets", "/search?q=" + url.QueryEscape(hostile), "/browse/set?contains=" + url.QueryEscape(hostile)}
	p.crawl(start, unchanged, func(address string, response *httptest.ResponseRecorder) {
		if body := response.Body.String(); strings.HasPrefix(body, "<!doctype") && (strings.Contains(body, "<img src=x") || strings.Contains(body, `href="data:`)) {
			t.Errorf("%s has harvested markup", address)
		}
	})
	set := p.open(repositoryPath(id)).follow(".matrix th a")
	set.want("h1", hostile)
	set.follow("#samples a").want("h1", hostile)
}

func TestAddressesAndKeysStayPrivate(t *testing.T) {
	for _, show := range []bool{false, true} {
		l := newLibrary(t, Config{ShowEmails: show})
		if err := l.Store.SaveReport(l.maps, &registry.Report{Checks: []registry.Check{{Detail: "It gives " + adminEmail + "."}}}); err != nil {
			t.Fatal(err)
		}
		page := repositoryPath(l.maps)
		var want, got []string
		start := []string{api.Root + "/lookup?url=" + mapsURL, api.Root + page, api.Root + page + "/report", page, page + "/identify.xml"}
		if show {
			want = start
		}
		l.crawl(start, unchanged, func(address string, response *httptest.ResponseRecorder) {
			if strings.Contains(response.Body.String(), adminEmail) && (!show || slices.Contains(start, address)) {
				got = append(got, address)
			}
			if strings.Contains(response.Body.String(), "sesame") {
				t.Errorf("%s gives away the key of a list", address)
			}
		})
		if !slices.Equal(got, want) {
			t.Errorf("with ShowEmails %v the address is in %q, want %q", show, got, want)
		}
	}
}
