package terminal

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/vbauerster/mpb/v8"
	"github.com/vbauerster/mpb/v8/decor"

	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Progress follows a harvest: with a bar on a terminal, and elsewhere with a line now and then.
// It sums up from the events alone, so an interrupted harvest gets its summary too.
type Progress struct {
	out      io.Writer
	bars     *mpb.Progress
	bar      *mpb.Bar
	started  time.Time
	lastLine time.Time

	done, total, sets, samples int
	statuses                   map[registry.Status]int // "" counts the skipped
	deadLinks                  map[registry.Status]int // of those, the URLs that only friends or provenance named
	problems                   []string
	underWay                   underWay
}

// NewProgress starts showing progress on out.
func NewProgress(out io.Writer) *Progress {
	p := &Progress{
		out: out, started: time.Now(), lastLine: time.Now(),
		statuses: map[registry.Status]int{}, deadLinks: map[registry.Status]int{},
	}
	if isTerminal(out) {
		p.bars = mpb.New(mpb.WithOutput(out), mpb.WithWidth(40))
		p.bar = p.bars.AddBar(0, mpb.BarRemoveOnComplete(), mpb.BarExtender(mpb.BarFillerFunc(p.listHosts), false),
			mpb.PrependDecorators(decor.Name("Harvesting ")),
			mpb.AppendDecorators(decor.CountersNoUnit("%d of %d  "), decor.Elapsed(decor.ET_STYLE_GO)))
	}
	return p
}

// listHosts writes the lines below the bar. None may wrap, or the next refresh would leave part of it behind.
func (p *Progress) listHosts(w io.Writer, bar decor.Statistics) error {
	for _, line := range p.underWay.lines(8) {
		Line(w, "  %s", registry.Shorten(line, max(10, bar.AvailableWidth-4)))
	}
	return nil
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
	if p.bar != nil {
		p.bar.SetTotal(int64(p.total), false)
		p.bar.SetCurrent(int64(p.done))
	} else if time.Since(p.lastLine) > 30*time.Second {
		hosts := ""
		if lines := p.underWay.lines(3); len(lines) > 0 {
			hosts = " Under way: " + strings.Join(lines, "; ") + "."
		}
		p.say("%d of %d done.%s", p.done, p.total, hosts)
	}
}

func (p *Progress) say(format string, args ...any) {
	out := p.out
	if p.bars != nil {
		out = p.bars // which keeps the bar below it
	}
	Line(out, format, args...)
	p.lastLine = time.Now()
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
	if p.bars != nil {
		p.bar.Abort(true)
		p.bars.Wait()
	}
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
	took := max(100*time.Millisecond, time.Since(p.started).Round(100*time.Millisecond))
	Line(summary, "%s in %s: %s. Read %s and %s.", registry.Counted(p.total, "repository"), took,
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
