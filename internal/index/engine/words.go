package engine

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/blevesearch/vellum"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// inexact is what a word counts in another form or spelling, against 1 as typed.
const inexact = 0.55

// word is one word of a query, with the postings of all the terms that it stands for.
type word struct {
	wordPattern
	terms    map[string]bool // those that the index has
	postings []postings
	rarity   float32 // under BestField; shared by its terms, so that a rare form gains nothing
}

// wordPattern says which terms a word stands for: those listed, those near it, or else those that fit its masks.
type wordPattern struct {
	text      string
	listed    []string // sorted
	lastParts []string // it also stands for the compounds that end so
	near      vellum.Automaton
}

func newWordPattern(text string, of query.Phrase) (wordPattern, error) {
	switch {
	case analysis.Masked(text):
		return wordPattern{text: text}, nil
	case of.Match == query.Fuzzy && mistakesAllowed(text) > 0:
		near, err := within(text, mistakesAllowed(text))
		return wordPattern{text: text, near: near}, err
	}
	listed := append([]string{text}, of.FormsOf(text)...)
	slices.Sort(listed)
	return wordPattern{text: text, listed: listed, lastParts: of.LastPartsOf(text)}, nil
}

// lookUp finds a word of a phrase in that phrase's fields.
func (e *Evaluation) lookUp(text string, of query.Phrase) *word {
	pattern, err := newWordPattern(text, of)
	w := &word{wordPattern: pattern, terms: map[string]bool{}}
	if e.Fail(err) {
		return w
	}
	count, allExact, terms := 0, analysis.Masked(text) || of.Forms != nil, e.withCompounds(pattern)
	e.eachDictionary(of.Fields, func(dictionary *zapfile.Dictionary, base uint32, field query.Fields) {
		add := func(term string, list *zapfile.List) {
			if list == nil {
				return
			}
			p := postings{List: list, base: base, field: field, weight: 1}
			if term != text && !allExact {
				p.weight = inexact
			}
			w.terms[term], w.postings = true, append(w.postings, p)
			count += list.Count()
		}
		if w.listed == nil {
			e.expand(dictionary, w, add)
		}
		dictionary.FindAll(terms, func(i int, entry zapfile.Entry) { add(terms[i], e.listAt(dictionary, entry)) })
	})
	w.rarity = e.postingsRarity(uint(count))
	return w
}

// withCompounds returns a pattern's listed terms and the index's compounds of them, sorted.
func (e *Evaluation) withCompounds(pattern wordPattern) []string {
	terms := slices.Clip(pattern.listed)
	for _, s := range e.segments {
		terms = append(terms, e.compoundsIn(s.Segment, pattern.lastParts)...)
	}
	if len(terms) > len(pattern.listed) {
		slices.Sort(terms)
		terms = slices.Compact(terms)
	}
	return terms
}

func (e *Evaluation) eachDictionary(fields query.Fields, visit func(*zapfile.Dictionary, uint32, query.Fields)) {
	for _, s := range e.segments {
		for field := range fields.Each() {
			if dictionary := s.dictionaries[field.Number()]; dictionary != nil && e.err == nil {
				visit(dictionary, s.Base, field)
			}
		}
	}
}

// expand visits the terms that a masked or fuzzy word stands for.
func (e *Evaluation) expand(dictionary *zapfile.Dictionary, w *word, visit func(string, *zapfile.List)) {
	from, to := "", ""
	if w.near == nil {
		from, to = prefixRange(w.text)
	}
	e.eachTerm(dictionary, w.near, from, to, func(term string, entry zapfile.Entry) bool {
		if w.near != nil || analysis.Matches(w.text, term) {
			if !w.terms[term] {
				e.expanded++
			}
			visit(term, e.listAt(dictionary, entry))
		}
		return e.expanded <= query.MaxExpansion
	})
	if e.expanded > query.MaxExpansion {
		const message = "The * and ? in the query stand for more than %d words, which is the limit. Give more letters."
		e.Fail(&query.Error{
			Code: query.CodeMaskTooWide, Details: strconv.Itoa(query.MaxExpansion),
			Message: fmt.Sprintf(message, query.MaxExpansion),
		})
	}
}

// prefixRange returns the range of terms in which all matches of a pattern lie.
func prefixRange(pattern string) (from, to string) {
	if prefix := analysis.Prefix(pattern); prefix != "" {
		return prefix, prefix + "\xff" // UTF-8 has no such byte
	}
	return "", ""
}

// eachTerm is Dictionary.Each, but ends when the evaluation is stopped.
func (e *Evaluation) eachTerm(
	dictionary *zapfile.Dictionary, accepts vellum.Automaton, from, to string, visit func(string, zapfile.Entry) bool,
) {
	if e.Stopped() {
		return
	}
	visited := 0
	e.Fail(dictionary.Each(accepts, from, to, func(term []byte, entry zapfile.Entry) bool {
		visited++
		return (visited%4096 != 0 || !e.Stopped()) && visit(string(term), entry)
	}))
}
