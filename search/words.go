package search

import (
	"fmt"
	"math"
	"strconv"
	"sync"
	"unicode/utf8"

	"github.com/blevesearch/vellum"
	"github.com/blevesearch/vellum/levenshtein"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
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
	var near vellum.Automaton
	switch {
	case masked:
		terms = nil
	case match == query.Forms:
		terms = append(terms, analysis.Forms(text)...)
	case match == query.Fuzzy && mistakesAllowed(text) > 0:
		terms, near = nil, e.within(text, mistakesAllowed(text))
	}
	documents := 0
	e.eachDictionary(fields, func(dictionary *zapfile.Dictionary, s *viewSegment, field query.Fields) {
		add := func(term string, list *zapfile.List) {
			if list == nil {
				return
			}
			p := postings{List: list, base: s.base, field: field, weight: 1}
			if term != text && !masked {
				p.weight = inexact
			}
			w.terms[term], w.postings, documents = true, append(w.postings, p), documents+list.Count()
		}
		if terms == nil {
			e.expand(dictionary, text, near, w.terms, add)
		}
		for _, term := range terms {
			add(term, e.listOf(dictionary, term))
		}
	})
	w.rarity = float32(math.Log(1 + float64(len(e.specOf)+1)/(float64(documents)+0.5)))
	return w
}

func (e *evaluation) eachDictionary(fields query.Fields, visit func(dictionary *zapfile.Dictionary, s *viewSegment, field query.Fields)) {
	for _, s := range e.segments {
		for field := range fields.Each() {
			if dictionary := s.dictionaries[field.Number()]; dictionary != nil && e.err == nil {
				visit(dictionary, s, field)
			}
		}
	}
}

// expand visits the terms that the automaton accepts or, with none, those that fit the pattern.
func (e *evaluation) expand(dictionary *zapfile.Dictionary, pattern string, near vellum.Automaton, seen map[string]bool, visit func(string, *zapfile.List)) {
	from, to := "", ""
	if prefix := analysis.Prefix(pattern); near == nil && prefix != "" {
		from, to = prefix, prefix+"\xff" // UTF-8 has no such byte
	}
	e.eachTerm(dictionary, near, from, to, func(term string, entry zapfile.Entry) bool {
		if near != nil || analysis.Matches(pattern, term) {
			if !seen[term] {
				e.expanded++
			}
			visit(term, e.listAt(dictionary, entry))
		}
		return e.expanded <= query.MaxExpansion
	})
	if e.expanded > query.MaxExpansion {
		e.failed(&query.Error{
			Code: query.CodeMaskTooWide, Details: strconv.Itoa(query.MaxExpansion),
			Message: fmt.Sprintf("The * and ? in the query stand for more than %d words, which is the limit. Give more letters.", query.MaxExpansion),
		})
	}
}

// eachTerm is Dictionary.Each with an eye on the clock.
func (e *evaluation) eachTerm(dictionary *zapfile.Dictionary, accepts vellum.Automaton, from, to string, visit func(string, zapfile.Entry) bool) {
	if e.stopped() {
		return
	}
	visited := 0
	e.failed(dictionary.Each(accepts, from, to, func(term string, entry zapfile.Entry) bool {
		visited++
		return (visited%4096 != 0 || !e.stopped()) && visit(term, entry)
	}))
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
