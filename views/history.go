package views

import (
	"fmt"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
)

func uptime(history []registry.HistoryEntry) string {
	answered := 0
	for _, visit := range history {
		if visit.Status.Answered() {
			answered++
		}
	}
	return fmt.Sprintf("Answered on %d of %s (%s)", answered, counted(len(history), "visit"),
		percent(answered, len(history)))
}

// stripSlots keeps the bars of a short history narrow.
func stripSlots(history []registry.HistoryEntry) int { return max(len(history), 30) }

// trend is a repository's number of records over time, in a box of 100 by 100.
type trend struct {
	points      string
	first, last registry.HistoryEntry
	least, most int64
}

// trendOf returns nil unless at least two visits counted the records.
func trendOf(history []registry.HistoryEntry) *trend {
	visits := slices.DeleteFunc(slices.Clone(history), func(v registry.HistoryEntry) bool {
		return !v.Records.Known() || !v.Status.Answered()
	})
	if len(visits) < 2 {
		return nil
	}
	t := &trend{first: visits[0], last: visits[len(visits)-1], least: visits[0].Records.N}
	for _, visit := range visits {
		t.least, t.most = min(t.least, visit.Records.N), max(t.most, visit.Records.N)
	}
	points := make([]string, len(visits))
	for i, visit := range visits {
		x, y := 100*float64(i)/float64(len(visits)-1), 50.0
		if span := t.last.At.Sub(t.first.At); span > 0 {
			x = 100 * float64(visit.At.Sub(t.first.At)) / float64(span)
		}
		if t.most > t.least {
			y = 90 - 80*float64(visit.Records.N-t.least)/float64(t.most-t.least)
		}
		points[i] = fmt.Sprintf("%.1f,%.1f", x, y)
	}
	t.points = strings.Join(points, " ")
	return t
}

func (t *trend) caption() string {
	if t.least == t.most {
		return "Steady at " + counted(t.most, "record")
	}
	return "Between " + number(t.least) + " and " + counted(t.most, "record")
}
