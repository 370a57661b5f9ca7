package bag

import (
	"context"
	"slices"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// CheckResult turns each hit of a search into an item. Each is in the first format
// that the search filters by and its repository offers, if there is one.
func (b *Bags) CheckResult(ctx context.Context, request query.Request) ([]Checked, error) {
	hits, err := b.allHits(ctx, request)
	if err != nil {
		return nil, err
	}
	return itemsOf(hits, request.Filters)
}

// CheckMatches is CheckResult, but gives a repository's matching sets in its place, if it has any.
func (b *Bags) CheckMatches(ctx context.Context, request query.Request) ([]Checked, error) {
	hits, err := b.allHits(ctx, request)
	if err != nil {
		return nil, err
	}
	if !MayMatchSets(request) {
		return itemsOf(hits, request.Filters)
	}
	repositories := make([]*registry.Summary, len(hits))
	for i, hit := range hits {
		repositories[i] = hit.Repository
	}
	sets, count := map[registry.ID][]query.Hit{}, 0
	wanted := query.Request{Target: query.Sets, Query: matchingSets(request)}
	for hit, err := range b.searcher.SetsIn(ctx, wanted, repositories) {
		if err != nil {
			return nil, err
		}
		count++
		if count > MaxItems {
			return nil, tooMany(count)
		}
		sets[hit.Repository.ID] = append(sets[hit.Repository.ID], hit)
	}
	var matches []query.Hit
	for _, hit := range hits {
		if own := sets[hit.Repository.ID]; len(own) > 0 {
			matches = append(matches, own...)
		} else {
			matches = append(matches, hit)
		}
	}
	return itemsOf(matches, request.Filters)
}

// MayMatchSets reports whether CheckMatches can differ from CheckResult.
func MayMatchSets(request query.Request) bool {
	return request.Target == query.Repositories && len(matchingSets(request)) > 0
}

// matchingSets turns a search for repositories into a query for the sets that made them match: those
// that hold its text, or failing any text those that its filters name. It is empty if there can be none.
func matchingSets(request query.Request) query.Or {
	conditions := setConditions(request.Query)
	if len(conditions) == 0 {
		for _, filter := range request.Filters {
			conditions = append(conditions, setConditions(query.HasFacet{Facet: filter.Facet, Value: filter.Value})...)
		}
	}
	return conditions
}

// setConditions collects the wanted operands of a query that one set can satisfy by itself.
func setConditions(q query.Query) query.Or {
	var operands []query.Query
	switch q := q.(type) {
	case query.And:
		operands = q
	case query.Or:
		operands = q
	case query.HasFacet:
		if q.Facet == query.FacetSet || q.Facet == query.FacetSubject {
			return query.Or{q}
		}
	case query.OnePart:
		return inSetPart(q.Query)
	case query.Phrase, query.Near, query.Value, query.Alternatives:
		return inSetPart(q)
	}
	var conditions query.Or
	for _, operand := range operands {
		conditions = append(conditions, setConditions(operand)...)
	}
	return conditions
}

// inSetPart keeps a set from matching by its samples or its repository's Identify: only its own part has a spec.
func inSetPart(text query.Query) query.Or {
	return query.Or{query.OnePart{Query: query.And{text, query.Present{Fields: query.SetSpec}}}}
}

func (b *Bags) allHits(ctx context.Context, request query.Request) ([]query.Hit, error) {
	request.Offset, request.Limit, request.Facets = 0, 0, nil
	results, err := b.searcher.Search(ctx, request)
	if err != nil {
		return nil, err
	}
	if results.Total > MaxItems {
		return nil, tooMany(results.Total)
	}
	request.Limit = MaxItems
	if results, err = b.searcher.Search(ctx, request); err != nil {
		return nil, err
	}
	return slices.DeleteFunc(results.Hits, func(hit query.Hit) bool { return !hit.Repository.Listed }), nil
}

func itemsOf(hits []query.Hit, filters query.Filters) ([]Checked, error) {
	if len(hits) > MaxItems {
		return nil, tooMany(len(hits))
	}
	items := make([]Checked, len(hits))
	for i, hit := range hits {
		var set string
		if hit.Set != nil {
			set = hit.Set.Spec
		}
		var err error
		if items[i], err = inFormat(hit.Repository, set, FilteredFormat(filters, hit.Repository.Formats)); err != nil {
			return nil, err
		}
	}
	return items, nil
}

// FilteredFormat returns the first format that is both filtered by and offered, or "".
func FilteredFormat(filters query.Filters, offered []string) string {
	for _, filter := range filters {
		if filter.Facet == query.FacetFormat && slices.Contains(offered, filter.Value) {
			return filter.Value
		}
	}
	return ""
}
