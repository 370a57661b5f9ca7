package contribution

import (
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/harvest/conformance"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	checkWorkers  = 8
	maxOpenChecks = 32  // running or waiting
	keptChecks    = 200 // the latest finished ones
	checkDeadline = 10 * time.Minute
)

// Checks runs conformance checks for visitors, in the background.
type Checks struct {
	config *Config
	prober *prober
	queue  chan *openCheck

	mu       sync.Mutex
	open     map[string]*openCheck // by ID
	finished []string              // IDs, oldest first
}

type openCheck struct {
	registry.LiveCheck
	session *fetch.Session
}

func newChecks(config *Config, prober *prober) (*Checks, error) {
	c := &Checks{
		config: config, prober: prober, queue: make(chan *openCheck, maxOpenChecks), open: map[string]*openCheck{},
	}
	for check, err := range config.Store.LiveChecks().All() {
		switch {
		case err != nil:
			return nil, err
		case check.Finished() || len(c.open) == maxOpenChecks:
			c.finished = append(c.finished, check.ID)
		default:
			c.enqueue(check)
		}
	}
	return c, nil
}

// enqueue never blocks, since the queue has room for all open checks. The caller must hold c.mu.
func (c *Checks) enqueue(check registry.LiveCheck) {
	c.open[check.ID] = &openCheck{check, c.prober.session()}
	c.queue <- c.open[check.ID]
}

// Start returns the ID of a new check of a URL, or of the one that is under way. It asks
// allow before it starts a new one, so that a mistyped URL is not counted against anybody.
func (c *Checks) Start(typed string, allow func() error) (string, error) {
	url, err := CleanURL(typed)
	if err != nil {
		return "", err
	}
	if fetch.PrivateHost(registry.Host(url)) {
		return "", registry.Refuse("That is a private address. Only public ones can be checked here; " +
			"the command “oaiscout check” takes any.")
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	for _, other := range c.open {
		if other.URL == url {
			return other.ID, nil
		}
	}
	if len(c.open) >= maxOpenChecks {
		return "", registry.Overloaded("Too many checks are under way.", 2*time.Minute)
	}
	if err := allow(); err != nil {
		return "", err
	}
	now := time.Now().UTC()
	check := registry.LiveCheck{ID: newKey(now), URL: url, At: now}
	if err := c.config.Store.LiveChecks().Put(check.ID, check); err != nil {
		return "", err
	}
	c.enqueue(check)
	return check.ID, nil
}

// Get fails with registry.ErrNotFound for a check that later ones have pushed out.
func (c *Checks) Get(id string) (registry.CheckProgress, error) {
	c.mu.Lock()
	open := c.open[id]
	c.mu.Unlock()
	if open != nil {
		return registry.CheckProgress{LiveCheck: open.LiveCheck, Requests: open.session.Requests()}, nil
	}
	check, err := c.config.Store.LiveChecks().Get(id)
	return registry.CheckProgress{LiveCheck: check}, err
}

func (c *Checks) work(ctx context.Context) {
	for {
		select {
		case <-ctx.Done():
			return
		case open := <-c.queue:
			check := run(ctx, open)
			if ctx.Err() != nil {
				return // it stays open in the store
			}
			if err := errors.Join(c.attach(ctx, &check), c.finish(check)); err != nil && ctx.Err() == nil {
				c.config.Log.Error("storing a live check failed", "url", check.URL, "cause", err)
			}
		}
	}
}

func run(ctx context.Context, open *openCheck) registry.LiveCheck {
	ctx, cancel := context.WithTimeout(ctx, checkDeadline)
	defer cancel()
	check := open.LiveCheck
	switch report, err := conformance.Check(ctx, open.session, check.URL); {
	case err == nil:
		check.Report = &report
	case ctx.Err() != nil:
		check.Failure = "The repository answers too slowly for a check here, which may take ten minutes. " +
			"The command “oaiscout check” has no such limit."
	default:
		check.Failure = err.Error()
	}
	return check
}

// attach saves a check's report as its repository's latest, if the check used that very base URL. Another
// spelling or a former URL may answer differently, and so may a repository that needs the operator's credentials.
func (c *Checks) attach(ctx context.Context, check *registry.LiveCheck) error {
	host := registry.Host(check.URL)
	needsCredentials := slices.ContainsFunc(c.config.Options.Credentials, func(known fetch.Credential) bool {
		return registry.Host(known.URL) == host
	})
	if check.Report == nil || check.Report.Verdict == registry.Unverified || needsCredentials {
		return nil
	}
	repository, err := registry.OrZero(c.config.Store.Lookup(check.URL))
	if err != nil || repository == nil || !repository.Listed() || repository.BaseURL != check.URL {
		return err
	}
	if err := c.config.Store.SaveReport(repository.ID, check.Report); err != nil {
		return err
	}
	check.Entry = repository.ID
	return c.config.Searcher.Sync(ctx)
}

func (c *Checks) finish(check registry.LiveCheck) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	delete(c.open, check.ID)
	err := c.config.Store.LiveChecks().Put(check.ID, check)
	c.finished = append(c.finished, check.ID)
	for err == nil && len(c.finished) > keptChecks {
		err = c.config.Store.LiveChecks().Delete(c.finished[0])
		c.finished = c.finished[1:]
	}
	return err
}
