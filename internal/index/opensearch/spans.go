package opensearch

import (
	"fmt"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// farthest is more words than any value has, and leaves the cluster room to add to it.
const farthest = 1 << 24

func spanTerm(field, term string) object { return object{"span_term": object{field: term}} }

// spanOr returns nil if there is no span.
func spanOr(spans ...object) object {
	spans = slices.DeleteFunc(spans, func(span object) bool { return span == nil })
	switch len(spans) {
	case 0:
		return nil
	case 1:
		return spans[0]
	}
	return object{"span_or": object{"clauses": spans}}
}

// inRow matches spans in order, with at most slop words between them in all. It returns nil if one of them is.
func inRow(slop int, spans ...object) object {
	switch {
	case slices.ContainsFunc(spans, func(span object) bool { return span == nil }):
		return nil
	case len(spans) == 1:
		return spans[0]
	}
	return object{"span_near": object{"clauses": spans, "slop": slop, "in_order": true}}
}

var masksAsExpression = strings.NewReplacer(analysis.AnyRun, "[^_]*", analysis.AnyOne, "[^_]") // never a marker

// multiTerm returns the query for a masked or fuzzy word, and nil for any other.
func multiTerm(field, word string, of query.Phrase) object {
	if analysis.Masked(word) {
		return object{"regexp": object{field: object{"value": masksAsExpression.Replace(word), "flags": "NONE"}}}
	}
	if mistakes := engine.MistakesAllowed(word); of.Match == query.Fuzzy && mistakes > 0 {
		// By default only the fifty nearest words would count.
		return object{"fuzzy": object{field: object{"value": word, "fuzziness": mistakes, "rewrite": "constant_score"}}}
	}
	return nil
}

// phrase returns nil if it cannot match.
func (t *translator) phrase(p query.Phrase, name string) object {
	if p.Len() == 0 {
		return nil
	}
	if p.Len() > 1 || p.First || p.Last {
		return spanOr(t.rows(p, name, p.Last)...)
	}
	var filters []object
	for _, spelling := range p.Spellings {
		filter := multiTerm(wordsPrefix+name, spelling[0], p)
		if filter == nil {
			filter = oneOf(wordsPrefix+name, t.termsOf(spelling[0], p)...)
		}
		filters = append(filters, filter)
	}
	return anyOf(filters...)
}

// mostRows bounds the rows of one spelling of a phrase.
const mostRows = 64

// rows returns spans of which one must match for a phrase to. isFollowed says that it matters where the phrase ends.
//
// Lucene tries only the shortest span that starts at a place, and never steps back. So a word that may stand both
// for a joined word and for one of its pieces doubles the rows: in each, it stands for only one of them.
func (t *translator) rows(p query.Phrase, name string, isFollowed bool) (spans []object) {
	for _, spelling := range p.Spellings {
		rows := [][]object{nil}
		for i, word := range spelling {
			piece, joined := t.wordSpans(word, p, name)
			choices := []object{spanOr(piece, joined)}
			hasSeveralTerms := analysis.Masked(word) || p.Match != query.Exact
			if hasSeveralTerms && piece != nil && joined != nil && (isFollowed || i+1 < len(spelling)) {
				choices = []object{piece, joined}
			}
			var longer [][]object
			for _, row := range rows {
				for _, choice := range choices {
					longer = append(longer, append(slices.Clip(row), choice))
				}
			}
			rows = longer
			if len(rows) > mostRows {
				t.fail(cannot(fmt.Sprintf("match a phrase in over %d ways, with and without apostrophes", mostRows)))
				return nil
			}
		}
		for _, row := range rows {
			spans = append(spans, anchored(p, name, row))
		}
	}
	return spans
}

func anchored(p query.Phrase, name string, words []object) object {
	if p.First {
		words = slices.Concat([]object{spanTerm(textPrefix+name, startOfValue)}, words)
	}
	if p.Last {
		words = slices.Concat(words, []object{spanTerm(textPrefix+name, endOfValue)})
	}
	return inRow(0, words...)
}

// wordSpans returns where a word matches one piece, and where it matches a joined word. Either may be nil.
func (t *translator) wordSpans(word string, of query.Phrase, name string) (piece, joined object) {
	in := func(field string, mayOccur func(string) bool) object {
		if multi := multiTerm(field, word, of); multi != nil {
			return object{"span_multi": object{"match": multi}}
		}
		var spans []object
		for _, term := range t.termsOf(word, of) {
			if mayOccur(term) {
				spans = append(spans, spanTerm(field, term))
			}
		}
		return spanOr(spans...)
	}
	piece = in(textPrefix+name, t.mayOccur)
	if multi := multiTerm(joinedWordsField, word, of); multi != nil && !t.anyJoinedWord(word, multi) {
		return piece, nil
	}
	whole := inRow(farthest, in(joinedPrefix+name, t.mayBeJoined), spanTerm(joinedPrefix+name, endOfJoined))
	if whole != nil {
		joined = object{"field_masking_span": object{"query": whole, "field": textPrefix + name}}
	}
	return piece, joined
}

// anyJoinedWord reports whether a masked or fuzzy word stands for any joined word in the index.
func (t *translator) anyJoinedWord(word string, multi object) bool {
	found, asked := t.joinedFits[word]
	if !asked {
		n, err := t.count(t.ctx, multi)
		t.fail(err)
		found = n > 0
		t.joinedFits[word] = found
	}
	return found
}

// near returns nil if it cannot match.
func (t *translator) near(q query.Near, name string) object {
	least, most := min(max(1, q.Min), farthest)-1, min(q.Max, farthest)-1 // words between
	field := textPrefix + name
	pair := func(first, second query.Phrase) object {
		if first.Last || second.First || least > most {
			return nil
		}
		following := spanOr(t.rows(second, name, second.Last)...)
		var rows []object
		for _, leading := range t.rows(first, name, true) {
			spans := []object{leading, following}
			if least > 0 {
				spans = slices.Insert(spans, 1, object{"span_gap": object{field: least}})
			}
			rows = append(rows, inRow(most-least, spans...))
		}
		row := spanOr(rows...)
		if row == nil {
			return nil
		}
		return object{"span_not": object{"include": row, "exclude": spanTerm(field, betweenValue)}}
	}
	if q.Ordered {
		return pair(q.Left, q.Right)
	}
	return spanOr(pair(q.Left, q.Right), pair(q.Right, q.Left))
}
