package search

import (
	"fmt"
	"math"
	"strconv"
	"sync"
	"unicode/utf8"

	segment "github.com/blevesearch/scorch_segment_api/v2"
	"github.com/blevesearch/vellum/levenshtein"

	"github.com/oaiscout/oaiscout/internal/analysis"
	"github.com/oaiscout/oaiscout/internal/query"
)

// inexact is what a word counts in another form or spelling, against 1 as typed.
const inexact = 0.55

// word is one word of a query, with the postings of all the terms that it stands for.
type word struct {
	terms    map[string]bool
	postings []postings
	masked   bool
	rarity   float32 // BM25's inverse document frequency, shared by its terms so that a rare form gains nothing
}

func (e *evaluation) lookUp(text string, match query.Match, fields query.Fields) *word {
	masked := analysis.Masked(text)
	w := &word{terms: map[string]bool{}, masked: masked}
	terms := []string{text}
	var near segment.Automaton
	switch {
	case masked:
		terms = nil
	case match == query.Forms:
		terms = append(terms, analysis.Forms(text)...)
	case match == query.Fuzzy && mistakesAllowed(text) > 0:
		terms, near = nil, e.within(text, mistakesAllowed(text))
	}
	documents := uint64(0)
	e.eachDictionary(fields, func(dictionary segment.TermDictionary, s *viewSegment, field query.Fields) {
		found := terms
		if found == nil {
			found = e.expand(dictionary, text, near, w.terms)
		}
		for _, term := range found {
			p, ok := e.postingsOf(dictionary, s, term)
			if !ok {
				continue
			}
			if p.field, p.weight = field, 1; term != text && !masked {
				p.weight = inexact
			}
			w.terms[term], w.postings = true, append(w.postings, p)
			documents += p.documents.GetCardinality()
		}
	})
	w.rarity = float32(math.Log(1 + float64(len(e.specOf)+1)/(float64(documents)+0.5)))
	return w
}

func (e *evaluation) eachDictionary(fields query.Fields, visit func(dictionary segment.TermDictionary, s *viewSegment, field query.Fields)) {
	for i, s := range e.segments {
		for field := range fields.Each() {
			dictionary := &e.dictionaries[i][field.Number()]
			if *dictionary == nil {
				var err error
				if *dictionary, err = s.Dictionary(field.String()); e.failed(err) {
					return
				}
			}
			if (*dictionary).Cardinality() > 0 && e.err == nil {
				visit(*dictionary, s, field)
			}
		}
	}
}

// expand returns the terms that the automaton accepts or, with none, those that fit the pattern.
func (e *evaluation) expand(dictionary segment.TermDictionary, pattern string, near segment.Automaton, seen map[string]bool) []string {
	var terms []string
	from, to := "", ""
	if prefix := analysis.Prefix(pattern); near == nil && prefix != "" {
		from, to = prefix, prefix+"\xff" // UTF-8 has no such byte
	}
	e.eachTerm(dictionary, near, from, to, func(term string) bool {
		if near != nil || analysis.Matches(pattern, term) {
			terms = append(terms, term)
			if !seen[term] {
				e.expanded++
			}
		}
		return e.expanded <= query.MaxExpansion
	})
	if e.expanded > query.MaxExpansion {
		e.failed(&query.Error{
			Code: query.CodeMaskTooWide, Details: strconv.Itoa(query.MaxExpansion),
			Message: fmt.Sprintf("The * and ? in the query stand for more than %d words, which is the limit. Give more letters.", query.MaxExpansion),
		})
		return nil
	}
	return terms
}

// eachTerm visits terms in order, from one up to but not including another, or to the end for "".
func (e *evaluation) eachTerm(dictionary segment.TermDictionary, accepts segment.Automaton, from, to string, visit func(term string) bool) {
	iterate := dictionary.AutomatonIterator
	// Counting would load the postings of every term passed.
	if uncounted, ok := dictionary.(interface {
		AutomatonIteratorOmitCount(a segment.Automaton, from, to []byte) segment.DictionaryIterator
	}); ok {
		iterate = uncounted.AutomatonIteratorOmitCount
	}
	var end []byte
	if to != "" {
		end = []byte(to)
	}
	terms := iterate(accepts, []byte(from), end)
	for i := 0; i%4096 != 0 || !e.stopped(); i++ {
		entry, err := terms.Next()
		if e.failed(err) || entry == nil || !visit(entry.Term) {
			return
		}
	}
}

func mistakesAllowed(word string) uint8 {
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
func (e *evaluation) within(word string, mistakes uint8) *withinDistance {
	builder, err := automatonBuilder()
	if e.failed(err) {
		return nil
	}
	automaton, err := builder.BuildDfa(word, 2)
	if e.failed(err) {
		return nil
	}
	return &withinDistance{automaton, mistakes}
}

type withinDistance struct {
	*levenshtein.DFA
	mistakes uint8
}

func (a *withinDistance) IsMatch(state int) bool {
	return a.DFA.IsMatch(state) && a.EditDistance(state) <= a.mistakes
}
