package web

import (
	"compress/gzip"
	"io"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

func TestOAIByPostCompressedUnderAPrefix(t *testing.T) {
	p := newBagPortal(t, Config{PublicURL: "https://library.example/scout"})
	request := formPost("/scout/oai", url.Values{"verb": {"Identify"}})
	request.Header.Set("Accept-Encoding", "gzip")
	body, err := gzip.NewReader(p.do(request, http.StatusOK).Body)
	if err != nil {
		t.Fatal(err)
	}
	if text, _ := io.ReadAll(body); !strings.Contains(string(text), "<baseURL>https://library.example/scout/oai</baseURL>") {
		t.Errorf("Identify is %s", text)
	}
}

func TestListsHoldTheWholeSelection(t *testing.T) {
	p := newBagPortal(t, Config{})
	for target, want := range map[string]int{"/listfriends.xml?per_page=1": 2, "/friends.xml?q=maps&view=sets": 1, "/friends.xml?q=nothing": 0} {
		if got := strings.Count(p.get(target, http.StatusOK).Body.String(), "</baseURL>"); got != want {
			t.Errorf("%s lists %d, want %d", target, got, want)
		}
	}
}

func TestResolve(t *testing.T) {
	p := newPortal(t, Config{})
	for host, identifier := range map[string]string{"a.example": "a.example", "b.example": "ojs.example", "c.example": "ojs.example"} {
		visit := registrytest.Visit("http://"+host+"/oai", host)
		visit.Repository.Identify.Identifier = identifier
		p.Add(visit)
	}
	const get = "/oai?verb=GetRecord&metadataPrefix=oai_dc&identifier="
	for target, identifier := range map[string]string{
		"/resolve/oai:a.example:article/7":             "oai:a.example:article/7",
		"/resolve/oai:a.example:http:%2F%2Fx%2F%3Fa&b": "oai:a.example:http://x/?a&b",
		"/resolve/oai:a.example:http://x/./1":          "oai:a.example:http://x/./1",
		"/resolve?identifier=+oai:a.example:1":         "oai:a.example:1",
	} {
		if got := p.get(target, http.StatusFound).Header().Get("Location"); got != "http://a.example"+get+url.QueryEscape(identifier) {
			t.Errorf("%s leads to %s", target, got)
		}
	}
	choice := p.parse(p.get("/resolve/oai:ojs.example:1", http.StatusMultipleChoices))
	choice.want("#claims > li > a", "The record at b.example", "The record at c.example")
	if got := choice.href("#claims a"); got != "http://b.example"+get+"oai%3Aojs.example%3A1" {
		t.Errorf("the first choice leads to %s", got)
	}
	p.get("/resolve/oai:unknown.example:1", http.StatusNotFound)
	p.get("/resolve/10.1000/182", http.StatusBadRequest)
	p.get("/resolve", http.StatusOK)
}

func TestResolveKeepsDoubledSlashesUnderAPrefix(t *testing.T) {
	p := newPortal(t, Config{PublicURL: "https://library.example/scout"})
	visit := registrytest.Visit("http://a.example/oai", "A")
	visit.Repository.Identify.Identifier = "a.example"
	p.Add(visit)
	const identifier = "oai:a.example:http://x/1"
	for _, prefix := range []string{"/scout", ""} {
		if got := p.get(prefix+"/resolve/"+identifier, http.StatusFound).Header().Get("Location"); !strings.HasSuffix(got, "="+url.QueryEscape(identifier)) {
			t.Errorf("under %q it leads to %s", prefix, got)
		}
	}
}
