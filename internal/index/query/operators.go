package query

import (
	"slices"
	"strings"
)

func isOperator(word string) bool { return word == "AND" || word == "OR" || word == "NOT" }

// WithOperators returns a search box's text with and, or and not in capitals, where they stand
// between other words and outside quotes. It returns "" if that changes nothing.
func WithOperators(text string) string {
	words := strings.Fields(text)
	quoted, changed := false, false
	for i, word := range words {
		upper := strings.ToUpper(word)
		between := i > 0 && i < len(words)-1
		if between && !quoted && upper != word && isOperator(upper) {
			words[i], changed = upper, true
		}
		for _, r := range word {
			quoted = quoted != strings.ContainsRune(quotes, r)
		}
	}
	if !changed {
		return ""
	}
	return strings.Join(words, " ")
}

// PlainWords reports whether a search box's text has no operator, quote or word to leave out.
func PlainWords(text string) bool {
	return !strings.ContainsAny(text, quotes) && !slices.ContainsFunc(strings.Fields(text), func(word string) bool {
		return isOperator(word) || strings.HasPrefix(word, "-")
	})
}
