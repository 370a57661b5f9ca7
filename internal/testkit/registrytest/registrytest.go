// Package registrytest gives tests a real store, index and searcher in a temporary directory.
package registrytest

import (
	"errors"
	"fmt"
	"log/slog"
	"path/filepath"
	"testing"
	"time"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
	"github.com/oaiscout/oaiscout/search"
)

// Registry is closed when its test ends. Nothing indexes in the background: call Sync after writing to Store.
type Registry struct {
	Store    *store.Store
	Indexer  *indexer.Indexer
	Searcher *search.Searcher
	t        testing.TB
}

// New returns an empty registry that is ready to be searched.
func New(t testing.TB) *Registry {
	t.Helper()
	dir, log := t.TempDir(), slog.New(slog.DiscardHandler)
	s, err := store.Open(filepath.Join(dir, "store"), log)
	if err != nil {
		t.Fatal(err)
	}
	x := indexer.New(filepath.Join(dir, "index"), s, log)
	r := &Registry{Store: s, Indexer: x, Searcher: search.New(s, x), t: t}
	t.Cleanup(func() {
		if err := errors.Join(r.Searcher.Close(), x.Close(), s.Close()); err != nil {
			t.Error(err)
		}
	})
	r.Sync()
	return r
}

// Sync makes searches see every write so far.
func (r *Registry) Sync() {
	r.t.Helper()
	if err := r.Searcher.Sync(r.t.Context()); err != nil {
		r.t.Fatal(err)
	}
}

// Add commits visits, deriving the profile of any that has none, and syncs. It returns the IDs in order.
func (r *Registry) Add(visits ...*registry.Visit) []registry.ID {
	r.t.Helper()
	var ids []registry.ID
	for _, visit := range visits {
		if repository := &visit.Repository; repository.Listed() && repository.Profile.Subjects == nil &&
			repository.Profile.Software.Value == "" {
			repository.Profile = profile.Derive(repository, visit.Sets, visit.Samples)
		}
		stored, err := r.Store.Commit(visit)
		if err != nil {
			r.t.Fatal(err)
		}
		ids = append(ids, stored.ID)
	}
	r.Sync()
	return ids
}

// Day is when the visits that Visit makes took place.
var Day = time.Date(2025, time.March, 4, 12, 0, 0, 0, time.UTC)

// Visit returns a good visit to a repository that offers oai_dc and has these sets.
func Visit(baseURL, name string, sets ...registry.Set) *registry.Visit {
	return &registry.Visit{
		Repository: registry.Repository{
			BaseURL: baseURL, Status: registry.StatusUp, LastVisit: Day,
			Origin: registry.Origin{Kind: registry.OriginOperator},
			Identify: &registry.Identify{Name: name,
				Protocol: "2.0"}, Formats: []registry.Format{{Prefix: registry.DublinCore}},
		},
		Sets: sets, SetsComplete: true,
	}
}

// Set returns a set, with a description unless that is empty.
func Set(spec, name, description string) registry.Set {
	return registry.Set{Spec: spec, Name: name, Fields: field(registry.RoleDescription, description)}
}

// AddSample gives a visit one more record in oai_dc, as a sample of a set or, for "", of the whole repository.
func AddSample(visit *registry.Visit, spec, title, description string) {
	sample := registry.Sample{
		Identifier: fmt.Sprintf("oai:%s:%d", registry.Host(visit.Repository.BaseURL),
			len(visit.Samples)), Format: registry.DublinCore,
		Fields: append(field(registry.RoleTitle, title), field(registry.RoleDescription, description)...),
	}
	visit.Samples = append(visit.Samples, sample)
	i := 0
	for i < len(visit.Cells) && visit.Cells[i].Set != spec {
		i++
	}
	if i == len(visit.Cells) {
		visit.Cells = append(visit.Cells,
			registry.Cell{Set: spec, Format: registry.DublinCore, Identifier: sample.Identifier, Visited: Day})
	}
	cell := &visit.Cells[i]
	cell.Samples, cell.Count = append(cell.Samples, sample.ID()), registry.Count{N: cell.Count.N + 1,
		Precision: registry.Exact}
	if spec == "" {
		visit.Repository.Records = cell.Count
	}
}

func field(role registry.Role, value string) registry.Fields {
	if value == "" {
		return nil
	}
	return registry.Fields{{Role: role, Name: string(role), Value: value}}
}
