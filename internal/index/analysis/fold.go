// Package analysis is the one analyzer for all languages: it cuts text into
// words and folds them, so that a word is found however it is typed. Indexing,
// queries and hit context all use it. Changing what it yields changes the
// index, so raise the indexer's version with it.
package analysis

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Fold removes the differences of case, accents, width, letter forms, digit
// shapes and invisible characters, and collapses white space. Punctuation stays.
func Fold(text string) string {
	if isPlainASCII(text) {
		return strings.ToLower(text)
	}
	folded := make([]byte, 0, len(text))
	for _, r := range norm.NFKC.String(text) {
		folded = appendFolded(folded, r)
	}
	return strings.Join(strings.Fields(string(folded)), " ")
}

// isPlainASCII reports whether folding can change only the case, as in most specs, names and titles.
func isPlainASCII(text string) bool {
	for i := range len(text) {
		c := text[i]
		extraSpace := c == ' ' && (i == 0 || i == len(text)-1 || text[i-1] == ' ')
		if extraSpace || c < ' ' || c >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// appendFolded folds one rune of text that is in NFKC.
func appendFolded(folded []byte, r rune) []byte {
	switch {
	case r < utf8.RuneSelf:
		return append(folded, byte(unicode.ToLower(r)))
	case 'ァ' <= r && r <= 'ヶ':
		return utf8.AppendRune(folded, r-'ァ'+'ぁ')
	case isUnspaced(r):
		return utf8.AppendRune(folded, r) // decomposing would split a syllable or lose its voicing
	}
	var encoded [utf8.UTFMax]byte
	decomposed := norm.NFD.Properties(utf8.AppendRune(encoded[:0], r)).Decomposition()
	if decomposed == nil {
		return appendLetter(folded, r)
	}
	for _, part := range string(decomposed) {
		folded = appendLetter(folded, part)
	}
	return folded
}

func appendLetter(folded []byte, r rune) []byte {
	if isDropped(r) {
		return folded
	}
	r = unicode.ToLower(unicode.ToUpper(r)) // by way of upper case, ς becomes σ and ı becomes i
	if plain, ok := letterForms[r]; ok {
		return append(folded, plain...)
	}
	if unicode.IsDigit(r) {
		return append(folded, '0'+digitValue(r))
	}
	return utf8.AppendRune(folded, r)
}

// digitValue relies on Unicode keeping each script's digits in a row, from zero.
func digitValue(r rune) byte {
	zero := r
	for unicode.IsDigit(zero - 1) {
		zero--
	}
	return byte((r - zero) % 10)
}

// letterForms maps the characters that people type interchangeably, but that Unicode does not decompose.
var letterForms = map[rune]string{
	'ß': "ss", 'æ': "ae", 'œ': "oe", 'ø': "o", 'ł': "l", 'đ': "d", 'ð': "d", 'þ': "th", 'ħ': "h", 'ŧ': "t", 'ŋ': "n",
	'ґ': "г",
	'ی': "ي", 'ى': "ي", 'ے': "ي", 'ک': "ك", 'ڪ': "ك", 'ة': "ه", 'ە': "ه", 'ہ': "ه", 'ھ': "ه", 'ٱ': "ا",
	'’': "'", '‘': "'", 'ʼ': "'", 'ʻ': "'", 'ʹ': "'", 'ʾ': "'", 'ʿ': "'",
	'“': `"`, '”': `"`, '‐': "-", '–': "-", '—': "-",
}

const (
	tatweel            = '\u0640'
	zeroWidthSpace     = '\u200b'
	zeroWidthNonJoiner = '\u200c'
)

// isDropped reports whether people leave this rune out when they type. The vowel
// signs of the scripts of South and South-East Asia are not among them.
func isDropped(r rune) bool {
	if unicode.Is(unicode.Mn, r) {
		return unicode.In(r, unicode.Inherited, unicode.Arabic, unicode.Hebrew, unicode.Syriac, unicode.Cyrillic)
	}
	return r == tatweel || r != zeroWidthSpace && unicode.Is(unicode.Cf, r)
}

// isUnspaced reports whether r belongs to a script that puts no spaces between
// words, or, like Korean, none before endings. Each such character is a token, and
// a run of them is searched as a phrase, so no dictionary is needed.
func isUnspaced(r rune) bool {
	return r >= '\u0e00' && (r == 'ー' || unicode.IsLetter(r) && unicode.In(r, unicode.Han, unicode.Hiragana,
		unicode.Katakana, unicode.Hangul, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar))
}
