package harvest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func (w *world) urlsOf(kind EventKind) (urls []string) {
	for _, event := range w.events {
		if event.Kind == kind {
			urls = append(urls, event.URL)
		}
	}
	return urls
}

func everywhere(*url.URL) http.Handler { return &oaitest.Repository{} }

func TestSummaryNamesEachFailure(t *testing.T) {
	w := newWorld(t)
	w.network.Handle(base, archive())
	summary := w.run(Targets(operator, base, "A.example/oai/?verb=Identify", "http://dead.example/", "nonsense")...)
	w.equal("problems", []Problem{
		{URL: "http://dead.example/", Status: registry.StatusDown,
			Reason: "The host name dead.example is not in the DNS."},
		{URL: "nonsense", Reason: "It is not a URL."},
	}, summary.Problems)
	last := w.events[len(w.events)-1]
	w.equal("totals", []any{3, 3, 7, 20, false},
		[]any{last.Done, last.Total, summary.Sets, summary.Samples, summary.AllFailed()})
	w.equal("all failed", true, w.run(Targets(operator, "http://dead.example/")...).AllFailed())
	if _, err := w.Harvester.Run(t.Context(), nil, Options{}, nil); err == nil {
		t.Error("no workers is no error")
	}
}

func TestHostsWithMostRepositoriesGoFirst(t *testing.T) {
	w := newWorld(t)
	w.network.Generate, w.options.Workers = everywhere, 1
	a, b1, b2, c1, c2, c3 := "http://a.example/1", "http://b.example/1", "http://b.example/2", "http://c.example/1",
		"http://c.example/2", "http://c.example/3"
	w.run(Targets(operator, a, b1, c1, b2, c2, c3)...)
	w.equal("order", []string{c1, c2, c3, b1, b2, a}, w.urlsOf(Started))
}

func TestNewHostsGoByIDAndThenRevisitsAsGiven(t *testing.T) {
	w := newWorld(t)
	w.network.Generate, w.options.Workers = everywhere, 1
	var urls []string
	var revisits []Target
	for i := range 10 {
		urls = append(urls, fmt.Sprintf("http://h%d.example/oai", i))
		revisits = append(revisits, Target{URL: urls[i], Revisit: true})
	}
	w.run(Targets(operator, urls...)...)
	byID := func(a, b string) int { return cmp.Compare(registry.IDFor(a), registry.IDFor(b)) }
	w.equal("first order", slices.SortedFunc(slices.Values(urls), byID), w.urlsOf(Started))
	w.run(append(revisits, Targets(operator, base)...)...)
	w.equal("second order", append([]string{base}, urls...), w.urlsOf(Started))
}

func TestWaitingVisitLendsItsWorker(t *testing.T) {
	const other = "http://b.example/oai"
	w := newWorld(t)
	w.network.Generate, w.options.Workers = everywhere, 1
	w.network.Handle(base,
		oaitest.With(archive(), oaitest.When(oaitest.Verb("ListSets"), oaitest.Respond(503, "", "Retry-After", "50"))))
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var running []Running
	targets := Targets(operator, base, other, base+"/more") // so that its host goes first
	_, err := w.runIn(ctx, targets, func(event Event) {
		if event.Kind == Visited {
			running = w.Activity().Running
			cancel()
		}
	})
	if !errors.Is(err, context.Canceled) || len(running) != 2 {
		t.Errorf("got %v, with %v running", err, running)
	}
	w.equal("what the interrupted run stored", []string{other}, w.registered())
}

func TestLongListCostsNoGoroutines(t *testing.T) {
	w := newWorld(t)
	targets := make([]Target, 20_000)
	for i := range targets {
		targets[i] = Target{URL: fmt.Sprintf("http://h%d.example/oai", i), Origin: operator}
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	goroutines, queued := 0, 0
	summary, _ := w.runIn(ctx, targets, func(event Event) {
		if event.Done == 10 {
			goroutines, queued = runtime.NumGoroutine(), w.Activity().Queued
			cancel()
		}
	})
	if goroutines > 500 || queued < 19_000 || summary.Done() != len(w.registered()) {
		t.Errorf("%d goroutines with %d queued; %d done and %d stored",
			goroutines, queued, summary.Done(), len(w.registered()))
	}
	w.equal("activity afterwards", Activity{Running: []Running{}}, w.Activity())
}

func TestRunsTakeTurnsOnOneRepository(t *testing.T) {
	w := newWorld(t)
	w.network.Handle(base, archive())
	w.network.Latency, w.options.Samples = time.Millisecond, 2
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			if _, err := w.Harvester.Run(t.Context(), Targets(operator, base), w.options, nil); err != nil {
				t.Error(err)
			}
		})
	}
	group.Wait()
	w.equal("cells, one more for each visit", "/oai_dc s0/oai_dc s2/oai_dc s3/oai_dc s4/oai_dc", w.cells())
}

func TestPausesWhileTheDiskIsLow(t *testing.T) {
	w := newWorld(t)
	w.network.Handle(base, archive())
	var free atomic.Uint64
	w.config.FreeSpace = func() (uint64, error) { return free.Load(), nil }
	var kinds []EventKind
	_, err := w.runIn(t.Context(), Targets(operator, base), func(event Event) {
		kinds = append(kinds, event.Kind)
		if event.Kind == Paused {
			w.equal("while paused", []any{Activity{Queued: 1, Paused: true, Running: []Running{}}, 0},
				[]any{w.Activity(), w.network.Requests("a.example")})
			free.Store(DefaultMinFree)
		}
	})
	w.must(err)
	w.equal("events", []EventKind{Queued, Paused, Resumed, Started, Visited}, kinds)
}

func TestFreeSpaceIn(t *testing.T) {
	if free, err := FreeSpaceIn(t.TempDir())(); err != nil || free == 0 {
		t.Errorf("got %d, %v", free, err)
	}
}

type panicking struct{ http.RoundTripper }

func (p panicking) RoundTrip(r *http.Request) (*http.Response, error) {
	if r.URL.Path == "/bug" {
		panic("out of range")
	}
	return p.RoundTripper.RoundTrip(r)
}

func TestOurOwnFaultCostsOneVisit(t *testing.T) {
	w := newWorld(t)
	w.network.Handle(base, archive())
	w.restart(panicking{w.network})
	summary := w.run(Targets(operator, "http://a.example/bug", base)...)
	if summary.Statuses[registry.StatusUp] != 1 || len(summary.Problems) != 1 ||
		!strings.Contains(summary.Problems[0].Reason, "out of range") {
		t.Errorf("summary: %+v", summary)
	}
}
