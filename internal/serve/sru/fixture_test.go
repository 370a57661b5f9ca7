package sru_test

import (
	"encoding/xml"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/sru"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

const (
	publicURL = "https://example.org/registry"
	// hostileName holds markup, and characters that XML cannot carry.
	hostileName = "Hostile <b>&\"]]>\x0b\uFFFE\xff"
	volumes     = 23 // sets of the journal: more than two pages
)

var versions = []string{"1.1", "1.2", "2.0"}

// site is both databases on a small registry.
type site struct {
	*registrytest.Registry
	http.Handler
	t   testing.TB
	ids []registry.ID // the atlas, the journal, the hostile one
}

func newSite(t testing.TB) *site {
	set := registrytest.Set
	atlas := registrytest.Visit("https://atlas.example/oai", "Atlas Archive",
		set("maps", "Why maps?", "Sheets from Zürich"),
		set("maps:paris", "Old maps of Paris", "Plans and views"),
		set("carto", "Cartography", "Old maps and plans of Paris"))
	atlas.Repository.Formats = append(atlas.Repository.Formats,
		registry.Format{Prefix: "mods", Namespace: "http://www.loc.gov/mods/v3"})
	registrytest.AddSample(atlas, "", "A map of the Seine", "")
	registrytest.AddSample(atlas, "carto", "Projections", "")

	journal := registrytest.Visit("http://journal.example:8080/index.php?page=oai", "Bulletin", set("maps", "Maps", ""))
	journal.Repository.Formats = append(journal.Repository.Formats, registry.Format{Prefix: "mods"})
	for i := range volumes {
		journal.Sets = append(journal.Sets, set(fmt.Sprint("v", i), fmt.Sprintf("Volume %02d", i), ""))
	}
	hostile := registrytest.Visit("https://hostile.example/oai", hostileName, set(`"<&>`, hostileName, hostileName))

	s := &site{Registry: registrytest.New(t), t: t}
	s.ids = s.Add(atlas, journal, hostile)
	config := sru.Config{PublicURL: func(*http.Request) string { return publicURL }, Log: slog.New(slog.DiscardHandler)}
	mux := http.NewServeMux()
	for _, database := range []sru.Database{sru.Repositories(s.Searcher, s.Store), sru.Sets(s.Searcher, s.Store)} {
		mux.Handle(database.Path, sru.NewHandler(database, config))
	}
	s.Handler = mux
	return s
}

// response is what the tests read of any operation's response.
type response struct {
	XMLName xml.Name
	Version string   `xml:"version"`
	Total   int      `xml:"numberOfRecords"`
	Next    int      `xml:"nextRecordPosition"`
	Records []record `xml:"records>record"`
	Explain zeeRex   `xml:"record>recordData>explain"`
	Terms   []struct {
		Value string `xml:"value"`
		Count int    `xml:"numberOfRecords"`
		Where string `xml:"whereInList"`
	} `xml:"terms>term"`
	Facets      []facet `xml:"facetedResults>facet"`
	ExtraFacets []facet `xml:"extraResponseData>facetedResults>facet"`
	Diagnostic  fault   `xml:"diagnostics>diagnostic"`
}

type record struct {
	Schema string `xml:"recordSchema"`
	Data   struct {
		Text       string `xml:",chardata"`
		Title      string `xml:"dc>title"`
		ZeeRex     zeeRex `xml:"http://explain.z3950.org/dtd/2.0/ explain"`
		Diagnostic fault  `xml:"diagnostic"`
	} `xml:"recordData"`
	ID       string `xml:"recordIdentifier"`
	Position int    `xml:"recordPosition"`
	Extra    struct {
		XML string `xml:",innerxml"`
	} `xml:"extraRecordData"`
}

type zeeRex struct {
	Host     string `xml:"serverInfo>host"`
	Port     string `xml:"serverInfo>port"`
	Database string `xml:"serverInfo>database"`
	Indexes  []struct {
		Name     string `xml:"id,attr"`
		Scan     bool   `xml:"scan,attr"`
		Sort     bool   `xml:"sort,attr"`
		Supports []struct {
			Type  string `xml:"type,attr"`
			Value string `xml:",chardata"`
		} `xml:"configInfo>supports"`
	} `xml:"indexInfo>index"`
	Schemas []struct {
		Name string `xml:"name,attr"`
		URI  string `xml:"identifier,attr"`
	} `xml:"schemaInfo>schema"`
}

type facet struct {
	Index string `xml:"index"`
	Terms []struct {
		Value string `xml:"actualTerm"`
		Query string `xml:"query"`
		Count int    `xml:"count"`
	} `xml:"terms>term"`
}

type fault struct {
	URI     string `xml:"uri"`
	Details string `xml:"details"`
}

// String returns the number and the details, or "" for no diagnostic.
func (f fault) String() string {
	return strings.TrimSpace(strings.TrimPrefix(f.URI, "info:srw/diagnostic/1/") + " " + f.Details)
}

func (r response) titles() []string {
	var titles []string
	for _, record := range r.Records {
		titles = append(titles, record.Data.Title)
	}
	return titles
}

func (s *site) do(method, target, contentType string, body io.Reader) *httptest.ResponseRecorder {
	request, recorder := httptest.NewRequest(method, "/", body), httptest.NewRecorder()
	request.URL.Path, request.URL.RawQuery, _ = strings.Cut(target, "?")
	request.Header.Set("Content-Type", contentType)
	s.ServeHTTP(recorder, request)
	return recorder
}

func decode[T any](t testing.TB, recorder *httptest.ResponseRecorder) (decoded T) {
	t.Helper()
	if err := xml.Unmarshal(recorder.Body.Bytes(), &decoded); err != nil || recorder.Code != http.StatusOK {
		t.Fatalf("HTTP %d, %v: %s", recorder.Code, err, recorder.Body)
	}
	return decoded
}

// get asks as YAZ does, which calls its empty bodies XML.
func (s *site) get(target string) response {
	s.t.Helper()
	return decode[response](s.t, s.do(http.MethodGet, target, "text/xml", nil))
}

func (s *site) search(path, text string) response {
	s.t.Helper()
	return s.get(path + "?query=" + url.QueryEscape(text))
}
