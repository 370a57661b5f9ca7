package web

import (
	"net/http"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
)

func newCollectionPortal(t *testing.T) *portal {
	p := newBagPortal(t, Config{})
	for _, c := range []registry.Collection{
		{Slug: "arts", Name: "Arts", Members: []registry.ID{registry.IDFor("http://scores.example/oai")}},
		{Slug: "maps", Name: "Maps <img src=x>", Description: "Charts too.", Parent: "arts", Query: "q=maps"},
	} {
		if err := collection.New(p.Store.Collections(), p.Store.Curators(), p.Store, p.Searcher).Create(t.Context(), c); err != nil {
			t.Fatal(err)
		}
	}
	return p
}

func TestCollectionPages(t *testing.T) {
	p := newCollectionPortal(t)
	list := p.open("/collections")
	list.want("#collections a", "Arts", "Maps <img src=x> 1")
	list.follow("#collections h2 a").want(".hit h3", "Chart room", "Scores")
	p.open("/collections/arts?per_page=1").follow("[rel=next]").want(".hit h3", "Scores")

	maps := list.follow("#collections .chips a")
	maps.want(".crumbs a", "Collections", "Arts")
	maps.want("#oai-set", "arts:maps")
	p.get("/collections/absent", http.StatusNotFound)
}

func TestCollectionAPI(t *testing.T) {
	p := newCollectionPortal(t)
	want := api.Collection{Slug: "maps", Name: "Maps <img src=x>", Description: "Charts too.", Parent: "arts", SetSpec: "arts:maps", Count: 1, Query: "q=maps"}
	for _, got := range []api.Collection{getJSON[api.Collection](p, "/api/v1/collections/maps"), getJSON[api.Collections](p, "/api/v1/collections").Collections[1]} {
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("(-want +got):\n%s", diff)
		}
	}
}
