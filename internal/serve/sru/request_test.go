package sru_test

import (
	"encoding/xml"
	"errors"
	"io"
	"net/http"
	"strconv"
	"strings"
	"testing"
)

const (
	space1  = "http://www.loc.gov/zing/srw/"
	space2  = "http://docs.oasis-open.org/ns/search-ws/"
	soap11  = "http://schemas.xmlsoap.org/soap/envelope/"
	soap12  = "http://www.w3.org/2003/05/soap-envelope"
	formURL = "application/x-www-form-urlencoded"
)

func TestOperationAndVersion(t *testing.T) {
	s := newSite(t)
	for params, want := range map[string]xml.Name{
		"":                                {Space: space2 + "sruResponse", Local: "explainResponse"},
		"version=1.1":                     {Space: space1, Local: "explainResponse"},
		"operation=update":                {Space: space2 + "sruResponse", Local: "explainResponse"},
		"query=a":                         {Space: space2 + "sruResponse", Local: "searchRetrieveResponse"},
		"version=1.0&query=a":             {Space: space1, Local: "searchRetrieveResponse"},
		"scanClause=a":                    {Space: space2 + "scan", Local: "scanResponse"},
		"version=1.2&operation=scan&no=1": {Space: space1, Local: "scanResponse"},
	} {
		if got := s.get("/sru?" + params).XMLName; got != want {
			t.Errorf("%s: got %v, want %v", params, got, want)
		}
	}
}

func TestDiagnostics(t *testing.T) {
	s := newSite(t)
	for params, want := range map[string]string{
		"query=maps;paris&x-info=1&resultSetTTL=60&query=maps;paris": "",
		"query=a+b=&queryType=searchTerms":                           "",
		"query=maps&maximumRecords=99999999999999999999":             "",
		"operation=update":                           "4 update",
		"version=3.0":                                "5 2.0",
		"query=a&startRecord=0":                      "6 startRecord",
		"query=a&maximumRecords=-1":                  "6 maximumRecords",
		"query=a&maximumRecords=ten":                 "6 maximumRecords",
		"query=100%":                                 "6 query",
		"query=z%FCrich":                             "6 query",
		"query=a&query=b":                            "6 query",
		"query=a&queryType=pqf":                      "6 queryType",
		"query=a&httpAccept=text/html":               "6 httpAccept",
		"query=a&facetLimit=many":                    "6 facetLimit",
		"query=a&facetLimit=1&facetSort=up":          "6 facetSort",
		"scanClause=a&maximumTerms=0":                "6 maximumTerms",
		"operation=searchRetrieve":                   "7 query",
		"operation=scan":                             "7 scanClause",
		"query=a&maximumTerms=1":                     "8 maximumTerms",
		"%00%FF<=1":                                  "8 \uFFFD\uFFFD<",
		"query=title=":                               "10 7",
		"query=a&facetLimit=5:dc.title":              "16 dc.title",
		"query=maps&startRecord=5":                   "61 4",
		"query=maps&startRecord=9999999999999999999": "61 4",
		"query=a&recordSchema=zeerex":                "66 zeerex",
		"version=1.2&query=a&recordPacking=packed":   "71 packed",
		"recordXMLEscaping=json":                     "71 json",
		"query=a&recordXPath=/dc":                    "72 recordXPath",
		"query=a&sortKeys=author":                    "88 author",
		"stylesheet=a.xsl&renderedBy=server":         "110 stylesheet",
		"scanClause=a&responsePosition=22":           "120 responsePosition",
		"scanClause=a&responsePosition=-1":           "120 responsePosition",
		"scanClause=a&maximumTerms=1001":             "121 1000",
	} {
		if got := s.get("/sru/sets?" + params).Diagnostic.String(); got != want {
			t.Errorf("%s: got %q, want %q", params, got, want)
		}
	}
}

func TestIndexThatIsNotReady(t *testing.T) {
	s := newSite(t)
	if err := s.Searcher.Close(); err != nil {
		t.Fatal(err)
	}
	for params, want := range map[string]string{"query=a": "2", "scanClause=a": "2", "operation=explain": ""} {
		if got := s.get("/sru?" + params).Diagnostic.String(); got != want {
			t.Errorf("%s: got %q, want %q", params, got, want)
		}
	}
}

func TestForms(t *testing.T) {
	s := newSite(t)
	for _, c := range []struct {
		contentType, body string
		total             int
		diagnostic        string
	}{
		{formURL, "query=z%C3%BCrich\n", 1, ""},
		{formURL + "; charset=ISO-8859-1", "query=z%FCrich", 1, ""},
		{formURL + "; charset=klingon", "query=maps", 0, "6 charset"},
		{formURL, "query=" + strings.Repeat("a", 1<<20), 0, "12 2000"},
	} {
		r := decode[response](t, s.do(http.MethodPost, "/sru?version=1.2", c.contentType, strings.NewReader(c.body)))
		if r.Version != "1.2" || r.Total != c.total || r.Diagnostic.String() != c.diagnostic {
			t.Errorf("%.30s as %s: %d hits, diagnostic %q", c.body, c.contentType, r.Total, r.Diagnostic)
		}
	}
}

func envelope(soap, space, operation, content string) string {
	return `<e:Envelope xmlns:e="` + soap + `"><e:Header/><e:Body><` + operation + ` xmlns="` + space + `">` + content + `</` + operation + `></e:Body></e:Envelope>`
}

func TestSOAP(t *testing.T) {
	s := newSite(t)
	search := func(content string) string { return envelope(soap11, space1, "searchRetrieveRequest", content) }
	for body, want := range map[string]string{
		search(`<version>1.1</version><query> maps </query><x:y xmlns:x="urn:x"/>`):        "searchRetrieveResponse 1.1 2 ",
		`<?xml version="1.0" encoding="ISO-8859-1"?>` + search("<query>z\xfcrich</query>"): "searchRetrieveResponse 1.2 1 ",
		envelope(soap12, space2+"sruRequest", "searchRetrieveRequest",
			`<query>maps</query>`): "searchRetrieveResponse 2.0 2 ",
		envelope(soap11, space2+"scan", "scanRequest", `<scanClause>a</scanClause>`): "scanResponse  0 ",
		envelope(soap11, space1, "explainRequest", ``):                               "explainResponse 1.2 0 ",
		envelope(soap11, space1, "updateRequest",
			``): "explainResponse 1.2 0 4 update",
		search(`<query>a</query><stylesheet>a.xsl</stylesheet>`): "searchRetrieveResponse 1.2 0 " +
			"110 stylesheet",
		`<!DOCTYPE e [<!ENTITY x "maps">]>` + search(`<query>&x;</query>`): "searchRetrieveResponse 1.2 0 6 body",
		search("<query>" + strings.Repeat("a",
			1<<20) + "</query>"): "searchRetrieveResponse 1.2 0 12 2000",
	} {
		answer := decode[struct {
			XMLName xml.Name
			Body    struct {
				Response response `xml:",any"`
			}
		}](t, s.do(http.MethodPost, "/sru", "text/xml", strings.NewReader(body)))
		r := answer.Body.Response
		got := strings.Join([]string{r.XMLName.Local, r.Version, strconv.Itoa(r.Total), r.Diagnostic.String()}, " ")
		if got != want || !strings.Contains(body, `"`+answer.XMLName.Space+`"`) {
			t.Errorf("%.300s: got %q in %s, want %q", body, got, answer.XMLName.Space, want)
		}
	}
}

func TestWhatIsNoSOAPRequestGetsAFault(t *testing.T) {
	s := newSite(t)
	for _, body := range []string{"<html/>", "\x00\xff", `<Envelope xmlns="` + soap12 + `"><Body/></Envelope>`} {
		if got := s.do(http.MethodPost, "/sru", "text/xml",
			strings.NewReader(body)); got.Code != http.StatusBadRequest ||
			!strings.Contains(got.Body.String(), "<soap:Fault>") {
			t.Errorf("%q: HTTP %d, %s", body, got.Code, got.Body)
		}
	}
}

func TestHTTP(t *testing.T) {
	s := newSite(t)
	for params, want := range map[string]string{"version=1.2": "text/xml", "": "application/sru+xml",
		"httpAccept=application/xml": "application/xml"} {
		got := s.do(http.MethodGet, "/sru?"+params, "", nil)
		if got.Header().Get("Content-Type") != want+"; charset=utf-8" ||
			got.Header().Get("Content-Length") != strconv.Itoa(got.Body.Len()) {
			t.Errorf("%s: %v", params, got.Header())
		}
	}
	if got := s.do(http.MethodDelete, "/sru", "", nil); got.Code != http.StatusMethodNotAllowed {
		t.Errorf("DELETE: HTTP %d", got.Code)
	}
	const instruction = `<?xml-stylesheet type="text/xsl" href="a&quot;?&gt;&lt;b"?>`
	if got := s.do(http.MethodGet, `/sru?stylesheet=a"?><b`, "", nil).Body.String(); !strings.HasPrefix(got,
		xml.Header+instruction) {
		t.Errorf("stylesheet: %.200s", got)
	}
}

func FuzzRequest(f *testing.F) {
	f.Add("version=1.1&query=hostile+prox+b*&recordPacking=string&facetLimit=2&sortKeys=title")
	f.Add("scanClause=set.name==h&responsePosition=0&stylesheet=%00")
	f.Add(envelope(soap11, space1, "searchRetrieveRequest", "<query>maps</query>"))
	s := newSite(f)
	f.Fuzz(func(t *testing.T, body string) {
		got := s.do(http.MethodPost, "/sru/sets", "", strings.NewReader(body))
		if got.Code >= http.StatusInternalServerError || strings.Contains(got.Body.String(), "diagnostic/1/1<") {
			t.Fatalf("HTTP %d: %s", got.Code, got.Body)
		}
		for decoder := xml.NewDecoder(got.Body); ; {
			if _, err := decoder.Token(); errors.Is(err, io.EOF) {
				return
			} else if err != nil {
				t.Fatal(err)
			}
		}
	})
}
