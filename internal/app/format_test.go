package app

import (
	"archive/zip"
	"encoding/json"
	"fmt"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"testing"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// Each format-N.zip holds a store that a release made from the demo, with a bag, a claim
// and the like added, and contents.json, which is what contentsOf read then.
func TestReleasedStoresOpenWhole(t *testing.T) {
	fixtures, err := filepath.Glob("testdata/format-*.zip")
	if err != nil || len(fixtures) == 0 {
		t.Fatalf("no fixture: %v", err)
	}
	for _, fixture := range fixtures {
		t.Run(filepath.Base(fixture), func(t *testing.T) {
			archive, err := zip.OpenReader(fixture)
			check(t, err)
			defer archive.Close()
			config := testConfig(t)
			check(t, os.CopyFS(config.Dir, archive))
			released, err := fs.ReadFile(archive, "contents.json")
			check(t, err)
			var then, now any
			check(t, json.Unmarshal(released, &then))
			check(t, json.Unmarshal(contentsOf(t, config), &now))
			demandAll(t, "", then, now)
		})
	}
}

// contentsOf reads all that a registry holds, as JSON, and asks its index a little.
func contentsOf(t *testing.T, config Config) []byte {
	// The store is read on its own, because a running registry drops what has expired since the release.
	s, err := store.Open(config.storeDir(), config.Log)
	check(t, err)
	contents := storedIn(t, s)
	check(t, s.Close())

	a, err := open(t.Context(), config)
	check(t, err)
	defer func() { check(t, a.Close()) }()
	check(t, a.searcher.Sync(t.Context()))
	for _, words := range []string{"", `"town plans"`, "地図", "cyanotypes"} {
		request, err := query.Selection{Words: words, Target: query.Sets, Literal: true}.Request()
		check(t, err)
		results, err := a.searcher.Search(t.Context(), request)
		check(t, err)
		contents["sets found by "+words] = results.Total
	}
	encoded, err := json.Marshal(contents)
	check(t, err)
	return encoded
}

func storedIn(t *testing.T, s *store.Store) map[string]any {
	ids := map[registry.ID]bool{}
	for _, r := range all(t, s.Repositories()) {
		ids[r.ID] = true
	}
	news, err := s.News(ids, 1000)
	check(t, err)
	contents := map[string]any{
		"news": news, "removals": all(t, s.Removals()), "collections": all(t, s.Collections().All()),
		"subscriptions": all(t, s.Subscriptions().All()),
		"bags":          all(t, s.Bags().All()), "ledger": all(t, s.Ledger().All()), "holds": all(t, s.Holds().All()),
		"claims":      all(t, s.Claims().All()),
		"suggestions": all(t, s.Suggestions().All()), "curators": all(t, s.Curators().All()),
		"requests": all(t, s.VisitRequests().All()), "liveChecks": all(t, s.LiveChecks().All()),
	}
	for _, r := range all(t, s.Repositories()) {
		history, err := s.History(r.ID)
		check(t, err)
		notes, err := s.Notes(r.ID)
		check(t, err)
		report, _ := s.Report(r.ID) // not all have one, and a lost one shows as null
		for _, url := range r.URLs() {
			found, err := s.Lookup(url)
			check(t, err)
			contents["lookup "+url] = found.ID
		}
		contents[string(r.ID)] = map[string]any{
			"repository": r, "history": history, "notes": notes, "report": report,
			"sets": all(t, s.Sets(r.ID)), "cells": all(t, s.Cells(r.ID)), "samples": all(t, s.Samples(r.ID)),
		}
	}
	return contents
}

func all[T any](t *testing.T, values iter.Seq2[T, error]) []T {
	collected, err := store.Collect(values, store.NoLimit)
	check(t, err)
	return collected
}

// demandAll lets objects gain members, and nothing else differ.
func demandAll(t *testing.T, path string, then, now any) {
	switch then := then.(type) {
	case map[string]any:
		members, _ := now.(map[string]any)
		for name, value := range then {
			demandAll(t, path+"/"+name, value, members[name])
		}
	case []any:
		items, _ := now.([]any)
		if len(items) != len(then) {
			t.Errorf("%s has %d items, and had %d", path, len(items), len(then))
			return
		}
		for i := range then {
			demandAll(t, fmt.Sprint(path, "/", i), then[i], items[i])
		}
	default:
		if then != nil && then != now {
			t.Errorf("%s is %v, and was %v", path, now, then)
		}
	}
}
