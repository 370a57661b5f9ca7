package terminal

import (
	"io"
	"slices"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/catalogue/outlet"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Outlets lists outlets, each with its records in each format.
func Outlets(w io.Writer, outlets []catalogue.Outlet) {
	for _, o := range outlets {
		Line(w, "%s: %s, at %s", o.Name, o.Title, catalogue.OutletPath(o.Name))
		for _, format := range o.Formats {
			Line(w, "  %-7s %s", format.Prefix, formatCounts(&format))
		}
		if o.Building {
			Line(w, "  It is still being built.")
		} else if slices.ContainsFunc(o.Formats, func(f catalogue.OutletFormat) bool { return f.Rejected > 0 }) {
			Line(w, "  'oaiscout outlet report %s' says why records are left out.", o.Name)
		}
	}
}

func formatCounts(format *catalogue.OutletFormat) string {
	text := registry.Counted(format.Offered, "record")
	if format.Rejected > 0 {
		text += ", " + registry.Number(format.Rejected) + " left out"
	}
	return text
}

// OutletFormat starts a report's section on one format.
func OutletFormat(w io.Writer, format *catalogue.OutletFormat) {
	Line(w, "%s: %s", format.Prefix, formatCounts(format))
}

// BrokenRule starts the list of the records that break a rule. limit is how many will follow, or 0 for all.
func BrokenRule(w io.Writer, rule *catalogue.BrokenRule, limit int) {
	Line(w, "  %s without %s [%s]", registry.Counted(rule.Records, "record"), rule.Lack, rule.ID)
	Line(w, "  To mend, add the modifier %s", rule.Mend)
	if limit > 0 && rule.Records > int64(limit) {
		Line(w, "  These are the first %d; --format names them all.", limit)
	}
}

// RejectedRecords names records by their identifiers at the source.
func RejectedRecords(w io.Writer, records []catalogue.RejectedRecord) {
	for _, record := range records {
		Line(w, "    %s",
			joined("  ", record.Identifier, registry.Shorten(record.Title, 60), "("+record.Repository+")"))
	}
}

// OutletPreview says what applying a file would do.
func OutletPreview(w io.Writer, preview outlet.Preview) {
	if preview.New {
		Line(w, "The outlet %s would be new. Nothing has been changed.", preview.Name)
	} else {
		Line(w, "This is what would happen to the outlet %s. Nothing has been changed.", preview.Name)
	}
	for _, f := range preview.Formats {
		Line(w, "  %-7s %s would come, %s change and %s go; then %s", f.Prefix,
			registry.Number(f.Come), registry.Number(f.Change), registry.Number(f.Go),
			formatCounts(&catalogue.OutletFormat{Offered: f.Offered, Rejected: f.Rejected}))
	}
	for _, example := range preview.Examples {
		Line(w, "")
		Line(w, "%s", joined(": ", example.Identifier+" "+string(example.Kind)+" in "+example.Prefix, example.Reason))
		writeDifference(w, example.Before, example.After)
	}
}

// writeDifference marks the lines that go with - and those that come with +.
func writeDifference(w io.Writer, before, after []string) {
	const maxLines = 12
	var lines []string
	for _, line := range before {
		if !slices.Contains(after, line) {
			lines = append(lines, "- "+line)
		}
	}
	for _, line := range after {
		if !slices.Contains(before, line) {
			lines = append(lines, "+ "+line)
		}
	}
	if len(lines) == 0 {
		lines = []string{"  Only the order or the form of its values changes."}
	}
	for _, line := range lines[:min(len(lines), maxLines)] {
		Line(w, "  %s", registry.Shorten(line, 110))
	}
	if len(lines) > maxLines {
		Line(w, "    and %s", registry.Counted(len(lines)-maxLines, "more line"))
	}
}
