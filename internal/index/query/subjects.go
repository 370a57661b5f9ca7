package query

import (
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
)

// Subject is a concept that some words of a query stand for. Its names are in the language of those words.
type Subject struct {
	Words    string      `json:"words"` // folded
	Name     string      `json:"name"`
	Concepts []ConceptID `json:"concepts"`
	Labels   []string    `json:"alsoSearched"` // the first of many
	Broader  []string    `json:"broader,omitempty"`
	Narrower []string    `json:"narrower,omitempty"` // searched for too, as the related ones are
	Related  []string    `json:"related,omitempty"`

	Languages map[string]string `json:"-"` // of those labels and names, where their thesaurus says
}

// ReplaceIn puts a name in place of the subject's words in the text of a search box.
// If the text does not have them in a row, it returns the name alone.
func (s Subject) ReplaceIn(text, name string) string {
	tokens := slices.DeleteFunc(analysis.Tokens(text), func(token analysis.Token) bool { return token.Width > 1 })
	words := strings.Fields(s.Words)
	spells := func(token analysis.Token, word string) bool { return token.Term == word }
	for i := range len(tokens) - len(words) + 1 {
		if row := tokens[i : i+len(words)]; slices.EqualFunc(row, words, spells) {
			return text[:row[0].Start] + name + text[row[len(row)-1].End:]
		}
	}
	return name
}

// ConceptID names a concept of a thesaurus.
type ConceptID struct {
	Thesaurus string `json:"thesaurus"`
	ID        string `json:"id"`
}

// WithoutThesaurus returns a query in which no phrase asks for the thesaurus.
func WithoutThesaurus(q Query) Query {
	return mapLeaves(q, func(leaf Query) Query {
		if phrase, ok := leaf.(Phrase); ok {
			phrase.Related = false
			return phrase
		}
		return leaf
	})
}
