package sru_test

import (
	"encoding/xml"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/registry"
)

func TestQueriesFindTheRightRecords(t *testing.T) {
	s := newSite(t)
	for _, c := range []struct{ path, query, want string }{
		{"/sru", `maps`, "Atlas Archive|Bulletin"},
		{"/sru", `set.name = maps not set.name = cartography`, "Bulletin"},
		{"/sru", `set.name = why and set.name = old`, "Atlas Archive"},
		{"/sru", `set.name all "why old"`, ""},
		{"/sru", `dc.identifier = "http://www.atlas.example/oai/"`, "Atlas Archive"},
		{"/sru", `net.host = j*.example`, "Bulletin"},
		{"/sru", `oai.format = MODS and oai.setCount > 3`, "Bulletin"},
		{"/sru", `oai.recordCount <> 7`, "Atlas Archive"},
		{"/sru", `maps and dc.date = 2025-03-04`, "Atlas Archive|Bulletin"},
		{"/sru", `dc.date > 2025-03-04 or dc.date < 2025`, ""},
		{"/sru/sets", `map`, ""},
		{"/sru/sets", `set.name =/stem map`, "Maps|Old maps of Paris|Why maps?"},
		{"/sru/sets", `set.name == maps`, "Maps"},
		{"/sru/sets", `set.name = maps^`, "Maps|Why maps?"},
		{"/sru/sets", `maps and set.name <> maps`, "Cartography|Old maps of Paris|Why maps?"},
		{"/sru/sets", `dc.identifier = maps`, "Maps|Why maps?"},
		{"/sru/sets", `set.spec = maps:*`, "Old maps of Paris"},
		{"/sru/sets", `zurich`, "Why maps?"},
		{"/sru/sets", `paris prox/distance=4 maps`, "Cartography"},
		{"/sru/sets", `paris prox/distance<=4/ordered maps`, ""},
		{"/sru/sets", `sample.title = projections`, "Cartography"},
		{"/sru/sets", `oai.identify = bulletin not volume`, "Maps"},
	} {
		r := s.search(c.path, c.query+" sortBy title")
		if got := strings.Join(r.titles(), "|"); got != c.want || r.Diagnostic.URI != "" {
			t.Errorf("%s %s: got %q and diagnostic %q, want %q", c.path, c.query, got, r.Diagnostic, c.want)
		}
	}
}

func TestPagingReachesTheLastHit(t *testing.T) {
	s := newSite(t)
	var want []string
	for i := range volumes {
		want = append(want, fmt.Sprintf("Volume %02d", volumes-1-i))
	}
	for _, version := range versions {
		var got []string
		for start := 1; start != 0; {
			r := s.get(fmt.Sprintf("/sru/sets?version=%s&query=volume&sortKeys=title,,0&startRecord=%d", version,
				start))
			if r.Version != version || r.Total != volumes || r.Records[0].Position != start {
				t.Fatalf("%s from %d: %+v", version, start, r)
			}
			got, start = append(got, r.titles()...), r.Next
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s: %s", version, diff)
		}
	}
}

func TestNoHitsIsNoError(t *testing.T) {
	body := newSite(t).do(http.MethodGet, "/sru?version=1.2&query=nothing&startRecord=1", "", nil).Body.String()
	const want = `<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/"><version>1.2</version><numberOfRecords>0</numberOfRecords></searchRetrieveResponse>`
	if body != xml.Header+want+"\n" {
		t.Error(body)
	}
}

func TestRecordIdentifierFindsItsRecord(t *testing.T) {
	s := newSite(t)
	for _, path := range []string{"/sru", "/sru/sets"} {
		for _, record := range s.search(path, "maps").Records {
			if r := s.search(path, "rec.id = "+record.ID); r.Total != 1 || r.Records[0].ID != record.ID {
				t.Errorf("%s: %s finds %v", path, record.ID, r.titles())
			}
		}
	}
}

func TestHarvestedTextStaysTextInBothPackings(t *testing.T) {
	s := newSite(t)
	const want = "Hostile <b>&\"]]>\uFFFD\uFFFD\uFFFD"
	for _, path := range []string{"/sru", "/sru/sets"} {
		if got := s.search(path, "hostile").Records[0].Data.Title; got != want {
			t.Errorf("%s: got %q", path, got)
		}
		for _, packing := range []string{"version=1.1&recordPacking=string",
			"recordXMLEscaping=string&recordPacking=packed"} {
			var unpacked struct {
				Title string `xml:"title"`
			}
			text := s.get(path + "?query=hostile&" + packing).Records[0].Data.Text
			if err := xml.Unmarshal([]byte(text), &unpacked); err != nil || unpacked.Title != want {
				t.Errorf("%s with %s: %v in %s", path, packing, err, text)
			}
		}
	}
}

func TestZeeRexRecord(t *testing.T) {
	record := newSite(t).get("/sru?query=bulletin&recordSchema=zeerex").Records[0]
	z := record.Data.ZeeRex
	got := fmt.Sprint(record.Schema, " ", z.Host, " ", z.Port, " ", z.Database, " ", z.Schemas)
	if want := "http://explain.z3950.org/dtd/2.0/ journal.example 8080 index.php?page=oai [{oai_dc oai_dc} " +
		"{mods mods}]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestNotesAreInRecords(t *testing.T) {
	s := newSite(t)
	for path, spec := range map[string]string{"/sru": "", "/sru/sets": "carto"} {
		if err := s.Store.SaveNote(registry.Note{Repository: s.ids[0], Set: spec,
			Description: "Globes of " + path}); err != nil {
			t.Fatal(err)
		}
		s.Sync()
		if body := s.do(http.MethodGet, path+"?query=description=globes", "",
			nil).Body.String(); !strings.Contains(body, "<dc:description>Globes of "+path+"<") {
			t.Errorf("%s: %s", path, body)
		}
	}
}

func TestRemovedRepositoryKeepsItsPlace(t *testing.T) {
	s := newSite(t)
	if err := s.Store.Remove(s.ids[0], ""); err != nil { // the index has not heard of it yet
		t.Fatal(err)
	}
	r := s.search("/sru", "maps sortBy title")
	gone := r.Records[0]
	if gone.Schema != "info:srw/schema/1/diagnostics-v1.1" ||
		gone.Data.Diagnostic.String() != "65 "+string(s.ids[0]) || r.Records[1].Data.Title != "Bulletin" {
		t.Errorf("%+v", r.Records)
	}
}

func TestFacetTermsGiveTheirCounts(t *testing.T) {
	s := newSite(t)
	for _, path := range []string{"/sru", "/sru/sets"} {
		facets := s.get(path + "?query=hostile+or+maps&facetLimit=-1").Facets
		if len(facets) < 5 {
			t.Errorf("%s: only %v", path, facets)
		}
		for _, facet := range facets {
			for _, term := range facet.Terms {
				if got := s.search(path, term.Query).Total; got != term.Count {
					t.Errorf("%s %s: counted %d, but finds %d", path, term.Query, term.Count, got)
				}
			}
		}
	}
}

func TestFacetParameters(t *testing.T) {
	s := newSite(t)
	for params, want := range map[string]string{
		"facetLimit=1:oai.format":                                    "oai.format oai_dc=3",
		"facetLimit=0,:OAI.Format&facetStart=2:oai.format":           "oai.format mods=2",
		"facetLimit=5:oai.format&facetSort=alphanumeric&version=1.2": "oai.format mods=2 oai_dc=3",
		"facetLimit=5:oai.compression":                               "",
	} {
		r := s.get("/sru?query=cql.allRecords=1&" + params)
		var got []string
		for _, facet := range append(r.Facets, r.ExtraFacets...) {
			got = append(got, facet.Index)
			for _, term := range facet.Terms {
				got = append(got, fmt.Sprint(term.Value, "=", term.Count))
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %v, want %s", params, got, want)
		}
	}
}

func BenchmarkTenSets(b *testing.B) {
	s := newSite(b)
	b.ReportAllocs()
	for b.Loop() {
		s.do(http.MethodGet,
			"/sru/sets?version=1.2&operation=searchRetrieve&query=volume&maximumRecords=10&recordSchema=dc", "", nil)
	}
}
