package views

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
)

func uptime(ctx context.Context, history []registry.HistoryEntry) string {
	answered := 0
	for _, visit := range history {
		if visit.Status.Answered() {
			answered++
		}
	}
	return t(ctx, "Answered on {0} of {1} ({2})", number(ctx, answered), counted(ctx, len(history), "visit"),
		percent(ctx, answered, len(history)))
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
	tr := &trend{first: visits[0], last: visits[len(visits)-1], least: visits[0].Records.N}
	for _, visit := range visits {
		tr.least, tr.most = min(tr.least, visit.Records.N), max(tr.most, visit.Records.N)
	}
	points := make([]string, len(visits))
	for i, visit := range visits {
		x, y := 100*float64(i)/float64(len(visits)-1), 50.0
		if span := tr.last.At.Sub(tr.first.At); span > 0 {
			x = 100 * float64(visit.At.Sub(tr.first.At)) / float64(span)
		}
		if tr.most > tr.least {
			y = 90 - 80*float64(visit.Records.N-tr.least)/float64(tr.most-tr.least)
		}
		points[i] = fmt.Sprintf("%.1f,%.1f", x, y)
	}
	tr.points = strings.Join(points, " ")
	return tr
}

func (tr *trend) caption(ctx context.Context) string {
	if tr.least == tr.most {
		return t(ctx, "Steady at {0}", counted(ctx, tr.most, "record"))
	}
	return t(ctx, "Between {0} and {1}", number(ctx, tr.least), counted(ctx, tr.most, "record"))
}
