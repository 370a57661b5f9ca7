package search

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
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
func (s *Searcher) Scan(ctx context.Context, target query.Target, start query.Query, before, after int) (*query.Scan, error) {
	return read(ctx, s, func(ctx context.Context, v *view) (*query.Scan, error) {
		e := newEvaluation(ctx, v, target)
		defer e.release()
		list, err := e.termList(start)
		if err != nil {
			return nil, err
		}
		// One more on each side tells whether the list goes on.
		earlier, later := e.walk(list, before+1, true), e.walk(list, after+1, false)
		scan := &query.Scan{AtStart: len(earlier) <= before, AtEnd: len(later) <= after}
		earlier = earlier[:min(before, len(earlier))]
		slices.Reverse(earlier)
		scan.Terms = slices.Concat(earlier, later[:min(after, len(later))])
		return scan, e.failure()
	})
}

// termList is an index's terms, which sort by their folded form.
type termList struct {
	start string
	// each visits, in any order and perhaps repeatedly, at least the first n terms in
	// [from, to), or all of them if n is negative. to may be "" for no end.
	each func(from, to string, n int, visit func(term))
	leaf func(value string) query.Query
}

func (e *evaluation) termList(start query.Query) (termList, error) {
	switch q := start.(type) {
	case query.Phrase:
		list := termList{each: e.eachWord(q.Fields)}
		if q.Len() > 0 {
			list.start = analysis.Prefix(strings.Join(q.Spellings[0], " "))
		}
		list.leaf = func(word string) query.Query { return query.NewPhrase(q.Fields, word, q.Match) }
		return list, nil
	case query.Value:
		if q.Fields&^(query.SetName|query.IdentifyName) == 0 {
			return unordered(q.Pattern, e.eachName(q.Fields), func(name string) query.Query { return query.Value{Fields: q.Fields, Pattern: name} }), nil
		}
	case query.HasFacet:
		if index := e.facets[q.Facet]; index != nil {
			return unordered(q.Value, func(visit func(term)) {
				for _, value := range index().commonest {
					visit(index().terms[value])
				}
			}, func(value string) query.Query { return query.HasFacet{Facet: q.Facet, Value: value, Loose: q.Loose} }), nil
		}
	case query.HasProperty:
		return unordered(q.Pattern, func(visit func(term)) {
			for repository := range e.listed.EachSet() {
				visit(newTerm(e.entries[repository].property(q.Property), ""))
			}
		}, func(value string) query.Query { return query.HasProperty{Property: q.Property, Pattern: value} }), nil
	}
	return termList{}, fmt.Errorf("search: cannot scan %s", start)
}

func (e *evaluation) eachWord(fields query.Fields) func(from, to string, n int, visit func(term)) {
	return func(from, to string, n int, visit func(term)) {
		e.eachDictionary(fields, func(dictionary *zapfile.Dictionary, _ *viewSegment, _ query.Fields) {
			left := n
			e.eachTerm(dictionary, nil, from, to, func(word string, _ zapfile.Entry) bool {
				visit(newTerm(word, ""))
				left--
				return left != 0
			})
		})
	}
}

func (e *evaluation) eachName(fields query.Fields) func(visit func(term)) {
	return func(visit func(term)) {
		if fields&query.IdentifyName != 0 {
			for repository := range e.listed.EachSet() {
				visit(newTerm(e.entries[repository].keys.name, e.entries[repository].Name))
			}
		}
		if fields&query.SetName != 0 {
			for d := range e.sets.EachSet() {
				visit(newTerm(e.keys(uint32(d)).Name(), ""))
			}
		}
	}
}

func unordered(start string, all func(visit func(term)), leaf func(string) query.Query) termList {
	return termList{start: analysis.Prefix(analysis.Fold(start)), leaf: leaf, each: func(from, to string, _ int, visit func(term)) {
		all(func(t term) {
			if folded := t.foldedValue; folded != "" && folded >= from && (to == "" || folded < to) {
				visit(t)
			}
		})
	}}
}

// walk returns the n nearest terms that find something, on one side of the start, nearest first.
func (e *evaluation) walk(list termList, n int, backwards bool) []query.FacetValue {
	var found []query.FacetValue
	for at := list.start; len(found) < n && !e.stopped(); {
		stretch := list.after(at, 4*n)
		if backwards {
			stretch = list.before(at, 4*n)
		}
		if len(stretch) == 0 {
			break
		}
		for _, t := range stretch {
			if at = t.foldedValue; !backwards {
				at += "\x00"
			}
			if count := e.count(list.leaf(t.value)); count > 0 {
				if found = append(found, query.FacetValue{Value: t.value, Label: t.label, Count: int(count)}); len(found) == n {
					break
				}
			}
		}
	}
	return found
}

func (e *evaluation) count(q query.Query) uint {
	counting := newEvaluation(e.ctx, e.view, e.target)
	defer counting.release()
	count := counting.selectRecords(query.Request{Query: q}).records.Count()
	if e.failed(counting.failure()) {
		return 0
	}
	return count
}

// nearest returns up to n distinct terms in [from, to), from the lower end for a direction of 1 and the upper for -1.
func (l termList) nearest(from, to string, n, direction int) []term {
	best := newBest(n, func(a, b term) int {
		if c := strings.Compare(a.foldedValue, b.foldedValue); c != 0 {
			return direction * c
		}
		return strings.Compare(a.value, b.value)
	})
	l.each(from, to, direction*n, best.add)
	return slices.CompactFunc(best.from(0), func(a, b term) bool { return a.foldedValue == b.foldedValue })
}

func (l termList) after(from string, n int) []term { return l.nearest(from, "", n, 1) }

// before widens its stretch step by step, because a dictionary can only be read forwards.
func (l termList) before(to string, n int) []term {
	for length := min(len(to)-1, 3); length >= 0; length-- {
		if stretch := l.nearest(to[:length], to, n, -1); len(stretch) > 0 {
			return stretch
		}
	}
	return nil
}
