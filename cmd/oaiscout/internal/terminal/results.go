package terminal

import (
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
)

// Repositories writes a page of repository hits.
func Repositories(w io.Writer, results api.Results[api.RepositoryHit]) {
	for _, hit := range results.Hits {
		Line(w, "%s", hit.Name)
		status := ""
		if hit.Status != registry.StatusUp {
			status = string(hit.Status)
		}
		Line(w, "  %s  (%s)", hit.BaseURL,
			joined(", ", "id "+string(hit.ID), registry.Counted(hit.SetCount, "set"), hit.Records.Words(), status))
		if evidence := hit.Evidence.String(); evidence != "" {
			Line(w, "  Matching: %s", evidence)
		}
		matches(w, hit.Matches)
	}
	total(w, len(results.Hits), results.Total, "repository")
}

// Sets writes a page of set hits.
func Sets(w io.Writer, results api.Results[api.SetHit]) {
	for _, hit := range results.Hits {
		Line(w, "%s  (%s)", hit.Name, joined(", ", "set "+hit.Spec, hit.Records.Words()))
		Line(w, "  in %s, %s", hit.Repository.Name, hit.Repository.BaseURL)
		matches(w, hit.Matches)
	}
	total(w, len(results.Hits), results.Total, "set")
}

func total(w io.Writer, shown, total int, noun string) {
	if shown < total {
		Line(w, "%d of %s; --page gives the others.", shown, registry.Counted(total, noun))
	} else {
		Line(w, "%s.", registry.Counted(total, noun))
	}
}

func matches(w io.Writer, matches []api.Match) {
	for _, match := range matches {
		marked(w, place(match)+", "+match.Field, match.Fragments)
	}
	Line(w, "")
}

// marked writes one line of a hit's context.
func marked(w io.Writer, label string, fragments []query.Fragment) {
	before, after := "[", "]"
	if isTerminal(w) && os.Getenv("NO_COLOR") == "" {
		before, after = "\x1b[1;4m", "\x1b[0m"
	}
	var text strings.Builder
	for _, fragment := range fragments {
		if fragment.Match {
			text.WriteString(before + Plain(fragment.Text) + after)
		} else {
			text.WriteString(Plain(fragment.Text))
		}
	}
	_, _ = fmt.Fprintf(w, "  - %s: %s\n", Plain(label), text.String())
}

func place(match api.Match) string {
	switch {
	case match.In == "identify":
		return "Identify"
	case match.In == "set":
		return "set " + match.SetSpec
	case match.SetSpec != "":
		return "a record in set " + match.SetSpec
	}
	return "a record"
}

// Fallback says what the search did, or offers, because it found nothing as it was typed.
func Fallback(w io.Writer, fallback api.Fallback, works bool) {
	if fallback.Scattered && works {
		Line(w, "No work holds all the words. These hold some of them.")
	} else if fallback.Scattered {
		Line(w, "No single description, set or sample record holds all the words. These hold them in different places.")
	}
	if fallback.Suggestion != "" {
		Line(w, "Did you mean: %s", fallback.Suggestion)
	}
}
