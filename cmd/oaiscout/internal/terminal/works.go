package terminal

import (
	"cmp"
	"io"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
)

// Works writes a page of work hits.
func Works(w io.Writer, results api.Results[api.WorkHit]) {
	const longestLine = 200
	for _, hit := range results.Hits {
		years := ""
		if hit.Years != nil {
			years = hit.Years.String()
		}
		Line(w, "%s  (%s)", registry.Shorten(cmp.Or(hit.Title, "Untitled"), longestLine),
			joined(", ", "id "+hit.ID.String(), years, strings.Join(hit.Types, ", ")))
		if len(hit.Creators) > 0 {
			Line(w, "  by %s", registry.Shorten(strings.Join(hit.Creators, "; "), longestLine))
		}
		for _, record := range hit.Copies {
			Line(w, "  in %s, %s", record.RepositoryName, cmp.Or(record.Link, record.Identifier))
		}
		for _, match := range hit.Matches {
			marked(w, match.Field, match.Fragments)
		}
		Line(w, "")
	}
	total(w, len(results.Hits), results.Total, "work")
}
