package sru_test

import (
	"net/url"
	"strings"
	"testing"
)

func TestExplainFollowsThePublicURL(t *testing.T) {
	z := newSite(t).get("/sru/sets").Explain
	if z.Host != "example.org" || z.Port != "443" || z.Database != "registry/sru/sets" {
		t.Errorf("got %s, %s, %s", z.Host, z.Port, z.Database)
	}
}

func TestExplainTellsTheTruth(t *testing.T) {
	s := newSite(t)
	for _, path := range []string{"/sru", "/sru/sets"} {
		works := func(parameter, value string) bool {
			return s.get(path+"?"+parameter+"="+url.QueryEscape(value)).Diagnostic.URI == ""
		}
		explain := s.get(path).Explain
		if len(explain.Indexes) < 30 || len(explain.Schemas) == 0 {
			t.Fatalf("%s: %+v", path, explain)
		}
		for _, index := range explain.Indexes {
			for _, supports := range index.Supports {
				clause := index.Name + " " + strings.Replace(supports.Value+" 2025", "within 2025",
					`within "2024 2025"`, 1)
				if supports.Type == "relationModifier" {
					clause = index.Name + " =/" + supports.Value + " 2025"
				}
				if !works("query", clause) {
					t.Errorf("%s: %s fails", path, clause)
				}
			}
			if works("scanClause", index.Name+" = a") != index.Scan ||
				works("query", "maps sortBy "+index.Name) != index.Sort {
				t.Errorf("%s: %s is said to have scan=%t and sort=%t", path, index.Name, index.Scan, index.Sort)
			}
		}
		for _, schema := range explain.Schemas {
			for _, name := range []string{schema.Name, schema.URI} {
				if got := s.get(path + "?query=maps&recordSchema=" + name).Records[0].Schema; got != schema.URI {
					t.Errorf("%s: %s gives %s", path, name, got)
				}
			}
		}
	}
}
