package opensearch

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// Scan lists the words of a Phrase's fields, the values of a HasFacet's facet, or for a HasProperty the IDs.
// Each is counted by a search for it, as prepare gives that.
func (x *Index) Scan(
	ctx context.Context, start query.Query, before, after int, prepare func(query.Query) query.Query,
) (*query.Scan, error) {
	var failure error
	var list engine.TermList
	switch q := start.(type) {
	case query.Phrase:
		var fields []string
		for _, name := range x.names(q.Fields) {
			fields = append(fields, wordsPrefix+name)
		}
		list = engine.WordList(q, x.termRange(ctx, fields, &failure))
	case query.HasProperty:
		byID := func(id string) query.Query { return query.HasProperty{Property: q.Property, Pattern: id} }
		list = engine.SortedValues(q.Pattern, x.termRange(ctx, []string{idField}, &failure), byID)
	case query.HasFacet:
		list = engine.FacetTerms(q, func(visit func(engine.Term)) {
			for value := range x.eachValue(ctx, q.Facet, matchAll, &failure) {
				visit(engine.NewTerm(value.Value, value.Label))
			}
		})
	default:
		return nil, cannot(fmt.Sprint("scan ", start))
	}
	scan, err := list.Scan(before, after, func(q query.Query) (int, error) {
		filter, _, err := x.translate(ctx, prepare(q), false)
		if err := cmp.Or(failure, err); err != nil {
			return 0, err
		}
		return x.count(ctx, filter)
	})
	return scan, cmp.Or(failure, err)
}

func (x *Index) termRange(ctx context.Context, fields []string, failure *error) engine.TermRange {
	return func(from, to string, n int, visit func(engine.Term)) {
		for _, field := range fields {
			start, order, size := to, "desc", -n
			if n > 0 {
				// The cluster lists only what follows a term, so that term is offered too.
				// If nothing has it, it is dropped.
				var isPast bool
				start, isPast = strings.CutSuffix(from, "\x00")
				order, size = "asc", n
				if !isPast && start != "" && !strings.Contains(start, " ") {
					visit(engine.NewTerm(start, ""))
				}
			}
			buckets, err := x.termsAfter(ctx, field, matchAll, start, size, order)
			*failure = cmp.Or(*failure, err)
			for _, b := range buckets {
				if term := b.term(); term >= from && (to == "" || term < to) {
					visit(engine.NewTerm(term, ""))
				}
			}
		}
	}
}

// Respell replaces each word of a text that no document has by one near it.
func (x *Index) Respell(ctx context.Context, text string, fields query.Fields) (string, error) {
	var failure error
	occurs := func(word string) bool {
		filter, _, err := x.translate(ctx, query.NewPhrase(fields, word, query.Forms), false)
		n := 0
		if err == nil {
			n, err = x.count(ctx, filter)
		}
		failure = cmp.Or(failure, err)
		return n > 0 || failure != nil
	}
	nearest := func(word string) string {
		suggester := object{
			"field": wordsPrefix + allText, "size": 1, "max_edits": engine.MistakesAllowed(word),
			"prefix_length": 0, "min_word_length": 3,
		}
		a, err := x.search(ctx, object{"size": 0, "suggest": object{"word": object{"text": word, "term": suggester}}})
		failure = cmp.Or(failure, err)
		if err != nil || len(a.Suggest["word"]) == 0 || len(a.Suggest["word"][0].Options) == 0 {
			return ""
		}
		return a.Suggest["word"][0].Options[0].Text
	}
	respelled := engine.Respell(text, occurs, nearest)
	return respelled, failure
}
