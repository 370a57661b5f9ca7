package app

import (
	"context"

	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/curation/contribution"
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

func (a *App) newDesk(config ServeConfig) (*contribution.Desk, error) {
	return contribution.New(contribution.Config{
		Store: a.store, Searcher: a.searcher, Harvester: a.harvester, Client: a.client,
		Options: config.Harvest, Report: config.Report, Log: a.config.Log, OpenSuggestions: config.OpenSuggestions,
	})
}
