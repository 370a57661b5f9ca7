package app

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/catalogue/syncer"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

func (c Config) catalogueStoreDir() string { return filepath.Join(c.Dir, "catalogue", "store") }

func (a *App) openCatalogue() (err error) {
	if a.catalogue, err = cataloguestore.Open(a.config.catalogueStoreDir(), a.config.Log); err != nil {
		return fmt.Errorf("cannot open the catalogue in %s: %w", a.config.Dir, err)
	}
	if err := a.openWorks(); err != nil {
		return errors.Join(err, a.catalogue.Close())
	}
	a.outlets = a.newOutlets()
	a.syncer = syncer.New(syncer.Config{
		Registry: a.store, Catalogue: a.catalogue, Harvester: a.harvester, Client: a.client, CPUs: a.cpus,
		Reserve: harvest.Reserve{FreeSpace: harvest.FreeSpaceIn(a.config.Dir)},
	})
	return nil
}

func (a *App) closeCatalogue() error {
	return errors.Join(a.works.close(), a.catalogue.Close())
}

// catchUpCatalogue returns once all that is derived from the catalogue's store shows its changes so far.
func (a *App) catchUpCatalogue(ctx context.Context) error {
	return errors.Join(a.indexWorks(ctx), a.outlets.CatchUp(ctx, a.withCPUSlot))
}

// reindexCatalogue applies this release's rules to the stored records, and builds anew what is derived from them.
func (a *App) reindexCatalogue(ctx context.Context) error {
	if err := a.catalogue.Rederive(ctx); err != nil {
		return err
	}
	if _, err := a.works.indexer.Rebuild(ctx); err != nil {
		return err
	}
	return a.catchUpCatalogue(ctx)
}

// syncSources returns once the changes can be searched and harvested.
func (a *App) syncSources(
	ctx context.Context, sources []catalogue.Source, options syncer.Options, report func(syncer.Event),
) (syncer.Summary, error) {
	a.works.indexer.FitInto(options.Harvest.Memory)
	defer options.Harvest.LimitHeap()()
	// Without this, new records would not match the copies that an earlier release stored under other keys.
	outdated, err := a.catalogue.Outdated()
	if err == nil && outdated {
		err = a.catalogue.Rederive(ctx)
	}
	if err != nil {
		return syncer.Summary{}, err
	}
	summary, err := a.syncer.Run(ctx, sources, options, report)
	if err != nil {
		return summary, err
	}
	var finishing errgroup.Group
	finishing.Go(func() error { return a.indexWorks(ctx) })
	finishing.Go(func() error {
		if err := a.outlets.CatchUp(ctx, a.withCPUSlot); err != nil {
			return err
		}
		return a.catalogue.CompactAfter(summary.Counts.Added + summary.Counts.Changed)
	})
	return summary, finishing.Wait()
}

// SyncSchedule says how a server keeps the catalogue current.
type SyncSchedule struct {
	Interval     time.Duration      // between the syncs of a source
	FullInterval time.Duration      // between its full syncs
	Report       func(syncer.Event) // may be nil
}

func (a *App) scheduleSyncs(config ServeConfig) {
	interval := min(config.Syncs.Interval, config.Syncs.FullInterval)
	if interval <= 0 {
		return
	}
	pause := max(time.Second, min(interval/10, time.Minute))
	a.repeat("syncing the catalogue", pause, func(ctx context.Context) error {
		due, err := a.syncer.Due(time.Now(), interval)
		if err != nil || len(due) == 0 {
			return err
		}
		return a.syncInBackground(ctx, due, config, false)
	})
}

// syncInBackground syncs with a server's options, and logs what came of it.
func (a *App) syncInBackground(
	ctx context.Context, sources []catalogue.Source, config ServeConfig, acceptLosses bool,
) error {
	options := syncer.Options{
		Harvest: config.Harvest, FullInterval: config.Syncs.FullInterval, AcceptLosses: acceptLosses,
	}
	options.Harvest.Workers = min(options.Harvest.Workers, syncer.DefaultWorkers)
	summary, err := a.syncSources(ctx, sources, options, func(event syncer.Event) {
		if event.Kind == syncer.Paused {
			a.config.Log.Warn("syncing is paused", "cause", event.Reason)
		} else if event.Kind == syncer.Synced && event.Reason != "" {
			a.config.Log.Warn("a source is not in step",
				"source", event.Source, "url", event.URL, "cause", event.Reason)
		}
		if config.Syncs.Report != nil {
			config.Syncs.Report(event)
		}
	})
	if !errors.Is(err, context.Canceled) {
		a.config.Log.Info("synced", "sources", summary.Sources, "failed", summary.Failed,
			"added", summary.Counts.Added, "changed", summary.Counts.Changed, "deleted", summary.Counts.Deleted)
	}
	return err
}
