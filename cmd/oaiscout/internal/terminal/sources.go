package terminal

import (
	"io"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Sources lists the catalogue's sources.
func Sources(w io.Writer, sources []catalogue.Source) {
	for _, source := range sources {
		records := registry.Counted(source.Records, "record")
		Line(w, "%s  %-7s  %s, %s", source.ID, source.Status, source.Label(), records)
		Line(w, "          %s", sourceAddress(source.BaseURL, source.Set, source.Format))
		if len(source.Syncs) > 0 {
			last := source.Syncs[0]
			Line(w, "          Synced %s: %s.", last.Ended.Format("2006-01-02 15:04 MST"), changes(last.Counts))
		}
		if source.Reason != "" {
			Line(w, "          %s", source.Reason)
		}
	}
}

func sourceAddress(baseURL, set, format string) string {
	if set != "" {
		set = "set " + set
	}
	return joined(", ", baseURL, set, format)
}

func changes(counts catalogue.Counts) string {
	return registry.Number(counts.Added) + " added, " + registry.Number(counts.Changed) + " changed, " +
		registry.Number(counts.Deleted) + " deleted"
}
