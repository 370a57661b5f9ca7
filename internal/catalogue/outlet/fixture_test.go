package outlet_test

import (
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"log/slog"
	"maps"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/catalogue/outlet"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/oaiserver"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
	"github.com/oaiscout/oaiscout/search"
)

// fixture is a real catalogue with its index, and a clock that moves only when told.
type fixture struct {
	t       testing.TB
	store   *cataloguestore.Store
	index   *search.EmbeddedWorks
	works   *search.WorkSearcher
	service *outlet.Service
	now     time.Time
	release string
	// invert stands for a release that judges records differently.
	invert bool
}

func newFixture(t testing.TB) *fixture {
	log := slog.New(slog.DiscardHandler)
	f := &fixture{t: t, now: time.Date(2030, 1, 2, 3, 4, 5, 0, time.UTC)}
	var err error
	f.store, err = cataloguestore.Open(t.TempDir(), log)
	f.ok(err)
	x := indexer.NewWorks(t.TempDir(), f.store, log)
	f.index = search.NewEmbeddedWorks(f.store, x)
	f.works = search.NewWorkSearcher(f.index, f.store)
	t.Cleanup(func() { f.ok(errors.Join(f.index.Close(), x.Close(), f.store.Close())) })
	f.restart()
	return f
}

func (f *fixture) restart() {
	f.service = outlet.New(outlet.Config{
		Store:   f.store,
		Now:     func() time.Time { return f.now },
		Version: func() (string, error) { return f.release, nil },
		Match: func(ctx context.Context, queries []query.Query, records []*catalogue.Record) ([][]bool, error) {
			if f.invert {
				queries = []query.Query{query.Not{Query: queries[0]}}
			}
			return f.works.Match(ctx, queries, records)
		},
	})
}

func (f *fixture) ok(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal(err)
	}
}

func same[T any](t testing.TB, what string, want, got T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

// source is a source that a test feeds by hand.
type source struct {
	catalogue.Source
	f *fixture
}

func (f *fixture) addSource(host, set, prefix, namespace string) source {
	baseURL := "http://" + host + "/oai"
	added := catalogue.Source{
		Repository: registry.IDFor(baseURL), BaseURL: baseURL, Name: host, Set: set, Format: prefix,
		Namespace: namespace,
	}
	_, err := f.store.AddSources(&added)
	f.ok(err)
	_, err = f.store.UpdateSource(added.ID, func(state *cataloguestore.SourceState) {
		state.Passes, state.Pass = 1, &cataloguestore.Pass{Number: 1}
	})
	f.ok(err)
	return source{added, f}
}

func (f *fixture) addDC(host string) source { return f.addSource(host, "", registry.DublinCore, "") }

// dc takes pairs of an element's name and its text.
func dc(pairs ...string) string {
	text := `<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">`
	for pair := range slices.Chunk(pairs, 2) {
		text += fmt.Sprintf("<dc:%s>%s</dc:%[1]s>", pair[0], pair[1])
	}
	return text + "</oai_dc:dc>"
}

func (s source) arrival(identifier, metadata, more string) cataloguestore.Arrival {
	return cataloguestore.Received(&s.Source, xmltree.ParseString("<record><header><identifier>"+identifier+
		"</identifier><datestamp>2020-01-01</datestamp></header><metadata>"+metadata+"</metadata>"+more+"</record>"))
}

func (s source) commit(arrivals ...cataloguestore.Arrival) {
	s.f.t.Helper()
	_, err := s.f.store.Commit(s.ID, arrivals, nil)
	s.f.ok(err)
}

func (s source) put(identifier, metadata string) { s.commit(s.arrival(identifier, metadata, "")) }

func (s source) delete(identifier string) { s.commit(cataloguestore.Withdrawn(identifier)) }

func (f *fixture) apply(file string) {
	f.t.Helper()
	_, err := f.service.Apply(f.t.Context(), file)
	f.ok(err)
}

type record struct {
	Header struct {
		Status     string   `xml:"status,attr"`
		Identifier string   `xml:"identifier"`
		Sets       []string `xml:"setSpec"`
	} `xml:"header"`
	Metadata struct {
		XML string `xml:",innerxml"`
	} `xml:"metadata"`
	Origin origin `xml:"about>provenance>originDescription"`
}

type origin struct {
	Altered    bool    `xml:"altered,attr"`
	BaseURL    string  `xml:"baseURL"`
	Identifier string  `xml:"identifier"`
	Datestamp  string  `xml:"datestamp"`
	Earlier    *origin `xml:"originDescription"`
}

type response struct {
	Date  string `xml:"responseDate"`
	Error struct {
		Code string `xml:"code,attr"`
	} `xml:"error"`
	Body struct {
		Records  []record `xml:"record"`
		Token    string   `xml:"resumptionToken"`
		Sets     []string `xml:"set>setSpec"`
		Prefixes []string `xml:"metadataFormat>metadataPrefix"`
	} `xml:",any"`
}

func (f *fixture) answer(name, arguments string) string {
	f.t.Helper()
	opened, err := f.service.Open(name)
	f.ok(err)
	var out strings.Builder
	site := oaiserver.Site{URL: "http://hub.example"}
	f.ok(oaiserver.Answer(f.t.Context(), &out, oaiserver.OutletEndpoint(opened), site, "/oai", arguments))
	return out.String()
}

func (f *fixture) ask(name, arguments string) (r response) {
	f.t.Helper()
	f.ok(xml.Unmarshal([]byte(f.answer(name, arguments)), &r))
	return r
}

// harvester keeps a copy of one list of an outlet by incremental harvests.
type harvester struct {
	f          *fixture
	name, list string
	from       string
	held       map[string]record // by the outlet's identifier
}

// harvester makes a first harvest. list holds the metadataPrefix, and perhaps a set.
func (f *fixture) harvester(name, list string) *harvester {
	h := &harvester{f: f, name: name, list: list, held: map[string]record{}}
	h.harvest()
	return h
}

// harvest returns what has changed, sorted: the identifier at the source, behind a - if the record is deleted.
func (h *harvester) harvest() string {
	h.f.t.Helper()
	h.f.ask(h.name, "verb=Identify") // so that what has changed so far is stamped before the clock moves
	h.f.now = h.f.now.Add(time.Minute)
	arguments := "verb=ListRecords&metadataPrefix=" + h.list
	if h.from != "" {
		arguments += "&from=" + h.from
	}
	var changes []string
	page := h.f.ask(h.name, arguments)
	for h.from = page.Date; ; {
		for _, r := range page.Body.Records {
			if r.Header.Status == "" {
				changes, h.held[r.Header.Identifier] = append(changes, r.Origin.Identifier), r
			} else if old, held := h.held[r.Header.Identifier]; held {
				changes = append(changes, "-"+old.Origin.Identifier)
				delete(h.held, r.Header.Identifier)
			}
		}
		if page.Body.Token == "" {
			break
		}
		page = h.f.ask(h.name, "verb=ListRecords&resumptionToken="+url.QueryEscape(page.Body.Token))
	}
	slices.Sort(changes)
	return strings.Join(changes, " ")
}

// bySource returns what is held by the identifier at the source.
func (h *harvester) bySource() map[string]record {
	records := map[string]record{}
	for _, r := range h.held {
		records[r.Origin.Identifier] = r
	}
	return records
}

func (h *harvester) String() string {
	return strings.Join(slices.Sorted(maps.Keys(h.bySource())), " ")
}
