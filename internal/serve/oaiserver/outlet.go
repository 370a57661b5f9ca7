package oaiserver

import (
	"cmp"
	"context"
	"time"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/ledger"
)

// Outlet is what the server needs of an outlet of the catalogue, or of the endpoint with all its records.
type Outlet interface {
	Refresh(ctx context.Context, resumed bool) (time.Time, error)
	Describe(examples int) (catalogue.Outlet, error)
	Formats() []registry.Format
	Ledger(prefix string) *ledger.Ledger
	Records(ctx context.Context, prefix string, identifiers []string) ([]catalogue.OutletRecord, error)
}

// OutletEndpoint adapts an outlet to the Endpoint interface.
func OutletEndpoint(outlet Outlet) Endpoint { return outletEndpoint{outlet} }

type outletEndpoint struct{ Outlet }

func (e outletEndpoint) Identity(site Site) (Identity, error) {
	outlet, err := e.Describe(0)
	identity := Identity{
		Name:        outlet.Title,
		Description: cmp.Or(outlet.Description, "A selection from the union catalogue of "+site.name()+"."),
		Earliest:    outlet.Created,
	}
	if outlet.Name == catalogue.AllRecords {
		identity.Name = "The catalogue of " + site.name()
		identity.Description = "Every record of a union catalogue, with a set for each of its sources."
	}
	return identity, err
}

func (e outletEndpoint) Sets() ([]Set, error) {
	outlet, err := e.Describe(0)
	sets := make([]Set, len(outlet.Sets))
	for i, set := range outlet.Sets {
		sets[i] = Set{Spec: set.Spec, Name: set.Name, Description: set.Description}
	}
	return sets, err
}

func (e outletEndpoint) Ledger(prefix string) Ledger { return e.Outlet.Ledger(prefix) }

func (e outletEndpoint) Records(
	ctx context.Context, _ Site, prefix string, items []registry.LedgerItem,
) ([]Record, error) {
	identifiers := make([]string, len(items))
	for i, item := range items {
		identifiers[i] = item.Identifier
	}
	contents, err := e.Outlet.Records(ctx, prefix, identifiers)
	records := make([]Record, len(contents))
	for i, content := range contents {
		records[i] = Record(content)
	}
	return records, err
}
