package engine

import (
	"fmt"
	"slices"
	"strconv"
	"sync"

	"github.com/blevesearch/vellum"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// inexact is the weight of a word in another form or spelling, where the typed form has 1.
const inexact = 0.55

// word is one word of a query, with the postings of all the terms that it stands for.
type word struct {
	wordPattern
	occurring []string     // those of its listed terms and compounds that the index has, sorted
	postings  [][]postings // by segment
	count     int          // of all those postings
	fields    query.Fields // in which it occurs
	rarity    float32      // under BestField; shared by its terms, so that a rare form gains nothing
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
	case of.Match == query.Fuzzy && MistakesAllowed(text) > 0:
		near, err := within(text, MistakesAllowed(text))
		return wordPattern{text: text, near: near}, err
	}
	listed := append([]string{text}, of.FormsOf(text)...)
	slices.Sort(listed)
	return wordPattern{text: text, listed: listed, lastParts: of.LastPartsOf(text)}, nil
}

// has reports whether the word stands for a term of the index.
func (w *word) has(term string) bool {
	switch {
	case w.near != nil:
		return vellum.AutomatonContains(w.near, []byte(term))
	case w.listed == nil:
		return analysis.Matches(w.text, term)
	}
	_, found := slices.BinarySearch(w.occurring, term)
	return found
}

// lookUp finds a word of a phrase in that phrase's fields.
func (e *Evaluation) lookUp(text string, of query.Phrase) *word {
	pattern, err := newWordPattern(text, of)
	w := &word{wordPattern: pattern, postings: make([][]postings, len(e.segments))}
	switch {
	case e.Fail(err):
	case w.listed == nil:
		e.expand(w, of.Fields)
	default:
		e.findListed(w, of)
	}
	for _, inSegment := range w.postings {
		for _, p := range inSegment {
			w.count, w.fields = w.count+p.Count(), w.fields|p.field
		}
	}
	w.rarity = e.postingsRarity(uint(w.count))
	return w
}

func (e *Evaluation) findListed(w *word, of query.Phrase) {
	terms := e.withCompounds(w.wordPattern)
	occurs := make([]bool, len(terms))
	for i, s := range e.segments {
		s.eachDictionary(of.Fields, func(dictionary *zapfile.Dictionary, field query.Fields) {
			dictionary.FindAll(terms, func(term int, entry zapfile.Entry) {
				p := postings{dictionary.List(entry), field, 1}
				if terms[term] != w.text && of.Forms == nil {
					p.weight = inexact
				}
				w.postings[i] = append(w.postings[i], p)
				occurs[term] = true
			})
		})
	}
	for i, term := range terms {
		if occurs[i] {
			w.occurring = append(w.occurring, term)
		}
	}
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

func (s *Segment) eachDictionary(fields query.Fields, visit func(*zapfile.Dictionary, query.Fields)) {
	for field := range fields.Each() {
		if dictionary := s.dictionaries[field.Number()]; dictionary != nil {
			visit(dictionary, field)
		}
	}
}

func (e *Evaluation) eachDictionary(fields query.Fields, visit func(*zapfile.Dictionary)) {
	for _, s := range e.segments {
		s.eachDictionary(fields, func(dictionary *zapfile.Dictionary, _ query.Fields) { visit(dictionary) })
	}
}

// expand finds the terms that a masked or fuzzy word stands for.
func (e *Evaluation) expand(w *word, fields query.Fields) {
	from, to := "", ""
	if w.near == nil {
		from, to = prefixRange(w.text)
	}
	acceptsAll := w.near != nil || w.text == from+analysis.AnyRun
	var mu sync.Mutex
	var distinct lexicon
	isWithinLimit := func(term []byte) bool {
		mu.Lock()
		defer mu.Unlock()
		distinct.number(string(term))
		return e.expanded+distinct.count() <= query.MaxExpansion
	}
	work := 0
	if len(from) < 4 {
		work = int(e.Size()) // a short prefix stands for many terms
	}
	e.eachSegment(work, func(e *Evaluation, i int) {
		e.segments[i].eachDictionary(fields, func(dictionary *zapfile.Dictionary, field query.Fields) {
			e.eachTerm(dictionary, w.near, from, to, func(term []byte, entry zapfile.Entry) bool {
				if !acceptsAll && !analysis.Matches(w.text, string(term)) {
					return true
				}
				p := postings{dictionary.List(entry), field, 1}
				if w.near != nil && string(term) != w.text {
					p.weight = inexact
				}
				w.postings[i] = append(w.postings[i], p)
				return isWithinLimit(term)
			})
		})
	})
	e.expanded += distinct.count()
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
	dictionary *zapfile.Dictionary, accepts vellum.Automaton, from, to string, visit func([]byte, zapfile.Entry) bool,
) {
	if e.Stopped() {
		return
	}
	visited := 0
	e.Fail(dictionary.Each(accepts, from, to, func(term []byte, entry zapfile.Entry) bool {
		visited++
		return (visited%4096 != 0 || !e.Stopped()) && visit(term, entry)
	}))
}
