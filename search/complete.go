package search

import (
	"context"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// shortestPrefix is in bytes: two Latin letters, or one character of most other scripts.
const shortestPrefix = 2

// Complete returns up to n subjects and names of repositories that start with a text, however it is folded.
// The registry's own subjects come first, then the thesaurus's. Names get half the places, if they can fill them.
func (s *Searcher) Complete(ctx context.Context, typed, language string, n int) ([]string, error) {
	if err := query.CheckLength(typed); err != nil {
		return nil, err
	}
	typed = strings.Join(strings.Fields(analysis.Literal(typed)), " ")
	prefix := analysis.Fold(typed)
	if len(prefix) < shortestPrefix {
		return nil, nil
	}
	subjects, err := s.subjectsStarting(ctx, prefix)
	if err != nil {
		return nil, err
	}
	thesauri, err := s.Thesauri().Set()
	if err != nil {
		return nil, err
	}
	subjects = append(subjects, thesauri.Complete(typed, language, n)...)
	names, err := s.namesStarting(ctx, typed, n)
	if err != nil {
		return nil, err
	}
	seen := map[string]bool{}
	repeated := func(text string) bool {
		key := analysis.Fold(text)
		before := seen[key]
		seen[key] = true
		return before
	}
	subjects, names = slices.DeleteFunc(subjects, repeated), slices.DeleteFunc(names, repeated)
	subjects = subjects[:min(len(subjects), max(n/2, n-len(names)))]
	return append(subjects, names[:min(len(names), n-len(subjects))]...), nil
}

// subjectsStarting returns the commonest first.
func (s *Searcher) subjectsStarting(ctx context.Context, prefix string) ([]string, error) {
	const candidates = 500
	facet := query.FacetRequest{Facet: query.FacetSubject, Alphabetical: true, From: prefix, Limit: candidates}
	results, err := s.Search(ctx, query.Request{Facets: []query.FacetRequest{facet}})
	if err != nil {
		return nil, err
	}
	values := results.Facets[0].Values
	slices.SortStableFunc(values, func(a, b query.FacetValue) int { return b.Count - a.Count })
	var labels []string
	for _, value := range values {
		if strings.HasPrefix(analysis.Fold(value.Label), prefix) {
			labels = append(labels, value.Label)
		}
	}
	return labels, nil
}

// namesStarting returns the names of the largest repositories first.
func (s *Searcher) namesStarting(ctx context.Context, prefix string, n int) ([]string, error) {
	results, err := s.Search(ctx, query.Request{
		Query: query.Value{Fields: query.IdentifyName, Pattern: prefix + analysis.AnyRun},
		Sort:  []query.SortKey{{Attribute: query.RecordCount, Descending: true}},
		Limit: n,
	})
	if err != nil {
		return nil, err
	}
	var names []string
	for _, hit := range results.Hits {
		names = append(names, hit.Repository.Name)
	}
	return names, nil
}
