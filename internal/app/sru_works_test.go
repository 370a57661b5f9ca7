package app

import (
	"encoding/xml"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
)

type sruResponse struct {
	Total   int `xml:"numberOfRecords"`
	Records []struct {
		ID          string   `xml:"recordIdentifier"`
		Title       string   `xml:"recordData>dc>title"`
		Identifiers []string `xml:"recordData>dc>identifier"`
		Relation    string   `xml:"recordData>dc>relation"`
		Marks       []string `xml:"extraRecordData>matches>match>mark"`
	} `xml:"records>record"`
	Facets []struct {
		Label string `xml:"facetDisplayLabel"`
		Terms []struct {
			Query string `xml:"query"`
			Count int    `xml:"count"`
		} `xml:"terms>term"`
	} `xml:"facetedResults>facet"`
	Terms []struct {
		Value string `xml:"value"`
		Count int    `xml:"numberOfRecords"`
	} `xml:"terms>term"`
	Indexes []struct {
		Name string `xml:"id,attr"`
		Scan bool   `xml:"scan,attr"`
		Sort bool   `xml:"sort,attr"`
	} `xml:"record>recordData>explain>indexInfo>index"`
	Diagnostic string `xml:"diagnostics>diagnostic>message"`
}

// askWorks takes the other parameters as they stand in a URL, and a last one that needs encoding.
func (h hub) askWorks(parameters, last string) (response sruResponse) {
	h.t.Helper()
	check(h.t, xml.Unmarshal([]byte(h.get("/sru/works?"+parameters+url.QueryEscape(last))), &response))
	if response.Diagnostic != "" {
		h.t.Errorf("%s%s: %s", parameters, last, response.Diagnostic)
	}
	return response
}

func TestSRUServesWorks(t *testing.T) {
	source := newArchive(t, 3)
	source.change(1, func(r *oaitest.Record) {
		r.Title, r.Creator, r.Date, r.Language = "Alte Karten", "Ash, Ann", "1921", "ger"
		r.Subjects, r.Rights = []string{"Karten", "Tide tables (old)"}, "info:eu-repo/semantics/openAccess"
	})
	h := startHubOf(t, source.url, "")
	check(t, h.syncWorkSearch(t.Context()))

	for _, version := range []string{"1.1", "1.2", "2.0"} {
		found := h.askWorks("version="+version+"&operation=searchRetrieve&query=",
			"dc.title = karten and dc.date < 1950")
		if found.Total != 1 || found.Records[0].Title != "Alte Karten" ||
			!slices.Equal(found.Records[0].Marks, []string{"Karten"}) {
			t.Fatalf("version %s finds %+v", version, found)
		}
	}
	work := h.askWorks("query=", "karten").Records[0]
	if work.Relation != h.url+"/works/"+work.ID ||
		!slices.Equal(work.Identifiers, []string{"https://archive.example/1"}) ||
		h.askWorks("query=", "rec.id = "+work.ID).Total != 1 {
		t.Errorf("the work is %+v", work)
	}

	for identifier, want := range map[string]int{"oai:archive.example:1": 1, "oai:archive.example:9": 0} {
		found := h.askWorks("query=", `rec.id = "`+identifier+`"`)
		if found.Total != want || want == 1 && found.Records[0].ID != work.ID {
			t.Errorf("the identifier %s finds %+v", identifier, found)
		}
	}

	facets := h.askWorks("facetLimit=10&query=", "cql.allRecords = 1").Facets
	if len(facets) != len(query.Works.Facets()) {
		t.Errorf("%d facets", len(facets))
	}
	for _, facet := range facets {
		for _, term := range facet.Terms {
			if total := h.askWorks("query=", term.Query).Total; total != term.Count || facet.Label == "" {
				t.Errorf("the facet %q counts %d for %s, which finds %d", facet.Label, term.Count, term.Query, total)
			}
		}
	}

	indexes := h.askWorks("operation=", "explain").Indexes
	if len(indexes) != len(query.Indexes(query.Works)) {
		t.Errorf("explain has %d indexes", len(indexes))
	}
	scanned := 0
	for _, index := range indexes {
		if index.Sort {
			h.askWorks("query=", "hafen sortBy "+index.Name)
		}
		if !index.Scan {
			continue
		}
		for _, term := range h.askWorks("maximumTerms=3&scanClause=", index.Name+` = ""`).Terms {
			scanned++
			text := index.Name + ` = "` + strings.ReplaceAll(term.Value, `"`, `\"`) + `"`
			if total := h.askWorks("query=", text).Total; total != term.Count {
				t.Errorf("a scan counts %d for %s, which finds %d", term.Count, text, total)
			}
		}
	}
	if scanned < 20 {
		t.Errorf("only %d terms were scanned", scanned)
	}
}
