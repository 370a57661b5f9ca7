package views

import (
	"context"
	"slices"
	"strconv"

	"golang.org/x/text/language"

	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// setTable lays a set tree out as a table.
type setTable struct {
	registry.SetTree
	top int // the depth at which sets are not indented
}

// SetDetails is all that a set's page shows.
type SetDetails struct {
	Repository *registry.Repository
	Set        registry.Set
	Meaning    profile.Meaning // of its spec; zero if that follows no convention
	Ancestors  []registry.Set  // the widest first
	Holdings   registry.Holdings
	Tree       registry.SetTree // of its descendants
}

func (s *Site) setsFromURL(id registry.ID, spec string) string {
	return s.URL("/repositories/"+string(id), "from", spec) + "#sets"
}

// cellIn returns a zero cell if the format has not been sampled.
func cellIn(cells []registry.Cell, format string) registry.Cell {
	for _, cell := range cells {
		if cell.Format == format {
			return cell
		}
	}
	return registry.Cell{}
}

// columns picks the formats of a matrix: all if they are few, and else those in which a row has been sampled.
func (table setTable) columns(r *registry.Repository) []string {
	const few = 4
	prefixes := r.Prefixes()
	if len(prefixes) <= few {
		return prefixes
	}
	first := firstFormat(r)
	return slices.DeleteFunc(prefixes, func(format string) bool {
		return format != first && !slices.ContainsFunc(table.Nodes, func(row registry.SetNode) bool {
			return cellIn(row.Cells, format).Format != ""
		})
	})
}

// indent returns the CSS class that indents a set.
func (table setTable) indent(row registry.SetNode) string {
	const deepest = 5
	return "depth-" + strconv.Itoa(max(0, min(row.Depth-table.top, deepest)))
}

// shortCount writes a count with a sign for its precision, which countLegend explains.
func shortCount(ctx context.Context, c registry.Count) string {
	switch c.Precision {
	case registry.Claimed:
		return "≈ " + number(ctx, c.N)
	case registry.AtLeast:
		return "≥ " + number(ctx, c.N)
	}
	return number(ctx, c.N)
}

// distinctSamples leaves out the samples that are an earlier one in another format, taking oai_dc first.
func distinctSamples(samples []registry.Sample) []registry.Sample {
	var distinct []registry.Sample
	seen := map[string]bool{}
	for _, dublinCore := range []bool{true, false} {
		for _, sample := range samples {
			if (sample.Format == registry.DublinCore) == dublinCore && !seen[sample.Identifier] {
				seen[sample.Identifier], distinct = true, append(distinct, sample)
			}
		}
	}
	return distinct
}

// unlistedSpecs returns the sets of a sample that have no page to link to.
func unlistedSpecs(sample *registry.Sample, listed []registry.Set) []string {
	return slices.DeleteFunc(slices.Clone(sample.Sets), func(spec string) bool {
		return slices.ContainsFunc(listed, func(set registry.Set) bool { return set.Spec == spec })
	})
}

// languageTag turns an xml:lang into a valid lang attribute, or "". Browsers choose CJK glyphs by it.
func languageTag(lang string) string {
	if tag, err := language.Parse(lang); err == nil && tag != language.Und {
		return tag.String()
	}
	return ""
}
