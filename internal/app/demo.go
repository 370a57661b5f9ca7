package app

import (
	"context"
	"errors"
	"fmt"
	"net"
	"os"

	"github.com/oaiscout/oaiscout/internal/app/demo"
	"github.com/oaiscout/oaiscout/internal/catalogue/syncer"
	"github.com/oaiscout/oaiscout/internal/curation/admin"
	"github.com/oaiscout/oaiscout/internal/curation/secret"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/web"
)

// Demo harvests the fictional network into a temporary directory, runs a bag of it as a catalogue,
// calls ready, and serves until ctx ends.
func Demo(
	ctx context.Context, config Config, listener net.Listener, ready func(summary harvest.Summary, adminToken string),
) (err error) {
	if config.Dir, err = os.MkdirTemp("", "oaiscout-demo-"); err != nil {
		return err
	}
	defer os.RemoveAll(config.Dir)
	a, summary, err := openDemo(ctx, config)
	if err != nil {
		return err
	}
	token := secret.New()
	ready(summary, token)
	portal := web.Config{Demo: true, Admin: admin.NewAuth(token)}
	return errors.Join(a.Serve(listener, ServeConfig{Portal: portal, Harvest: demoOptions()}), a.Close())
}

func demoOptions() harvest.Options {
	options := harvest.DefaultOptions()
	options.Delay = 0
	return options
}

func openDemo(ctx context.Context, config Config) (*App, harvest.Summary, error) {
	network, urls := demo.Network()
	config.Transport = network
	a, err := Own(ctx, config)
	if err != nil {
		return nil, harvest.Summary{}, err
	}
	targets := harvest.Targets(registry.Origin{Kind: registry.OriginOperator}, urls...)
	summary, err := a.harvest(ctx, HarvestRequest{Targets: targets, Options: demoOptions()}, nil)
	if err == nil {
		_, err = a.renewReports(ctx, demoOptions(), nil)
	}
	err = errors.Join(err, a.searcher.Sync(ctx))
	for _, collection := range demo.Collections() {
		err = errors.Join(err, a.collections.Create(ctx, collection))
	}
	if err == nil {
		err = a.runDemoBag(ctx)
	}
	if err == nil {
		_, err = a.outlets.Apply(ctx, demo.Outlet)
	}
	if err != nil {
		return nil, summary, errors.Join(err, a.Close())
	}
	return a, summary, nil
}

// runDemoBag does what an operator would: it fills a bag, adds its items as sources, and syncs them.
func (a *App) runDemoBag(ctx context.Context) error {
	bags := a.bags()
	items, refused, err := bags.CheckEach(demo.Bag())
	if err != nil {
		return err
	}
	if len(refused) > 0 {
		return fmt.Errorf("the demo's bag cannot be filled: %s", refused[0])
	}
	own, err := bags.Create()
	if err != nil {
		return err
	}
	if _, err := bags.Add(own, items...); err != nil {
		return err
	}
	request := AddSourcesRequest{Share: string(own.Share()), Options: demoOptions()}
	if _, err := a.addSources(ctx, request, nil); err != nil {
		return err
	}
	_, err = a.sync(ctx, SyncRequest{Options: syncer.Options{Harvest: demoOptions()}}, nil)
	return err
}
