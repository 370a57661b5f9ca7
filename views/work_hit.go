package views

import (
	"context"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// workMatches is what a hit shows of a work's text, with the search's words marked.
type workMatches struct {
	title    []query.Fragment
	abstract []query.Fragment // the part that holds the words, or else its start
	others   []query.Context
}

func matchesIn(ctx context.Context, hit *query.Hit, forms *metadata.Normal) workMatches {
	const longestAbstract = 240
	title := WorkTitle(ctx, forms.Title)
	m := workMatches{title: []query.Fragment{{Text: title}}}
	for _, match := range hit.Matches {
		switch {
		case match.Field == "title" && joinsTo(match.Fragments, title):
			m.title = match.Fragments
		case match.Field == "description" && m.abstract == nil:
			m.abstract = match.Fragments
		default:
			m.others = append(m.others, match)
		}
	}
	if abstract := hit.Work.Abstract(); m.abstract == nil && abstract != "" {
		m.abstract = []query.Fragment{{Text: registry.Shorten(abstract, longestAbstract)}}
	}
	return m
}

// creatorLine names a work's first few creators.
func creatorLine(forms *metadata.Normal) string {
	const shown = 4
	var names []string
	for _, creator := range upTo(shown, forms.Creators) {
		names = append(names, creator.Label)
	}
	if len(forms.Creators) > shown {
		names = append(names, "…")
	}
	return strings.Join(names, "; ")
}

// holders names each repository that has a copy once.
func holders(work *catalogue.Work) []string {
	var names []string
	for _, record := range work.Copies {
		if !slices.Contains(names, record.RepositoryName) {
			names = append(names, record.RepositoryName)
		}
	}
	return names
}
