package engine

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/blevesearch/vellum"
	"github.com/blevesearch/vellum/levenshtein"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// MistakesAllowed returns how many typing mistakes a fuzzy word may have.
func MistakesAllowed(word string) uint8 {
	switch length := utf8.RuneCountInString(word); {
	case length < 3:
		return 0
	case length < 7:
		return 1
	}
	return 2
}

// The builder takes some milliseconds to make, and never changes.
var automatonBuilder = sync.OnceValues(func() (*levenshtein.LevenshteinAutomatonBuilder, error) {
	return levenshtein.NewLevenshteinAutomatonBuilder(2, true /* a swap is one mistake */)
})

// within returns an automaton for the terms that differ from a word by at most so many mistakes.
func within(word string, mistakes uint8) (vellum.Automaton, error) {
	builder, err := automatonBuilder()
	if err != nil {
		return nil, err
	}
	automaton, err := builder.BuildDfa(word, 2)
	return &withinDistance{automaton, mistakes}, err
}

type withinDistance struct {
	*levenshtein.DFA
	mistakes uint8
}

func (a *withinDistance) IsMatch(state int) bool {
	return a.DFA.IsMatch(state) && a.EditDistance(state) <= a.mistakes
}

// Respell replaces each word of a text that occurs in none of the fields by the nearest that does.
func (e *Evaluation) Respell(text string, fields query.Fields) string {
	occurs := func(word string) bool {
		return e.lookUp(word, query.Phrase{Fields: fields, Match: query.Forms}).count > 0
	}
	return Respell(text, occurs, func(word string) string { return e.nearestWord(word, fields) })
}

// Respell replaces each word of a text that does not occur by the nearest, unless that is "".
func Respell(text string, occurs func(word string) bool, nearest func(word string) string) string {
	const mostWords = 8 // each costs a walk through the dictionaries
	var respelled strings.Builder
	at, tried := 0, 0
	for _, token := range analysis.Tokens(analysis.Literal(text)) {
		isPrefix := strings.HasPrefix(text[token.End:], "*")
		hasDigit := strings.ContainsFunc(token.Term, unicode.IsDigit)
		if token.Start < at || token.Width > 1 || isPrefix || hasDigit || MistakesAllowed(token.Term) == 0 {
			continue
		}
		if tried == mostWords || occurs(token.Term) {
			continue
		}
		tried++
		if better := nearest(token.Term); better != "" {
			respelled.WriteString(text[at:token.Start] + better)
			at = token.End
		}
	}
	return respelled.String() + text[at:]
}

// nearestWord prefers fewer mistakes, then the commoner word.
func (e *Evaluation) nearestWord(word string, fields query.Fields) string {
	for mistakes := uint8(1); mistakes <= MistakesAllowed(word); mistakes++ {
		near, err := within(word, mistakes)
		if e.Fail(err) {
			return ""
		}
		counts := map[string]int{}
		e.eachDictionary(fields, func(dictionary *zapfile.Dictionary) {
			e.eachTerm(dictionary, near, "", "", func(term []byte, entry zapfile.Entry) bool {
				counts[string(term)] += dictionary.List(entry).Count()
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
