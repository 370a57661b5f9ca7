package oaipmh

import (
	"fmt"
	"net/http"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const base = "http://a.example/oai"

// archive has seven sets and seven records, three to a page.
func archive() *oaitest.Repository {
	return &oaitest.Repository{
		Name: "Archive", PageSize: 3,
		Sets: oaitest.List[oaitest.Set]{Len: 7, At: func(i int) oaitest.Set {
			return oaitest.Set{Spec: fmt.Sprint("e", i), Name: "Set"}
		}},
		Records: oaitest.List[oaitest.Record]{Len: 7, At: func(i int) oaitest.Record {
			return oaitest.Record{Identifier: fmt.Sprint("e", i), Title: "Map"}
		}},
	}
}

func connect(faults ...oaitest.Fault) (*fetch.Session, *oaitest.Network) {
	network := &oaitest.Network{}
	network.Handle(base, oaitest.With(archive(), faults...))
	network.Handle("https://b.example/new", archive())
	return fetch.New(fetch.Config{Transport: network}).Session(fetch.Options{}), network
}

func codes(warnings []registry.Warning) string {
	var codes []string
	for _, warning := range warnings {
		codes = append(codes, warning.Code)
	}
	return strings.Join(codes, " ")
}

func TestIdentify(t *testing.T) {
	const moved = "https://b.example/new"
	notPosted := func(r *http.Request) bool { return r.Method != http.MethodPost }
	for _, c := range []struct {
		name           string
		fault          oaitest.Fault
		baseURL, codes string
	}{
		{"moved for good", oaitest.Respond(301, "", "Location", moved+"?verb=Identify"), moved, ""},
		{"moved for now",
			oaitest.When(oaitest.Verb("Identify"), oaitest.Respond(302, "", "Location", moved+"?verb=Identify")), base,
			WrongBaseURL},
		{"moved for good without the query", oaitest.Respond(301, "", "Location", moved), moved, QueryLost},
		{"moved for now without the query", oaitest.Respond(302, "", "Location", moved), base,
			QueryLost + " " + WrongBaseURL},
		{"POST only", oaitest.When(notPosted, oaitest.Respond(405, "")), base, PostOnly},
		{"POST only, by status 400", oaitest.When(notPosted, oaitest.Respond(400, "Use POST")), base, PostOnly},
		{"POST only, by badVerb", oaitest.When(notPosted, oaitest.Refuse(BadVerb)), base, PostOnly},
		{"wrong case", oaitest.Replace(`repositoryName`, "RepositoryName"), base, xmltree.WrongCase},
		{"no namespace", oaitest.Replace(` xmlns="[^"]*"`, ""), base, WrongNamespace},
		{"https namespace", oaitest.Replace(`http://www`, "https://www"), base, WrongNamespace},
		{"wrong base URL", oaitest.Replace(`<baseURL>[^<]*`, "<baseURL>http://localhost:8080/oai"), base, WrongBaseURL},
		{"status 500", oaitest.Edit(func(_ *http.Request, a *oaitest.Answer) { a.Status = 500 }), base, WrongStatus},
		{"PHP crashes at first",
			oaitest.When(oaitest.Times(1, oaitest.Verb("Identify")), oaitest.Respond(200, "<br /><b>Fatal error</b>")),
			base, Retried},
		{"empty at first", oaitest.When(oaitest.Times(3, oaitest.Verb("Identify")), oaitest.Respond(200, "")),
			base, Retried},
	} {
		t.Run(c.name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				session, _ := connect(c.fault)
				client := NewClient(session, base)
				response, err := client.Identify(t.Context())
				if err != nil || response.Element("Identify").ChildText("repositoryName") != "Archive" {
					t.Fatal(err)
				}
				if client.BaseURL() != c.baseURL || codes(client.Warnings()) != c.codes {
					t.Errorf("at %s with warnings %v, want %s with %q",
						client.BaseURL(), client.Warnings(), c.baseURL, c.codes)
				}
				if formats, err := client.Formats(t.Context()); err != nil || len(formats) != 1 {
					t.Errorf("the next request gives %v, %v", formats, err)
				}
			})
		})
	}
}

func TestProbeNamesWhatItFinds(t *testing.T) {
	for _, c := range []struct {
		fault    oaitest.Fault
		status   registry.Status
		reason   string
		requests int
	}{
		{oaitest.Respond(200, "<html><title>Town Library</title>"), registry.StatusNotOAI,
			"an HTML page, titled “Town Library”", 1},
		{oaitest.Respond(200, "<rss/>"), registry.StatusNotOAI, "XML whose root is <rss>", 1},
		{oaitest.Respond(200, `{"a": 1}`), registry.StatusNotOAI, "not XML", 1},
		{oaitest.Respond(200, ""), registry.StatusNotOAI, "empty", 2},
		{oaitest.Respond(500, ""), registry.StatusDown, "HTTP 500", 2},
		{oaitest.Respond(405, ""), registry.StatusDown, "HTTP 405", 2},
		{oaitest.Respond(301, "", "Location", "https://b.example/"), registry.StatusDown, "HTTP 404", 1},
		{oaitest.Refuse(BadVerb), registry.StatusDown, BadVerb, 2},
		{oaitest.Respond(400, ""), registry.StatusDown, "HTTP 400", 2},
		{oaitest.Respond(403, ""), registry.StatusBlocked, "403", 1},
	} {
		synctest.Test(t, func(t *testing.T) {
			session, network := connect(c.fault)
			_, err := Probe(t.Context(), session, "a.example/oai?verb=ListSets")
			if err == nil || StatusOf(err) != c.status || !strings.Contains(err.Error(), c.reason) ||
				network.Requests("a.example") != c.requests {
				t.Errorf("got %v after %d requests, want %s, %q and %d",
					err, network.Requests("a.example"), c.status, c.reason, c.requests)
			}
		})
	}
	session, _ := connect()
	endpoint, err := Probe(t.Context(), session, "a.example/oai?verb=ListSets")
	if err != nil || endpoint.BaseURL != base || endpoint.Identify == nil {
		t.Errorf("got %+v, %v", endpoint, err)
	}
}

func TestSendLeavesWrongRequestsAlone(t *testing.T) {
	session, network := connect()
	for _, method := range []string{http.MethodGet, http.MethodPost} {
		response, err := NewClient(session, base).Send(t.Context(), method, "verb=Identify&verb=Identify")
		if err != nil || Code(response.Err("Identify")) != BadVerb || len(response.Warnings) > 0 {
			t.Errorf("%s: %+v, %v", method, response, err)
		}
	}
	if got := network.Requests("a.example"); got != 2 {
		t.Errorf("%d requests", got)
	}
}
