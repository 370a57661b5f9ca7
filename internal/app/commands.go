package app

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/curation/admin"
	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/curation/contribution"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/internal/serve/web"
	"github.com/oaiscout/oaiscout/internal/store"
)

type none = control.None

// The commands. Searches and lookups are not among them: they go to the JSON API, through the same client.
const (
	Harvest control.Command[HarvestRequest, harvest.Event, harvest.Summary] = "harvest"
	// Due gives the repositories whose next visit has come.
	Due control.Command[none, none, []harvest.Target] = "due"
	// Reports renews the conformance reports that are due, and counts them.
	Reports control.Command[harvest.Options, none, int] = "reports"
	// Collection gives all collections as they are after the change.
	Collection control.Command[CollectionRequest, none, collection.Tree] = "collection"
	// Reindex gives the number of parts indexed.
	Reindex control.Command[none, none, int64] = "reindex"
	// Remove gives the repository that it removed.
	Remove control.Command[RemoveRequest, none, api.Reference] = "remove"
	// Lists gives the subscriptions, after ending those to the URLs given.
	Lists control.Command[[]string, none, []registry.Subscription] = "lists"
)

// RemoveRequest names a repository to take out for good.
type RemoveRequest struct {
	Repository string // an ID or a URL
	Reason     string
}

func (a *App) commandHandler() http.Handler {
	mux := http.NewServeMux()
	Harvest.Handle(mux, a.harvest)
	Due.Handle(mux, func(context.Context, none, func(none)) ([]harvest.Target, error) {
		return a.harvester.Due(time.Now())
	})
	Reports.Handle(mux, a.renewReports)
	Collection.Handle(mux, a.changeCollection)
	Reindex.Handle(mux, a.reindex)
	Remove.Handle(mux, a.remove)
	Export.Handle(mux, a.export)
	Lists.Handle(mux, a.lists)
	a.handleThesauri(mux)
	Delegate.Handle(mux, a.delegate)
	Revoke.Handle(mux, a.revoke)
	Suggestions.Handle(mux, a.suggestions)
	Decide.Handle(mux, a.decide)
	a.handleCatalogueCommands(mux)
	a.handleOutletCommands(mux)
	mux.HandleFunc("GET "+backupPath, a.serveBackup)
	mux.Handle("GET /", a.commandPortal())
	return mux
}

// commandPortal answers from a current index. It is built on first use, which most commands never make.
func (a *App) commandPortal() http.HandlerFunc {
	build := sync.OnceValues(func() (*web.Server, error) {
		return web.New(web.Config{
			Store: a.store, Searcher: a.searcher, Contact: a.config.Contact, Version: a.config.Version,
			Catalogue: a.catalogue, Works: a.works.WorkSearcher, Logger: a.config.Log,
		})
	})
	return func(w http.ResponseWriter, r *http.Request) {
		portal, err := build()
		if err == nil {
			err = a.searcher.Sync(r.Context())
		}
		if err == nil && (r.URL.Query().Get("view") == "works" || strings.Contains(r.URL.Path, "/works")) {
			err = a.syncWorkSearch(r.Context())
		}
		if err != nil {
			w.WriteHeader(http.StatusInternalServerError)
			// The caller may have gone.
			_ = json.NewEncoder(w).Encode(api.NewProblem(http.StatusInternalServerError, err.Error()))
			return
		}
		portal.ServeHTTP(w, r)
	}
}

func (a *App) reindex(ctx context.Context, _ none, _ func(none)) (int64, error) {
	parts, err := a.indexer.Rebuild(ctx)
	if err != nil {
		return parts, err
	}
	return parts, a.reindexCatalogue(ctx)
}

func (a *App) remove(ctx context.Context, request RemoveRequest, _ func(none)) (removed api.Reference, err error) {
	err = a.withContributions(func(service *contribution.Service, _ bool) error {
		repository, err := admin.NewOperator(service).Remove(ctx, request.Repository, request.Reason)
		if err == nil {
			removed = api.Reference{ID: repository.ID, Name: repository.Name(), BaseURL: repository.BaseURL}
		}
		return err
	})
	return removed, err
}

func (a *App) lists(_ context.Context, ended []string, _ func(none)) ([]registry.Subscription, error) {
	for _, url := range ended {
		if _, err := a.store.Subscriptions().Get(url); errors.Is(err, registry.ErrNotFound) {
			return nil, fmt.Errorf("there is no subscription to %s", url)
		}
		if err := a.store.Subscriptions().Delete(url); err != nil {
			return nil, err
		}
	}
	return store.Collect(a.store.Subscriptions().All(), store.NoLimit)
}
