package duplicates

import (
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
)

// withoutNotes drops what databases add to a title: "[Review] [88 refs]", "[Swedish]", "(panel session)",
// "Tutorial:", and the citation that some put after three full stops.
func withoutNotes(text string) string {
	if before, after, found := strings.Cut(text, "... "); found && strings.Contains(after, ";") {
		text = before
	}
	if before, after, found := strings.Cut(text, ":"); found && len(before) < 30 && isGenre(before) && len(after) > 0 {
		text = after
	}
	for from := 0; ; {
		start := strings.IndexAny(text[from:], "([")
		if start < 0 {
			return text
		}
		start += from
		end := closingBracket(text, start)
		if plaintext.HasLetter(text[:start]) && isNote(text[start:end], text[end:]) {
			text, from = text[:start]+text[end:], start
		} else {
			from = start + 1
		}
	}
}

// closingBracket returns the offset after the bracket that closes the one at start, or the end of text.
func closingBracket(text string, start int) int {
	depth := 0
	for i := start; i < len(text); i++ {
		switch text[i] {
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		}
		if depth == 0 {
			return i + 1
		}
	}
	return len(text)
}

// isNote keeps a note that numbers a part or marks a correction, since that belongs to the title.
func isNote(note, after string) bool {
	if note[0] == '(' {
		return isGenre(note)
	}
	words := wordsOf(note)
	if slices.ContainsFunc(words, func(word string) bool { return noticeWords[word] }) {
		return true
	}
	after = strings.TrimLeft(after, " .")
	isLast := after == "" || after[0] == '['
	return isLast && len(numbersIn(words)) == 0 && !slices.ContainsFunc(words, isMarker)
}

func isGenre(text string) bool {
	words := wordsOf(text)
	return len(words) > 0 && !slices.ContainsFunc(words, func(word string) bool { return !genreWords[word] })
}
