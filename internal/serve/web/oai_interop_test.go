//go:build interop

package web

import (
	"fmt"
	"net/http/httptest"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

func TestInteropCatmanduHarvestsTheRegistry(t *testing.T) {
	const n = 230 // more than a page
	p := newPortal(t, Config{})
	var visits []*registry.Visit
	for i := range n {
		visits = append(visits, registrytest.Visit(fmt.Sprintf("http://r%d.example/oai", i), "Bibliothèque 図書館"))
	}
	ids := p.Add(visits...)
	server := httptest.NewServer(p.server)
	defer server.Close()
	harvest := func() string {
		command := exec.Command("catmandu", "convert", "OAI", "--url", server.URL+"/oai", "--set", "URL", "to", "JSON", "--line_delimited", "1")
		command.Env = append(os.Environ(), "no_proxy=127.0.0.1")
		output, err := command.CombinedOutput()
		if err != nil {
			t.Fatalf("%v\n%s", err, output)
		}
		return string(output)
	}
	if got := strings.Count(harvest(), `"title":["Bibliothèque 図書館"]`); got != n {
		t.Errorf("%d records, want %d", got, n)
	}
	if err := p.Store.Remove(ids[0], ""); err != nil {
		t.Fatal(err)
	}
	if got := strings.Count(harvest(), `"_status":"deleted"`); got != 1 {
		t.Errorf("%d deletions, want 1", got)
	}
}
