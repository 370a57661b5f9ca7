package views

import (
	"context"
	"fmt"
	"math"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/i18n"
)

// Overview sums up the repositories that have given an Identify.
type Overview struct {
	registry.Statistics
	Newest []*registry.Summary
	Facets []query.FacetCounts
}

func (o *Overview) facet(facet query.Facet) query.FacetCounts {
	for _, counts := range o.Facets {
		if counts.Facet == facet {
			return counts
		}
	}
	return query.FacetCounts{Facet: facet}
}

// bar is one line of a chart.
type bar struct {
	label, address, tone string // the last two may be empty
	count                int
}

func (s *Site) facetBars(ctx context.Context, counts query.FacetCounts) []bar {
	bars := make([]bar, len(counts.Values))
	for i, value := range counts.Values {
		bars[i] = bar{label: facetLabel(ctx, counts.Facet, value.Value, value.Label),
			address: s.filterURL(counts.Facet, value.Value), count: value.Count}
		switch counts.Facet {
		case query.FacetStatus:
			bars[i].tone = statusTone(registry.Status(value.Value))
		case query.FacetVerdict:
			bars[i].tone = resultTone(registry.Result(value.Value))
		}
	}
	return bars
}

// chartTotal is what a facet's bars are shares of. Only the status facet counts URLs that never gave an Identify.
func (o *Overview) chartTotal(counts query.FacetCounts) int {
	if counts.Facet != query.FacetStatus {
		return o.Repositories
	}
	total := 0
	for _, value := range counts.Values {
		total += value.Count
	}
	return total
}

func (o *Overview) setBars(ctx context.Context) []bar {
	return []bar{{label: t(ctx, "With a description"), count: o.DescribedSets},
		{label: t(ctx, "With only a name"), tone: "neutral", count: o.Sets - o.DescribedSets}}
}

func (o *Overview) describerBars(ctx context.Context) []bar {
	return []bar{
		{label: t(ctx, "All their sets"), count: o.DescribingAll},
		{label: t(ctx, "Some of them"), count: o.DescribingSome},
		{label: t(ctx, "None of them"), tone: "neutral", count: o.DescribingNone},
		{label: t(ctx, "They have no sets"), tone: "neutral", count: o.WithoutSets},
	}
}

// percent never rounds a part to all or to nothing.
func percent(ctx context.Context, part, whole int) string {
	share := 100 * float64(part) / float64(max(whole, 1))
	locale := i18n.From(ctx)
	switch {
	case share > 0 && share < 1:
		return "<" + locale.Percent(1)
	case share > 99 && share < 100:
		return ">" + locale.Percent(99)
	}
	return locale.Percent(int(math.RoundToEven(share)))
}

// barWidth keeps the smallest share visible.
func barWidth(part, whole int) string {
	if part == 0 {
		return "0"
	}
	return fmt.Sprintf("%.1f%%", max(1, 100*float64(part)/float64(max(whole, 1))))
}
