package app

import (
	"encoding/json"
	"testing"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
	rt "github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

func wantTotal(t *testing.T, a *App, selection query.Selection, want int) {
	t.Helper()
	results, _, err := a.searcher.Find(t.Context(), selection, 0, nil)
	check(t, err)
	if results.Total != want {
		t.Errorf("%s finds %d, want %d", selection.Values().Encode(), results.Total, want)
	}
}

// storedThesaurus is in the form in which stores and backups hold one. Every release must read it.
const storedThesaurus = `{"name": "runes", "added": "2026-12-21T05:00:00Z", "concepts": [
	{"id": "1", "labels": [{"text": "riimukivet", "language": "fi"}]},
	{"id": "2", "labels": [{"text": "runstenar", "language": "sv"}], "broader": ["1"]}]}`

func TestAThesaurusIsUsedAtOnce(t *testing.T) {
	a, err := open(t.Context(), testConfig(t))
	check(t, err)
	defer func() { check(t, a.Close()) }()
	_, err = a.store.Commit(rt.Visit("http://a.example/oai", "A", rt.Set("r", "Runstenar", "")))
	check(t, err)
	check(t, a.store.Collections().Put("stones", registry.Collection{Slug: "stones", Query: "q=riimukivet"}))
	check(t, a.searcher.Sync(t.Context()))
	members := query.Selection{Filters: query.Filters{{Facet: query.FacetCollection, Value: "stones"}}}
	wantTotal(t, a, members, 0)

	var added registry.Thesaurus
	check(t, json.Unmarshal([]byte(storedThesaurus), &added))
	_, err = a.addThesaurus(t.Context(), added, nil)
	check(t, err)
	wantTotal(t, a, query.Selection{Words: "riimukivet"}, 1)
	wantTotal(t, a, members, 1)

	_, err = a.removeThesaurus(t.Context(), "runes", nil)
	check(t, err)
	wantTotal(t, a, members, 0)
}

func TestStoredRepositoriesGainConceptsWithNoVisit(t *testing.T) {
	config := testConfig(t)
	s, err := store.Open(config.storeDir(), config.Log)
	check(t, err)
	visit := rt.Visit("http://a.example/oai", "A", rt.Set("k", "Karten", ""))
	visit.Repository.Profile.Subjects = []registry.Subject{{Key: "karten", Label: "Karten", Weight: 1, Sets: 1}}
	before, err := s.Commit(visit)
	check(t, err)
	check(t, s.Close())

	a, err := open(t.Context(), config)
	check(t, err)
	defer func() { check(t, a.Close()) }()
	after, err := a.store.Repository(before.ID)
	check(t, err)
	if got := after.Profile.Subjects; len(got) != 1 || got[0].Key != "maps" || !after.Modified.Equal(before.Modified) {
		t.Errorf("it has the subjects %+v, and was modified at %s", got, after.Modified)
	}
	check(t, a.searcher.Sync(t.Context()))
	wantTotal(t, a, query.Selection{Target: query.Sets, Filters: query.Filters{{Facet: "subject", Value: "maps"}}}, 1)
}
