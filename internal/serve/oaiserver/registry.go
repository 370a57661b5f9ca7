package oaiserver

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"
	"time"

	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/metadata/dublincore"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmlwriter"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/ledger"
)

// RegistryPath is the place of the registry's own endpoint under the site's URL.
const RegistryPath = "/oai"

const maxFriends = 10_000 // keeps Identify under a megabyte

// RegistryStore is what the registry's endpoint needs of the store.
type RegistryStore interface {
	Repository(id registry.ID) (*registry.Repository, error)
	Notes(id registry.ID) (registry.Notes, error)
	// Sequence rises with every write to a repository.
	Sequence() uint64
	Ledger() *ledger.Ledger
	LedgerStart() (time.Time, error)
	StartLedger(earliest time.Time) error
}

// RegistrySearcher is what the registry's endpoint needs of the search.
type RegistrySearcher interface {
	Sync(ctx context.Context) error
	Select(ctx context.Context, request query.Request) ([]*registry.Summary, error)
	Search(ctx context.Context, request query.Request) (*query.Results, error)
	Collections(ctx context.Context) ([]registry.Collection, error)
}

// Registry is the Endpoint whose records describe the registry's repositories.
// It is safe for concurrent use, and a store must have only one.
type Registry struct {
	store    RegistryStore
	searcher RegistrySearcher
	clock    ledger.Clock
	latest   atomic.Pointer[registryState] // nil until the first Refresh

	mu sync.Mutex // held throughout a Refresh
}

// registryState is the registry as the ledger last showed it. It is never changed.
type registryState struct {
	sequence     uint64
	collections  []registry.Collection
	tree         collection.Tree
	repositories []*registry.Summary
	live         map[string]registry.LedgerItem // by identifier; only to find what has changed
	earliest     time.Time                      // zero if the ledger has never been written
}

// NewRegistry returns an endpoint that costs nothing until its first request.
func NewRegistry(store RegistryStore, searcher RegistrySearcher) *Registry {
	return &Registry{store: store, searcher: searcher, clock: ledger.Clock{Source: time.Now}}
}

// Identity implements Endpoint.
func (r *Registry) Identity(site Site) (Identity, error) {
	state := r.latest.Load()
	return Identity{
		Name:        site.name(),
		Description: "A registry of OAI-PMH repositories. Each record describes one repository by what it holds.",
		Earliest:    state.earliest,
		Friends:     append([]*registry.Summary{}, state.repositories[:min(len(state.repositories), maxFriends)]...),
	}, nil
}

// Formats implements Endpoint.
func (r *Registry) Formats() []registry.Format { return []registry.Format{dublincore.Format} }

// Sets implements Endpoint.
func (r *Registry) Sets() ([]Set, error) {
	sets := []Set{
		{setURL, "Repositories by base URL", "One record for each repository, identified by its base URL."},
		{setID, "Repositories by repository identifier",
			"One record for each repository identifier that exactly one repository declares."},
	}
	for _, node := range r.latest.Load().tree {
		sets = append(sets, Set{node.SetSpec(), node.Name, node.Description})
	}
	return sets, nil
}

// Ledger implements Endpoint.
func (r *Registry) Ledger(string) Ledger { return r.store.Ledger() }

// Records implements Endpoint.
func (r *Registry) Records(_ context.Context, site Site, _ string, items []registry.LedgerItem) ([]Record, error) {
	records := make([]Record, len(items))
	w := xmlwriter.NewIndented(" ")
	for i, item := range items {
		repository, err := r.store.Repository(item.Repository)
		if errors.Is(err, registry.ErrNotFound) {
			continue
		} else if err != nil {
			return nil, err
		}
		notes, err := r.store.Notes(repository.ID)
		if err != nil {
			return nil, err
		}
		w.Reset()
		dublincore.Repository(repository, notes.On(""), site.URL).WriteOAIDC(w)
		records[i].Metadata = w.String()
	}
	return records, nil
}
