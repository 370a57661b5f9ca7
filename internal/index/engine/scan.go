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
	each  TermRange
	leaf  func(value string) query.Query // searches for a term
}

// TermRange visits, in any order and perhaps repeatedly, at least the first n terms in
// [from, to), or the last -n if n is negative. to may be "" for no end.
type TermRange func(from, to string, n int, visit func(Term))

// Words lists the words of a phrase's fields, starting at that phrase.
func (e *Evaluation) Words(start query.Phrase) TermList {
	return WordList(start, func(from, to string, n int, visit func(Term)) {
		e.eachDictionary(start.Fields, func(dictionary *zapfile.Dictionary) {
			left := n
			e.eachTerm(dictionary, nil, from, to, func(word []byte, _ zapfile.Entry) bool {
				visit(NewTerm(string(word), ""))
				left--
				return left != 0
			})
		})
	})
}

// WordList is like Words for an external index.
func WordList(start query.Phrase, words TermRange) TermList {
	first := ""
	if start.Len() > 0 {
		first = strings.Join(start.Spellings[0], " ")
	}
	return SortedValues(first, words,
		func(word string) query.Query { return query.NewPhrase(start.Fields, word, start.Match) })
}

// SortedValues lists terms that can be read by range. leaf searches for one of them.
func SortedValues(start string, each TermRange, leaf func(value string) query.Query) TermList {
	return TermList{analysis.Prefix(analysis.Fold(start)), each, leaf}
}

// Values lists the terms that the function all visits, in any order and perhaps repeatedly. leaf makes the query for
// one of them.
func Values(start string, all func(visit func(Term)), leaf func(value string) query.Query) TermList {
	each := func(from, to string, _ int, visit func(Term)) {
		all(func(t Term) {
			if folded := analysis.Fold(t.Value); folded != "" && folded >= from && (to == "" || folded < to) {
				visit(t)
			}
		})
	}
	return SortedValues(start, each, leaf)
}

// TermList lists the facet's values.
func (f *FacetValues) TermList(start query.HasFacet) TermList {
	return FacetTerms(start, func(visit func(Term)) {
		for _, term := range f.Terms {
			visit(term)
		}
	})
}

// TermList lists the facet's values.
func (f *FacetIndex) TermList(start query.HasFacet) TermList {
	return FacetTerms(start, func(visit func(Term)) {
		for _, value := range f.Commonest {
			visit(f.Terms[value])
		}
	})
}

// FacetTerms lists the values of a facet, as the function all visits them.
func FacetTerms(start query.HasFacet, all func(visit func(Term))) TermList {
	return Values(start.Value, all, func(value string) query.Query {
		return query.HasFacet{Facet: start.Facet, Value: value, Loose: start.Loose}
	})
}

// Scan is TermList.Scan with each term counted in an evaluation of its own.
func (e *Evaluation) Scan(list TermList, before, after int, count func(*Evaluation, query.Query) uint) *query.Scan {
	scan, err := list.Scan(before, after, func(q query.Query) (int, error) {
		if e.Stopped() {
			return 0, e.err
		}
		counting := e.Evaluate(e.ctx)
		defer counting.Release()
		n := count(counting, q)
		return int(n), counting.Err()
	})
	e.Fail(err)
	return scan
}

// Scan returns up to before of the terms that sort below the list's start, then up to after from it on.
// count gives the hits of a search for a term. A term with none is left out.
func (l TermList) Scan(before, after int, count func(query.Query) (int, error)) (*query.Scan, error) {
	// One more on each side tells whether the list goes on.
	earlier, err := l.walk(before+1, true, count)
	if err != nil {
		return nil, err
	}
	later, err := l.walk(after+1, false, count)
	if err != nil {
		return nil, err
	}
	scan := &query.Scan{AtStart: len(earlier) <= before, AtEnd: len(later) <= after}
	earlier = earlier[:min(before, len(earlier))]
	slices.Reverse(earlier)
	scan.Terms = slices.Concat(earlier, later[:min(after, len(later))])
	return scan, nil
}

// walk returns the n nearest terms that find something, on one side of the start, nearest first.
func (l TermList) walk(
	n int, backwards bool, count func(query.Query) (int, error),
) (found []query.FacetValue, err error) {
	next, past := l.after, "\x00"
	if backwards {
		next, past = l.before, ""
	}
	for terms := next(l.start, 4*n); len(terms) > 0; terms = next(terms[len(terms)-1].folded+past, 4*n) {
		for _, t := range terms {
			hits, err := count(l.leaf(t.Value))
			if err != nil {
				return nil, err
			}
			if hits > 0 {
				found = append(found, query.FacetValue{Value: t.Value, Label: t.Label, Count: hits})
			}
			if len(found) == n {
				return found, nil
			}
		}
	}
	return found, nil
}

type foldedTerm struct {
	Term
	folded string // its value
}

// nearest returns up to n distinct terms in [from, to): from the lower end for a direction of 1, the upper for -1.
func (l TermList) nearest(from, to string, n, direction int) []foldedTerm {
	best := NewBest(n, func(a, b foldedTerm) int {
		if c := strings.Compare(a.folded, b.folded); c != 0 {
			return direction * c
		}
		return strings.Compare(a.Value, b.Value)
	})
	l.each(from, to, direction*n, func(t Term) { best.Add(foldedTerm{t, analysis.Fold(t.Value)}) })
	return slices.CompactFunc(best.From(0), func(a, b foldedTerm) bool { return a.folded == b.folded })
}

func (l TermList) after(from string, n int) []foldedTerm { return l.nearest(from, "", n, 1) }

// before widens its range step by step, because a dictionary can only be read forwards.
func (l TermList) before(to string, n int) []foldedTerm {
	for length := min(len(to)-1, 3); length >= 0; length-- {
		if terms := l.nearest(to[:length], to, n, -1); len(terms) > 0 {
			return terms
		}
	}
	return nil
}
