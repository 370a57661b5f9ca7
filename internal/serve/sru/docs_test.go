package sru_test

import (
	"net/url"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

// manual is the page of the docs on queries.
type manual string

func readManual(t *testing.T) manual {
	t.Helper()
	text, err := os.ReadFile("../../../docs/queries.md")
	if err != nil {
		t.Fatal(err)
	}
	return manual(strings.ReplaceAll(string(text), "\r\n", "\n"))
}

// between returns the lines that follow the first start, up to an end.
func (m manual) between(t *testing.T, start, end string) []string {
	t.Helper()
	_, rest, found := strings.Cut(string(m), start)
	if !found {
		t.Fatalf("the page has no %q", start)
	}
	text, _, _ := strings.Cut(rest, end)
	return strings.Split(text, "\n")[1:]
}

// examples returns the first two columns of the table whose first column has this heading.
func (m manual) examples(t *testing.T, heading string) map[string]string {
	t.Helper()
	examples := map[string]string{}
	for _, row := range m.between(t, "\n| "+heading+" |", "\n\n")[1:] {
		cells := strings.Split(row, "|")
		for example := range strings.SplitSeq(strings.Trim(cells[1], "` "), "`, `") {
			examples[example] = strings.TrimSpace(cells[2])
		}
	}
	return examples
}

func TestDocsExamplesFindSomething(t *testing.T) {
	s, page := newSite(t), readManual(t)
	s.Add(registrytest.Visit("https://press.example/oai", "Press Archive",
		registrytest.Set("dailies", "Tageszeitungen", ""), registrytest.Set("post", "War letters", "")))
	for words := range page.examples(t, "Words") {
		request, err := query.Selection{Words: words}.Request()
		if err != nil {
			t.Fatalf("%s: %v", words, err)
		}
		if results, err := s.Searcher.Search(t.Context(), request); err != nil || results.Total == 0 {
			t.Errorf("%s finds nothing: %v", words, err)
		}
	}
	for text := range page.examples(t, "CQL") {
		if r := s.search("/sru", text); r.Total == 0 {
			t.Errorf("%s finds nothing: %s", text, r.Diagnostic)
		}
	}
	for target := range page.examples(t, "Request") {
		r := s.get(target)
		if len(r.Records)+len(r.Terms)+len(r.Explain.Indexes) == 0 || strings.Contains(target, "facet") && r.Facets == nil {
			t.Errorf("%s gives nothing: %s", target, r.Diagnostic)
		}
	}
}

func TestDocsDiagnostics(t *testing.T) {
	s := newSite(t)
	for text, want := range readManual(t).examples(t, "Faulty CQL") {
		if got := s.search("/sru", text).Diagnostic; got.URI != "info:srw/diagnostic/1/"+want {
			t.Errorf("%s: got %q, want %s", text, got, want)
		}
	}
}

func TestDocsHitContext(t *testing.T) {
	want := regexp.MustCompile(`>\s+<`).ReplaceAllString(strings.Join(readManual(t).between(t, "```xml", "\n```"), ""), "><")
	if got := newSite(t).get("/sru?query=" + url.QueryEscape("set.name=paris")).Records[0].Extra.XML; got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
}

func TestDocsNameEveryIndex(t *testing.T) {
	page := string(readManual(t))
	for _, index := range append(query.Indexes(query.Repositories), query.Indexes(query.Sets)...) {
		name := index.Name()
		if index.Base == string(index.Facet) {
			name = index.Base
		}
		if !strings.Contains(page, "`"+name+"`") {
			t.Errorf("the page lacks %s", index.Name())
		}
	}
	for _, set := range query.ContextSets() {
		if !strings.HasPrefix(set.URI, "info:") && !strings.Contains(page, set.URI) {
			t.Errorf("the page lacks %s", set.URI)
		}
	}
}
