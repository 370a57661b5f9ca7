package app

import (
	"context"
	"errors"
	"net/http"

	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/catalogue/syncer"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// The catalogue's commands. A source is named by its ID, or by its repository's URL or ID.
const (
	AddSources control.Command[AddSourcesRequest, none, []syncer.Addition] = "add-sources"
	// Sources gives the sources named, or all.
	Sources control.Command[[]string, none, []catalogue.Source] = "sources"
	// RemoveSource gives the source as it was.
	RemoveSource control.Command[string, none, catalogue.Source]            = "remove-source"
	Sync         control.Command[SyncRequest, syncer.Event, syncer.Summary] = "sync"
)

// AddSourcesRequest names sources one by one, or by a bag.
type AddSourcesRequest struct {
	Wanted   []syncer.Wanted
	BagFile  []byte          // a bag's XML export
	Share    string          // or its share link
	Calendar normal.Calendar // of all of them
	Options  harvest.Options
}

// SyncRequest says what to sync, and how.
type SyncRequest struct {
	Sources []string // all, if there are none
	Options syncer.Options
}

func (a *App) handleCatalogueCommands(mux *http.ServeMux) {
	AddSources.Handle(mux, a.addSources)
	Sources.Handle(mux, func(_ context.Context, references []string, _ func(none)) ([]catalogue.Source, error) {
		return a.syncer.Select(references)
	})
	RemoveSource.Handle(mux, a.removeSource)
	Sync.Handle(mux, a.sync)
	Split.Handle(mux, a.split)
	Join.Handle(mux, a.join)
	mux.HandleFunc("GET "+exportPath, a.serveExport)
}

func (a *App) addSources(ctx context.Context, request AddSourcesRequest, _ func(none)) ([]syncer.Addition, error) {
	wanted := request.Wanted
	if len(wanted) == 0 {
		var err error
		if wanted, err = a.itemsOfBag(ctx, request.BagFile, request.Share, request.Options); err != nil {
			return nil, err
		}
	}
	if len(wanted) == 0 {
		return nil, registry.Refuse("The bag is empty.")
	}
	for i := range wanted {
		wanted[i].Calendar = request.Calendar
	}
	additions, err := a.syncer.Add(ctx, wanted, request.Options)
	if err != nil {
		return nil, err
	}
	return additions, errors.Join(a.indexer.CatchUp(ctx), a.catchUpCatalogue(ctx))
}

func (a *App) removeSource(ctx context.Context, reference string, _ func(none)) (catalogue.Source, error) {
	sources, err := a.syncer.Select([]string{reference})
	if err != nil {
		return catalogue.Source{}, err
	}
	if len(sources) > 1 {
		return catalogue.Source{}, registry.Refuse(
			"%s has %d sources. Name one by its id; see 'oaiscout catalogue list'.", reference, len(sources))
	}
	return sources[0], catalogueOperator{app: a}.RemoveSource(ctx, sources[0].ID)
}

func (a *App) sync(ctx context.Context, request SyncRequest, report func(syncer.Event)) (syncer.Summary, error) {
	sources, err := a.syncer.Select(request.Sources)
	if err != nil {
		return syncer.Summary{}, err
	}
	return a.syncSources(ctx, sources, request.Options, report)
}
