//go:build interop

package app

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
)

const sickleProgram = `
import sys, sickle
for record in sickle.Sickle(sys.argv[1]).ListRecords(metadataPrefix=sys.argv[2], set="places"):
    print("deleted" if record.deleted else record.raw.replace("\n", " "))`

func TestInteropCatmanduAndSickleHarvestAnOutlet(t *testing.T) {
	const pictures = 230 // more than a page
	source := newArchive(t, pictures)
	h := startHubOf(t, source.url, "")
	h.apply(picturesOutlet)
	source.change(7, func(r *oaitest.Record) { r.Type = "Text" })
	h.sync()
	baseURL := h.url + "/oai/outlets/pictures"
	for _, prefix := range []string{"oai_dc", "qdc", "ese", "edm"} {
		for _, command := range []*exec.Cmd{
			exec.Command("python3", "-c", sickleProgram, baseURL, prefix),
			exec.Command("catmandu", "convert", "OAI", "--url", baseURL, "--metadataPrefix", prefix, "--set", "places",
				"--handler", "raw", "to", "JSON", "--line_delimited", "1"),
		} {
			command.Env = append(os.Environ(), "no_proxy=127.0.0.1")
			output, err := command.CombinedOutput()
			live, deleted := strings.Count(string(output), "Hafen &amp; Kai"), strings.Count(string(output), "deleted")
			if err != nil || live != pictures-1 || deleted != 1 {
				t.Errorf("%s in %s: %d records and %d deletions, %v\n%.500s", command.Args[0], prefix, live, deleted,
					err, output)
			}
		}
	}
}
