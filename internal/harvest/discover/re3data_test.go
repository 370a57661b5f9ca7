package discover

import (
	"fmt"
	"strings"
	"testing"
)

func TestRe3dataGivesOnlyItsOAIEndpoints(t *testing.T) {
	const (
		start = `<?xml version="1.0"?><r3d:re3data xmlns:r3d="urn:r3d"><r3d:repository>
			<r3d:re3data.orgIdentifier>r3d100000001</r3d:re3data.orgIdentifier>
			<r3d:repositoryURL>http://pier.example/</r3d:repositoryURL>
			<r3d:policyURL>http://pier.example/oai-policy</r3d:policyURL>`
		end   = `</r3d:repository></r3d:re3data>`
		rest  = `<r3d:api apiType="REST">http://pier.example/oai/rest</r3d:api>`
		old   = start + rest + `<r3d:api apiType="OAI-PMH">` + pier + `</r3d:api>` + end
		newer = start + `<r3d:api><r3d:apiType>OAI-PMH</r3d:apiType><r3d:apiUrl>` + quay + `</r3d:apiUrl></r3d:api>
			<r3d:api><r3d:apiType>SWORD</r3d:apiType><r3d:apiUrl>http://quay.example/sword</r3d:apiUrl></r3d:api>` + end
	)
	for list, want := range map[string]string{
		old:                fmt.Sprint([]string{pier}),
		old + "\n" + newer: fmt.Sprint([]string{pier, quay}),
		start + rest + end: "none has an API of the type OAI-PMH",
		start + end:        "none has an API of the type OAI-PMH",
		`[{"apiUrl": "http://a.example/ftp", "apiType": "FTP"}, {"apiUrl": "` + pier +
			`", "apiType": "OAI-PMH"}]`: pier + "]",
		`<list><repository><id>r3d100000001</id><doi>https://doi.org/10.5555/R3OAI</doi><name>Pier</name>
			<link href="http://registry.example/api/beta/repository/r3d100000001" rel="self"/></repository>
			</list>`: "re3data's index",
		`[{"id": "r3d100000001", "oai": "` + quay + `"}]`: quay,
	} {
		got, err := ReadList([]byte(list), "")
		if outcome := fmt.Sprint(got.URLs, err); !strings.Contains(outcome, want) || strings.Contains(outcome, "ftp") {
			t.Errorf("%s\ngives %s, want %s", list, outcome, want)
		}
	}
	if got, err := ReadHomePages([]byte(old), ""); fmt.Sprint(got.URLs) != "[http://pier.example/]" {
		t.Errorf("the home pages are %v, %v", got.URLs, err)
	}
}

func TestPersistentIdentifiersAreNoEndpoints(t *testing.T) {
	for list, want := range map[string]string{
		"doi,address\nhttps://doi.org/10.5555/oai," + pier +
			"\nhttps://doi.org/10.5555/b,": "[line 3: its URL is empty]",
		"http://hdl.handle.net/1/2\n" + pier: "[line 1: a DOI or handle",
	} {
		got, err := ReadList([]byte(list), "")
		if len(got.URLs) != 1 || got.URLs[0] != pier || !strings.HasPrefix(fmt.Sprint(got.Skipped), want) {
			t.Errorf("%q gives %v, %v, %v", list, got.URLs, got.Skipped, err)
		}
	}
}
