package plaintext

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// texAccent is a command that puts an accent on the next letter.
type texAccent struct {
	mark rune
	// bare lists the letters that take it without braces. With others the backslash more likely escapes something.
	bare string
}

var texAccents = map[byte]texAccent{
	'"': {'\u0308', "aeiouy"}, '\'': {'\u0301', "aeiouycnsz"}, '`': {'\u0300', "aeiou"}, '^': {'\u0302', "aeiou"},
	'~': {'\u0303', "ano"}, '=': {'\u0304', "aeiou"}, '.': {'\u0307', "z"},
	'c': {'\u0327', "cst"}, 'v': {'\u030c', "cdenrstz"}, 'u': {'\u0306', "ag"}, 'H': {'\u030b', "ou"},
	'k': {'\u0328', "ae"}, 'r': {'\u030a', "au"}, 'd': {'\u0323', ""}, 'b': {'\u0331', ""},
}

var texLetters = map[string]string{
	"ss": "ß", "o": "ø", "O": "Ø", "l": "ł", "L": "Ł", "aa": "å", "AA": "Å", "ae": "æ", "AE": "Æ", "oe": "œ", "OE": "Œ",
	"i": "ı",
}

// fromTeX turns TeX's accents and special letters into characters. Other commands, and so formulas, stay.
func fromTeX(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var out strings.Builder
	copied, inPath := 0, false
	quotes := escapedQuotes(text)
	for i := 0; i < len(text); i++ {
		if text[i] != '\\' {
			inPath = inPath && text[i] > ' '
			continue
		}
		// A drive letter or a double backslash starts a Windows path.
		inPath = inPath || runeBefore(text, i) == ':' || strings.HasPrefix(text[i:], `\\`)
		if inPath {
			continue
		}
		letter, end := texCommand(text, i, quotes)
		if letter == "" {
			continue
		}
		start := i
		if start > copied && text[start-1] == '{' && runeAt(text, end) == '}' {
			start, end = start-1, end+1
		}
		out.WriteString(text[copied:start])
		out.WriteString(letter)
		copied, i = end, end-1
	}
	return out.String() + text[copied:]
}

// escapedQuotes returns the quotation marks that text escapes with a backslash, as a closing one shows.
func escapedQuotes(text string) string {
	var quotes string
	for _, quote := range []string{`"`, `'`} {
		for _, after := range strings.Split(text, `\`+quote)[1:] {
			if next := runeAt(after, 0); !unicode.IsLetter(next) && next != '{' && next != '\\' {
				quotes += quote
				break
			}
		}
	}
	return quotes
}

// texCommand reads the command whose backslash is at start. The letter is "" if it gives none.
func texCommand(text string, start int, quotes string) (letter string, end int) {
	end = start + 1
	for end < len(text) && isASCIILetter(text[end]) {
		end++
	}
	if special, ok := texLetters[text[start+1:end]]; ok {
		return specialLetter(text, start, end, special)
	}
	if end > start+2 || start+2 >= len(text) {
		return "", 0
	}
	command := text[start+1]
	accent, ok := texAccents[command]
	if !ok {
		return "", 0
	}
	base, end, braced := texArgument(text, start+2, isASCIILetter(command))
	braced = braced || runeBefore(text, start) == '{' && runeAt(text, end) == '}'
	if !braced && (!strings.ContainsRune(accent.bare, unicode.ToLower(base)) || isEscape(text, start, end, quotes)) {
		return "", 0
	}
	letter = norm.NFC.String(string(base) + string(accent.mark))
	if base == 0 || utf8.RuneCountInString(letter) != 1 {
		return "", 0
	}
	return letter, end
}

// specialLetter takes a command such as \ss where braces mark it, or where it stands within a word.
func specialLetter(text string, start, end int, letter string) (string, int) {
	before, after := runeBefore(text, start), runeAt(text, end)
	switch {
	case before == '{' && after == '}':
		return letter, end
	case strings.HasPrefix(text[end:], "{}"):
		return letter, end + len("{}")
	case strings.HasPrefix(text[end:], `\ `):
		return letter, end + 1
	case !unicode.IsLetter(before) || after == '\\' || unicode.IsDigit(after):
		return "", 0
	case after == ' ' && unicode.IsLower(runeAt(text, end+1)):
		return letter, end + 1 // the space only ends the command
	}
	return letter, end
}

// texArgument reads the letter that an accent goes on: o, {o}, or the dotless \i. It is 0 if there is none.
func texArgument(text string, at int, afterLetter bool) (base rune, end int, braced bool) {
	rest, braced := strings.CutPrefix(text[at:], "{")
	if afterLetter && !braced {
		rest = strings.TrimPrefix(rest, " ")
	}
	dotless := strings.HasPrefix(rest, `\i`)
	if dotless {
		rest = rest[1:]
	}
	if rest == "" || !isASCIILetter(rest[0]) {
		return 0, at, false
	}
	base, rest = rune(rest[0]), rest[1:]
	switch {
	case braced && !strings.HasPrefix(rest, "}"):
		return 0, at, false
	case braced:
		rest = rest[1:]
	case dotless && strings.HasPrefix(rest, "{}"):
		rest = rest[2:]
	case dotless && strings.HasPrefix(rest, " ") && unicode.IsLower(runeAt(rest, 1)):
		rest = rest[1:]
	}
	return base, len(text) - len(rest), braced || dotless
}

// isEscape recognises quotation marks and apostrophes that a program has escaped: \"over\", it\'s, O\'Neil.
func isEscape(text string, start, end int, quotes string) bool {
	command, base := text[start+1], runeBefore(text, end)
	inWord, next := unicode.IsLetter(runeBefore(text, start)), runeAt(text, end)
	if !inWord {
		return strings.IndexByte(quotes, command) >= 0
	}
	return command == '\'' && (base == 's' && !unicode.IsLetter(next) || unicode.IsUpper(base) && unicode.IsLower(next))
}
