package duplicates

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
)

const (
	maxTitleBytes    = 1000
	maxBreaks        = 4
	maxAlignedWords  = 80 // longer titles match only if identical, since aligning costs the square
	distinctiveWords = 4  // a title with so many significant words is seldom given twice by chance
)

// title is a title without its cataloguer's notes, folded.
type title struct {
	text     string // as written
	hadNotes bool
	words    []string // folded
	letters  string   // the words, joined, and the rest of a very long title as it is
}

func parseTitle(text string) title {
	start := plaintext.Truncate(text, maxTitleBytes)
	t := title{text: withoutNotes(start)}
	t.hadNotes = len(t.text) < len(start)
	t.words = wordsOf(spellSigns(t.text))
	t.letters = strings.Join(t.words, "") + text[len(start):]
	return t
}

var plusPlus, sharp = regexp.MustCompile(`\b([A-Za-z]) ?\+\+`), regexp.MustCompile(`\b([A-Za-z])#`)

// spellSigns keeps the signs that make a letter another name, as in "C++" and "C#".
func spellSigns(text string) string {
	if !strings.ContainsAny(text, "+#") {
		return text
	}
	return sharp.ReplaceAllString(plusPlus.ReplaceAllString(text, "${1}pp"), "${1}sharp")
}

// significant counts the words that are not articles or the like. Two Chinese or Japanese characters count as one.
func significant(words []string) int {
	count := 0
	for _, word := range words {
		switch {
		case isUnspaced(word):
			count += (len([]rune(word)) + 1) / 2
		case !stopWords[word]:
			count++
		}
	}
	return count
}

func isUnspaced(word string) bool {
	return strings.ContainsFunc(word, func(r rune) bool {
		return r >= 0x0e00 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Thai)
	})
}

// isGeneric reports whether a title only names a kind of piece, as "Editorial" and "Letter from the editor" do.
func (t title) isGeneric() bool {
	return !slices.ContainsFunc(t.words, func(word string) bool {
		return !genericWords[word] && !stopWords[word] && !isMarker(word) && len(word) > 1 && number(word) == ""
	})
}

func (t title) isDistinctive() bool {
	return significant(t.words) >= distinctiveWords && !t.isGeneric()
}

// ends returns the first letters of the first significant words before any subtitle, and those of the last one.
func (t title) ends() (start, end string) {
	const startWords, letters = 3, 4
	stem := func(word string) string { return plaintext.Truncate(word, letters*max(1, len(word)/len([]rune(word)))) }
	words := t.words
	if main := t.main(); significant(main) >= 2 {
		words = main
	}
	taken := 0
	for _, word := range words {
		if !stopWords[word] && taken < startWords {
			start, taken = start+stem(word), taken+1
		}
	}
	last := t.words[len(t.words)-1]
	return start, stem(cmp.Or(number(last), last))
}

// main returns the words before the first subtitle, or nil if there is none.
func (t title) main() []string {
	if breaks := t.breaks(); len(breaks) > 0 {
		return t.words[:breaks[0]]
	}
	return nil
}

var longBreaks = []string{". ", "--", " - ", " – ", " / "}

// breaks returns the number of words before each sign that may start a subtitle.
func (t title) breaks() []int {
	var breaks []int
	for i, r := range t.text {
		rest := t.text[i:]
		isBreak := strings.ContainsRune(":：(（[;?—=", r) || (r == ' ' || r == '.' || r == '-') &&
			slices.ContainsFunc(longBreaks, func(sign string) bool { return strings.HasPrefix(rest, sign) })
		if !isBreak || len(breaks) == maxBreaks {
			continue
		}
		if before := len(wordsOf(t.text[:i])); before > 0 && before < len(t.words) {
			breaks = append(breaks, before)
		}
	}
	return breaks
}
