// Package app joins the store, the index, the harvester and the portal into one
// running registry, and gives the command line its commands.
package app

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"net/http"
	"path/filepath"
	"sync"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/catalogue/outlet"
	"github.com/oaiscout/oaiscout/internal/catalogue/syncer"
	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/curation/contribution"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/index/opensearch"
	"github.com/oaiscout/oaiscout/internal/store"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
	"github.com/oaiscout/oaiscout/search"
)

// Config is what every command has in common.
type Config struct {
	Dir       string // the data directory
	Contact   string // the operator's e-mail address
	Version   string
	Log       *slog.Logger
	Transport http.RoundTripper // replaces the network, if not nil

	OpenSearch opensearch.Config // with no URLs, the catalogue's index is in the data directory
}

func (c Config) storeDir() string { return filepath.Join(c.Dir, "store") }

// NewClient returns an HTTP client, for work that needs no registry.
func (c Config) NewClient() *fetch.Client {
	return fetch.New(fetch.Config{UserAgent: fetch.UserAgent(c.Version, c.Contact), Transport: c.Transport})
}

// App is a registry that this process owns.
type App struct {
	config      Config
	store       *store.Store
	indexer     *indexer.Indexer
	searcher    *search.Searcher
	collections *collection.Collections
	client      *fetch.Client
	harvester   *harvest.Harvester
	catalogue   *cataloguestore.Store
	syncer      *syncer.Syncer
	works       workSearch
	outlets     *outlet.Service
	commands    *control.Server
	cpus        cpulimit.Pool // for visits, indexing and merges

	contributionsMu sync.Mutex
	contributions   *contribution.Service // that of Serve, or nil

	// Background work runs under ctx, and Close waits for it.
	ctx        context.Context
	stop       context.CancelFunc
	background sync.WaitGroup
}

// open locks the data directory, or fails at once. All the app's work ends with ctx.
func open(ctx context.Context, config Config) (*App, error) {
	s, err := store.Open(config.storeDir(), config.Log)
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("cannot use the data directory %s: %s: %w", config.Dir, pathError.Path, pathError.Err)
	} else if err != nil {
		return nil, fmt.Errorf("cannot use the data directory %s: %w", config.Dir, err)
	}
	if err := harvest.RenewProfiles(ctx, s, config.Log); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	a := &App{config: config, store: s, client: config.NewClient(), cpus: cpulimit.NewPool()}
	a.indexer = indexer.New(filepath.Join(config.Dir, "index"), s, config.Log)
	a.indexer.ComputeOn(a.cpus)
	a.searcher = search.New(s, a.indexer)
	a.searcher.LogTo(config.Log)
	a.collections = collection.New(s.Collections(), s.Curators(), s, a.searcher)
	a.harvester, err = harvest.New(harvest.Config{
		Store: s, Client: a.client, CPUs: a.cpus, FreeSpace: harvest.FreeSpaceIn(config.Dir),
	})
	if err != nil {
		return nil, errors.Join(err, s.Close())
	}
	if err := a.openCatalogue(); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	a.ctx, a.stop = context.WithCancel(ctx)
	a.commands = control.NewServer(a.ctx, a.commandHandler())
	return a, nil
}

// acceptCommands starts the background work of a long-lived process: it keeps the index current, and serves other
// processes' commands.
func (a *App) acceptCommands() {
	a.background.Go(func() { a.indexer.Run(a.ctx) })
	a.background.Go(func() { a.works.indexer.Run(a.ctx) })
	a.background.Go(func() { a.outlets.Follow(a.ctx, a.withCPUSlot, a.config.Log) })
	if err := a.commands.Share(a.config.Dir); err != nil {
		a.config.Log.Warn("other commands cannot use the data directory while this one runs", "cause", err)
	}
}

// Close waits for running commands, which end early if the app's context has, and gives up the data directory.
func (a *App) Close() error {
	err := a.commands.Close()
	a.stop()
	a.background.Wait()
	err = errors.Join(err, a.closeCatalogue())
	return errors.Join(err, a.harvester.SaveHolds(), a.searcher.Close(), a.indexer.Close(), a.store.Close())
}
