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

// findLittleWords makes optional those of some wanted words that only join the others. At the start of a query such
// a word must mean nothing else, and at its end it must be long: "van Gogh" and "vitamin A" need both their words.
func (b *Box) findLittleWords(candidates map[int]bool) {
	const shortestPostposition = 4
	var little []int
	for i, alternatives := range b.wanted {
		phrase, _ := alternatives[0].(Phrase)
		if !candidates[i] || len(alternatives) > 1 || phrase.Len() == 0 {
			continue
		}
		word := strings.Join(phrase.Spellings[0], "")
		isFirst, isLast := i == 0, i == len(b.wanted)-1
		switch {
		case !analysis.Joins(word):
		case isFirst && !analysis.IsLittle(word):
		case isLast && utf8.RuneCountInString(word) < shortestPostposition:
		default:
			little = append(little, i)
		}
	}
	if len(little) == len(b.wanted) {
		return
	}
	for _, i := range little {
		b.wanted[i][0] = Optional{b.wanted[i][0].(Phrase)}
	}
}
