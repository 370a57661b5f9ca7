package query

import (
	"strings"
	"unicode/utf8"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
)

// isAcronym is true of "MIT", which is not the German "mit".
func isAcronym(word string) bool {
	return len(word) > 1 && word == strings.ToUpper(word) && word != strings.ToLower(word)
}

// findStopWords makes stop words optional. At the start of a query such a word must have no other meaning, and at its
// end it must be long: "van Gogh" and "vitamin A" need both their words.
func (b *Box) findStopWords(candidates map[int]bool) {
	const shortestPostposition = 4
	var stopWords []int
	for i, alternatives := range b.wanted {
		phrase, _ := alternatives[0].(Phrase)
		if !candidates[i] || len(alternatives) > 1 || phrase.Len() == 0 {
			continue
		}
		word := strings.Join(phrase.Spellings[0], "")
		isFirst, isLast := i == 0, i == len(b.wanted)-1
		switch {
		case !analysis.IsStopWordAnywhere(word):
		case isFirst && !analysis.IsStopWord(word):
		case isLast && utf8.RuneCountInString(word) < shortestPostposition:
		default:
			stopWords = append(stopWords, i)
		}
	}
	if len(stopWords) == len(b.wanted) {
		return
	}
	for _, i := range stopWords {
		b.wanted[i][0] = Optional{b.wanted[i][0].(Phrase)}
	}
}
