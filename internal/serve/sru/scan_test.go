package sru_test

import (
	"net/url"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/cql"
)

func TestScanPositions(t *testing.T) {
	s := newSite(t)
	for params, want := range map[string]string{
		"scanClause=set.name=MAPS":                     "maps of",
		"scanClause=set.name=maps&responsePosition=0":  "of old",
		"scanClause=set.name=map&responsePosition=0":   "maps of",
		"scanClause=set.name=maps&responsePosition=2":  "hostile maps",
		"scanClause=set.name=maps&responsePosition=3":  "cartography hostile",
		"scanClause=set.name=%22%22":                   "00(first) 01",
		"scanClause=set.name=00&responsePosition=0":    "01 02",
		"scanClause=set.name=v":                        "volume why(last)",
		"scanClause=set.name=paris&responsePosition=0": "volume why(last)",
		"scanClause=set.name=z":                        "",
		"scanClause=set.name==old":                     "old maps of paris volume 00",
		"scanClause=oai.status=a":                      "up(only)",
	} {
		r := s.get("/sru/sets?maximumTerms=2&" + params)
		var got []string
		for _, term := range r.Terms {
			got = append(got, strings.TrimSuffix(term.Value+"("+term.Where+")", "(inner)"))
		}
		if strings.Join(got, " ") != want || r.Diagnostic.URI != "" {
			t.Errorf("%s: got %q and diagnostic %q, want %q", params, got, r.Diagnostic, want)
		}
	}
}

func TestScanCountsWhatSearchFinds(t *testing.T) {
	s := newSite(t)
	for _, path := range []string{"/sru", "/sru/sets"} {
		checked := 0
		for _, index := range s.get(path).Explain.Indexes {
			for _, relation := range []string{"=", "=="} {
				clause := cql.Clause{Index: index.Name, Relation: relation}
				for _, term := range s.get(path + "?maximumTerms=100&scanClause=" + url.QueryEscape(clause.String())).Terms {
					if strings.Contains(term.Value, "\uFFFD") {
						continue // XML could not carry it
					}
					clause.Term = cql.Escape(term.Value)
					if checked++; s.search(path, clause.String()).Total != term.Count {
						t.Errorf("%s %s: scan counts %d, and search does not", path, &clause, term.Count)
					}
				}
			}
		}
		if checked < 200 {
			t.Errorf("%s: only %d terms", path, checked)
		}
	}
}
