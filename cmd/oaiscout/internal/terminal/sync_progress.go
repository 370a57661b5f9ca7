package terminal

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/catalogue/syncer"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// SyncProgress follows a sync of the catalogue, as Progress does a harvest.
type SyncProgress struct {
	*meter
	last     syncer.Event
	counts   catalogue.Counts
	statuses map[registry.Status]int
	problems []string
	running  sync.Map // of the sources under way, their addresses; the bar reads it
}

// NewSyncProgress starts showing progress on out.
func NewSyncProgress(out io.Writer) *SyncProgress {
	p := &SyncProgress{statuses: map[registry.Status]int{}}
	p.meter = newMeter(out, "Syncing", p.listRunning)
	return p
}

func (p *SyncProgress) listRunning(most int) (addresses []string) {
	for _, address := range p.running.Range {
		addresses = append(addresses, address.(string))
	}
	slices.Sort(addresses)
	return addresses[:min(most, len(addresses))]
}

// Report takes one event at a time.
func (p *SyncProgress) Report(event syncer.Event) {
	p.last = event
	address := sourceAddress(event.URL, event.Set, event.Format)
	switch event.Kind {
	case syncer.Started:
		p.running.Store(event.Source, address)
	case syncer.Synced:
		p.running.Delete(event.Source)
		p.statuses[event.Status]++
		p.counts = p.counts.Plus(event.Counts)
		if event.Reason != "" {
			p.problems = append(p.problems, fmt.Sprintf("%-8s %s: %s", event.Status, address, event.Reason))
		}
	case syncer.Paused:
		p.say("%s", event.Reason)
	case syncer.Resumed:
		p.say("There is room on the disk again; going on.")
	}
	done, total := int64(event.Done), int64(event.Total)
	if event.Expected > event.Listed {
		done, total = event.Listed, event.Expected
	}
	p.show(done, total, fmt.Sprintf("%s, %d of %s",
		registry.Counted(event.Listed, "record"), event.Done, registry.Counted(event.Total, "source")))
}

// Close removes the bar, and writes the summary, with each failure and its cause.
func (p *SyncProgress) Close() {
	p.removeBar()
	slices.Sort(p.problems)
	for _, problem := range p.problems {
		Line(p.out, "%s", problem)
	}
	if p.last.Total == 0 {
		return
	}
	var outcomes []string
	for _, status := range registry.Statuses() {
		if n := p.statuses[status]; n > 0 {
			outcomes = append(outcomes, fmt.Sprintf("%d %s", n, status))
		}
	}
	records := changes(p.counts)
	if left := p.last.Total - p.last.Done; left > 0 {
		outcomes = append(outcomes, fmt.Sprintf("%d unfinished", left))
		records = registry.Number(p.last.Listed) + " read; the next sync goes on from there"
	}
	Line(p.out, "%s in %s: %s. Records: %s.",
		registry.Counted(p.last.Total, "source"), p.elapsed(), strings.Join(outcomes, ", "), records)
}
