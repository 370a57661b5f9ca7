package web

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

// portal is a server on a real, empty registry.
type portal struct {
	*registrytest.Registry
	server *Server
	t      testing.TB
}

// newPortal fills in the configuration's store and searcher.
func newPortal(t testing.TB, config Config) *portal {
	t.Helper()
	r := registrytest.New(t)
	config.Store, config.Searcher = r.Store, r.Searcher
	server, err := New(config)
	if err != nil {
		t.Fatal(err)
	}
	return &portal{Registry: r, server: server, t: t}
}

// do fails the test unless the answer has the wanted status.
func (p *portal) do(request *http.Request, status int) *httptest.ResponseRecorder {
	p.t.Helper()
	response := httptest.NewRecorder()
	p.server.ServeHTTP(response, request)
	if response.Code != status {
		p.t.Fatalf("%s %s: status %d, want %d\n%s", request.Method, request.URL, response.Code, status, response.Body)
	}
	return response
}

func (p *portal) get(target string, status int) *httptest.ResponseRecorder {
	p.t.Helper()
	return p.do(httptest.NewRequest(http.MethodGet, target, nil), status)
}

// getJSON decodes a good answer.
func getJSON[T any](p *portal, target string) (value T) {
	p.t.Helper()
	if err := json.Unmarshal(p.get(target, http.StatusOK).Body.Bytes(), &value); err != nil {
		p.t.Fatalf("%s: %v", target, err)
	}
	return value
}

// document is a page to make assertions on.
type document struct {
	*goquery.Document
	portal *portal
}

// open gets a good page.
func (p *portal) open(target string) document {
	p.t.Helper()
	return p.parse(p.get(target, http.StatusOK))
}

// parse also fails the test for anything that the Content-Security-Policy would block.
func (p *portal) parse(response *httptest.ResponseRecorder) document {
	p.t.Helper()
	parsed, err := goquery.NewDocumentFromReader(strings.NewReader(response.Body.String()))
	if err != nil {
		p.t.Fatal(err)
	}
	const forbidden = `script:not([src^="/"]), style, [style], [onerror], [onclick], [onload], img:not([src^="/"]), [href^="javascript:"], [href^="about:"]`
	for _, element := range parsed.Find(forbidden).EachIter() {
		markup, _ := goquery.OuterHtml(element)
		p.t.Errorf("forbidden markup: %s", markup)
	}
	return document{parsed, p}
}

// texts returns the text of each element that a selector finds, with single spaces.
func (d document) texts(selector string) []string {
	return d.Find(selector).Map(func(_ int, s *goquery.Selection) string { return strings.Join(strings.Fields(s.Text()), " ") })
}

// want asserts the texts of all the elements that a selector finds.
func (d document) want(selector string, texts ...string) {
	d.portal.t.Helper()
	if diff := cmp.Diff(texts, d.texts(selector), cmpopts.EquateEmpty()); diff != "" {
		d.portal.t.Errorf("%s (-want +got):\n%s", selector, diff)
	}
}

// wantWithin asserts that the elements that a selector finds hold each text somewhere.
func (d document) wantWithin(selector string, texts ...string) {
	d.portal.t.Helper()
	all := strings.Join(d.texts(selector), "\n")
	for _, text := range texts {
		if !strings.Contains(all, text) {
			d.portal.t.Errorf("%s lacks %q in %q", selector, text, all)
		}
	}
}

// href returns where the first link that a selector finds leads.
func (d document) href(selector string) string {
	d.portal.t.Helper()
	address, ok := d.Find(selector).Attr("href")
	if !ok {
		d.portal.t.Fatalf("no link is %s", selector)
	}
	return address
}

// follow opens the first link that a selector finds.
func (d document) follow(selector string) document {
	d.portal.t.Helper()
	address, _, _ := strings.Cut(d.href(selector), "#")
	return d.portal.open(address)
}

// submit sends a GET form with one control filled in, and its hidden ones.
func (d document) submit(selector, name, value string) document {
	d.portal.t.Helper()
	form := d.Find(selector).First()
	if form.Find("[name="+name+"]").Length() != 1 {
		d.portal.t.Fatalf("%s has no one control %s", selector, name)
	}
	params := url.Values{name: {value}}
	for _, input := range form.Find("input[type=hidden]").EachIter() {
		params.Add(input.AttrOr("name", ""), input.AttrOr("value", ""))
	}
	return d.portal.open(form.AttrOr("action", "") + "?" + params.Encode())
}
