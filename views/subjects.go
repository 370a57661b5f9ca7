package views

import (
	"context"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/internal/serve/i18n"
)

// How much of a subject shows before it is unfolded.
const labelsShown, subjectsShown = 8, 6

func afterLabel(ctx context.Context, i, count int, more bool) string {
	switch {
	case i < count-1:
		return i18n.From(ctx).Comma()
	case more:
		return "…"
	}
	return ""
}

// languageOf marks one of a subject's labels or names with its language, unless it is shown as a translation.
func languageOf(subject query.Subject, text, shown string) templ.OrderedAttributes {
	if language := subject.Languages[text]; language != "" && shown == text {
		return templ.OrderedAttributes{{Key: "lang", Value: language}}
	}
	return nil
}

// withSubject searches for another subject in place of one, and keeps the other words.
func (l *searchLinks) withSubject(subject query.Subject, name string) string {
	return l.changed(func(s *query.Selection) { s.Words, s.CQL = subject.ReplaceIn(s.Words, name), "" })
}

// subjectNode is a value of the area facet, with those directly below it.
type subjectNode struct {
	query.FacetValue
	narrower []subjectNode
}

// subjectNodes arranges the values of the area facet as the thesaurus does, by name.
func subjectNodes(ctx context.Context, areas []query.FacetValue) []subjectNode {
	name := func(n subjectNode) string { return analysis.Fold(facetLabel(ctx, query.FacetArea, n.Value, n.Label)) }
	inUse := map[string]query.FacetValue{}
	for _, area := range areas {
		inUse[area.Value] = area
	}
	var nodesOf func(concepts []*thesaurus.Concept) []subjectNode
	nodesOf = func(concepts []*thesaurus.Concept) []subjectNode {
		var nodes []subjectNode
		for _, concept := range concepts {
			if area, used := inUse[concept.ID]; used {
				nodes = append(nodes, subjectNode{area, nodesOf(concept.Narrower)})
			}
		}
		slices.SortFunc(nodes, func(a, b subjectNode) int { return strings.Compare(name(a), name(b)) })
		return nodes
	}
	return nodesOf(thesaurus.Builtin().Tops())
}
