package opensearch

import (
	"cmp"
	"context"
	"encoding/hex"
	"fmt"
	"iter"
	"math"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

type aggregation struct {
	// Uncounted is the most that a term may have in the shards that did not report it.
	Uncounted int `json:"doc_count_error_upper_bound"`
	Buckets   []bucket
	Within    *aggregation // of a filter
}

type bucket struct {
	Key       any
	Count     int `json:"doc_count"`
	Uncounted int `json:"doc_count_error_upper_bound"`
}

func (b bucket) term() string {
	if composite, ok := b.Key.(map[string]any); ok {
		return fmt.Sprint(composite["term"])
	}
	return fmt.Sprint(b.Key)
}

// isExact reports whether no term that a shard left out can change the first n buckets, of more that were asked for.
func (a *aggregation) isExact(n int) bool {
	if a.Uncounted == 0 {
		return true
	}
	if len(a.Buckets) <= n || a.Uncounted < 0 {
		return false
	}
	least, last := a.Buckets[n-1].Count, a.Buckets[len(a.Buckets)-1].Count
	return last+a.Uncounted < least &&
		!slices.ContainsFunc(a.Buckets[:n], func(b bucket) bool { return b.Uncounted != 0 }) &&
		!slices.ContainsFunc(a.Buckets[n:], func(b bucket) bool { return b.Count+b.Uncounted >= least })
}

// mostAtOnce is the most values of a facet that are counted in one request. Beyond that they are paged through.
const mostAtOnce = 500

// CountFacets counts each facet as it would be without its own filters. The counts are exact: where the
// shards' commonest values leave any doubt, the shards are asked for all their values.
func (s *Selection) CountFacets(ctx context.Context, requests []query.FacetRequest) ([]query.FacetCounts, error) {
	counts := make([]query.FacetCounts, len(requests))
	var open []int
	for i, request := range requests {
		if !request.Alphabetical && request.Containing == "" && request.Offset+request.Limit < mostAtOnce {
			open = append(open, i)
			continue
		}
		var err error
		counts[i] = engine.ListValues(request, s.index.eachValue(ctx, request.Facet, s.without(request.Facet), &err))
		if err != nil {
			return nil, err
		}
	}
	unlabelled := slices.Clone(open)
	for _, fromEachShard := range []int{4 * mostAtOnce, math.MaxInt32 - 100} {
		var err error
		if open, err = s.countCommonest(ctx, requests, open, fromEachShard, counts); err != nil {
			return nil, err
		}
	}
	if len(open) > 0 {
		return nil, cannot("count the facet " + string(requests[open[0]].Facet) + " exactly")
	}
	return counts, s.index.label(ctx, counts, unlabelled)
}

func (s *Selection) without(facet query.Facet) object {
	return allOf(s.matched, s.limitsWithout(facet))
}

// countCommonest fills in the counts for those of the open requests that come out exact, and returns the others.
func (s *Selection) countCommonest(
	ctx context.Context, requests []query.FacetRequest, open []int, fromEachShard int, counts []query.FacetCounts,
) (inexact []int, err error) {
	if len(open) == 0 {
		return nil, nil
	}
	aggregations := object{}
	for _, i := range open {
		terms := object{
			"field": facetPrefix + string(requests[i].Facet), "size": 3 * (requests[i].Offset + requests[i].Limit + 1),
			"shard_size": fromEachShard, "show_term_doc_count_error": true,
		}
		aggregations[fmt.Sprint(i)] = object{
			"filter": s.limitsWithout(requests[i].Facet), "aggs": object{"within": object{"terms": terms}},
		}
	}
	a, err := s.index.search(ctx, object{"size": 0, "query": allOf(s.matched), "aggs": aggregations})
	if err != nil {
		return nil, err
	}
	for _, i := range open {
		request, found := requests[i], a.Aggregations[fmt.Sprint(i)].Within
		end := request.Offset + request.Limit
		if !found.isExact(end + 1) {
			inexact = append(inexact, i)
			continue
		}
		counts[i] = query.FacetCounts{Facet: request.Facet, More: len(found.Buckets) > end}
		for _, b := range found.Buckets[min(request.Offset, len(found.Buckets)):min(end, len(found.Buckets))] {
			counts[i].Values = append(counts[i].Values, query.FacetValue{Value: b.term(), Count: b.Count})
		}
	}
	return inexact, nil
}

// literal escapes a text for one of Lucene's regular expressions.
func literal(text string) string {
	var escaped strings.Builder
	for _, r := range text {
		if strings.ContainsRune(`.?+*|{}[]()"\#@&<>~^`, r) {
			escaped.WriteByte('\\')
		}
		escaped.WriteRune(r)
	}
	return escaped.String()
}

// betterLabel takes "" for none so far.
func betterLabel(best, other string) string {
	if best == "" || engine.CompareLabels(other, best) < 0 {
		return other
	}
	return best
}

// mostPatternBytes bounds a value that goes into a regular expression, which the cluster must not find too complex.
const mostPatternBytes = 300

// label gives each value of some of the counts the best of its labels.
func (x *Index) label(ctx context.Context, counts []query.FacetCounts, which []int) error {
	const mostLabels = 500
	labels, aggregations := bestLabels{}, object{}
	for _, i := range which {
		facet, field := counts[i].Facet, labelPrefix+string(counts[i].Facet)
		add := func(aggregation object) { aggregations[fmt.Sprint(facet, " ", len(aggregations))] = aggregation }
		var short []string
		for _, value := range counts[i].Values {
			if len(value.Value) <= mostPatternBytes {
				short = append(short, literal(value.Value))
				continue
			}
			filter := oneOf(facetPrefix+string(facet), value.Value)
			buckets, err := x.termsAfter(ctx, field, filter, value.Value, mostLabels, "asc")
			if err != nil {
				return err
			}
			labels.add(facet, buckets)
		}
		for values := range slices.Chunk(short, 10) {
			add(dictionaryTerms(field, "("+strings.Join(values, "|")+")"+labelSeparator+".*", mostLabels))
		}
	}
	if len(aggregations) > 0 {
		a, err := x.search(ctx, object{"size": 0, "query": matchNone, "aggs": aggregations})
		if err != nil {
			return err
		}
		for name, found := range a.Aggregations {
			facet, _, _ := strings.Cut(name, " ")
			labels.add(query.Facet(facet), found.Buckets)
		}
	}
	for _, i := range which {
		for j, value := range counts[i].Values {
			label := labels[query.Filter{Facet: counts[i].Facet, Value: value.Value}]
			counts[i].Values[j].Label = cmp.Or(label, value.Value)
		}
	}
	return nil
}

type bestLabels map[query.Filter]string

// add takes terms of a facet's field of labels.
func (best bestLabels) add(facet query.Facet, buckets []bucket) {
	for _, b := range buckets {
		value, label, _ := strings.Cut(b.term(), labelSeparator)
		key := query.Filter{Facet: facet, Value: value}
		best[key] = betterLabel(best[key], cmp.Or(label, value))
	}
}

// termsAfter returns up to n terms that the filtered documents have in a field, from one on, which may be "" and
// is itself left out.
func (x *Index) termsAfter(
	ctx context.Context, field string, filter object, after string, n int, order string,
) ([]bucket, error) {
	terms := object{"terms": object{"field": field, "order": order}}
	composite := object{"size": n, "sources": []object{{"term": terms}}}
	if after != "" {
		composite["after"] = object{"term": after}
	}
	a, err := x.search(ctx, object{"size": 0, "query": filter, "aggs": object{"page": object{"composite": composite}}})
	if err != nil {
		return nil, err
	}
	return a.Aggregations["page"].Buckets, nil
}

// eachTerm yields all the terms that the filtered documents have in a field, in order. It ends at an error.
func (x *Index) eachTerm(ctx context.Context, field string, filter object, failure *error) iter.Seq[bucket] {
	return func(yield func(bucket) bool) {
		for after := ""; ; {
			buckets, err := x.termsAfter(ctx, field, filter, after, resultWindow, "asc")
			*failure = cmp.Or(*failure, err)
			for _, b := range buckets {
				if !yield(b) {
					return
				}
				after = b.term()
			}
			if len(buckets) < resultWindow {
				return
			}
		}
	}
}

// eachValue yields all of a facet's values with their labels and counts. It reads values and labels side by side.
func (x *Index) eachValue(
	ctx context.Context, facet query.Facet, filter object, failure *error,
) iter.Seq[query.FacetValue] {
	return func(yield func(query.FacetValue) bool) {
		nextLabel, stop := iter.Pull(x.eachTerm(ctx, labelPrefix+string(facet), filter, failure))
		defer stop()
		labelled, more := nextLabel()
		for b := range x.eachTerm(ctx, facetPrefix+string(facet), filter, failure) {
			prefix := b.term() + labelSeparator
			for more && labelled.term() < prefix {
				labelled, more = nextLabel()
			}
			value := query.FacetValue{Value: b.term(), Count: b.Count}
			for ; more && strings.HasPrefix(labelled.term(), prefix); labelled, more = nextLabel() {
				value.Label = betterLabel(value.Label, cmp.Or(labelled.term()[len(prefix):], value.Value))
			}
			if !yield(value) {
				return
			}
		}
	}
}

// Tally returns how many of the selected documents have each number of a key.
func (s *Selection) Tally(ctx context.Context, attribute query.Attribute) (map[int64]int, error) {
	var failure error
	tally := map[int64]int{}
	for b := range s.index.eachTerm(ctx, keyField(attribute), s.without(""), &failure) {
		key, err := hex.DecodeString(b.term())
		if err != nil {
			return nil, err
		}
		tally[engine.Key{Value: string(key)}.Number()] = b.Count
	}
	return tally, failure
}
