package oaiserver

import (
	"encoding/base64"
	"encoding/xml"
	"errors"
	"fmt"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

const (
	siteURL = "http://127.0.0.1:8080"
	listAll = "verb=ListRecords&metadataPrefix=oai_dc"
)

type fixture struct {
	*registrytest.Registry
	t        testing.TB
	endpoint *Registry
	now      time.Time
}

func newFixture(t testing.TB, visits ...*registry.Visit) *fixture {
	f := &fixture{Registry: registrytest.New(t), t: t, now: registrytest.Day.AddDate(0, 1, 0)}
	f.Add(visits...)
	f.restart()
	return f
}

func (f *fixture) restart() {
	f.endpoint = NewRegistry(f.Store, f.Searcher)
	f.endpoint.clock.Source = func() time.Time { return f.now }
}

func (f *fixture) ok(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal(err)
	}
}

func visit(host, identifier string) *registry.Visit {
	v := registrytest.Visit("http://"+host+"/oai", "Bibliothèque <"+host+">")
	v.Repository.Identify.Identifier = identifier
	return v
}

func numbered(n int) []*registry.Visit {
	visits := make([]*registry.Visit, n)
	for i := range visits {
		host := fmt.Sprintf("r%05d.example", i)
		visits[i] = visit(host, host)
	}
	return visits
}

type token struct {
	Text   string `xml:",chardata"`
	Size   int    `xml:"completeListSize,attr"`
	Cursor int    `xml:"cursor,attr"`
}

type reply struct {
	Date    string `xml:"responseDate"`
	Request struct {
		Verb string `xml:"verb,attr"`
	} `xml:"request"`
	Fault struct {
		Code string `xml:"code,attr"`
	} `xml:"error"`
	Body struct {
		Earliest string   `xml:"earliestDatestamp"`
		Sets     []string `xml:"set>setSpec"`
		Records  []struct {
			Header struct {
				Status     string   `xml:"status,attr"`
				Identifier string   `xml:"identifier"`
				Datestamp  string   `xml:"datestamp"`
				Sets       []string `xml:"setSpec"`
			} `xml:"header"`
			Title string `xml:"metadata>dc>title"`
		} `xml:"record"`
		Token *token `xml:"resumptionToken"`
	} `xml:",any"`
	text string
}

func (f *fixture) ask(arguments string) reply {
	f.t.Helper()
	var out strings.Builder
	f.ok(Answer(f.t.Context(), &out, f.endpoint, Site{URL: siteURL}, RegistryPath, arguments))
	r := reply{text: out.String()}
	f.ok(xml.Unmarshal([]byte(r.text), &r))
	return r
}

func (r reply) lines() (lines []string) {
	for _, record := range r.Body.Records {
		h := record.Header
		lines = append(lines, strings.TrimSpace(fmt.Sprint(h.Identifier, " ", h.Sets, " ", h.Status)))
	}
	return lines
}

func same[T any](t testing.TB, what string, want, got T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

// after checks what an incremental harvest gets once a change has been made.
func (f *fixture) after(what string, change func(), want ...string) {
	f.t.Helper()
	f.now = f.now.Add(time.Hour)
	last := f.ask(listAll).Date
	change()
	same(f.t, "after "+what, want, f.ask(listAll+"&from="+last).lines())
}

func TestIncrementalHarvestsGetEveryChangeAndNoMore(t *testing.T) {
	f := newFixture(t, visit("a.example", "a.example"), visit("b.example", ""))
	same(t, "first dates",
		[]string{"http://a.example/oai [URL]", "http://b.example/oai [URL]", "urn:oaiscout:id:a.example [ID]"},
		f.ask(listAll+"&from=2025-03-04&until=2025-03-04").lines())
	collections, ctx := collection.New(f.Store.Collections(), f.Store.Curators(), f.Store, f.Searcher), t.Context()

	f.after("a visit that changed nothing", func() {
		again := visit("a.example", "a.example")
		again.Repository.LastVisit = f.now
		f.Add(again)
	})
	f.after("a restart", f.restart)
	f.after("a note", func() {
		f.ok(f.Store.SaveNote(registry.Note{Repository: registry.IDFor("http://b.example/oai"), Description: "Maps"}))
	}, "http://b.example/oai [URL]")
	f.after("a new language", func() {
		again := visit("b.example", "")
		again.Repository.LastVisit, again.Repository.Profile.Languages = f.now, []registry.Finding{{Value: "fi"}}
		_, err := f.Store.Commit(again)
		f.ok(err)
	}, "http://b.example/oai [URL]")
	f.after("a second claim", func() { f.Add(visit("c.example", "A.example")) },
		"http://c.example/oai [URL]", "urn:oaiscout:id:a.example [ID] deleted")
	f.after("a removal", func() { f.ok(f.Store.Remove(registry.IDFor("http://c.example/oai"), "")) },
		"http://c.example/oai [URL] deleted", "urn:oaiscout:id:a.example [ID]")
	f.after("joining a collection", func() {
		f.ok(collections.Create(ctx, registry.Collection{Slug: "arts", Name: "Arts"}))
		f.ok(collections.Create(ctx, registry.Collection{Slug: "maps", Name: "Maps", Parent: "arts", Query: "q=maps"}))
	}, "http://b.example/oai [URL arts:maps]")
	f.after("a move", func() {
		moved := visit("d.example", "")
		moved.Repository.ID = registry.IDFor("http://b.example/oai")
		f.Add(moved)
		f.ok(f.Store.ReinstateNotes(moved.Repository.ID)) // its note is what puts it in the collection
	}, "http://b.example/oai [URL arts:maps] deleted", "http://d.example/oai [URL arts:maps]")
	f.after("the clock was set back", func() {
		f.now = f.now.AddDate(0, 0, -1)
		f.Add(visit("e.example", ""))
	}, "http://e.example/oai [URL]")

	f.restart()
	same(t, "the parent set", []string{"http://b.example/oai [URL arts:maps] deleted",
		"http://d.example/oai [URL arts:maps]"}, f.ask(listAll+"&set=arts").lines())
	same(t, "sets", []string{"URL", "ID", "arts", "arts:maps"}, f.ask("verb=ListSets").Body.Sets)
	same(t, "earliest", "2025-03-04T12:00:00Z", f.ask("verb=Identify").Body.Earliest)
	const get = "verb=GetRecord&metadataPrefix=oai_dc&identifier="
	same(t, "a live record", "Bibliothèque <a.example>", f.ask(get + "urn:oaiscout:id:a.example").Body.Records[0].Title)
	same(t, "a deleted record", []string{"http://c.example/oai [URL] deleted"},
		f.ask(get+"http://c.example/oai").lines())
}

func TestTokensStayRightWhileDataChanges(t *testing.T) {
	f := newFixture(t, numbered(pageSize+2)...)
	first := f.ask(listAll + "&set=URL")
	same(t, "first token", token{first.Body.Token.Text, pageSize + 2, 0}, *first.Body.Token)
	resume := "verb=ListRecords&resumptionToken=" + first.Body.Token.Text

	f.Add(visit("a.example", ""), visit("z.example", ""))
	f.ok(f.Store.Remove(registry.IDFor("http://r00200.example/oai"), ""))
	same(t, "the rest", []string{"http://r00200.example/oai [URL] deleted", "http://r00201.example/oai [URL]"},
		f.ask(resume).lines())
	f.restart()
	last := f.ask(resume)
	same(t, "the rest after a restart", []string{
		"http://r00201.example/oai [URL]", "http://a.example/oai [URL]",
		"http://r00200.example/oai [URL] deleted", "http://z.example/oai [URL]",
	}, last.lines())
	same(t, "last token", token{"", pageSize + 4, pageSize}, *last.Body.Token)

	for _, bad := range []string{resume[:len(resume)-3], strings.Replace(resume, "ListRecords", "ListIdentifiers", 1)} {
		same(t, bad, badResumptionToken, f.ask(bad).Fault.Code)
	}
}

func TestTokensAndDatestampsOfTheFirstReleaseHold(t *testing.T) {
	f := newFixture(t, visit("a.example", ""))
	stamped := time.Date(2025, 3, 20, 1, 2, 3, 0, time.UTC)
	summaries, err := f.Searcher.Listed(t.Context())
	f.ok(err)
	f.ok(f.Store.StartLedger(registrytest.Day))
	f.ok(f.Store.Ledger().Put([]registry.LedgerItem{{
		Identifier: "http://a.example/oai", Repository: summaries[0].ID, Sets: []string{setURL},
		Digest: digest(summaries[0]), Datestamp: stamped,
	}}))
	old := "after=http%3A%2F%2F0.example%2Foai&cursor=200&metadataPrefix=oai_dc&verb=ListRecords"
	records := f.ask("verb=ListRecords&resumptionToken=" + base64.RawURLEncoding.EncodeToString([]byte(old))).Body.Records
	if len(records) != 1 || records[0].Header.Datestamp != "2025-03-20T01:02:03Z" {
		t.Errorf("got %+v", records)
	}
}

func badRequests() map[string][]string {
	const get = "verb=GetRecord&metadataPrefix=oai_dc&identifier="
	return map[string][]string{
		badVerb: {"", "junk", "verb=junk", "verb=identify", "verb=Identify&verb=Identify", "%zz"},
		badArgument: {
			"verb=Identify&set=a", "verb=Identify&resumptionToken=a", "verb=GetRecord&metadataPrefix=oai_dc",
			"verb=GetRecord&identifier=a", get,
			"verb=ListRecords", "verb=ListIdentifiers&until=junk",
			"verb=ListRecords&resumptionToken=junk&until=2000-02-05", "verb=ListRecords&metadataPrefix=a+b",
			listAll + "&metadataPrefix=oai_dc", listAll + "&set=a::b", listAll + "&set=%zz", listAll + "&%01=%ff",
			listAll + "&from=2025-02-30", listAll + "&from=0000-01-01",
			listAll + "&from=2025-01-01T00:00:00.5Z", listAll + "&from=2025-01-01T1:00:00Z",
			listAll + "&from=2025-01-02&until=2025-01-01",
			listAll + "&from=2002-02-05&until=2002-02-06T05:35:00Z",
		},
		badResumptionToken: {"verb=ListRecords&resumptionToken=junk",
			"verb=ListIdentifiers&resumptionToken=%00%22", "verb=ListSets&resumptionToken=a"},
		cannotDisseminateFormat: {"verb=ListIdentifiers&metadataPrefix=mods",
			"verb=GetRecord&metadataPrefix=mods&identifier=http://a.example/oai"},
		idDoesNotExist: {get + "oai:a.example:1", get + url.QueryEscape(`invalid"id`),
			get + url.QueryEscape("a://[%"), "verb=ListMetadataFormats&identifier=a"},
		noRecordsMatch: {
			listAll + "&until=2025-03-03", listAll + "&until=0001-01-01T00:00:00Z",
			listAll + "&from=2025-03-04T12:00:01Z", listAll + "&set=U", listAll + "&set=URL:a",
		},
	}
}

func TestBadRequests(t *testing.T) {
	f := newFixture(t, visit("a.example", ""))
	for code, requests := range badRequests() {
		for _, arguments := range requests {
			r := f.ask(arguments)
			same(t, arguments, code, r.Fault.Code)
			same(t, arguments+" is repeated", code != badVerb && code != badArgument, r.Request.Verb != "")
		}
	}
}

func TestIdentify(t *testing.T) {
	text := newFixture(t, visit("a.example", "")).ask("verb=Identify").text
	for _, want := range []string{"<baseURL>" + siteURL + "/oai</baseURL>", "<baseURL>http://a.example/oai</baseURL>",
		"<deletedRecord>persistent<"} {
		if !strings.Contains(text, want) {
			t.Errorf("Identify lacks %s:\n%s", want, text)
		}
	}
	for _, c := range [][3]string{
		{"Ann <ann@library.example>", siteURL, "ann@library.example"},
		{"", "https://registry.example/scout", "postmaster@registry.example"},
		{"", siteURL, "postmaster@oaiscout.invalid"},
	} {
		same(t, "adminEmail", c[2], Site{Contact: c[0], URL: c[1]}.adminEmail())
	}
}

func TestClaimants(t *testing.T) {
	aggregator := visit("union.example", "")
	aggregator.Repository.Profile.Identifiers = []string{"a.example", "seen.example"}
	f := newFixture(t, visit("a.example", "a.example"), visit("b.example", "ojs.example"),
		visit("c.example", "ojs.example"))
	_, err := f.Store.Commit(aggregator)
	f.ok(err)
	f.Sync()
	for identifier, want := range map[string][]string{
		"oai:A.example:1/2:3": {"a.example"}, "oai:ojs.example:1": {"b.example", "c.example"},
		"oai:seen.example:1": {"union.example"}, "oai:*:1": nil,
	} {
		claimants, err := f.endpoint.Claimants(t.Context(), identifier)
		f.ok(err)
		var got []string
		for _, claimant := range claimants {
			got = append(got, registry.Host(claimant.BaseURL))
		}
		same(t, identifier, want, got)
	}
	if _, err := f.endpoint.Claimants(t.Context(), "oai:a.example"); !errors.Is(err, ErrNoOAIIdentifier) {
		t.Errorf("two parts give %v", err)
	}
}
