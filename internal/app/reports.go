package app

import (
	"context"
	"errors"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/harvest/conformance"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	reportLife = 30 * 24 * time.Hour
	// A check takes about a minute, so this many at once renew 50,000 reports in under a week.
	reportWorkers = 8
)

// renewReports checks the answering repositories whose report is missing or a month old, oldest first, and counts them.
func (a *App) renewReports(ctx context.Context, options harvest.Options, _ func(none)) (int, error) {
	type overdue struct {
		id      registry.ID
		checked time.Time
	}
	var due []overdue
	for repository, err := range a.store.Repositories() {
		if err != nil {
			return 0, err
		}
		if repository.Status.Answered() && time.Since(repository.Checked) >= reportLife {
			due = append(due, overdue{repository.ID, repository.Checked})
		}
	}
	slices.SortStableFunc(due, func(a, b overdue) int { return a.checked.Compare(b.checked) })
	workers, ctx := errgroup.WithContext(ctx)
	workers.SetLimit(reportWorkers)
	for _, next := range due {
		workers.Go(func() error {
			if err := a.renewReport(ctx, next.id, options); !errors.Is(err, registry.ErrNotFound) {
				return err
			}
			return nil // it was removed meanwhile
		})
	}
	return len(due), workers.Wait()
}

func (a *App) renewReport(ctx context.Context, id registry.ID, options harvest.Options) error {
	repository, err := a.store.Repository(id)
	if err := errors.Join(err, ctx.Err()); err != nil {
		return err
	}
	if !a.client.HeldUntil(registry.Host(repository.BaseURL)).IsZero() || a.harvester.Activity().Paused {
		return nil // it stays due
	}
	rules := options.Session()
	rules.Typed = repository.TypedURL()
	report, err := conformance.Check(ctx, a.client.Session(rules), repository.BaseURL)
	if err != nil {
		if ctx.Err() == nil {
			a.config.Log.Warn("no conformance report", "url", repository.BaseURL, "cause", err)
		}
		return ctx.Err()
	}
	return a.store.SaveReport(id, &report)
}
