package terminal

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Progress shows a harvest's progress. Its summary is built from events, so an interrupted harvest has one too.
type Progress struct {
	*meter
	done, total, sets, samples int
	statuses                   map[registry.Status]int // "" counts the skipped
	deadLinks                  map[registry.Status]int // of those, the URLs that only friends or provenance named
	problems                   []string
	underWay                   underWay
}

// NewProgress starts showing progress on out.
func NewProgress(out io.Writer) *Progress {
	p := &Progress{statuses: map[registry.Status]int{}, deadLinks: map[registry.Status]int{}}
	p.meter = newMeter(out, "Harvesting", p.underWay.lines)
	return p
}

// Report takes one event at a time.
func (p *Progress) Report(event harvest.Event) {
	p.done, p.total = event.Done, event.Total
	p.underWay.update(event)
	switch event.Kind {
	case harvest.Visited, harvest.Skipped:
		p.statuses[event.Status]++
		p.sets, p.samples = p.sets+event.Sets, p.samples+event.Samples
		if event.Origin.Linked() && !event.Status.Answered() {
			p.deadLinks[event.Status]++
		} else if event.Status != registry.StatusUp {
			problem := fmt.Sprintf("%-8s %s: %s", statusName(event.Status), event.URL, event.Reason)
			p.problems = append(p.problems, problem)
		}
	case harvest.Paused:
		p.say("Paused: %s", event.Reason)
	case harvest.Resumed:
		p.say("There is room on the disk again; going on.")
	}
	p.show(int64(p.done), int64(p.total), fmt.Sprintf("%d of %d", p.done, p.total))
}

func statusName(status registry.Status) string {
	if status == "" {
		return "skipped"
	}
	return string(status)
}

// Close removes the bar, and writes the summary, with each failure and its cause. Dead links that the
// operator never listed get one line together.
func (p *Progress) Close(summary io.Writer) {
	p.removeBar()
	slices.Sort(p.problems)
	for _, problem := range p.problems {
		Line(summary, "%s", problem)
	}
	if p.total == 0 {
		return
	}
	if dead, outcomes := countOutcomes(p.deadLinks); dead > 0 {
		Line(summary, "%s that repositories gave to others led to no endpoint: %s. --log names each.",
			registry.Counted(dead, "link"), strings.Join(outcomes, ", "))
	}
	_, outcomes := countOutcomes(p.statuses)
	if left := p.total - p.done; left > 0 {
		outcomes = append(outcomes, fmt.Sprintf("%d not reached", left))
	}
	Line(summary, "%s in %s: %s. Read %s and %s.", registry.Counted(p.total, "repository"), p.elapsed(),
		strings.Join(outcomes, ", "), registry.Counted(p.sets, "set"), registry.Counted(p.samples, "sample record"))
}

func countOutcomes(counts map[registry.Status]int) (total int, outcomes []string) {
	for _, status := range append(registry.Statuses(), "") {
		if n := counts[status]; n > 0 {
			total += n
			outcomes = append(outcomes, fmt.Sprintf("%d %s", n, statusName(status)))
		}
	}
	return total, outcomes
}
