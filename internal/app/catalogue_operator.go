package app

import (
	"context"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/catalogue/syncer"
)

// catalogueOperator is what the operator can do to the catalogue, by a command or on the admin pages.
// Each change can be searched and harvested when its method returns.
type catalogueOperator struct {
	app    *App
	config ServeConfig // for AddBag and SyncSoon
}

// AddBag makes sources of a bag's items: those in its XML export, or if file is empty, those behind its share link.
func (o catalogueOperator) AddBag(ctx context.Context, share string, file []byte) ([]syncer.Addition, error) {
	return o.app.addSources(ctx, AddSourcesRequest{Share: share, BagFile: file, Options: o.config.Harvest}, nil)
}

// SyncSoon starts a sync of sources, and does not wait for it.
func (o catalogueOperator) SyncSoon(acceptLosses bool, ids ...catalogue.SourceID) error {
	sources := make([]catalogue.Source, len(ids))
	for i, id := range ids {
		var err error
		if sources[i], err = o.app.catalogue.Source(id); err != nil {
			return err
		}
	}
	a := o.app
	a.background.Go(func() {
		if err := a.syncInBackground(a.ctx, sources, o.config, acceptLosses); err != nil && a.ctx.Err() == nil {
			a.config.Log.Error("syncing the catalogue failed", "cause", err)
		}
	})
	return nil
}

// Running lists the sources that are being synced.
func (o catalogueOperator) Running() []catalogue.SourceID { return o.app.syncer.Running() }

// RemoveSource deletes a source, with the records that no other brings.
func (o catalogueOperator) RemoveSource(ctx context.Context, id catalogue.SourceID) error {
	if err := o.app.syncer.Remove(ctx, id); err != nil {
		return err
	}
	return o.app.catchUpCatalogue(ctx)
}

// Split permanently takes records out of their works.
func (o catalogueOperator) Split(ctx context.Context, records ...catalogue.RecordID) error {
	if err := o.app.catalogue.Split(records...); err != nil {
		return err
	}
	return o.app.catchUpCatalogue(ctx)
}

// Join permanently merges several works into one.
func (o catalogueOperator) Join(ctx context.Context, works ...catalogue.WorkID) (catalogue.WorkID, error) {
	joined, err := o.app.catalogue.Join(works...)
	if err != nil {
		return 0, err
	}
	return joined, o.app.catchUpCatalogue(ctx)
}
