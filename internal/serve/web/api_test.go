package web

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

func TestAPISearch(t *testing.T) {
	l := newLibrary(t, Config{})
	found := getJSON[api.Results[api.RepositoryHit]](l.portal, api.Root+"/repositories?q=lighthouse")
	sample := mapRoomVisit().Samples[1].ID()
	want := []api.Match{{
		In: "record", SetSpec: "charts", SetName: "Sea charts", Sample: sample, Title: "Approaches to Riga", Field: "description",
		Fragments: []query.Fragment{{Text: "With the "}, {Text: "lighthouse", Match: true}, {Text: "."}},
	}}
	if found.Total != 1 || found.Hits[0].ID != l.maps || len(found.Facets) != len(query.Facets()) {
		t.Fatalf("found %+v", found)
	}
	if diff := cmp.Diff(want, found.Hits[0].Matches); diff != "" {
		t.Error(diff)
	}
	if got := getJSON[api.Sample](l.portal, api.Root+repositoryPath(l.maps)+"/samples/"+string(sample)); got.Fields.First(registry.RoleTitle) != want[0].Title {
		t.Errorf("the sample is %+v", got)
	}

	// A semicolon is part of the words, not the end of a parameter.
	sets := getJSON[api.Results[api.SetHit]](l.portal, api.Root+"/sets?q=streets;squares")
	if sets.Total != 1 || sets.Hits[0].Spec != "plans" || sets.Hits[0].Repository.Name != "Map Room" || sets.Hits[0].Description != "Streets and squares." {
		t.Errorf("found %+v", sets.Hits)
	}
	formats := getJSON[api.FacetPage](l.portal, api.Root+"/facets/format?order=name")
	if diff := cmp.Diff([]query.FacetValue{{Value: "mods", Label: "mods", Count: 1}, {Value: "oai_dc", Label: "oai_dc", Count: 2}}, formats.Values); diff != "" {
		t.Error(diff)
	}
	if body := l.get(api.Root+"/sets?cql=a+and+)", http.StatusBadRequest).Body.String(); !strings.Contains(body, `"position":7`) {
		t.Errorf("a fault in CQL is %s", body)
	}
}

func TestAPILookup(t *testing.T) {
	l := newLibrary(t, Config{})
	gateway := getJSON[api.Repository](l.portal, api.Root+"/lookup?url="+url.QueryEscape("HTTP://www.Gateway.example.de/oai/?verb=Identify"))
	if gateway.ID != l.gateway || gateway.SetCount != 2 || gateway.Links[0].ID != l.maps {
		t.Errorf("got %+v", gateway)
	}
	if dead := getJSON[api.Repository](l.portal, api.Root+"/lookup?url=dead.example/oai"); dead.Status != registry.StatusDown || dead.Reason == "" {
		t.Errorf("got %+v", dead)
	}
	l.get(api.Root+"/lookup?url=not+a+url", http.StatusNotFound)
	l.get(api.Root+repositoryPath(l.maps)+"/report", http.StatusNotFound)
}

func TestAPIListsAreNeverNull(t *testing.T) {
	l := newLibrary(t, Config{})
	maps, dead := repositoryPath(l.maps), repositoryPath(l.dead)
	for _, path := range []string{
		"/repositories", "/repositories?q=nothing", "/sets", "/sets?q=nothing", "/facets/verdict",
		maps, maps + "/sets", maps + "/set?spec=ddc:910", maps + "/samples/" + string(mapRoomVisit().Samples[0].ID()),
		dead, dead + "/sets", dead + "/history",
	} {
		if body := l.get(api.Root+path, http.StatusOK).Body.String(); strings.Contains(body, "null") {
			t.Errorf("%s: %s", path, body)
		}
	}
}

func TestAPIWalksAllSets(t *testing.T) {
	p := newPortal(t, Config{})
	v := registrytest.Visit(mapsURL, "Many")
	var want, got []string
	for i := range apiSetsPerPage + 1 {
		want = append(want, fmt.Sprintf("s%03d", i))
		v.Sets = append(v.Sets, registrytest.Set(want[i], "", ""))
	}
	registrytest.AddSample(v, want[apiSetsPerPage], "Last", "")
	address := api.Root + repositoryPath(p.Add(v)[0]) + "/sets"
	first := getJSON[api.SetPage](p, address)
	second := getJSON[api.SetPage](p, address+"?from="+first.Next)
	for _, set := range append(first.Sets, second.Sets...) {
		got = append(got, set.Spec)
	}
	if diff := cmp.Diff(want, got); diff != "" || second.Next != "" || second.Sets[0].Cells[0].Count.N != 1 {
		t.Errorf("%s then %+v", diff, second)
	}
}
