package app

import (
	"context"
	"time"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/harvest"
)

func (a *App) startSchedule(config ServeConfig) {
	a.repeat("expiring idle bags", 24*time.Hour, func(context.Context) error {
		_, err := a.store.DeleteIdleBags(time.Now().Add(-bag.MaxIdle))
		return err
	})
	if !config.Schedule {
		return
	}
	// Finding what is due reads every repository, so it is done rarely.
	pause := max(time.Second, min(config.Harvest.Interval/10, 10*time.Minute))
	a.repeat("revisiting", pause, func(ctx context.Context) error {
		summary, err := a.harvest(ctx, HarvestRequest{Due: true, Options: config.Harvest}, func(event harvest.Event) {
			if event.Kind == harvest.Paused {
				a.config.Log.Warn("harvesting is paused", "cause", event.Reason)
			}
			if config.Report != nil && event.Total > 0 {
				config.Report(event)
			}
		})
		if summary.Total > 0 {
			a.config.Log.Info("revisited", "repositories", summary.Done(), "problems", len(summary.Problems), "took",
				summary.Duration.Round(time.Second))
		}
		return err
	})
	a.scheduleSyncs(config)
	a.repeat("renewing conformance reports", pause, func(ctx context.Context) error {
		_, err := a.renewReports(ctx, config.Harvest, nil)
		return err
	})
}

// repeat runs a task now, and again after each pause, until the app stops.
// A failure is logged, and changes nothing else.
func (a *App) repeat(name string, pause time.Duration, task func(context.Context) error) {
	a.background.Go(func() {
		for a.ctx.Err() == nil {
			if err := task(a.ctx); err != nil && a.ctx.Err() == nil {
				a.config.Log.Error(name+" failed", "cause", err)
			}
			select {
			case <-a.ctx.Done():
			case <-time.After(pause):
			}
		}
	})
}
