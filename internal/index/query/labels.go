package query

import (
	"fmt"
	"slices"
)

// Optional matches every part, and raises the score of those that hold the phrase. It is not marked.
type Optional struct{ Phrase Phrase }

// Labels matches a part that holds one of many labels. It may stand only among Alternatives, and gives its own weights.
type Labels struct {
	Set         *LabelSet
	Fields      Fields
	First, Last bool // as in a Phrase
}

// LabelSet is all the ways to name a subject, of which an index usually has few. It must not change
// once it is in use: an index remembers by its address which of them it has.
type LabelSet struct {
	Name   string
	Terms  []string // folded words, sorted and distinct
	Labels []Label  // by falling weight
}

// Label is a sequence of words, and what a match by it counts against 1 for a word as typed.
type Label struct {
	Words     [][]int32 // the forms of each, as indexes into the set's terms
	LastParts []string  // in which a label of one word also ends a compound
	Unless    []int32   // terms that show a part to be in a language in which the word means something else
	Weight    float32
}

// compoundWeight is what a compound counts, against its last part as a word of its own.
const compoundWeight = 0.8

// Occurring says what a text, or an index, holds of a LabelSet.
type Occurring interface {
	HasTerm(term int32) bool
	// MayHave may be false for a label of several words that do not occur together.
	MayHave(label int) bool
	CompoundsOf(label int) []string
}

// Among spells out the labels that occur. All those of one word and one weight become one phrase.
func (q Labels) Among(occurring Occurring) Alternatives {
	var alternatives Alternatives
	var weights []float32
	wordsAt, seen := map[float32][]string{}, map[string]bool{}
	addWords := func(weight float32, words []string) {
		for _, word := range words {
			if seen[word] {
				continue
			}
			if wordsAt[weight] == nil {
				weights = append(weights, weight)
			}
			seen[word], wordsAt[weight] = true, append(wordsAt[weight], word)
		}
	}
	for i, label := range q.Set.Labels {
		if len(label.Words) == 1 {
			forms, signs := q.Set.forms(label.Words[0], occurring), q.Set.forms(label.Unless, occurring)
			if forms == nil || signs == nil {
				addWords(label.Weight, forms)
			} else {
				anywhere := Labels{Fields: q.Fields}
				guarded := And{q.phrase(forms), Not{anywhere.phrase(signs)}}
				alternatives = append(alternatives, Alternative{guarded, label.Weight})
			}
			continue
		}
		if !occurring.MayHave(i) {
			continue
		}
		var words [][]string
		for _, terms := range label.Words {
			words = append(words, q.Set.forms(terms, occurring))
		}
		if !slices.ContainsFunc(words, func(forms []string) bool { return forms == nil }) {
			alternatives = append(alternatives, Alternative{q.phrase(words...), label.Weight})
		}
	}
	for i, label := range q.Set.Labels {
		if label.LastParts != nil {
			addWords(label.Weight*compoundWeight, occurring.CompoundsOf(i))
		}
	}
	for _, weight := range weights {
		alternatives = append(alternatives, Alternative{q.phrase(wordsAt[weight]), weight})
	}
	return alternatives
}

func (s *LabelSet) forms(terms []int32, occurring Occurring) []string {
	var forms []string
	for _, term := range terms {
		if occurring.HasTerm(term) {
			forms = append(forms, s.Terms[term])
		}
	}
	return forms
}

func (q Labels) phrase(words ...[]string) Phrase {
	p := Phrase{Fields: q.Fields, Match: Forms, First: q.First, Last: q.Last, Forms: map[string][]string{}}
	var spelling []string
	for _, forms := range words {
		spelling, p.Forms[forms[0]] = append(spelling, forms[0]), forms[1:]
	}
	p.Spellings = [][]string{spelling}
	return p
}

func (Optional) isQuery() {}
func (Labels) isQuery()   {}

func (q Optional) String() string { return call("optional", q.Phrase) }
func (q Labels) String() string   { return fmt.Sprintf("%s:labels(%s)", q.Fields, q.Set.Name) }
