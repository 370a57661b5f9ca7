package indexer

import (
	"context"
	"time"
)

const (
	// gatherTime lets the writes of a running harvest share a step.
	gatherTime = time.Second
	// idleTime is the longest between two steps. One with nothing to index hands on the segments that Bleve has merged.
	idleTime = 10 * time.Second
)

// Run follows the store until ctx ends. Failures are logged and tried again.
func (x *Indexer) Run(ctx context.Context) {
	ticks := time.NewTicker(gatherTime / 4)
	defer ticks.Stop()
	written, last := false, time.Time{} // the first step comes at once, so that a new index starts out small
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticks.C:
		}
		select {
		case <-x.store.Written():
			written = true
		default:
		}
		if x.stepIsDue(written, time.Since(last)) {
			if _, err := x.step(ctx); err != nil && ctx.Err() == nil {
				x.log.Error("the index is behind the store", "cause", err)
			}
			written, last = false, time.Now()
		}
	}
}

// stepIsDue weighs a fresh index against large segments, which need no merging.
func (x *Indexer) stepIsDue(written bool, waited time.Duration) bool {
	switch {
	case waited >= idleTime:
		return true
	case !written:
		return false
	// The listener's work grows with the registry, however little has changed, so a large one gathers for longer.
	case x.listener.Load() != nil && waited >= max(gatherTime, min(4*time.Duration(x.listened.Load()), 5*gatherTime)):
		return true
	}
	return x.store.PendingParts(fullSegment) >= fullSegment
}
