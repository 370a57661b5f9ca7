package conformance

import (
	"context"
	"errors"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func TestAnExemplaryRepositoryPassesAllThatApplies(t *testing.T) {
	report, requests := examine(t, exemplary(), statesExpiry(48*time.Hour))
	if other := withResult(report, registry.Fail) + withResult(report, registry.Warn); other != "" ||
		report.Verdict != registry.Pass {
		t.Errorf("verdict %s, with %s", report.Verdict, other)
	}
	if got, want := withResult(report, registry.Unverified), "error-fine-granularity error-no-sets"; got != want {
		t.Errorf("unverified: %s; want %s", got, want)
	}
	if requests > 50 {
		t.Errorf("%d requests", requests)
	}
}

const staticRepository = `<?xml version="1.0" encoding="UTF-8"?>
<Repository xmlns="http://www.openarchives.org/OAI/2.0/static-repository" xmlns:o="http://www.openarchives.org/OAI/2.0/"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
<Identify><o:repositoryName>Quay</o:repositoryName><o:baseURL>http://gateway.example/quay.example/oai</o:baseURL>
  <o:protocolVersion>2.0</o:protocolVersion><o:adminEmail>a@quay.example</o:adminEmail><o:earliestDatestamp>2020-01-01</o:earliestDatestamp>
  <o:deletedRecord>no</o:deletedRecord><o:granularity>YYYY-MM-DD</o:granularity></Identify>
<ListMetadataFormats><o:metadataFormat><o:metadataPrefix>oai_dc</o:metadataPrefix><o:schema>http://www.openarchives.org/OAI/2.0/oai_dc.xsd</o:schema>
  <o:metadataNamespace>http://www.openarchives.org/OAI/2.0/oai_dc/</o:metadataNamespace></o:metadataFormat></ListMetadataFormats>
<ListRecords metadataPrefix="oai_dc"><o:record><o:header><o:identifier>oai:quay.example:1</o:identifier><o:datestamp>2020-01-01</o:datestamp></o:header>
  <o:metadata><dc xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/" xsi:schemaLocation="a b"><title xmlns="http://purl.org/dc/elements/1.1/">Tides</title></dc>
  </o:metadata></o:record></ListRecords></Repository>`

func TestNoFalseAlarm(t *testing.T) {
	oneRecord := &oaitest.Repository{Records: oaitest.Of(oaitest.Record{Title: "Tides"})}
	busy := oaitest.When(oaitest.Times(2, asks("verb=junk")), oaitest.Respond(http.StatusServiceUnavailable, ""))
	for name, test := range map[string]struct {
		handler      http.Handler
		pass, warned string
	}{
		"days":    {oaitest.With(exemplary(), withDays), "error-fine-granularity", ""},
		"no sets": {oneRecord, "error-no-sets", ""},
		"empty":   {&oaitest.Repository{}, "error-bad-verb", "list-identifiers list-records"},
		"busy":    {oaitest.With(exemplary(), busy), "error-bad-verb", ""},
		"one datestamp": {&oaitest.Repository{PageSize: 2, Records: oaitest.Of(make([]oaitest.Record, 99)...)},
			"select-datestamp", ""},
		"static": {oaitest.Respond(http.StatusOK, staticRepository, "Content-Type", "text/xml")(oneRecord),
			"metadata-title", ""},
	} {
		report, _ := examine(t, test.handler)
		want := registry.Pass
		if test.warned != "" {
			want = registry.Warn
		}
		if report.Verdict != want || !strings.HasPrefix(withResult(report, registry.Warn), test.warned) ||
			!strings.Contains(withResult(report, registry.Pass), test.pass) {
			t.Errorf("%s: verdict %s; failed %s; warned %s", name, report.Verdict, withResult(report, registry.Fail),
				withResult(report, registry.Warn))
		}
	}
}

func TestWhatWasNotTestedDoesNotPass(t *testing.T) {
	report, requests := examine(t, http.NotFoundHandler())
	if withResult(report, registry.Fail) != identifyID ||
		withResult(report, registry.Pass)+withResult(report, registry.Warn) != "" || requests != 1 {
		t.Errorf("with no Identify, in %d requests: %+v", requests, report.Checks)
	}
	tomorrow := oaitest.When(oaitest.Verb("ListSets"),
		oaitest.Respond(http.StatusServiceUnavailable, "", "Retry-After", "86400"))
	report, requests = examine(t, exemplary(), tomorrow)
	if report.Verdict != registry.Unverified ||
		!strings.Contains(withResult(report, registry.Unverified), "list-records") || requests != 3 {
		t.Errorf("after a long Retry-After: verdict %s in %d requests, failed %s", report.Verdict, requests,
			withResult(report, registry.Fail))
	}
}

func TestRequestsAreBounded(t *testing.T) {
	huge := exemplary()
	huge.PageSize, huge.Records.Len = 1, 1000
	for name, fault := range map[string]oaitest.Fault{
		"long lists":  statesExpiry(time.Hour),
		"empty pages": oaitest.Replace(`(?m)<(set|record|header)[ >].*$`, ""),
		"always busy": oaitest.When(asks("List|Get|junk"), oaitest.Respond(http.StatusServiceUnavailable, "")),
	} {
		if _, requests := examine(t, huge, fault); requests > 60 {
			t.Errorf("%s: %d requests", name, requests)
		}
	}
}

func TestErrors(t *testing.T) {
	server := httptest.NewServer(exemplary())
	defer server.Close()
	client, url := fetch.New(fetch.Config{}), server.URL+"/oai"
	if report, err := Check(t.Context(), client.Session(fetch.Options{Typed: url}),
		url+"?verb=Identify"); err != nil || report.Verdict != registry.Pass {
		t.Errorf("a typed private address: %v, failed %s", err, withResult(report, registry.Fail))
	}
	if _, err := Check(t.Context(), client.Session(fetch.Options{}), url); fetch.Cause(err).Kind != fetch.Private {
		t.Errorf("a stranger's private address: %v", err)
	}
	if _, err := Check(t.Context(), client.Session(fetch.Options{}), "no url"); err == nil {
		t.Error("no error for what is no URL")
	}
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Check(ended, client.Session(fetch.Options{Typed: url}), url); !errors.Is(err, context.Canceled) {
		t.Errorf("after the context ended: %v", err)
	}
}

func TestTheExamplesAreWhatWeAskFor(t *testing.T) {
	for _, example := range []string{setExample, repositoryExample} {
		if document := xmltree.Parse([]byte(example), ""); len(document.Warnings) > 0 {
			t.Errorf("%v in %s", document.Warnings, example)
		}
	}
	if set := profile.Set(xmltree.ParseString("<set>" + setExample + "</set>")); set.Description() == "" ||
		set.Fields.First(registry.RoleSubject) == "" {
		t.Errorf("the example gives %+v", set.Fields)
	}
}

func TestWriteText(t *testing.T) {
	report, _ := examine(t, exemplary(), oaitest.Replace("<deletedRecord>persistent", "<deletedRecord>\u009b2Jmaybe"),
		oaitest.Replace("<setDescription>.*</setDescription>", ""))
	var out strings.Builder
	if err := WriteText(&out, report, true); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"Quay Archive\n" + testURL, "  pass        Identify answers [identify]\n",
		"  FAIL        It declares a policy on deleted records " +
			"[deleted-record]\n" + indent + "deletedRecord is “2Jmaybe”.\n" +
			indent + "Request: " + testURL + "?verb=Identify\n" + indent + "To mend (OAI-PMH 2.5.1): Give no,",
		"\nREADINESS\n", "not a certificate", "\nVerdict: fail (", "\nFailed: deleted-record", "<setDescription>\n"} {
		if strings.Count(out.String(), want) != 1 {
			t.Errorf("want %q once in:\n%s", want, out.String())
		}
	}
}

func TestWriteTextLeavesOutThePassesUnlessAsked(t *testing.T) {
	report, _ := examine(t, exemplary(), oaitest.Replace("persistent", "maybe"))
	var out strings.Builder
	if err := WriteText(&out, report, false); err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]bool{
		"[deleted-record]": true, "[dini-deletions]": true, "passed,": true, "[identify]": false, "METADATA": false,
	} {
		if strings.Contains(out.String(), text) != want {
			t.Errorf("%q should be there: %v\n%s", text, want, &out)
		}
	}
}
