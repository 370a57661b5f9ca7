package terminal

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Widening says what the thesaurus added to a search.
func Widening(w io.Writer, subjects []query.Subject) {
	row := func(heading string, names []string) {
		const shown = 8
		if len(names) > shown {
			Line(w, "%s: %s…", heading, strings.Join(names[:shown], ", "))
		} else if len(names) > 0 {
			Line(w, "%s: %s", heading, strings.Join(names, ", "))
		}
	}
	for _, subject := range subjects {
		row("Also searched for", subject.Labels)
		row("  Broader", subject.Broader)
		row("  Narrower", subject.Narrower)
	}
	if len(subjects) > 0 {
		Line(w, "--expand=false searches for the typed words alone.")
	}
}

// Concepts writes each concept with its labels, one language to a line.
func Concepts(w io.Writer, concepts []thesaurus.Description) {
	for i, c := range concepts {
		if i > 0 {
			Line(w, "")
		}
		Line(w, "%s: %s (%s, %s)", c.Words, c.Name, c.Thesaurus, c.ID)
		row := func(name string, values ...string) {
			if text := joined("; ", values...); text != "" {
				Line(w, "  %-9s %s", name, text)
			}
		}
		var languages []string
		for _, label := range c.Labels {
			if !slices.Contains(languages, label.Language) {
				languages = append(languages, label.Language)
				row(cmp.Or(label.Language, "labels"), textsIn(c.Labels, label.Language)...)
			}
		}
		var keywords []string
		for _, keyword := range c.Keywords {
			keywords = append(keywords, keyword.Text)
		}
		row("keywords", keywords...)
		row("Dewey", c.Dewey)
		row("broader", c.Broader...)
		row("narrower", c.Narrower...)
		row("related", c.Related...)
	}
}

func textsIn(labels []registry.Label, language string) []string {
	var texts []string
	for _, label := range labels {
		if label.Language == language {
			texts = append(texts, label.Text)
		}
	}
	return texts
}
