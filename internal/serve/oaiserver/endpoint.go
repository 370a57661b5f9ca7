// Package oaiserver is the one OAI-PMH 2.0 server. It speaks the protocol over any Endpoint,
// be that the registry itself, whose records describe repositories, or an outlet of the catalogue.
package oaiserver

import (
	"context"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Endpoint is what stands behind one base URL. Its deletions are persistent, and its datestamps have seconds.
type Endpoint interface {
	// Refresh brings the ledgers up to date, and returns the responseDate: no change that they do not
	// show yet will get an earlier datestamp. For a list that is resumed it may leave them as they are,
	// since whatever that list misses is stamped later than its first page.
	Refresh(ctx context.Context, resumed bool) (time.Time, error)
	Identity(site Site) (Identity, error)
	Formats() []registry.Format
	Sets() ([]Set, error)
	// Ledger returns the ledger of one of the Formats.
	Ledger(prefix string) Ledger
	// Records returns the content of each of some live items.
	// One that has gone since the last Refresh has no Metadata.
	Records(ctx context.Context, site Site, prefix string, items []registry.LedgerItem) ([]Record, error)
}

// Ledger holds what an endpoint has shown in one format.
type Ledger interface {
	// Item returns registry.ErrNotFound for an identifier that was never shown.
	Item(identifier string) (registry.LedgerItem, error)
	List(r registry.LedgerRange, after registry.LedgerPosition, limit int) ([]registry.LedgerItem, error)
	Count(r registry.LedgerRange) (int, error)
}

// Site is the installation that serves an endpoint.
type Site struct {
	URL     string // the portal's address, with no slash at its end
	Name    string // "" unless the operator has given one
	Contact string // the operator's e-mail address; may be ""
	Version string // of oaiscout; may be ""
}

// Identity is an endpoint's own part of Identify.
type Identity struct {
	Name        string
	Description string
	Earliest    time.Time
	Friends     []*registry.Summary // nil for no friends container
}

// Set is one entry of ListSets.
type Set struct {
	Spec, Name  string
	Description string // may be ""
}

// Record is the content of a record, as XML that declares its own namespaces.
type Record struct {
	Metadata string
	About    []string
}
