package opensearch

import (
	"context"
	"encoding/json"
	"maps"
	"net/http"
	"slices"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// answer is what a search returns.
type answer struct {
	TimedOut bool        `json:"timed_out"`
	Shards   shardReport `json:"_shards"`
	Hits     struct {
		Total struct{ Value int }
		Hits  []struct {
			ID   string `json:"_id"`
			Sort []json.RawMessage
		}
	}
	Aggregations map[string]*aggregation
	Suggest      map[string][]struct{ Options []struct{ Text string } }
}

// search takes no partial answer. Its preference keeps a search on the same replicas, whose scores differ a little.
func (x *Index) search(ctx context.Context, body object) (*answer, error) {
	var a answer
	path := "/" + x.name + "/_search?allow_partial_search_results=false&preference=oaiscout"
	if err := x.cluster.call(ctx, http.MethodPost, path, body, &a); err != nil {
		return nil, err
	}
	if err := a.Shards.err(); err != nil {
		return nil, err
	}
	if a.TimedOut || a.Shards.Total == 0 || a.Shards.Successful < a.Shards.Total {
		return nil, unavailable(nil, "has only %d of %d shards that answer in time", a.Shards.Successful,
			a.Shards.Total)
	}
	return &a, nil
}

func (x *Index) count(ctx context.Context, filter object) (int, error) {
	a, err := x.search(ctx, object{"size": 0, "track_total_hits": true, "query": filter})
	if err != nil {
		return 0, err
	}
	return a.Hits.Total.Value, nil
}

// Selection is what a query and its filters select.
type Selection struct {
	index   *Index
	matched object
	scoring []object
	limits  map[query.Facet]object
}

// Select translates a query and its filters. A filter is read as by engine.Evaluation.MatchFilter,
// with the other spelling that respell gives for it.
func (x *Index) Select(
	ctx context.Context, q query.Query, filters query.Filters, respell func(query.Facet, string) string,
) (*Selection, error) {
	matched, scoring, err := x.translate(ctx, q, true)
	if err != nil {
		return nil, err
	}
	alternatives := map[query.Facet][]object{}
	for _, filter := range filters {
		allowed, err := x.filterFor(ctx, filter, respell(filter.Facet, filter.Value))
		if err != nil {
			return nil, err
		}
		alternatives[filter.Facet] = append(alternatives[filter.Facet], allowed)
	}
	s := &Selection{x, matched, scoring, map[query.Facet]object{}}
	for facet, allowed := range alternatives {
		s.limits[facet] = anyOf(allowed...)
	}
	return s, nil
}

func (x *Index) filterFor(ctx context.Context, filter query.Filter, spelling string) (object, error) {
	for _, value := range slices.Compact([]string{filter.Value, spelling}) {
		exact := facetFilter(query.HasFacet{Facet: filter.Facet, Value: value})
		if n, err := x.count(ctx, exact); n > 0 || err != nil {
			return exact, err
		}
	}
	return facetFilter(query.HasFacet{Facet: filter.Facet, Value: analysis.Literal(filter.Value), Loose: true}), nil
}

// limitsWithout returns the filters of all facets but one, which may be "".
func (s *Selection) limitsWithout(except query.Facet) object {
	var filters []object
	for _, facet := range slices.Sorted(maps.Keys(s.limits)) {
		if facet != except {
			filters = append(filters, s.limits[facet])
		}
	}
	return allOf(filters...)
}

// resultWindow is the most hits that the cluster gives, or skips, in one request.
const resultWindow = 10_000

// Page returns the number of selected documents and the IDs of some, at any depth. They are sorted
// by the keys, then by falling score, and then by their order, from the highest if lastFirst.
func (s *Selection) Page(
	ctx context.Context, keys []query.SortKey, lastFirst bool, offset, limit int,
) (total int, ids []string, err error) {
	direction := map[bool]string{false: "asc", true: "desc"}
	var order []object
	for _, key := range slices.Concat(keys, []query.SortKey{{Attribute: query.Relevance, Descending: true}}) {
		if key.Attribute == query.Relevance {
			order = append(order, object{"_score": direction[key.Descending]})
		} else {
			unknownLast := object{"order": direction[key.Descending], "missing": "_last"}
			order = append(order, object{keyField(key.Attribute): unknownLast})
		}
	}
	selected := object{"filter": []object{s.matched, s.limitsWithout("")}}
	if limit == 0 {
		offset = 0
	} else if len(s.scoring) > 0 {
		selected["should"] = s.scoring
	}
	body := object{
		"query": object{"bool": selected}, "track_total_hits": true,
		"sort": append(order, object{orderField: direction[lastFirst]}),
	}
	for first := true; ; first = false {
		size := min(offset+limit-len(ids), resultWindow)
		body["size"] = size
		a, err := s.index.search(ctx, body)
		if err != nil {
			return 0, nil, err
		}
		if first {
			total = a.Hits.Total.Value
		}
		hits := a.Hits.Hits
		skipped := min(offset, len(hits))
		for _, hit := range hits[skipped:] {
			ids = append(ids, hit.ID)
		}
		if len(ids) == limit || len(hits) < size || first && offset >= total {
			return total, ids, nil
		}
		offset -= skipped
		body["search_after"], body["track_total_hits"] = hits[len(hits)-1].Sort, false
	}
}
