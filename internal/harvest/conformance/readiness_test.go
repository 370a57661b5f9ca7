package conformance

import (
	"slices"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// wantMissing checks that a fields rule passes, or for a missing field, that it warns and names it.
func wantMissing(t *testing.T, report registry.Report, id, missing string) {
	t.Helper()
	check := report.Checks[slices.IndexFunc(report.Checks, func(c registry.Check) bool { return c.ID == id })]
	want := registry.Warn
	if missing == "" {
		want = registry.Pass
	}
	if check.Result != want || !strings.Contains(check.Detail, missing) {
		t.Errorf("want %s with %q, got %s: %s", want, missing, check.Result, check.Detail)
	}
}

func TestOpenAIREGoesByTheNamespace(t *testing.T) {
	const citation = `<title>Tides</title><creator>Ash</creator><identifier>x</identifier>`
	const data = citation + `<publisher>Quay</publisher><publicationYear>1921</publicationYear>`
	for _, test := range []struct{ namespace, content, missing string }{
		{"http://namespace.openaire.eu/schema/oaire/", citation + "<date>1921</date>", "COAR resource type"},
		{"http://datacite.org/schema/kernel-4", data, "a date"},
		{"http://schema.datacite.org/oai/oai-1.1/", data + "<dates><date>1921</date></dates>", ""},
	} {
		repository := exemplary()
		repository.Formats = []oaitest.Format{format("own", test.namespace, test.content)}
		report, _ := examine(t, repository)
		wantMissing(t, report, "openaire-offer", "")
		wantMissing(t, report, "openaire-fields", test.missing)
	}
}

func TestOpenAIRE3NeedsAPublicationType(t *testing.T) {
	for kind, missing := range map[string]string{"bookPart": "", "publishedVersion": "publication type",
		"booklet": "publication type"} {
		record := oaitest.Record{
			Sets: []string{"openaire"}, Title: "Tides", Creator: "Ash", Date: "1921", Link: "https://quay.example/1",
			Type: "info:eu-repo/semantics/" + kind, Rights: "info:eu-repo/semantics/openAccess",
		}
		report, _ := examine(t,
			&oaitest.Repository{Sets: oaitest.Of(oaitest.Set{Spec: "openaire"}), Records: oaitest.Of(record)})
		wantMissing(t, report, "openaire-fields", missing)
	}
}

func TestEuropeanasRulesOnContent(t *testing.T) {
	for content, missing := range map[string]string{
		"<edm:type>IMAGE</edm:type>":                                                    "dc:subject",
		"<dc:coverage>Kiel</dc:coverage><edm:type>IMAGE</edm:type>":                     "dc:subject",
		"<dc:type>IMAGE</dc:type>":                                                      "edm:type",
		"<dc:type>Book</dc:type><edm:type>TEXT</edm:type>":                              "dc:language",
		"<dc:type>Book</dc:type><dc:language>de</dc:language><edm:type>TEXT</edm:type>": "",
	} {
		repository := exemplary()
		repository.Formats = []oaitest.Format{edm(content)}
		report, _ := examine(t, repository)
		wantMissing(t, report, "europeana-fields", missing)
	}
}
