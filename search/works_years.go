package search

import (
	"maps"
	"slices"

	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

const mostBars = 40

func countYears(e *engine.Evaluation, works []uint32, bounds query.YearBounds) []query.YearCount {
	firstYears, err := e.Keys(query.Year)
	if e.Fail(err) {
		return nil
	}
	lastYears, err := e.Keys(query.LastYear)
	if e.Fail(err) {
		return nil
	}
	return histogram(firstYears.Tally(works), lastYears.Tally(works), bounds)
}

// histogram makes bars of equal width, given how many works start and how many end in each year.
// A work counts in every bar that its years overlap. The outer bars are cut at the bounds.
func histogram(starts, ends map[int64]int, bounds query.YearBounds) []query.YearCount {
	if len(starts) == 0 {
		return nil
	}
	startYears, endYears := slices.Sorted(maps.Keys(starts)), slices.Sorted(maps.Keys(ends))
	least, most := bounds.Limits()
	from, to := max(least, startYears[0]), min(most, endYears[len(endYears)-1])
	width := barWidth(to - from + 1)
	var bars []query.YearCount
	overlapping := 0
	for year := from - (from%width+width)%width; year <= to; year += width {
		first, last := max(year, least), min(year+width-1, most)
		for ; len(startYears) > 0 && startYears[0] <= last; startYears = startYears[1:] {
			overlapping += starts[startYears[0]]
		}
		for ; len(endYears) > 0 && endYears[0] < first; endYears = endYears[1:] {
			overlapping -= ends[endYears[0]]
		}
		bars = append(bars, query.YearCount{From: int(first), To: int(last), Count: overlapping})
	}
	return bars
}

// barWidth returns the least round number of years that covers a span in mostBars.
func barWidth(years int64) int64 {
	for power := int64(1); ; power *= 10 {
		for _, width := range []int64{power, 2 * power, 5 * power} {
			if years <= width*mostBars {
				return width
			}
		}
	}
}
