package web

import (
	"net/http"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

// DSpace repeats the administrator's address in every xoai record, and many a set names it as the contact.
func TestAdminAddressIsHiddenInSetsAndSamplesToo(t *testing.T) {
	p := newPortal(t, Config{})
	visit := registrytest.Visit("http://a.example/oai", "A", registrytest.Set("maps", "Maps of keeper@a.example", "For maps ask Keeper@A.example."))
	visit.Repository.Identify.AdminEmails = []string{"mailto:keeper@a.example"}
	registrytest.AddSample(visit, "maps", "Old maps", "Maps submitted by (keeper@a.example)")
	entry := "/repositories/" + string(p.Add(visit)[0])
	sample := entry + "/samples/" + string(visit.Samples[0].ID())
	for _, target := range []string{
		entry, entry + "/set?spec=maps", sample, "/api/v1" + entry + "/sets", "/api/v1" + sample,
		"/search?q=maps", "/api/v1/sets?q=maps&in=records", "/sru?query=maps", "/sru/sets?query=maps",
	} {
		body := strings.ToLower(p.get(target, http.StatusOK).Body.String())
		if strings.Contains(body, "keeper@") || !strings.Contains(body, "[address hidden]") {
			t.Errorf("%s shows the address, or not the text around it", target)
		}
	}
}
