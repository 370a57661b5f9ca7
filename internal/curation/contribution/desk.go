// Package contribution does what people ask of the registry through the portal: a visitor's
// suggestion or live check, an owner's claim and notes, and the operator's orders.
//
// Whatever outlives a request is stored before the request is answered, and done by Run, so a restart loses nothing.
// A request made for a visitor is always under the address guard, and never carries the operator's credentials.
package contribution

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"strings"
	"sync"
	"time"

	"github.com/oaiscout/oaiscout/internal/curation/secret"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
	"github.com/oaiscout/oaiscout/search"
)

// Config is what a Desk works with.
type Config struct {
	Store     *store.Store
	Searcher  *search.Searcher
	Harvester *harvest.Harvester
	Client    *fetch.Client
	Options   harvest.Options     // of visits; its delay and timeout hold for all other requests too
	Report    func(harvest.Event) // may be nil; several runs may call it at once
	Log       *slog.Logger        // may be nil

	OpenSuggestions bool // visit a suggested repository without waiting for approval
}

// Desk has a part for each kind of asker. All are safe for concurrent use.
type Desk struct {
	Suggestions *Suggestions
	Owners      *Owners
	Checks      *Checks
	Operator    *Operator
	errands     *errands
}

// New returns a desk that takes work at once, and does it when Run is called.
func New(config Config) (*Desk, error) {
	if err := config.Options.Validate(); err != nil {
		return nil, err
	}
	config.Log = cmp.Or(config.Log, slog.New(slog.DiscardHandler))
	live, errands := newLive(&config), newErrands(&config)
	checks, err := newChecks(&config, live)
	if err != nil {
		return nil, fmt.Errorf("reading the live checks: %w", err)
	}
	return &Desk{
		Suggestions: &Suggestions{config: &config, live: live, errands: errands},
		Owners:      &Owners{config: &config, live: live, errands: errands},
		Operator:    &Operator{config: &config, errands: errands},
		Checks:      checks, errands: errands,
	}, nil
}

// Run makes the visits and checks that are asked for, until ctx ends and they have stopped. The next Run takes up what is left.
func (d *Desk) Run(ctx context.Context) {
	var workers sync.WaitGroup
	for range errandWorkers {
		workers.Go(func() { d.errands.work(ctx) })
	}
	for range checkWorkers {
		workers.Go(func() { d.Checks.work(ctx) })
	}
	workers.Wait()
}

// cleanURL is registry.CleanURL with a Refusal for an error.
func cleanURL(typed string) (string, error) {
	if strings.TrimSpace(typed) == "" {
		return "", registry.Refuse("Give the repository's base URL, such as https://example.org/oai.")
	}
	url, err := registry.CleanURL(typed)
	if err != nil {
		return "", registry.Refuse("That is %v.", err)
	}
	return url, nil
}

// newKey returns a key that sorts by time and cannot be guessed.
func newKey(now time.Time) string {
	return fmt.Sprintf("%016x%s", now.UnixNano(), strings.ToLower(secret.New()[:16]))
}
