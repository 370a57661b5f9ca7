package search_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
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
		visit.Repository.Identify.Descriptions = []registry.Description{{Fields: registry.Fields{{Name: label, Value: "Reuse is free."}}}}
		r.Add(visit)
		if got := run(t, r, request(t, "q=reuse")).Hits[0].Matches[0].Field; got != label {
			t.Errorf("the match is in %s, want %s", got, label)
		}
	}
}

// Each repository is a multiple of 64 parts, or one part off, so that it ends at the edge of a bit set's word.
func TestSearchesGoOnWhileSegmentsAreReplacedAndMerged(t *testing.T) {
	d := dice{rand.New(rand.NewPCG(3, 3))}
	r := rt.New(t)
	ctx, stop := context.WithCancel(t.Context())
	var readers sync.WaitGroup
	defer readers.Wait()
	defer stop()
	for _, parameters := range []string{`q="ka mu" OR k*`, `q=ko&view=sets&sort=name`} {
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
		name := fmt.Sprint("r", d.IntN(4))
		sets := make([]registry.Set, []int{63, 63, 127, 255, 0, 64}[d.IntN(min(3+step, 6))])
		for i := copy(sets, held[name][:len(held[name])/2]); i < len(sets); i++ { // what is kept makes a merge drop only some
			sets[i] = rt.Set(fmt.Sprint(name, "-", i), d.text(3), d.text(9))
		}
		held[name] = sets
		r.Add(rt.Visit("http://"+name+".example/oai", name, sets...))
		if step%10 == 0 {
			if _, err := r.Indexer.Rebuild(t.Context()); err != nil {
				t.Fatal(err)
			}
		}
		q := d.query(1, false)
		var want []string
		for _, sets := range held {
			for _, set := range sets {
				if holds(q, []registry.Set{set}) {
					want = append(want, set.Spec)
				}
			}
		}
		results := run(t, r, query.Request{Target: query.Sets, Query: q, Limit: len(want)})
		got := strings.Fields(strings.ReplaceAll(names(results), ",", ""))
		slices.Sort(got)
		if slices.Sort(want); results.Total != len(want) || !slices.Equal(got, want) {
			t.Fatalf("step %d: %s gives %d: %s, want %s", step, q, results.Total, got, want)
		}
	}
}
