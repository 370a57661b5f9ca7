package app

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"runtime"
	"time"

	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/app/memlimit"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/serve/web"
)

// shutdownTimeout is how long requests under way get to end by themselves.
const shutdownTimeout = 10 * time.Second

// servingHeap is where the garbage collector starts to work harder, so that a large index is not held twice over.
const servingHeap = 256 << 20

// DefaultRateLimit is in requests a minute.
// A client that pages through a list, one request after another, stays under it.
const DefaultRateLimit = 3000

// ServeConfig says how to run the portal.
type ServeConfig struct {
	Portal   web.Config // the app fills in its own parts
	Schedule bool       // revisit, read lists again, renew reports and sync the catalogue
	Harvest  harvest.Options
	Report   func(harvest.Event) // of scheduled and requested visits; may be nil

	Syncs SyncSchedule

	OpenSuggestions bool // need no approval
}

// Serve answers on the listener until the app's context ends, and then lets requests under way finish.
// It answers from the start, with 503 wherever it needs the index, until that has caught up.
func (a *App) Serve(listener net.Listener, config ServeConfig) error {
	defer listener.Close()
	defer memlimit.LimitHeap(min(servingHeap, config.Harvest.HeapBytes()))()
	portal := config.Portal
	portal.Store, portal.Searcher = a.store, a.searcher
	portal.Catalogue, portal.Works, portal.Outlets = a.catalogue, a.works.WorkSearcher, a.outlets
	portal.CatalogueOperator = catalogueOperator{app: a, config: config}
	portal.Contact, portal.Version, portal.Logger = a.config.Contact, a.config.Version, a.config.Log
	portal.FreeSpace = harvest.FreeSpaceIn(a.config.Dir)
	portal.Activity, portal.Indexed = a.harvester.Activity, a.indexer.Indexed
	contributions, err := a.newContributions(config)
	if err != nil {
		return err
	}
	a.contributionsMu.Lock()
	a.contributions = contributions
	a.contributionsMu.Unlock()
	portal.Contributions, portal.Collections = contributions, a.collections
	handler, err := web.New(portal)
	if err != nil {
		return err
	}
	// Requests under way survive the signal, until shutdownTimeout.
	requests, abort := context.WithCancel(context.WithoutCancel(a.ctx))
	defer abort()
	guard := control.NewGuard(handler)
	server := &http.Server{
		Handler:           guard,
		BaseContext:       func(net.Listener) context.Context { return requests },
		ReadHeaderTimeout: 10 * time.Second, ReadTimeout: time.Minute, WriteTimeout: 2 * time.Minute,
		IdleTimeout:    2 * time.Minute,
		MaxHeaderBytes: 256 << 10,
		ErrorLog:       slog.NewLogLogger(a.config.Log.Handler(), slog.LevelWarn),
	}
	failed := make(chan error, 2)
	go func() { failed <- server.Serve(listener) }()
	a.background.Go(a.startWorkSearch)
	a.background.Go(func() {
		if err := a.searcher.Sync(a.ctx); err != nil {
			failed <- fmt.Errorf("cannot open the index: %w", err)
			return
		}
		a.config.Log.Info("ready", "url", "http://"+listener.Addr().String(), "data", a.config.Dir)
		a.cpus.Reserve() // for requests
		a.searcher.Prepare()
		runtime.GC() // or requests would first fill as much fresh memory again as the start has needed
		a.startSchedule(config)
		contributions.Run(a.ctx)
	})
	select {
	case err = <-failed:
	case <-a.ctx.Done():
	}
	a.stop()
	grace, cancel := context.WithTimeout(requests, shutdownTimeout)
	defer cancel()
	if server.Shutdown(grace) != nil {
		abort()
		err = errors.Join(err, server.Close())
	}
	guard.Close()
	if errors.Is(err, context.Canceled) {
		return nil
	}
	return err
}
