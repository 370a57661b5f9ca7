package harvest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/app/memlimit"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// run is one call of Run.
type run struct {
	*Harvester
	options Options
	limits  limits
	budget  *memlimit.Budget
	queue   *queue
	workers chan struct{} // holds a token for each visit that is at work

	reporting sync.Mutex // guards the rest
	report    func(Event)
	summary   Summary
	stalled   int // goroutines that wait for disk space
}

// Run visits the targets, each once however it is spelt, and what they link to. It calls report, which
// may be nil, with one event at a time. A repository that fails is no error: see Summary.Problems.
//
// When ctx ends, the visits in flight are dropped whole, and Run returns its error with the summary so far.
func (h *Harvester) Run(ctx context.Context, targets []Target, options Options, report func(Event)) (Summary, error) {
	if err := options.Validate(); err != nil {
		return Summary{}, err
	}
	return h.newRun(options, limitsOf(options.memory()), report).visitAll(ctx, targets)
}

func (h *Harvester) newRun(options Options, limits limits, report func(Event)) *run {
	return &run{
		Harvester: h, options: options, limits: limits, budget: memlimit.NewBudget(limits.shared),
		queue: newQueue(), workers: make(chan struct{}, options.Workers),
		report: report, summary: Summary{Statuses: map[registry.Status]int{}},
	}
}

func (r *run) visitAll(ctx context.Context, targets []Target) (Summary, error) {
	start := time.Now()
	r.enqueue(targets)
	err := r.dispatch(ctx)
	r.count(&r.queued, -r.queue.waiting)
	r.summary.Duration = time.Since(start)
	slices.SortFunc(r.summary.Problems, func(a, b Problem) int { return strings.Compare(a.URL, b.URL) })
	return r.summary, err
}

func (r *run) enqueue(targets []Target) {
	var unusable []Event
	for _, target := range targets {
		url, err := registry.CleanURL(target.URL)
		if err != nil {
			// What stands before an @ may be a password.
			shown := fetch.Excerpt(target.URL[strings.LastIndex(target.URL, "@")+1:], 200)
			unusable = append(unusable, Event{Kind: Skipped, URL: shown, Reason: "It is " + err.Error() + "."})
			continue
		}
		target.URL = url
		if r.queue.admit(url) {
			r.push(target)
		}
	}
	r.summary.Total = r.queue.waiting + len(unusable)
	r.emit(Event{Kind: Queued})
	for _, event := range unusable {
		r.emit(event)
	}
}

func (r *run) push(target Target) {
	r.count(&r.queued, 1)
	r.queue.push(target)
}

// dispatch starts a visit whenever a host and a worker are free.
func (r *run) dispatch(outer context.Context) error {
	visits, ctx := errgroup.WithContext(outer)
	// Visits that wait hold no worker, but they do hold memory.
	open := make(chan struct{}, max(256, 8*r.options.Workers))
	for r.queue.wait(ctx) && r.awaitDisk(ctx, r.config.MinFree) == nil {
		open <- struct{}{}
		r.workers <- struct{}{}
		target, freeHost := r.queue.pop()
		r.count(&r.queued, -1)
		visits.Go(func() error {
			defer func() { <-r.workers; <-open; r.queue.finish() }()
			return r.work(ctx, target, sync.OnceFunc(freeHost))
		})
	}
	return cmp.Or(visits.Wait(), outer.Err())
}

// skipReason is the reason why a target is left alone, as a sentence.
type skipReason string

func (s skipReason) Error() string { return string(s) }

const errRemoved = skipReason("It was removed from the registry.")

// compute runs work that handles a repository's answers, while holding a CPU slot. It turns a panic into a skipped
// visit: otherwise one repository could crash the process each time it is due.
func (v *visit) compute(work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = skipReason(fmt.Sprintf("oaiscout failed on its answers, which is a bug: %v.", cause))
		}
	}()
	return v.cpu.Compute(work)
}

// work takes one target through its visit. It fails only if the store does, or the run is over.
func (r *run) work(ctx context.Context, target Target, freeHost func()) error {
	v := &visit{run: r, cpu: cpulimit.Slot{Pool: r.config.CPUs}, target: target, release: func() {}}
	v.memory = r.budget.Open(v.idle)
	defer func() {
		freeHost()
		v.release()
		v.memory.Close()
	}()
	err := v.begin(ctx)
	if err == nil {
		r.emit(Event{Kind: Started, URL: target.URL})
		err = v.compute(func() error { return v.gather(ctx) })
		v.memory.DropScratch()
		err = cmp.Or(r.SaveHolds(), err)
	}
	// The host's next repository need not wait for the store.
	freeHost()
	if err == nil {
		err = v.commit(ctx)
	}
	if errors.Is(err, store.ErrRemoved) {
		err = errRemoved
	}
	if reason, ok := errors.AsType[skipReason](err); ok {
		r.emit(Event{Kind: Skipped, URL: target.URL, Origin: v.linkOrigin(), Reason: string(reason)})
		return nil
	}
	if err != nil && !errors.Is(err, ctx.Err()) {
		return fmt.Errorf("storing %s: %w", target.URL, err)
	}
	return err
}

func (r *run) emit(event Event) {
	r.reporting.Lock()
	defer r.reporting.Unlock()
	r.emitLocked(event)
}

func (r *run) emitLocked(event Event) {
	r.summary.add(event)
	if r.report != nil {
		event.Time, event.Done, event.Total = time.Now().UTC(), r.summary.Done(), r.summary.Total
		r.report(event)
	}
}
