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
	// visitWorkers is the number of runs at once, so that an owner need not wait for the operator's long list.
	visitWorkers = 16
	retryPause   = 30 * time.Second
)

// VisitQueue holds the visits asked for through the portal. A request stays in the store until its visit has ended.
type VisitQueue struct {
	config *Config
	added  chan struct{}

	mu    sync.Mutex
	taken map[string]bool // the keys of the requests that a worker has
}

func newVisitQueue(config *Config) *VisitQueue {
	return &VisitQueue{config: config, added: make(chan struct{}, 1), taken: map[string]bool{}}
}

// Add stores requests for visits, and wakes a worker.
func (q *VisitQueue) Add(targets ...harvest.Target) error {
	now, all := time.Now().UTC(), map[string]registry.VisitRequest{}
	for i, target := range targets {
		key := newKey(now.Add(time.Duration(i)))
		all[key] = registry.VisitRequest{
			Key: key, URL: target.URL, Origin: target.Origin, Revisit: target.Revisit, At: now,
		}
	}
	if err := q.config.Store.VisitRequests().PutAll(all); err != nil {
		return err
	}
	select {
	case q.added <- struct{}{}:
	default:
	}
	return nil
}

func (q *VisitQueue) work(ctx context.Context) {
	for ctx.Err() == nil {
		batch, err := q.take()
		if len(batch) > 0 {
			err = q.run(ctx, batch)
		}
		var retry <-chan time.Time
		if err != nil && ctx.Err() == nil {
			q.config.Log.Error("a requested visit failed, and will be tried again", "cause", err)
			retry = time.After(retryPause)
		}
		select {
		case <-q.added:
		case <-retry:
		case <-ctx.Done():
		}
	}
}

// take returns all the requests that no worker has.
func (q *VisitQueue) take() (batch []registry.VisitRequest, err error) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for request, err := range q.config.Store.VisitRequests().All() {
		if err != nil {
			return nil, err
		}
		if !q.taken[request.Key] {
			batch = append(batch, request)
		}
	}
	for _, request := range batch {
		q.taken[request.Key] = true
	}
	return batch, nil
}

func (q *VisitQueue) release(batch []registry.VisitRequest) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for _, request := range batch {
		delete(q.taken, request.Key)
	}
}

func (q *VisitQueue) run(ctx context.Context, batch []registry.VisitRequest) error {
	defer q.release(batch)
	var targets []harvest.Target
	open := map[registry.ID][]string{} // keys; one visit serves all spellings of a URL
	for _, request := range batch {
		targets = append(targets, harvest.Target{URL: request.URL, Origin: request.Origin, Revisit: request.Revisit})
		id := registry.IDFor(request.URL)
		open[id] = append(open[id], request.Key)
	}
	var deleteErr error
	finish := func(id registry.ID) {
		for _, key := range open[id] {
			deleteErr = errors.Join(deleteErr, q.config.Store.VisitRequests().Delete(key))
		}
		delete(open, id)
	}
	_, err := q.config.Harvester.Run(ctx, targets, q.config.Options, func(event harvest.Event) {
		if event.Kind == harvest.Visited || event.Kind == harvest.Skipped {
			finish(registry.IDFor(event.URL))
		}
		q.report(event)
	})
	if err != nil {
		return err
	}
	for id := range open { // visited under another URL, after a move
		finish(id)
	}
	return deleteErr
}

func (q *VisitQueue) report(event harvest.Event) {
	switch event.Kind {
	case harvest.Paused:
		q.config.Log.Warn("harvesting is paused", "cause", event.Reason)
	case harvest.Skipped:
		q.config.Log.Info("a requested visit was skipped", "url", event.URL, "cause", event.Reason)
	}
	if q.config.Report != nil {
		q.config.Report(event)
	}
}
