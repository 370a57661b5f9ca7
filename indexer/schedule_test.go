package indexer

import (
	"errors"
	"testing"
	"time"

	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func ignore(snapshot *engine.Snapshot, _ []registry.ID) error { return snapshot.Close() }

func TestAStepWaitsForASegmentUnlessSomeoneSearches(t *testing.T) {
	s, dir := newStore(t)
	x := New(dir, s, quiet)
	expect := func(what string, due, written bool, waited time.Duration) {
		t.Helper()
		if x.stepIsDue(written, waited) != due {
			t.Errorf("%s, after %s: due is not %v", what, waited, due)
		}
	}
	commit(t, s, 3, "maps")
	expect("no listener", false, true, idleTime/2)
	expect("no listener", true, true, idleTime)

	x.Listen(ignore)
	expect("a listener", false, true, gatherTime/2)
	expect("a listener", true, true, gatherTime)
	expect("no write", false, false, gatherTime)
	expect("no write", true, false, idleTime)

	x.listenerTime.Store(int64(time.Minute))
	expect("a slow listener", false, true, 4*gatherTime)
	expect("a slow listener", true, true, 5*gatherTime)

	commit(t, s, engine.FullSegment, "")
	expect("a full segment", true, true, 0)
}

func TestOnlyAListenerIsOwedMoreThanOneStep(t *testing.T) {
	for listening, left := range map[bool]int{false: 1, true: 0} {
		s, dir := newStore(t)
		x := New(dir, s, quiet)
		if listening {
			x.Listen(ignore)
		}
		check(t, x.CatchUp(t.Context()))
		commitTwoSteps(t, s)
		check(t, errors.Join(x.advance(t.Context()), x.Close()))
		if parts := s.PendingParts(engine.FullSegment); parts != left {
			t.Errorf("listening %v: %d parts are left, want %d", listening, parts, left)
		}
	}
}
