package search

import (
	"context"
	"log/slog"
	"testing"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

func TestSavedQueryThatNeverEndsHoldsUpNothing(t *testing.T) {
	ctx, log := t.Context(), slog.New(slog.DiscardHandler)
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	db, err := store.Open(t.TempDir(), log)
	must(err)
	defer db.Close()
	add := func(url string) {
		t.Helper()
		_, err := db.Commit(&registry.Visit{Repository: registry.Repository{
			BaseURL: url, Status: registry.StatusUp, Identify: &registry.Identify{Name: "Maps"},
		}})
		must(err)
	}
	const first = "http://a.example/oai"
	add(first)
	must(db.Collections().Put("maps", registry.Collection{Slug: "maps", Name: "Maps", Query: "q=maps"}))
	must(db.SaveMatches(registry.SavedMatches{Query: "q=maps", Members: []registry.ID{registry.IDFor(first)}}))

	x := indexer.New(t.TempDir(), db, log)
	defer x.Close()
	s := New(db, x)
	defer s.Close()
	s.saved.evaluate = func(ctx context.Context, _ string) (uint64, []registry.ID, error) {
		<-ctx.Done()
		return 0, nil, ctx.Err()
	}
	must(s.Sync(ctx))
	s.Prepare()
	add("http://b.example/oai")
	must(s.Sync(ctx))

	all, err := s.Search(ctx, query.Request{Facets: []query.FacetRequest{{Facet: query.FacetCollection, Limit: 1}}})
	must(err)
	members, err := s.Select(ctx, query.Request{Filters: query.Filters{{Facet: query.FacetCollection, Value: "maps"}}})
	must(err)
	if all.Total != 2 || all.Facets[0].Values[0].Count != 1 || len(members) != 1 {
		t.Errorf("got %+v, and the members %v", all, members)
	}
}
