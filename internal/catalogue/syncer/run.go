package syncer

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/oaiscout/oaiscout/internal/app/memlimit"
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// DefaultWorkers is lower than for visits, since each sync holds the latest identifiers of its list.
const DefaultWorkers = 16

// Options govern one run.
type Options struct {
	Harvest harvest.Options // Workers is the number of sources that are synced at once
	// Full reads each whole list. So does a source whose last whole list is older than FullInterval, unless that is 0.
	Full         bool
	FullInterval time.Duration
	AcceptLosses bool // remove what a whole list lacks, however much it is
}

// run is one call of Run.
type run struct {
	*Syncer
	options Options
	budget  *memlimit.Budget // for the pages that are being read

	reporting sync.Mutex
	report    func(Event)
	summary   Summary
	done      int
	listed    int64
	expected  int64
	stalled   int // jobs that wait for the disk
}

// Run syncs sources, several at once. What goes wrong at a repository is noted with its source, and is no error.
// report, which may be nil, gets one event at a time.
func (s *Syncer) Run(
	ctx context.Context, sources []catalogue.Source, options Options, report func(Event),
) (Summary, error) {
	if err := options.Harvest.Validate(); err != nil {
		return Summary{}, err
	}
	r := &run{Syncer: s, options: options, report: report, summary: Summary{Sources: len(sources)}}
	r.budget = options.Harvest.NewBudget()
	jobs, ctx := errgroup.WithContext(ctx)
	jobs.SetLimit(options.Harvest.Workers)
	for _, source := range interleaveByHost(sources) {
		jobs.Go(func() error { return r.sync(ctx, source) })
	}
	err := jobs.Wait()
	return r.summary, errors.Join(err, s.config.Harvester.SaveHolds())
}

// interleaveByHost interleaves sources by host, so that those of one host, which run serially, do not take all workers.
func interleaveByHost(sources []catalogue.Source) []catalogue.Source {
	turns, perHost := map[catalogue.SourceID]int{}, map[string]int{}
	for _, source := range sources {
		host := registry.Host(source.BaseURL)
		turns[source.ID] = perHost[host]
		perHost[host]++
	}
	return slices.SortedStableFunc(slices.Values(sources), func(a, b catalogue.Source) int {
		return cmp.Compare(turns[a.ID], turns[b.ID])
	})
}

func (r *run) sync(ctx context.Context, source catalogue.Source) error {
	j := newJob(r, source)
	err := r.exclusively(ctx, source.ID, nil, j.sync)
	event := j.event(Synced)
	event.Status, event.Reason, event.Counts = j.state.Status, j.state.Reason, j.counts
	if errors.Is(err, errRemoved) {
		event.Status, event.Reason = registry.StatusUp, "The source is gone: removed, or merged into another."
	} else if err != nil {
		return fmt.Errorf("syncing %s: %w", source.BaseURL, err)
	}
	r.emit(event, func() {
		r.done++
		r.expected += j.listed - j.expected
		r.summary.Counts = r.summary.Counts.Plus(j.counts)
		if !event.Status.Answered() {
			r.summary.Failed++
		}
	})
	return nil
}

// emit lets tally update the run's totals, and reports an event with them.
func (r *run) emit(event Event, tally func()) {
	r.reporting.Lock()
	defer r.reporting.Unlock()
	if tally != nil {
		tally()
	}
	r.emitLocked(event)
}

func (r *run) emitLocked(event Event) {
	if r.report != nil {
		event.Time, event.Done, event.Total = time.Now().UTC(), r.done, r.summary.Sources
		event.Listed, event.Expected = r.listed, r.expected
		r.report(event)
	}
}

// awaitDisk reports one pause, however many syncs wait.
func (r *run) awaitDisk(ctx context.Context) error {
	paused := false
	err := r.config.Reserve.Await(ctx, harvest.DefaultMinFree, func(free uint64) {
		paused = true
		r.stall(1, Event{Kind: Paused, Reason: fmt.Sprintf(
			"Syncing is paused: the disk has only %d MiB free. It goes on when there are %d MiB.",
			free>>20, harvest.DefaultMinFree>>20)})
	})
	if paused && err == nil {
		r.stall(-1, Event{Kind: Resumed})
	}
	return err
}

func (r *run) stall(change int, event Event) {
	r.reporting.Lock()
	defer r.reporting.Unlock()
	before := r.stalled
	r.stalled += change
	if before == 0 || r.stalled == 0 {
		r.emitLocked(event)
	}
}
