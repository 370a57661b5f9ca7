package contribution

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	// errandWorkers is the number of runs at once, so that an owner need not wait for the operator's long list.
	errandWorkers = 16
	retryPause    = 30 * time.Second
)

// errands is the stored queue of visits. An errand leaves the store only once its visit is over.
type errands struct {
	config *Config
	added  chan struct{}

	mu    sync.Mutex
	taken map[string]bool // the keys that runs have in hand
}

func newErrands(config *Config) *errands {
	return &errands{config: config, added: make(chan struct{}, 1), taken: map[string]bool{}}
}

func (e *errands) add(targets ...harvest.Target) error {
	now, all := time.Now().UTC(), map[string]registry.VisitRequest{}
	for i, target := range targets {
		key := newKey(now.Add(time.Duration(i)))
		all[key] = registry.VisitRequest{Key: key, URL: target.URL, Origin: target.Origin, Revisit: target.Revisit, At: now}
	}
	if err := e.config.Store.VisitRequests().PutAll(all); err != nil {
		return err
	}
	select {
	case e.added <- struct{}{}:
	default:
	}
	return nil
}

func (e *errands) work(ctx context.Context) {
	for ctx.Err() == nil {
		batch, err := e.take()
		if len(batch) > 0 {
			err = e.run(ctx, batch)
		}
		var retry <-chan time.Time
		if err != nil && ctx.Err() == nil {
			e.config.Log.Error("a requested visit failed, and will be tried again", "cause", err)
			retry = time.After(retryPause)
		}
		select {
		case <-e.added:
		case <-retry:
		case <-ctx.Done():
		}
	}
}

// take returns all the errands that no run has.
func (e *errands) take() (batch []registry.VisitRequest, err error) {
	e.mu.Lock()
	defer e.mu.Unlock()
	for errand, err := range e.config.Store.VisitRequests().All() {
		if err != nil {
			return nil, err
		}
		if !e.taken[errand.Key] {
			batch = append(batch, errand)
		}
	}
	for _, errand := range batch {
		e.taken[errand.Key] = true
	}
	return batch, nil
}

func (e *errands) release(batch []registry.VisitRequest) {
	e.mu.Lock()
	defer e.mu.Unlock()
	for _, errand := range batch {
		delete(e.taken, errand.Key)
	}
}

func (e *errands) run(ctx context.Context, batch []registry.VisitRequest) error {
	defer e.release(batch)
	var targets []harvest.Target
	open := map[registry.ID][]string{} // keys; one visit serves all spellings of a URL
	for _, errand := range batch {
		targets = append(targets, harvest.Target{URL: errand.URL, Origin: errand.Origin, Revisit: errand.Revisit})
		id := registry.IDFor(errand.URL)
		open[id] = append(open[id], errand.Key)
	}
	var unstruck error
	strike := func(id registry.ID) {
		for _, key := range open[id] {
			unstruck = errors.Join(unstruck, e.config.Store.VisitRequests().Delete(key))
		}
		delete(open, id)
	}
	_, err := e.config.Harvester.Run(ctx, targets, e.config.Options, func(event harvest.Event) {
		if event.Kind == harvest.Visited || event.Kind == harvest.Skipped {
			strike(registry.IDFor(event.URL))
		}
		e.report(event)
	})
	if err != nil {
		return err
	}
	for id := range open { // visited under another URL, after a move
		strike(id)
	}
	return unstruck
}

func (e *errands) report(event harvest.Event) {
	switch event.Kind {
	case harvest.Paused:
		e.config.Log.Warn("harvesting is paused", "cause", event.Reason)
	case harvest.Skipped:
		e.config.Log.Info("a requested visit was skipped", "url", event.URL, "cause", event.Reason)
	}
	if e.config.Report != nil {
		e.config.Report(event)
	}
}
