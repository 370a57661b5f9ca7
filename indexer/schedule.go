package indexer

import (
	"cmp"
	"context"
	"time"

	"github.com/oaiscout/oaiscout/internal/index/engine"
)

const (
	// gatherTime lets the writes of a running harvest share a step.
	gatherTime = time.Second
	// idleTime is the longest pause between steps. A step with nothing to index still publishes Bleve's merges.
	idleTime = 10 * time.Second
)

// Run follows the store until ctx ends. Failures are logged and tried again.
func (x *Indexer) Run(ctx context.Context) {
	written, last := false, time.Time{} // the first step comes at once, so that a new index starts out small
	for sleep(ctx, gatherTime/4) {
		select {
		case <-x.source.written():
			written = true
		default:
		}
		if !x.stepIsDue(written, time.Since(last)) {
			continue
		}
		if err := x.advance(ctx); err != nil && ctx.Err() == nil {
			x.log.Error("the index is behind the store", "cause", err)
			sleep(ctx, idleTime)
		}
		written, last = false, time.Now()
	}
}

// sleep returns false if ctx ends first.
func sleep(ctx context.Context, d time.Duration) bool {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(d):
		return true
	}
}

// isSearched reports whether a search may come at any moment. A cluster needs no listener for that.
func (x *Indexer) isSearched() bool { return x.cluster != nil || x.listener.Load() != nil }

// advance catches up fully if the index is searched. Otherwise one step is enough.
func (x *Indexer) advance(ctx context.Context) error {
	if x.isSearched() {
		return x.CatchUp(ctx)
	}
	_, err := x.step(ctx)
	return err
}

// listenerPause returns a longer pause for a slow listener, whose work grows with the size of the registry.
func (x *Indexer) listenerPause() time.Duration {
	return max(gatherTime, min(4*time.Duration(x.listenerTime.Load()), 5*gatherTime))
}

// stepIsDue weighs a fresh index against large segments, which need less merging.
func (x *Indexer) stepIsDue(written bool, waited time.Duration) bool {
	switch {
	case waited >= idleTime:
		return true
	case !written:
		return false
	case x.isSearched() && waited >= x.listenerPause():
		return true
	}
	enough := cmp.Or(int(x.fullBatch.Load()), engine.FullSegment)
	return x.source.backlog(enough) >= enough
}
