package terminal

import (
	"io"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
)

// Repository writes what is known of one repository, with the first of its sets.
func Repository(w io.Writer, r api.Repository, sets api.SetPage) {
	row := func(label string, values ...string) {
		if value := joined(", ", values...); value != "" {
			Line(w, "  %-14s %s", label, value)
		}
	}
	Line(w, "%s", r.Name)
	row("Base URL", r.BaseURL)
	row("Organisation", r.Organisation)
	row("Website", r.Website)
	row("Formerly", r.FormerURLs...)
	row("Id", string(r.ID))
	row("Status", joined(": ", string(r.Status), r.Reason))
	row("Failing since", date(r.FailingSince))
	row("Last visit", date(r.LastVisit))
	row("Next visit", date(r.NextVisit))
	row("Found by", string(r.Origin.Kind), r.Origin.Source)
	if r.Identify != nil {
		row("Description", registry.Shorten(r.Identify.Fields().First(registry.RoleDescription), 400))
		row("Protocol", r.Identify.Protocol)
		row("Identifier", r.Identify.Identifier)
		row("Deletions", r.Identify.DeletedRecord)
	}
	row("Conformance", string(r.Verdict))
	row("Software", r.Profile.Software.Label)
	row("Country", r.Profile.Country.Label)
	row("Languages", each(r.Profile.Languages, func(f registry.Finding) string { return f.Label })...)
	subjects := each(r.Profile.Subjects, func(s registry.Subject) string { return s.Label })
	row("Subjects", strings.Join(subjects[:min(10, len(subjects))], "; "))
	row("Formats", each(r.Formats, func(f registry.Format) string { return f.Prefix })...)
	row("Records", r.Records.Words())
	for _, link := range r.Links {
		row("Link", string(link.Kind)+" "+link.BaseURL)
	}
	for _, warning := range r.Warnings {
		row("Warning", warning.Code+": "+warning.Detail)
	}
	if r.SetCount == 0 {
		return
	}
	Line(w, "")
	Line(w, "%s, %d of them described:", registry.Counted(r.SetCount, "set"), r.DescribedSets)
	for _, set := range sets.Sets {
		cells := each(set.Cells, func(c api.Cell) registry.Cell { return registry.Cell{Count: c.Count} })
		Line(w, "  %-24s %s", set.Spec, joined(" · ", set.Name, registry.Records(cells).Words()))
	}
	if more := r.SetCount - len(sets.Sets); more > 0 {
		Line(w, "  and %d more: oaiscout search --sets --filter repository=%s", more, r.ID)
	}
}

func date(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.Local().Format("2006-01-02 15:04")
}

func each[From, To any](values []From, convert func(From) To) []To {
	converted := make([]To, len(values))
	for i, value := range values {
		converted[i] = convert(value)
	}
	return converted
}
