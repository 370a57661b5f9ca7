// Package contribution handles what the public asks of the registry through the portal:
// suggestions, live checks, and owners' claims and notes.
//
// Background work is stored before its request is answered, and done by Run, so a restart loses nothing.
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

// maxReason bounds the reason for a removal, in characters.
const maxReason = 500

// Config is what a Service works with.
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

// Service has a part for each kind of contribution. All are safe for concurrent use.
type Service struct {
	Suggestions *Suggestions
	Owners      *Owners
	Checks      *Checks
	Visits      *VisitQueue
	Config      *Config // as completed by New
}

// New returns a service that accepts work at once, and does it when Run is called.
func New(config Config) (*Service, error) {
	if err := config.Options.Validate(); err != nil {
		return nil, err
	}
	config.Log = cmp.Or(config.Log, slog.New(slog.DiscardHandler))
	prober, visits := newProber(&config), newVisitQueue(&config)
	checks, err := newChecks(&config, prober)
	if err != nil {
		return nil, fmt.Errorf("reading the live checks: %w", err)
	}
	return &Service{
		Suggestions: &Suggestions{config: &config, prober: prober, visits: visits},
		Owners:      &Owners{config: &config, prober: prober, visits: visits},
		Checks:      checks,
		Visits:      visits,
		Config:      &config,
	}, nil
}

// Run makes the visits and checks that are asked for, until ctx ends and they have stopped.
// The next Run resumes what is left.
func (s *Service) Run(ctx context.Context) {
	var workers sync.WaitGroup
	for range visitWorkers {
		workers.Go(func() { s.Visits.work(ctx) })
	}
	for range checkWorkers {
		workers.Go(func() { s.Checks.work(ctx) })
	}
	workers.Wait()
}

// CleanURL is registry.CleanURL with a Refusal for an error.
func CleanURL(typed string) (string, error) {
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

// Remove deletes a repository, and keeps it out until it is readmitted.
// Every removal goes through here, so that each is logged.
func (c *Config) Remove(ctx context.Context, repository *registry.Repository, reason string) error {
	reason = registry.Shorten(plainText(reason), maxReason)
	if err := c.Store.Remove(repository.ID, reason); err != nil {
		return err
	}
	c.Log.Info("a repository was removed", "url", repository.BaseURL, "reason", reason)
	return c.Searcher.Sync(ctx)
}
