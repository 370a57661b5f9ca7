package harvest

import (
	"fmt"
	"net/http"
	"net/url"
	"testing"

	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func TestFollowsFriendsAndProvenance(t *testing.T) {
	const friend, source = "http://friend.example/oai", "http://source.example/oai"
	w := newWorld(t)
	w.network.Handle(base,
		&oaitest.Repository{Friends: []string{friend + "?verb=Identify", friend + "/", base, "not a URL"}})
	w.network.Handle(friend, &oaitest.Repository{
		Friends: []string{base + "/"}, Records: oaitest.Of(oaitest.Record{Title: "Map", Provenance: source}),
	})
	w.network.Handle(source, archive())

	w.options.NoFollow = true
	w.equal("links", []registry.Link{{Kind: registry.LinkFriend, BaseURL: friend}}, w.visit(base).Links)
	w.equal("without following", []string{base}, w.registered())

	w.options.NoFollow = false
	summary := w.run(Targets(operator, base)...)
	w.equal("total, found and up", []int{3, 2, 3},
		[]int{summary.Total, summary.Found, summary.Statuses[registry.StatusUp]})
	w.equal("origins", []registry.Origin{
		operator, {Kind: registry.OriginFriend, Source: base, Depth: 1},
		{Kind: registry.OriginProvenance, Source: friend, Depth: 2},
	},
		[]registry.Origin{w.stored(base).Origin, w.stored(friend).Origin, w.stored(source).Origin})

	w.options.Samples = 0
	w.equal("links after a visit without records", 2, len(w.visit(friend).Links))
}

func TestDepthIsBounded(t *testing.T) {
	w := newWorld(t)
	w.network.Generate = func(u *url.URL) http.Handler {
		return &oaitest.Repository{Friends: []string{"http://x" + u.Host + "/oai"}}
	}
	w.visit(base)
	for _, url := range w.registered() {
		w.run(Target{URL: url, Revisit: true})
	}
	w.equal("repositories", 1+maxDepth, len(w.registered()))
}

func TestNewRepositoriesPerSourceAreBounded(t *testing.T) {
	w := newWorld(t)
	site := &oaitest.Repository{}
	for i := range maxPerSource + 10 {
		site.Friends = append(site.Friends, fmt.Sprintf("http://f%d.example/oai", i))
	}
	w.network.Handle(base, site)
	w.visit(base)
	w.visit(base)
	w.equal("repositories", 1+maxPerSource, len(w.registered()))
}

func TestVersionsLinkToEachOther(t *testing.T) {
	const old, namesake = "http://www2.a.example/oai1", "http://b.example/oai"
	for _, order := range [][]string{{old, base, namesake, old}, {namesake, base, old, base}} {
		w := newWorld(t)
		w.network.Handle(old, oaitest.With(archive(), version1()))
		w.network.Handle(base, archive())
		w.network.Handle(namesake, archive())
		for _, url := range order {
			w.visit(url)
		}
		w.equal("links", [][]registry.Link{
			{{Kind: registry.LinkVersion, BaseURL: base}}, {{Kind: registry.LinkVersion, BaseURL: old}}, nil,
		},
			[][]registry.Link{w.stored(old).Links, w.stored(base).Links, w.stored(namesake).Links})
	}
}
