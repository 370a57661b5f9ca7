package search_test

import (
	"errors"
	"fmt"
	"log/slog"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	rt "github.com/oaiscout/oaiscout/internal/testkit/registrytest"
	"github.com/oaiscout/oaiscout/search"
)

func TestCollectionKeepsItsMembersPastALimit(t *testing.T) {
	r, ctx := rt.New(t), t.Context()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	expect := func(when string, searcher *search.Searcher, size int, stale bool) {
		t.Helper()
		tree, err := collection.ReadTree(ctx, searcher)
		must(err)
		if node, _ := tree.Find("w"); node.Size != size || (node.Stale != nil) != stale {
			t.Errorf("%s it has %d members, and is stale by %+v", when, node.Size, node.Stale)
		}
	}
	collections := collection.New(r.Store.Collections(), r.Store.Curators(), r.Store, r.Searcher)
	r.Add(rt.Visit("http://a.example/oai", "Whales"), rt.Visit("http://b.example/oai", "Seals"))
	must(collections.Create(ctx, registry.Collection{Slug: "w", Name: "W", Query: "q=w*"}))
	r.Add(rt.Visit("http://c.example/oai", "Walruses"))
	expect("within the limit", r.Searcher, 2, false)

	var words strings.Builder
	for i := range query.MaxExpansion {
		fmt.Fprint(&words, "w", i, " ")
	}
	r.Add(rt.Visit("http://d.example/oai", "Archive", rt.Set("a", "Index", words.String())))
	expect("past the limit", r.Searcher, 2, true)

	err := collections.Create(ctx, registry.Collection{Slug: "again", Name: "Again", Query: "q=w*"})
	if _, refused := errors.AsType[*registry.Refusal](err); !refused {
		t.Errorf("saving the query now gives %v", err)
	}
	must(collections.Change(ctx, "w", func(c *registry.Collection) { c.Name = "Renamed" }))

	var log strings.Builder
	restarted := search.New(r.Store, r.Indexer)
	restarted.LogTo(slog.New(slog.NewTextHandler(&log, nil)))
	defer restarted.Close()
	must(restarted.Sync(ctx))
	expect("after a restart", restarted, 2, true)
	if !strings.Contains(log.String(), "collections=[w]") {
		t.Errorf("the log has %q", &log)
	}

	collections = collection.New(r.Store.Collections(), r.Store.Curators(), r.Store, restarted)
	must(collections.Change(ctx, "w", func(c *registry.Collection) { c.Query = "q=wh*" }))
	expect("once it is narrowed", restarted, 1, false)
}
