package web

import (
	"testing"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

// library is a portal on three repositories: a map room, an aggregator that has records from it, and a dead address.
type library struct {
	*portal
	maps, gateway, dead registry.ID
}

const (
	mapsURL    = "https://maps.example.edu/oai"
	gatewayURL = "https://gateway.example.de/oai"
	adminEmail = "keeper@example.edu"
)

func mapRoomVisit() *registry.Visit {
	v := registrytest.Visit(mapsURL, "Map Room",
		registrytest.Set("charts", "Sea charts", "Soundings of the northern harbours."),
		registrytest.Set("charts:baltic", "Baltic", ""),
		registrytest.Set("ddc:910", "Geography", ""),
		registrytest.Set("plans", "Town plans", "Streets and squares."))
	r := &v.Repository
	r.Formats = append(r.Formats, registry.Format{Prefix: "mods"})
	r.Links = []registry.Link{{Kind: registry.LinkFriend, BaseURL: "https://unknown.example/oai"}}
	r.Headers = []registry.Header{{Name: "From", Value: adminEmail}}
	r.Identify.AdminEmails = []string{adminEmail}
	r.Identify.XML = "<Identify><repositoryName>Map Room</repositoryName><adminEmail>" + adminEmail + "</adminEmail></Identify>"
	r.Identify.Descriptions = []registry.Description{
		{Container: "eprints", Fields: registry.Fields{{Role: registry.RoleDescription, Name: "description", Value: "Atlases and globes."}}},
		{Container: "novel", Fields: registry.Fields{{Name: "homePage", Value: "https://maps.example.edu/"}}},
	}
	registrytest.AddSample(v, "", "A celestial globe", "")
	registrytest.AddSample(v, "charts", "Approaches to Riga", "With the lighthouse.")
	v.Cells = append(v.Cells,
		registry.Cell{Set: "charts", Format: "mods", Count: registry.Count{N: 1200, Precision: registry.Claimed}},
		registry.Cell{Set: "plans", Format: registry.DublinCore, Count: registry.Count{N: 100, Precision: registry.AtLeast}})
	return v
}

func newLibrary(t testing.TB, config Config) library {
	gateway := registrytest.Visit(gatewayURL, "Gateway", registrytest.Set("ddc:910", "Geography", ""), registrytest.Set("songs", "Harbour songs", ""))
	gateway.Repository.Links = []registry.Link{{Kind: registry.LinkProvenance, BaseURL: "http://www.maps.example.edu/oai/"}}
	gateway.Repository.Origin = registry.Origin{Kind: registry.OriginList, Source: "https://lists.example/all?key=sesame"}
	dead := &registry.Visit{Repository: registry.Repository{
		BaseURL: "https://dead.example/oai", Status: registry.StatusDown, Reason: "The host does not answer.",
		LastVisit: registrytest.Day, FailingSince: registrytest.Day, Failures: 1,
		Origin: registry.Origin{Kind: registry.OriginFriend, Source: mapsURL},
	}}
	p := newPortal(t, config)
	ids := p.Add(mapRoomVisit(), gateway, dead)
	return library{p, ids[0], ids[1], ids[2]}
}

func repositoryPath(id registry.ID) string { return "/repositories/" + string(id) }
