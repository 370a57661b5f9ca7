package views

import (
	"context"
	"fmt"
	"strconv"

	"github.com/oaiscout/oaiscout/internal/index/query"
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

// spanLabel keeps the Latin digits in every language: in Persian ones, a year would be read as Solar Hijri.
func spanLabel(ctx context.Context, from, to int) string {
	if from == to {
		return yearLabel(ctx, from)
	}
	return yearLabel(ctx, from) + "–" + yearLabel(ctx, to)
}

func yearLabel(ctx context.Context, year int) string {
	if year < 0 {
		return t(ctx, "{0} BCE", strconv.Itoa(-year))
	}
	return strconv.Itoa(year)
}

// boundsLabel writes an open end as an ellipsis, which needs no translation.
func boundsLabel(ctx context.Context, bounds query.YearBounds) string {
	switch {
	case bounds.From == nil:
		return "…–" + yearLabel(ctx, *bounds.To)
	case bounds.To == nil:
		return yearLabel(ctx, *bounds.From) + "–…"
	}
	return spanLabel(ctx, *bounds.From, *bounds.To)
}

func boundValue(year *int) string {
	if year == nil {
		return ""
	}
	return strconv.Itoa(*year)
}
