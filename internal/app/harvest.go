package app

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// HarvestRequest says what to visit, and how.
type HarvestRequest struct {
	Targets   []harvest.Target
	Due       bool // add the repositories that are due, and the new ones on subscribed lists
	Subscribe []registry.Subscription
	Options   harvest.Options
}

// harvest returns once what it found can be searched.
func (a *App) harvest(
	ctx context.Context, request HarvestRequest, report func(harvest.Event),
) (harvest.Summary, error) {
	for _, subscription := range request.Subscribe {
		if err := a.store.Subscriptions().Put(subscription.URL, subscription); err != nil {
			return harvest.Summary{}, err
		}
	}
	targets := request.Targets
	var read []registry.Subscription
	if request.Due {
		due, err := a.harvester.Due(time.Now())
		if err != nil {
			return harvest.Summary{}, err
		}
		var listed []harvest.Target
		if listed, read, err = a.rereadLists(ctx, request.Options); err != nil {
			return harvest.Summary{}, err
		}
		targets = slices.Concat(targets, due, listed)
	}
	a.indexer.FitInto(request.Options.Memory)
	defer request.Options.LimitHeap()()
	summary, err := a.harvester.Run(ctx, targets, request.Options, report)
	if err != nil {
		return summary, err
	}
	return summary, errors.Join(a.markRead(read), a.indexer.CatchUp(ctx))
}
