package views

import (
	"fmt"
	"strconv"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
)

// yearBar is one bar of the histogram. Its measures are percentages of the drawing.
type yearBar struct {
	query.YearCount
	address            string
	x, width           string // of its column, all of which can be clicked
	y, height, painted string
}

func (l *searchLinks) yearBars(counts []query.YearCount) []yearBar {
	const lowest, paintedShare = 3.0, 0.85
	percentage := func(value float64) string { return fmt.Sprintf("%.2f%%", value) }
	unbounded := l.selection
	unbounded.Years = query.YearBounds{}
	base := newSearchLinks(l.site, unbounded).base
	tallest := 1
	for _, count := range counts {
		tallest = max(tallest, count.Count)
	}
	width := 100 / float64(len(counts))
	var bars []yearBar
	for i, count := range counts {
		if count.Count == 0 {
			continue
		}
		height := max(lowest, 100*float64(count.Count)/float64(tallest))
		bars = append(bars, yearBar{
			YearCount: count, address: fmt.Sprintf("%syear_from=%d&year_to=%d", base, count.From, count.To),
			x: percentage(float64(i) * width), width: percentage(width), painted: percentage(width * paintedShare),
			y: percentage(100 - height), height: percentage(height),
		})
	}
	return bars
}

func spanLabel(from, to int) string { return normal.Years{From: from, To: to}.String() }

// boundsLabel writes an open end as an ellipsis, which needs no translation.
func boundsLabel(bounds query.YearBounds) string {
	switch {
	case bounds.From == nil:
		return "…–" + spanLabel(*bounds.To, *bounds.To)
	case bounds.To == nil:
		return spanLabel(*bounds.From, *bounds.From) + "–…"
	}
	return spanLabel(*bounds.From, *bounds.To)
}

func boundValue(year *int) string {
	if year == nil {
		return ""
	}
	return strconv.Itoa(*year)
}
