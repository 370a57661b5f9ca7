package search

import (
	"context"
	"fmt"

	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// Scan lists an index's terms: up to before of those that sort below the start
// term, then up to after from it on. start says both what to list and from where:
//
//	Phrase       words
//	Value        whole names; it must name SetName, IdentifyName or both, and no other field
//	HasFacet     values
//	HasProperty  values
//
// Each term is counted by searching for it with start's kind of leaf, and one that finds nothing is left out.
func (s *Searcher) Scan(
	ctx context.Context, target query.Target, start query.Query, before, after int,
) (*query.Scan, error) {
	if err := s.awaitCollectionsFor(ctx, query.Request{Query: start}); err != nil {
		return nil, err
	}
	return read(ctx, s.current, func(ctx context.Context, v *view) (*query.Scan, error) {
		e := newEvaluation(ctx, v, target)
		defer e.Release()
		list, err := e.termList(start)
		if err != nil {
			return nil, err
		}
		scan := e.Scan(list, before, after, func(counting *engine.Evaluation, q query.Query) uint {
			e := &evaluation{counting, v, &findings{}, target}
			return e.selectItems(query.Request{Query: q}).Items.Count()
		})
		return scan, e.Err()
	})
}

func (e *evaluation) termList(start query.Query) (engine.TermList, error) {
	switch q := start.(type) {
	case query.Phrase:
		return e.Words(q), nil
	case query.Value:
		if q.Fields&^(query.SetName|query.IdentifyName) == 0 {
			byName := func(name string) query.Query { return query.Value{Fields: q.Fields, Pattern: name} }
			return engine.Values(q.Pattern, e.eachName(q.Fields), byName), nil
		}
	case query.HasFacet:
		if e.isOwn(q.Facet) {
			values, err := e.FacetValues(q.Facet)
			return values.TermList(q), err
		}
		if facet := e.facets[q.Facet]; facet != nil {
			return facet.index().TermList(q), nil
		}
	case query.HasProperty:
		all := func(visit func(engine.Term)) {
			for repository := range e.listed.EachSet() {
				visit(engine.NewTerm(e.entries[repository].property(q.Property), ""))
			}
		}
		byValue := func(value string) query.Query { return query.HasProperty{Property: q.Property, Pattern: value} }
		return engine.Values(q.Pattern, all, byValue), nil
	}
	return engine.TermList{}, fmt.Errorf("search: cannot scan %s", start)
}

func (e *evaluation) eachName(fields query.Fields) func(visit func(engine.Term)) {
	return func(visit func(engine.Term)) {
		if fields&query.IdentifyName != 0 {
			for repository := range e.listed.EachSet() {
				visit(engine.NewTerm(e.entries[repository].foldedName, e.entries[repository].Name))
			}
		}
		if fields&query.SetName != 0 {
			if names, err := e.Keys(query.Name); !e.Fail(err) {
				names.Each(func(name string) { visit(engine.NewTerm(name, "")) })
			}
		}
	}
}
