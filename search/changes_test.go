package search_test

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"sync"
	"testing"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	rt "github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

func TestContextNamesTheFieldOfTheLatestIdentify(t *testing.T) {
	r := rt.New(t)
	for _, label := range []string{"metadataPolicy", "dataPolicy"} {
		visit := rt.Visit("http://a.example/oai", "Archive")
		visit.Repository.Identify.Descriptions = []registry.Description{
			{Fields: registry.Fields{{Name: label, Value: "Reuse is free."}}},
		}
		r.Add(visit)
		if got := run(t, r, request(t, "q=reuse")).Hits[0].Matches[0].Field; got != label {
			t.Errorf("the match is in %s, want %s", got, label)
		}
	}
}

// Each repository has a multiple of 64 parts, or one more, so that it ends at the edge of a bit set's word.
func TestSearchesGoOnWhileSegmentsAreReplacedAndMerged(t *testing.T) {
	g := newGenerator(3, query.SetName|query.SetDescription)
	r := rt.New(t)
	ctx, stop := context.WithCancel(t.Context())
	var readers sync.WaitGroup
	defer readers.Wait()
	defer stop()
	for _, parameters := range []string{`q="ka muk" OR k*`, `q=ko&view=sets&sort=name`} {
		request := request(t, parameters)
		readers.Go(func() {
			for ctx.Err() == nil {
				if _, err := r.Searcher.Search(t.Context(), request); err != nil {
					t.Error(err)
					return
				}
			}
		})
	}
	held := map[string][]registry.Set{}
	for step := range 20 {
		name := fmt.Sprint("r", g.IntN(4))
		sets := make([]registry.Set, []int{63, 63, 127, 255, 0, 64}[g.IntN(min(3+step, 6))])
		kept := copy(sets, held[name][:len(held[name])/2]) // so that a merge drops only some
		for i := kept; i < len(sets); i++ {
			sets[i] = rt.Set(fmt.Sprint(name, "-", i), g.text(3), g.text(9))
		}
		held[name] = sets
		r.Add(rt.Visit("http://"+name+".example/oai", name, sets...))
		if step%10 == 0 {
			if _, err := r.Indexer.Rebuild(t.Context()); err != nil {
				t.Fatal(err)
			}
		}
		o := oracle{generator: g, t: t, search: r.Searcher.Search, nameOf: func(hit query.Hit) string {
			return hit.Set.Spec
		}}
		for _, set := range slices.Concat(slices.Collect(maps.Values(held))...) {
			var part plainPart
			part.add(query.SetName, set.Name)
			part.add(query.SetDescription, set.Description())
			o.items = append(o.items, &plainItem{name: set.Spec, parts: []plainPart{part}})
		}
		o.check(query.Request{Target: query.Sets, Query: g.query(1, g.textLeaf), Limit: len(o.items)})
	}
}

func TestFacetsFollowAChangeThatIndexesNothing(t *testing.T) {
	r := rt.New(t)
	r.Add(rt.Visit("http://a.example/oai", "A"), rt.Visit("http://b.example/oai", "B"))
	r.Searcher.Prepare()
	for _, status := range []registry.Status{registry.StatusDown, registry.StatusDown, registry.StatusUp} {
		visit := rt.Visit("http://a.example/oai", "A")
		visit.Repository.Status = status
		r.Add(visit)
		if down := run(t, r, request(t, "status=down")).Total; (down == 1) != (status == registry.StatusDown) {
			t.Errorf("with one repository %s, %d are down", status, down)
		}
	}
}
