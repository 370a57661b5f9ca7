package app

import (
	"context"

	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/curation/contribution"
	"github.com/oaiscout/oaiscout/internal/harvest"
)

// The commands that take a collection's slug.
const (
	// Delegate gives the new curator's secret.
	Delegate control.Command[string, none, string] = "delegate"
	Revoke   control.Command[string, none, none]   = "revoke"
)

func (a *App) delegate(ctx context.Context, slug string, _ func(none)) (string, error) {
	return a.collections.Delegate(ctx, slug)
}

func (a *App) revoke(ctx context.Context, slug string, _ func(none)) (none, error) {
	return none{}, a.collections.Revoke(ctx, slug)
}

func (a *App) newContributions(config ServeConfig) (*contribution.Service, error) {
	return contribution.New(contribution.Config{
		Store: a.store, Searcher: a.searcher, Harvester: a.harvester, Client: a.client,
		Options: config.Harvest, Report: config.Report, Log: a.config.Log, OpenSuggestions: config.OpenSuggestions,
	})
}

// withContributions runs work with the server's service or, if there is no server, with one that only queues requests.
// No server can start meanwhile, so none misses a queued visit.
func (a *App) withContributions(work func(service *contribution.Service, serving bool) error) error {
	a.contributionsMu.Lock()
	defer a.contributionsMu.Unlock()
	if a.contributions != nil {
		return work(a.contributions, true)
	}
	idle, err := a.newContributions(ServeConfig{Harvest: harvest.DefaultOptions()})
	if err != nil {
		return err
	}
	return work(idle, false)
}
