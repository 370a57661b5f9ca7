// Package plaintext turns the content of an XML element into text for people to read and search. It removes
// markup, however it was escaped, and repairs the damage that text commonly suffers on its way to a server.
//
// Every repair is cautious: where text could be right as it stands, it stays.
package plaintext

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

// MaxBytes bounds one value. The rest of a longer one stays in the stored XML only.
const MaxBytes = 64 << 10

const maxUnescapes = 2

// Of returns the repaired text of an element, with single spaces. It shares no memory with the tree.
func Of(node *xmltree.Node) string { return Repair(flatten(node)) }

// Verbatim returns the text of an element that programs read, such as an identifier: only white space is tidied.
func Verbatim(node *xmltree.Node) string { return Squash(flatten(node)) }

// Repair removes markup from text, mends its characters and leaves single spaces.
func Repair(text string) string {
	text = stripTags(text)
	for range maxUnescapes {
		unescaped := unescape(text)
		if unescaped == text {
			break
		}
		text = stripTags(unescaped)
	}
	if !isASCII(text) {
		// The order matters: all three read the controls of Latin-1, and the first has the best evidence.
		text = fromWindows1252(dropNonSortMarks(decodeAgain(text)))
	}
	return Squash(fromTeX(text))
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// Squash leaves single spaces between words, in a copy that shares no memory with text.
func Squash(text string) string {
	if isSquashedASCII(text) {
		return strings.Clone(text)
	}
	var squashed strings.Builder
	squashed.Grow(len(text))
	for word := range strings.FieldsFuncSeq(text, isBlank) {
		if squashed.Len() > 0 {
			squashed.WriteByte(' ')
		}
		squashed.WriteString(word)
	}
	return squashed.String()
}

func isSquashedASCII(text string) bool {
	previous := byte(' ')
	for i := range len(text) {
		c := text[i]
		if c < ' ' || c > '~' || c == ' ' && previous == ' ' {
			return false
		}
		previous = c
	}
	return previous != ' '
}

func isBlank(r rune) bool {
	return r <= ' ' || r > '~' && (unicode.IsSpace(r) || unicode.IsControl(r) || r == '\ufeff')
}

// Truncate cuts text to at most limit bytes, between two characters.
func Truncate(text string, limit int) string {
	if len(text) <= limit {
		return text
	}
	for limit > 0 && !utf8.RuneStart(text[limit]) {
		limit--
	}
	return text[:limit]
}

// HasLetter reports whether text holds a letter of any script.
func HasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }

// IsURL reports whether text is one URL and nothing else.
func IsURL(text string) bool { return strings.Contains(text, "://") && !strings.Contains(text, " ") }

// WordSet makes a set of the words in a list that white space separates.
func WordSet(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

// runeBefore and runeAt return utf8.RuneError beyond the ends of text.
func runeBefore(text string, offset int) rune {
	r, _ := utf8.DecodeLastRuneInString(text[:offset])
	return r
}

func runeAt(text string, offset int) rune {
	r, _ := utf8.DecodeRuneInString(text[offset:])
	return r
}
