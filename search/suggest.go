package search

import (
	"context"
	"strings"
	"unicode"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// Suggest respells the words of the search box that occur nowhere. It returns ""
// unless the respelled words, with the rest of the selection, find something.
func (s *Searcher) Suggest(ctx context.Context, selection query.Selection) (string, error) {
	if selection.CQL != "" || query.CheckLength(selection.Words) != nil {
		return "", nil
	}
	return read(ctx, s, func(ctx context.Context, v *view) (string, error) {
		e := newEvaluation(ctx, v, selection.Target)
		defer e.release()
		typed := selection.Words
		if selection.Words = e.respell(typed, selection.Fields()); selection.Words == typed {
			return "", e.failure()
		}
		request, scattered := selection.Scattered()
		if !scattered {
			var err error
			if request, err = selection.Request(); err != nil {
				return "", err
			}
		}
		if e.selectRecords(request).records.None() {
			return "", e.failure()
		}
		return selection.Words, e.failure()
	})
}

func (e *evaluation) respell(text string, fields query.Fields) string {
	const mostWords = 8 // each costs a walk through the dictionaries
	var respelled strings.Builder
	at, tried := 0, 0
	for _, token := range analysis.Tokens(analysis.Literal(text)) {
		if token.Start < at || token.Width > 1 || tried == mostWords || mistakesAllowed(token.Term) == 0 ||
			strings.HasPrefix(text[token.End:], "*") || strings.ContainsFunc(token.Term, unicode.IsDigit) ||
			len(e.lookUp(token.Term, query.Forms, fields).postings) > 0 {
			continue
		}
		tried++
		if better := e.nearestWord(token.Term, fields); better != "" {
			respelled.WriteString(text[at:token.Start] + better)
			at = token.End
		}
	}
	return respelled.String() + text[at:]
}

// nearestWord prefers fewer mistakes, then the commoner word.
func (e *evaluation) nearestWord(word string, fields query.Fields) string {
	for mistakes := uint8(1); mistakes <= mistakesAllowed(word); mistakes++ {
		near, counts := e.within(word, mistakes), map[string]int{}
		e.eachDictionary(fields, func(dictionary *zapfile.Dictionary, _ *viewSegment, _ query.Fields) {
			e.eachTerm(dictionary, near, "", "", func(term string, entry zapfile.Entry) bool {
				if list := e.listAt(dictionary, entry); list != nil {
					counts[term] += list.Count()
				}
				return true
			})
		})
		best := ""
		for term, count := range counts {
			if count > counts[best] || count == counts[best] && term < best {
				best = term
			}
		}
		if best != "" {
			return best
		}
	}
	return ""
}
