package engine

import (
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// TermList is an index's terms, which sort by their folded form, and the place where a scan of them starts.
type TermList struct {
	start string
	// each visits, in any order and perhaps repeatedly, at least the first n terms in
	// [from, to), or all of them if n is negative. to may be "" for no end.
	each func(from, to string, n int, visit func(Term))
	leaf func(value string) query.Query // searches for a term
}

// Words lists the words of a phrase's fields, starting at that phrase.
func (e *Evaluation) Words(start query.Phrase) TermList {
	list := TermList{leaf: func(word string) query.Query { return query.NewPhrase(start.Fields, word, start.Match) }}
	if start.Len() > 0 {
		list.start = analysis.Prefix(strings.Join(start.Spellings[0], " "))
	}
	list.each = func(from, to string, n int, visit func(Term)) {
		e.eachDictionary(start.Fields, func(dictionary *zapfile.Dictionary) {
			left := n
			e.eachTerm(dictionary, nil, from, to, func(word []byte, _ zapfile.Entry) bool {
				visit(NewTerm(string(word), ""))
				left--
				return left != 0
			})
		})
	}
	return list
}

// Values lists the terms that all visits, in any order and perhaps repeatedly. leaf searches for one of them.
func Values(start string, all func(visit func(Term)), leaf func(value string) query.Query) TermList {
	each := func(from, to string, _ int, visit func(Term)) {
		all(func(t Term) {
			if folded := t.foldedValue; folded != "" && folded >= from && (to == "" || folded < to) {
				visit(t)
			}
		})
	}
	return TermList{analysis.Prefix(analysis.Fold(start)), each, leaf}
}

// TermList lists the facet's values.
func (f *FacetValues) TermList(start query.HasFacet) TermList {
	return facetTerms(start, func(visit func(Term)) {
		for _, term := range f.Terms {
			visit(term)
		}
	})
}

// TermList lists the facet's values.
func (f *FacetIndex) TermList(start query.HasFacet) TermList {
	return facetTerms(start, func(visit func(Term)) {
		for _, value := range f.Commonest {
			visit(f.Terms[value])
		}
	})
}

func facetTerms(start query.HasFacet, all func(visit func(Term))) TermList {
	return Values(start.Value, all, func(value string) query.Query {
		return query.HasFacet{Facet: start.Facet, Value: value, Loose: start.Loose}
	})
}

// Scan returns up to before of the terms that sort below the list's start, then up to after from it on.
// count gives the hits of a search for a term, in an evaluation of its own. A term with none is left out.
func (e *Evaluation) Scan(list TermList, before, after int, count func(*Evaluation, query.Query) uint) *query.Scan {
	countTerm := func(t Term) int {
		counting := e.Evaluate(e.ctx)
		defer counting.Release()
		n := count(counting, list.leaf(t.Value))
		e.Fail(counting.Err())
		return int(n)
	}
	// One more on each side tells whether the list goes on.
	earlier, later := e.walk(list, before+1, true, countTerm), e.walk(list, after+1, false, countTerm)
	scan := &query.Scan{AtStart: len(earlier) <= before, AtEnd: len(later) <= after}
	earlier = earlier[:min(before, len(earlier))]
	slices.Reverse(earlier)
	scan.Terms = slices.Concat(earlier, later[:min(after, len(later))])
	return scan
}

// walk returns the n nearest terms that find something, on one side of the start, nearest first.
func (e *Evaluation) walk(list TermList, n int, backwards bool, count func(Term) int) []query.FacetValue {
	var found []query.FacetValue
	next, past := list.after, "\x00"
	if backwards {
		next, past = list.before, ""
	}
	for at := list.start; len(found) < n && !e.Stopped(); {
		terms := next(at, 4*n)
		if len(terms) == 0 {
			break
		}
		for _, t := range terms {
			if len(found) == n || e.Stopped() {
				break
			}
			at = t.foldedValue + past
			if hits := count(t); hits > 0 {
				found = append(found, query.FacetValue{Value: t.Value, Label: t.Label, Count: hits})
			}
		}
	}
	return found
}

// nearest returns up to n distinct terms in [from, to): from the lower end for a direction of 1, the upper for -1.
func (l TermList) nearest(from, to string, n, direction int) []Term {
	best := NewBest(n, func(a, b Term) int {
		if c := strings.Compare(a.foldedValue, b.foldedValue); c != 0 {
			return direction * c
		}
		return strings.Compare(a.Value, b.Value)
	})
	l.each(from, to, direction*n, best.Add)
	return slices.CompactFunc(best.From(0), func(a, b Term) bool { return a.foldedValue == b.foldedValue })
}

func (l TermList) after(from string, n int) []Term { return l.nearest(from, "", n, 1) }

// before widens its range step by step, because a dictionary can only be read forwards.
func (l TermList) before(to string, n int) []Term {
	for length := min(len(to)-1, 3); length >= 0; length-- {
		if terms := l.nearest(to[:length], to, n, -1); len(terms) > 0 {
			return terms
		}
	}
	return nil
}
