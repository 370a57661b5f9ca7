package registry

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestCleanURL(t *testing.T) {
	for raw, want := range map[string]string{
		" HTTP://Repo.Example:80/OAI/?verb=Identify#top ":       "http://repo.example/OAI/",
		"repo.example:8080/oai?":                                "http://repo.example:8080/oai",
		"localhost:8080/oai":                                    "http://localhost:8080/oai",
		"https://reader:secret@repo.example/oai":                "https://repo.example/oai",
		"http://repo.example/csw?mode=oaipmh&verb=ListSets":     "http://repo.example/csw?mode=oaipmh",
		"http://repo.example/csw?mode=oaipmh?verb=Identify":     "http://repo.example/csw?mode=oaipmh",
		"http://repo.example/oai?verb=ListRecords&amp;set=maps": "http://repo.example/oai",
		"http://repo.example/;oai":                              "http://repo.example/;oai",
		"http://bücher.example/oai":                             "http://xn--bcher-kva.example/oai",
		"http://[::1]:8080/oai":                                 "http://[::1]:8080/oai",
		"not a URL":                                             "", "maps": "", "admin@repo.example": "",
		"ftp://repo.example/": "", "javascript:alert(1)": "", "http:///oai": "", "": "",
	} {
		if got, err := CleanURL(raw); got != want || (err != nil) != (want == "") {
			t.Errorf("CleanURL(%q) = %q, %v; want %q", raw, got, err, want)
		}
	}
}

// Stored IDs, and links that people keep, hang on this value.
func TestIDIsStable(t *testing.T) {
	const want = ID("44u2rt2jz8n3")
	for _, spelling := range []string{
		"http://repo.example/oai", "HTTPS://WWW.Repo.Example:443/oai/", "repo.example/oai?verb=Identify",
	} {
		if got := IDFor(spelling); got != want {
			t.Errorf("IDFor(%q) = %s, want %s", spelling, got, want)
		}
	}
	for _, other := range []string{
		"http://repo.example/OAI", "http://repo.example:8080/oai", "http://repo.example/oai?site=2",
	} {
		if IDFor(other) == want {
			t.Errorf("%s is taken for the same endpoint", other)
		}
	}
}

func TestDomains(t *testing.T) {
	for url, want := range map[string][]string{
		"http://dspace.mit.edu/oai":     {"edu", "mit.edu"},
		"http://www.lib.cam.ac.uk:8080": {"uk", "ac.uk", "cam.ac.uk"},
		"http://192.0.2.1/oai":          nil,
	} {
		if diff := cmp.Diff(want, Domains(url)); diff != "" {
			t.Errorf("%s: %s", url, diff)
		}
	}
}

func TestRequestURL(t *testing.T) {
	got := RequestURL("http://repo.example/csw?mode=oaipmh", "ListRecords", "from", "", "set", "a b+c")
	if want := "http://repo.example/csw?mode=oaipmh&verb=ListRecords&set=a%20b%2Bc"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestHideEmails(t *testing.T) {
	got := HideEmails(
		`<oai:adminEmail>desk at repo.example</oai:adminEmail><adminEmail/><email>o'desk@repo.example</email> a @ b`)
	if strings.Contains(got, "desk") || !strings.Contains(got, "<adminEmail/><email>") ||
		!strings.HasSuffix(got, " a @ b") {
		t.Errorf("got %s", got)
	}
}
