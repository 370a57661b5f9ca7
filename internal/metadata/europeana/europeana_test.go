package europeana

import (
	"maps"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/metadata"
)

func TestCheck(t *testing.T) {
	type terms = map[metadata.Term]string
	complete := terms{
		metadata.Title: "Tides", metadata.Subject: "Sea", metadata.EDMType: "IMAGE", metadata.Provider: "Hub",
		metadata.DataProvider: "Quay", metadata.IsShownAt: "https://quay.example/1",
		metadata.EDMRights: "http://rightsstatements.org/vocab/InC/1.0/",
	}
	for _, test := range []struct {
		changes  terms
		ese, edm string
	}{
		{terms{}, "", ""},
		{terms{metadata.Title: ""}, "title", "title"},
		{terms{metadata.Title: "", metadata.Description: "A chart"}, "", ""},
		{terms{metadata.Subject: ""}, "subject", "subject"}, // edm:type does not count
		{terms{metadata.Subject: "", metadata.Coverage: "Kiel"}, "", "subject"},
		{terms{metadata.Subject: "", metadata.Temporal: "1921"}, "subject", ""},
		{terms{metadata.EDMType: "BOOK"}, "type", "type"},
		{terms{metadata.EDMType: "TEXT"}, "language", "language"},
		{terms{metadata.EDMType: "TEXT", metadata.Language: "de"}, "", ""},
		{terms{metadata.EDMRights: ""}, "rights", "rights"},
		{terms{metadata.EDMRights: "junk"}, "rights-uri", "rights-uri"},
		{terms{metadata.Provider: "", metadata.DataProvider: ""}, "data-provider provider", "data-provider provider"},
		{terms{metadata.IsShownAt: "shelf 3"}, "link", "link"},
		{terms{metadata.IsShownAt: "", metadata.IsShownBy: "http://quay.example/1.jpg"}, "", ""},
	} {
		record := maps.Clone(complete)
		maps.Copy(record, test.changes)
		var values metadata.Values
		for term, text := range record {
			values = append(values, metadata.Value{Term: term, Text: text})
		}
		for model, want := range map[Model]string{ESE: test.ese, EDM: test.edm} {
			var broken []string
			for _, rule := range Check(model, values) {
				broken = append(broken, rule.ID)
			}
			if got := strings.Join(broken, " "); got != want {
				t.Errorf("%v in %s breaks %q, want %q", test.changes, model, got, want)
			}
		}
	}
}

func TestValidRights(t *testing.T) {
	const cc = "http://creativecommons.org/"
	for uri, want := range map[string]bool{
		cc + "licenses/by/4.0/": true, cc + "licenses/by-nc-nd/3.0/de/": true, cc + "publicdomain/zero/1.0/": true,
		cc + "licenses/by/2.1/jp/": true, cc + "licenses/by-nd-nc/1.0/": true,
		cc + "licenses/by/4.0": false, cc + "licenses/by/4.0/de/": false, cc + "licenses/by/2.1/": false,
		cc + "licenses/by/5.0/": false, cc + "licenses/by-nd-nc/2.0/": false,
		"https://creativecommons.org/licenses/by/4.0/":    false,
		"http://rightsstatements.org/vocab/NoC-OKLR/1.0/": true,
		"http://rightsstatements.org/vocab/NoC-US/1.0/":   false,
		"http://www.europeana.eu/rights/rr-f/":            false,
	} {
		if ValidRights(uri) != want {
			t.Errorf("%s should be valid: %v", uri, want)
		}
	}
}
