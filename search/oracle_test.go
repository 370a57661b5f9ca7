package search_test

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// oracle compares a searcher's answers with a plain reading of the same items.
type oracle struct {
	generator
	t      *testing.T
	search func(context.Context, query.Request) (*query.Results, error)
	target query.Target
	items  []*plainItem
	facets []query.Facet
	sorts  []query.Attribute // query.Name and query.Title sort by an item's title, and the others by its numbers
	nameOf func(query.Hit) string

	matched, marked, counted int // so that a test can tell that it has checked something
}

// leaf is mostly text, or else a test of a value that some item has.
func (o *oracle) leaf() query.Query {
	item, facet, attribute := pick(o.generator, o.items...), pick(o.generator, o.facets...),
		pick(o.generator, o.sorts...)
	n, isNumber := item.numbers[attribute]
	switch kind := o.IntN(10); {
	case kind == 0 && len(item.facets[facet]) > 0:
		return query.HasFacet{Facet: facet, Value: pick(o.generator, item.facets[facet]...)}
	case kind == 1 && isNumber:
		return query.Range{Attribute: attribute, Min: n - int64(o.IntN(3)), Max: n + int64(o.IntN(3))}
	}
	return o.textLeaf()
}

func (o *oracle) randomRequest() query.Request {
	request := query.Request{Target: o.target, Query: o.query(2, o.leaf), Limit: len(o.items)}
	if o.IntN(4) == 0 {
		request.Query = o.phrase(o.someFields(), 2)
	}
	for range o.IntN(5) - 2 {
		facet := pick(o.generator, o.facets...)
		if values := pick(o.generator, o.items...).facets[facet]; len(values) > 0 {
			request.Filters = request.Filters.With(query.Filter{Facet: facet, Value: pick(o.generator, values...)})
		}
	}
	for range o.IntN(3) {
		request.Sort = append(request.Sort,
			query.SortKey{Attribute: pick(o.generator, o.sorts...), Descending: o.IntN(2) == 0})
	}
	for _, facet := range o.facets {
		request.Facets = append(request.Facets, query.FacetRequest{Facet: facet, Limit: pick(o.generator, 1, 4, 1000)})
	}
	return request
}

func (o *oracle) run(request query.Request) (results *query.Results, names []string) {
	results, err := o.search(o.t.Context(), request)
	if err != nil {
		o.t.Fatalf("%s: %v", request.Query, err)
	}
	for _, hit := range results.Hits {
		names = append(names, o.nameOf(hit))
	}
	return results, names
}

func (o *oracle) check(request query.Request) {
	o.t.Helper()
	matching := slices.DeleteFunc(slices.Clone(o.items), func(item *plainItem) bool {
		return !item.matches(request.Query)
	})
	want := map[string]*plainItem{}
	for _, item := range filtered(matching, request.Filters, "") {
		want[item.name] = item
	}
	results, names := o.run(request)
	if results.Total != len(want) ||
		!slices.Equal(slices.Sorted(slices.Values(names)), slices.Sorted(maps.Keys(want))) {
		o.t.Fatalf("%s %v gives %d: %s, want %s",
			request.Query, request.Filters, results.Total, names, slices.Sorted(maps.Keys(want)))
	}
	o.matched += min(1, len(names))
	if !slices.IsSortedFunc(names, func(a, b string) int { return compareItems(want[a], want[b], request.Sort) }) {
		o.t.Fatalf("%s: %s is not in the order %v", request.Query, names, request.Sort)
	}
	for i, counts := range results.Facets {
		o.checkFacet(request.Facets[i], counts, filtered(matching, request.Filters, counts.Facet))
	}
	if phrase, ok := request.Query.(query.Phrase); ok {
		for i, hit := range results.Hits[:min(len(names), 20)] {
			o.checkMarks(phrase, hit, want[names[i]])
		}
	}
	request.Offset, request.Limit, request.Facets = o.IntN(min(len(names), 40)+1), 3, nil
	if _, page := o.run(request); !slices.Equal(page, names[request.Offset:min(request.Offset+3, len(names))]) {
		o.t.Fatalf("%s: from %d the page is %s, of %s", request.Query, request.Offset, page, names)
	}
}

func filtered(items []*plainItem, filters query.Filters, except query.Facet) []*plainItem {
	return slices.DeleteFunc(slices.Clone(items), func(item *plainItem) bool {
		return slices.ContainsFunc(filters, func(filter query.Filter) bool {
			return filter.Facet != except && !item.matches(filters.On(filter.Facet))
		})
	})
}

func compareItems(a, b *plainItem, keys []query.SortKey) int {
	for _, key := range keys {
		m, mKnown := a.numbers[key.Attribute]
		n, nKnown := b.numbers[key.Attribute]
		order := cmp.Compare(m, n)
		if key.Attribute == query.Name || key.Attribute == query.Title {
			order, mKnown, nKnown = strings.Compare(a.title, b.title), a.title != "", b.title != ""
		}
		switch {
		case mKnown && !nKnown:
			return -1
		case nKnown && !mKnown:
			return 1
		case order != 0 && key.Descending:
			return -order
		case order != 0:
			return order
		}
	}
	return 0
}

// checkFacet leaves open which of the values with equal counts are listed.
func (o *oracle) checkFacet(request query.FacetRequest, got query.FacetCounts, items []*plainItem) {
	want := map[string]int{}
	for _, item := range items {
		for _, value := range slices.Compact(slices.Sorted(slices.Values(item.facets[request.Facet]))) {
			want[value]++
		}
	}
	highest := slices.SortedFunc(maps.Values(want), func(a, b int) int { return b - a })
	fault := ""
	if len(got.Values) != min(request.Limit, len(want)) || got.More != (len(want) > request.Limit) {
		fault = "the wrong number of values"
	}
	for i, value := range got.Values {
		if value.Count != want[value.Value] || value.Count != highest[i] {
			fault = fmt.Sprintf("a wrong count or place for %s", value.Value)
		}
		o.counted++
	}
	if fault != "" {
		o.t.Fatalf("%+v has %s: %+v, want the commonest of %v", request, fault, got, want)
	}
}

func (o *oracle) checkMarks(phrase query.Phrase, hit query.Hit, item *plainItem) {
	var possible []string
	for _, text := range slices.Concat(item.parts...) {
		if text.matches(phrase) {
			possible = append(possible, text.marked(phrase))
		}
	}
	if len(hit.Matches) == 0 {
		o.t.Fatalf("%s: %s has no context", phrase, item.name)
	}
	for _, match := range hit.Matches {
		if shown := bracketed(match.Fragments); !slices.Contains(possible, shown) {
			o.t.Fatalf("%s: %s shows %q, want one of %q", phrase, item.name, shown, possible)
		}
		o.marked++
	}
}

func bracketed(fragments []query.Fragment) (text string) {
	for _, fragment := range fragments {
		if fragment.Match {
			text += "[" + fragment.Text + "]"
		} else {
			text += fragment.Text
		}
	}
	return text
}

// checkRandom checks so many requests, and that enough of them had something to check.
func (o *oracle) checkRandom(requests int) {
	o.t.Helper()
	o.matched, o.marked, o.counted = 0, 0, 0
	for range requests {
		o.check(o.randomRequest())
	}
	if o.matched < requests/3 || o.marked == 0 || o.counted < requests {
		o.t.Errorf("of %d searches only %d matched, with %d marked texts and %d facet values",
			requests, o.matched, o.marked, o.counted)
	}
}
