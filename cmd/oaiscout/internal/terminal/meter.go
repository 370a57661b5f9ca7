package terminal

import (
	"io"
	"strings"
	"sync/atomic"
	"time"

	"github.com/vbauerster/mpb/v8"
	"github.com/vbauerster/mpb/v8/decor"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// meter shows how far some work is: with a bar on a terminal, and elsewhere with a line now and then.
type meter struct {
	out      io.Writer
	bars     *mpb.Progress
	bar      *mpb.Bar
	caption  atomic.Pointer[string]
	underWay func(most int) []string // describes what is being worked on
	started  time.Time
	lastLine time.Time
}

func newMeter(out io.Writer, name string, underWay func(most int) []string) *meter {
	m := &meter{out: out, underWay: underWay, started: time.Now(), lastLine: time.Now()}
	m.caption.Store(new(""))
	if isTerminal(out) {
		caption := decor.Any(func(decor.Statistics) string { return *m.caption.Load() + "  " })
		m.bars = mpb.New(mpb.WithOutput(out), mpb.WithWidth(40))
		m.bar = m.bars.AddBar(0, mpb.BarRemoveOnComplete(), mpb.BarExtender(mpb.BarFillerFunc(m.listUnderWay), false),
			mpb.PrependDecorators(decor.Name(name+" ")),
			mpb.AppendDecorators(caption, decor.Elapsed(decor.ET_STYLE_GO)))
	}
	return m
}

// listUnderWay writes the lines below the bar. None may wrap, or the next refresh would leave part of it behind.
func (m *meter) listUnderWay(w io.Writer, bar decor.Statistics) error {
	for _, line := range m.underWay(8) {
		Line(w, "  %s", registry.Shorten(line, max(10, bar.AvailableWidth-4)))
	}
	return nil
}

func (m *meter) show(done, total int64, caption string) {
	if m.bar != nil {
		m.caption.Store(&caption)
		m.bar.SetTotal(total, false)
		m.bar.SetCurrent(done)
	} else if time.Since(m.lastLine) > 30*time.Second {
		details := ""
		if lines := m.underWay(3); len(lines) > 0 {
			details = " Under way: " + strings.Join(lines, "; ") + "."
		}
		m.say("%s done.%s", caption, details)
	}
}

func (m *meter) say(format string, args ...any) {
	out := m.out
	if m.bars != nil {
		out = m.bars // which keeps the bar below it
	}
	Line(out, format, args...)
	m.lastLine = time.Now()
}

func (m *meter) removeBar() {
	if m.bars != nil {
		m.bar.Abort(true)
		m.bars.Wait()
	}
}

func (m *meter) elapsed() time.Duration {
	const step = 100 * time.Millisecond
	return max(step, time.Since(m.started).Round(step))
}
