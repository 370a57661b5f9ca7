//go:build interop

package sru_test

import (
	"net/http/httptest"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// serve starts a real server, and returns its URL.
func serve(t *testing.T) string {
	server := httptest.NewServer(newSite(t))
	t.Cleanup(server.Close)
	return server.URL
}

// run checks that a client says all that is wanted, and reports no diagnostic, since yaz-client exits with 0 even then.
func run(t *testing.T, input string, command []string, wanted ...string) string {
	t.Helper()
	client := exec.CommandContext(t.Context(), command[0], command[1:]...)
	client.Dir, client.Stdin = t.TempDir(), strings.NewReader(input)
	client.Env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + client.Dir} // no proxy, and no settings
	output, err := client.CombinedOutput()
	if err != nil || strings.Contains(strings.ToLower(string(output)), "diagnostic") {
		t.Fatalf("%s: %v\n%s", command, err, output)
	}
	for _, want := range wanted {
		if !strings.Contains(string(output), want) {
			t.Errorf("%s does not say %q:\n%s", command, want, output)
		}
	}
	return string(output)
}

func eachBinding(t *testing.T, test func(t *testing.T, method, version string)) {
	for _, method := range []string{"get", "post", "soap"} {
		for _, version := range versions {
			t.Run(method+version, func(t *testing.T) { test(t, method, version) })
		}
	}
}

func TestInteropYAZClient(t *testing.T) {
	url := serve(t)
	eachBinding(t, func(t *testing.T, method, version string) {
		script := []string{
			"sru " + method + " " + version, "open " + url + "/sru/sets", "querytype cql",
			"find volume sortBy dc.title", "show 22+2", "find zürich", "show 1", "scan set.name=c", "explain", "quit",
		}
		run(t, strings.Join(script, "\n")+"\n", []string{"yaz-client"},
			"Number of hits: 23", "<dc:title>Volume 22<", "<dc:title>Why maps?<", "cartography: 1", "<indexInfo>")
	})
}

func TestInteropYAZFacets(t *testing.T) {
	script := "sru get 2.0\nopen " + serve(t) + "/sru\nquerytype cql\nfacets @attr 1=oai.format @attr " +
		"3=5\nfind maps\nquit\n"
	run(t, script, []string{"yaz-client"}, "oai.format", "mods (2)")
}

func TestInteropZOOM(t *testing.T) {
	url := serve(t)
	eachBinding(t, func(t *testing.T, method, version string) {
		run(t, "", []string{
			"zoomsh", "-e", "set sru " + method, "set sru_version " + version, "set schema zeerex",
			"connect " + url + "/sru",
			"search cql:nothing", "search cql:old maps paris", "show 0 1", "scan cql:dc.title=atlas", "quit",
		}, " 0 hits", " 1 hits", "<host>atlas.example</host>", "bulletin 1")
	})
}

func TestInteropCatmanduPagesToTheEnd(t *testing.T) {
	url := serve(t)
	for _, version := range []string{"1.1", "1.2"} { // it cannot read 2.0
		command := []string{"catmandu", "convert", "SRU", "--base", url + "/sru/sets", "--version", version,
			"--query", "volume", "to", "JSON", "--line_delimited", "1"}
		if got := strings.Count(run(t, "", command, "Volume 00", "Volume 22"), "\n"); got != volumes {
			t.Errorf("%s: %d records, want %d", version, got, volumes)
		}
	}
}

func TestInteropDocsExamples(t *testing.T) {
	url := serve(t)
	for _, line := range readManual(t).between(t, "```sh", "\n```") {
		run(t, "", []string{"sh", "-c", strings.ReplaceAll(line, "http://127.0.0.1:8080", url)}, "/repositories/")
	}
}
