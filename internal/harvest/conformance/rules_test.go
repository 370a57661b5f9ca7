package conformance

import (
	"net/http"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

type violation struct {
	id    string
	want  registry.Result
	fault oaitest.Fault
}

func violations() []violation {
	const fail, warn = registry.Fail, registry.Warn
	without := func(element string) oaitest.Fault { return oaitest.Replace(`<`+element+`>[^<]*</`+element+`>`, "") }
	header := func(name, value string) oaitest.Fault {
		return oaitest.Edit(func(_ *http.Request, a *oaitest.Answer) { a.Header.Set(name, value) })
	}
	both := func(faults ...oaitest.Fault) oaitest.Fault {
		return func(next http.Handler) http.Handler { return oaitest.With(next, faults...) }
	}
	down := oaitest.Respond(http.StatusInternalServerError, "")
	all := []violation{
		{"identify", fail, oaitest.Respond(http.StatusOK, "<html>")},
		{"protocol-version", fail, oaitest.Replace(">2.0<", ">Version 2<")},
		{"repository-name", fail, oaitest.Replace("Quay Archive", "")},
		{"base-url", fail, oaitest.Replace("<baseURL>[^<]*", "<baseURL>http://localhost/oai")},
		{"base-url", warn, oaitest.Replace("</baseURL>", "/</baseURL>")},
		{"no-redirect", fail, oaitest.Edit(func(r *http.Request, a *oaitest.Answer) {
			a.Status = http.StatusMovedPermanently
			a.Header.Set("Location", "http://moved.example/oai?"+r.URL.RawQuery)
		})},
		{"admin-email", fail, oaitest.Replace("admin@example.org", "Desk admin@example.org")},
		{"granularity", fail, oaitest.Replace("YYYY-MM-DDThh:mm:ssZ", "seconds")},
		{"earliest-datestamp", fail, oaitest.Replace("2000-01-01T00:00:00Z", "2000-01-01")},
		{"deleted-record", fail, without("deletedRecord")},
		{"oai-identifier", fail, oaitest.Replace("<repositoryIdentifier>", "<repositoryIdentifier>http://")},
		{"http-get", fail, oaitest.When(asks("^GET"), oaitest.Respond(http.StatusMethodNotAllowed, ""))},
		{"http-get", fail, oaitest.When(asks("^GET"), oaitest.Respond(http.StatusBadRequest, ""))},
		{"http-status", fail, oaitest.When(asks("junk"),
			oaitest.Edit(func(_ *http.Request, a *oaitest.Answer) { a.Status = http.StatusBadRequest }))},
		{"http-steady", warn, oaitest.When(oaitest.Times(1, oaitest.Verb("ListSets")), down)},
		{"content-type", fail, oaitest.When(oaitest.Verb("GetRecord"), header("Content-Type", "text/html"))},
		{"content-type", warn, header("Content-Type", "application/xml")},
		{"xml-encoding", fail, oaitest.Replace(`"UTF-8"`, `"ISO-8859-1"`)},
		{"xml-encoding", fail, oaitest.Replace("Tides", "Caf\xe9")},
		{"xml-characters", fail, oaitest.Replace("Tides", "Ti\vdes")},
		{"xml-well-formed", fail, oaitest.When(asks("verb=junk"), oaitest.Replace("^", "<b>Notice</b>"))},
		{"root-element", fail, oaitest.Replace(`OAI-PMH\.xsd`, "other.xsd")},
		{"root-element", fail, oaitest.Replace(`xmlns="http:`, `xmlns="https:`)},
		{"structure", fail,
			oaitest.Replace("(<identifier>oai[^<]*</identifier>)(<datestamp>[^<]*</datestamp>)", "$2$1")},
		{"structure", fail, oaitest.Replace("<setDescription>", "<setDescription>bare")},
		{"structure", fail, oaitest.Replace("setName>", "SetName>")},
		{"response-date", fail, oaitest.Replace("Z</responseDate>", "+00:00</responseDate>")},
		{"response-date", warn, oaitest.Replace(`<responseDate>\d+`, "<responseDate>2001")},
		{"request-echo", fail, oaitest.Replace("<request>", `<request verb="Identify">`)},
		{"request-echo", fail, oaitest.Replace(` metadataPrefix="oai_dc"`, "")},
		{"no-other-repair", fail, header("Content-Encoding", "gzip")},
		{"list-formats", fail, without("schema")},
		{"format-oai-dc", fail, oaitest.Replace(">oai_dc<", ">dc<")},
		{"list-sets", fail, oaitest.When(oaitest.Verb("ListSets"), oaitest.Refuse("noRecordsMatch"))},
		{"list-identifiers", fail, oaitest.When(oaitest.Verb("ListIdentifiers"), down)},
		{"list-records", fail, oaitest.When(oaitest.Verb("ListRecords"), oaitest.Refuse("cannotDisseminateFormat"))},
		{"item-formats", fail,
			oaitest.When(asks("ListMetadataFormats&identifier"), oaitest.Replace(">oai_dc<", ">dc<"))},
		{"get-record", fail, oaitest.When(oaitest.Verb("GetRecord"), without("setSpec"))},
		{"post-identify", fail, oaitest.When(asks("^POST"), oaitest.Refuse("badVerb"))},
		{"post-get-record", fail, oaitest.When(asks("^POST"), oaitest.Replace(":0<", ":1<"))},
		{"set-spec", fail, oaitest.When(oaitest.PageAt("ListSets", 4), oaitest.Replace("ddc:550", "earth science"))},
		{"header-sets", warn, oaitest.When(oaitest.Verb("ListSets"), oaitest.Replace(">charts<", ">maps<"))},
		{"identifier-syntax", fail, oaitest.Replace("oai:quay.example:7<", "7<")},
		{"datestamp", fail, oaitest.Replace(":07Z</datestamp>", ":07.5Z</datestamp>")},
		{"datestamp-range", fail, oaitest.Replace(">2000-01-01", ">2024-05-02")},
		{"deleted-status", fail, oaitest.Replace("persistent", "no")},
		{"deleted-status", fail, oaitest.Replace(` status="deleted"`, "")},
		{"oai-dc-valid", fail, oaitest.Replace("dc:date>", "dc:issued>")},
		{"token-sets", fail, oaitest.When(oaitest.PageAt("ListSets", 4), oaitest.Refuse("badResumptionToken"))},
		{"token-identifiers", fail, oaitest.When(oaitest.PageAt("ListIdentifiers", 100), down)},
		{"token-records", fail, oaitest.When(oaitest.PageAt("ListRecords", 100), oaitest.Refuse("noRecordsMatch"))},
		{"token-accepted", fail,
			oaitest.When(oaitest.Times(1, oaitest.PageAt("ListSets", 2)), oaitest.Refuse("badResumptionToken"))},
		{"token-progress", fail, oaitest.When(oaitest.Verb("ListSets"), oaitest.Replace("ddc:550", "ddc:910"))},
		{"token-repeatable", fail,
			both(oaitest.When(oaitest.PageAt("ListSets", 4), oaitest.Replace("ddc:550", "ddc:551")),
				oaitest.When(oaitest.Times(1, oaitest.PageAt("ListSets", 4)), oaitest.Replace("ddc:551", "ddc:550")))},
		{"token-element", fail, oaitest.Replace(`cursor="0"`, `cursor="1"`)},
		{"token-element", fail, oaitest.Replace(`<resumptionToken[^>]*></resumptionToken>`, "")},
		{"token-list-size", warn, oaitest.Replace(`completeListSize="5"`, `completeListSize="6"`)},
		{"select-datestamp", fail, oaitest.When(asks("from=2024.*T"), oaitest.Refuse("noRecordsMatch"))},
		{"select-day", fail, ignores("until")},
		{"select-set", fail, ignores("set")},
		{"metadata-link", warn, oaitest.Replace(`https://quay.example/\d+`, "https://quay.example/")},
		{"metadata-link", warn, without("dc:identifier")},
		{"metadata-date-form", warn, oaitest.Replace(">1921<", ">01/02/1921<")},
		{"metadata-language-form", warn, oaitest.Replace(">en<", ">English<")},
		{"metadata-encoding", warn, oaitest.Replace("Tides", "CafÃ©")},
		{"metadata-placeholder", warn, oaitest.Replace("https://quay.example/", "http://hdl.handle.net/123456789/")},
		{"describes-name", warn, oaitest.Replace("Quay Archive", "DSpace at My University")},
		{"describes-repository", warn, oaitest.Replace(`Charts\.`, "")},
		{"describes-identifier", warn, oaitest.Replace(">quay.example<", ">ojs.pkp.sfu.ca<")},
		{"describes-set-names", warn, oaitest.Replace("Sea charts", "charts")},
		{"describes-sets", warn, without("dc:description")},
		{"describes-set-subjects", warn, without("dc:subject")},
		{"dini-open-access", warn, oaitest.Replace("open_access", "free")},
		{"dini-ddc", warn, oaitest.Replace("ddc:", "class:")},
		{"dini-doc-type", warn, oaitest.Replace("doc-type:", "kind:")},
		{"dini-deletions", warn, oaitest.Replace("persistent", "no")},
		{"dini-batch-size", warn,
			oaitest.When(oaitest.PageAt("ListRecords", 0), oaitest.Replace(`<record>.*:9<.*`, ""))},
		{"dini-token-life", warn, statesExpiry(time.Minute)},
		{"openaire-offer", warn, oaitest.Replace("namespace.openaire.eu", "other.example")},
		{"openaire-fields", warn, oaitest.Replace("coar/access_right", "access")},
		{"europeana-format", warn, oaitest.Replace(">edm<", ">other<")},
		{"europeana-fields", warn, without("edm:dataProvider")},
	}
	for _, element := range []string{"title", "creator", "date", "type", "language", "rights"} {
		all = append(all, violation{"metadata-" + element, warn, without("dc:" + element)})
	}
	for _, bad := range badRequests {
		fault := oaitest.Replace(`code="\w+"`, `code="noMetadataFormats"`)
		switch bad.id {
		case "error-fine-granularity":
			fault = both(withDays, fault)
		case "error-no-sets":
			fault = oaitest.When(oaitest.Verb("ListSets"), oaitest.Refuse("noSetHierarchy"))
			fault = both(ignores("set"), fault)
		}
		all = append(all, violation{bad.id, fail, fault})
	}
	return all
}

func TestEachCheckNoticesItsViolation(t *testing.T) {
	for _, b := range violations() {
		t.Run(b.id, func(t *testing.T) {
			t.Parallel()
			report, _ := examine(t, exemplary(), statesExpiry(48*time.Hour), b.fault)
			check := report.Checks[slices.IndexFunc(report.Checks, func(c registry.Check) bool { return c.ID == b.id })]
			if check.Result != b.want || check.Request == "" || check.Detail == "" || check.Advice == "" ||
				check.Section == "" {
				t.Errorf("want %s with evidence and advice, got %+v", b.want, check)
			}
			if b.want == registry.Fail && report.Verdict != registry.Fail {
				t.Errorf("the verdict is %s", report.Verdict)
			}
			for _, c := range report.Checks {
				if c.Result == registry.Fail && c.Group != Protocol || strings.Contains(c.Detail, "admin@") {
					t.Errorf("only protocol checks may fail, and none may show an address: %+v", c)
				}
			}
		})
	}
}

func TestNestedEntitiesAreNoViolation(t *testing.T) {
	report, _ := examine(t, exemplary(), oaitest.Replace("Quay Archive", "&name;"),
		oaitest.Replace("<OAI-PMH",
			`<!DOCTYPE OAI-PMH [<!ENTITY name "&place; Archive"><!ENTITY place "Quay">]><OAI-PMH`))
	if failures := withResult(report, registry.Fail); failures != "" {
		t.Errorf("these fail: %s", failures)
	}
}

func TestEachCheckIsTestedAndDocumented(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/conformance.md")
	if err != nil {
		t.Fatal(err)
	}
	tested, seen := violations(), map[string]bool{}
	for _, group := range groups() {
		for _, r := range group.rules {
			if seen[r.id] || !slices.ContainsFunc(tested, func(b violation) bool { return b.id == r.id }) ||
				!strings.Contains(string(manual), "`"+r.id+"`") {
				t.Errorf("%s is not unique, has no violation in the tests, or is not in the manual", r.id)
			}
			seen[r.id] = true
		}
	}
}
