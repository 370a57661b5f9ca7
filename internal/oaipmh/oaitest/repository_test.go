package oaitest

import (
	"encoding/xml"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"
)

type document struct {
	Request struct {
		Verb string `xml:"verb,attr"`
	} `xml:"request"`
	Error struct {
		Code string `xml:"code,attr"`
	} `xml:"error"`
	Identifiers []string `xml:"ListIdentifiers>header>identifier"`
	Token       string   `xml:"ListIdentifiers>resumptionToken"`
	Title       string   `xml:"GetRecord>record>metadata>mods>titleInfo>title"`
}

func ask(t *testing.T, query string) document {
	t.Helper()
	var network Network
	network.Handle("http://a.example/oai", &Repository{
		PageSize: 2, Formats: []Format{MODS()},
		Sets: Of(Set{Spec: "maps"}, Set{Spec: "maps:sea"}, Set{Spec: "mapsellers"}),
		Records: Of(
			Record{Title: "Tides & <winds>", Sets: []string{"maps:sea"}},
			Record{
				Identifier: "b", Sets: []string{"mapsellers"}, Datestamp: time.Date(2010, 1, 2, 3, 0, 0, 0, time.UTC),
			},
			Record{Identifier: "c", Sets: []string{"maps"}, Deleted: true}),
	})
	response, err := (&http.Client{Transport: &network}).Get("http://a.example/oai?" + query)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	body, _ := io.ReadAll(response.Body)
	var answer document
	if err := xml.Unmarshal(body, &answer); err != nil {
		t.Fatalf("%v in %s", err, body)
	}
	return answer
}

func TestErrors(t *testing.T) {
	const list = "verb=ListRecords&metadataPrefix=oai_dc"
	for code, queries := range map[string][]string{
		"": {"verb=Identify", "verb=ListSets", "verb=ListMetadataFormats&identifier=b",
			list + "&from=2010-01-02&until=2010-01-02"},
		"badVerb": {"", "verb=identify", "verb=Identify&verb=Identify"},
		"badArgument": {"verb=Identify&set=a", "verb=ListRecords", "verb=GetRecord&metadataPrefix=oai_dc",
			list + "&set=", list + "&set=a%20b", list + "&from=junk",
			list + "&from=2010-01-02&until=2011-01-02T00:00:00Z", list + "&from=2011-01-01&until=2010-01-01",
			list + "&resumptionToken=a"},
		"badResumptionToken": {"verb=ListSets&resumptionToken=junk"},
		"cannotDisseminateFormat": {"verb=ListRecords&metadataPrefix=x",
			"verb=GetRecord&identifier=b&metadataPrefix=x"},
		"idDoesNotExist": {"verb=GetRecord&identifier=x&metadataPrefix=oai_dc",
			"verb=ListMetadataFormats&identifier=x"},
		"noRecordsMatch": {list + "&set=x", list + "&until=2001-01-01"},
	} {
		for _, query := range queries {
			answer := ask(t, query)
			malformed := code == "badVerb" || code == "badArgument"
			if answer.Error.Code != code || (answer.Request.Verb == "") != malformed {
				t.Errorf("%s gives %+v, want %q", query, answer, code)
			}
		}
	}
}

func TestSelectionAndPaging(t *testing.T) {
	for arguments, want := range map[string]string{
		"": "oai:a.example:0 b c", "&set=maps": "oai:a.example:0 c", "&until=2020-01-01": "b",
	} {
		page := ask(t, "verb=ListIdentifiers&metadataPrefix=oai_dc"+arguments)
		got := page.Identifiers
		for page.Token != "" {
			page = ask(t, "verb=ListIdentifiers&resumptionToken="+page.Token)
			got = append(got, page.Identifiers...)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q gives %v, want %s", arguments, got, want)
		}
	}
}

func TestTextIsEscaped(t *testing.T) {
	if got := ask(t, "verb=GetRecord&identifier=oai:a.example:0&metadataPrefix=mods").Title; got != "Tides & <winds>" {
		t.Errorf("got %q", got)
	}
}
