package analysis

import (
	"strings"
	"unicode/utf8"
)

// Masked reports whether a pattern holds a mask.
func Masked(pattern string) bool { return strings.ContainsAny(pattern, AnyRun+AnyOne) }

// Literal makes text safe to use in a pattern: whatever would be a mask becomes a space.
func Literal(text string) string {
	if !Masked(text) {
		return text
	}
	return strings.NewReplacer(AnyRun, " ", AnyOne, " ").Replace(text)
}

// Prefix returns what all matches of a pattern start with.
func Prefix(pattern string) string {
	if i := strings.IndexAny(pattern, AnyRun+AnyOne); i >= 0 {
		return pattern[:i]
	}
	return pattern
}

// Matches reports whether all of text fits the pattern. It takes no more steps
// than the product of their lengths, because only the latest run is ever retried.
func Matches(pattern, text string) bool {
	p, t := 0, 0
	afterRun, retry := -1, 0
	for t < len(text) {
		switch {
		case p < len(pattern) && pattern[p] == AnyRun[0]:
			p++
			afterRun, retry = p, t
		case p < len(pattern) && pattern[p] == AnyOne[0]:
			_, size := utf8.DecodeRuneInString(text[t:])
			p, t = p+1, t+size
		case p < len(pattern) && pattern[p] == text[t]:
			p, t = p+1, t+1
		case afterRun >= 0:
			_, size := utf8.DecodeRuneInString(text[retry:])
			retry += size
			p, t = afterRun, retry
		default:
			return false
		}
	}
	return strings.Trim(pattern[p:], AnyRun) == ""
}
