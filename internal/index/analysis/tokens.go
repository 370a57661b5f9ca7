package analysis

import (
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// The masks of a pattern. They count as letters. XML cannot carry them, so no harvested text holds them.
const (
	AnyRun = "\x01" // zero or more characters
	AnyOne = "\x02" // exactly one
)

// maxTermBytes limits a term. Longer ones are checksums or garbage, and are truncated.
const maxTermBytes = 96

// Token is one word of a text.
type Token struct {
	Term       string // folded
	Start, End int    // bytes of the text
	Position   int    // in words, from 0
	// Width is 1, but for the extra token that spells pieces joined by an
	// apostrophe or a zero-width non-joiner as one word: "women's" gives "women",
	// "s", and then "womens" at the position of the first, with a width of 2.
	Width int
}

// Tokens returns the words of a text.
func Tokens(text string) []Token { return AppendTokens(nil, text) }

// AppendTokens is Tokens for a caller that reuses its slice.
func AppendTokens(tokens []Token, text string) []Token {
	t := tokenizer{text: text, tokens: tokens, chain: len(tokens)}
	var buffer [maxTermBytes]byte
	t.word = buffer[:0]
	if isASCII(text) {
		for i := range len(text) {
			if c := text[i]; 'a' <= c && c <= 'z' && len(t.word) > 0 {
				t.word, t.end = append(t.word, c), i+1 // fast path for read
			} else {
				t.read(rune(c), i, i+1)
			}
		}
	} else {
		var segments norm.Iter
		segments.InitString(norm.NFKC, text)
		for !segments.Done() {
			start := segments.Pos()
			segment := segments.Next()
			// Within a character that expands to several segments, Pos does not advance.
			_, size := utf8.DecodeRuneInString(text[start:])
			for _, r := range string(segment) {
				t.read(r, start, max(segments.Pos(), start+size))
			}
		}
	}
	t.endChain()
	return t.tokens
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

type tokenizer struct {
	text     string
	tokens   []Token
	position int
	chain    int // index in tokens of the first of the joined pieces

	// The word being read.
	word       []byte
	start, end int
	unspaced   bool // it is one character of a script without spaces
}

func (t *tokenizer) read(r rune, start, end int) {
	switch {
	case isJoiner(r):
		t.endWord()
	case r >= utf8.RuneSelf && (unicode.IsMark(r) || isDropped(r)):
		if len(t.word) > 0 {
			t.word, t.end = appendFolded(t.word, r), end
		}
	case unicode.IsLetter(r) || unicode.IsNumber(r) || r == rune(AnyRun[0]) || r == rune(AnyOne[0]):
		unspaced := isUnspaced(r)
		if unspaced || t.unspaced {
			t.endChain()
		}
		if len(t.word) == 0 {
			t.start = start
		}
		t.word, t.end, t.unspaced = appendFolded(t.word, r), end, unspaced
	default:
		t.endChain()
	}
}

func isJoiner(r rune) bool {
	return r == '\'' || r >= utf8.RuneSelf && (r == zeroWidthNonJoiner || letterForms[r] == "'")
}

func (t *tokenizer) endWord() {
	if len(t.word) == 0 {
		return
	}
	term := t.text[t.start:t.end] // no copy for a word that folding leaves as it is
	if term != string(t.word) {
		term = string(t.word)
	}
	token := Token{Term: truncateTerm(term), Start: t.start, End: t.end, Position: t.position, Width: 1}
	t.tokens = append(t.tokens, token)
	t.position++
	t.word = t.word[:0]
}

func (t *tokenizer) endChain() {
	t.endWord()
	if pieces := t.tokens[t.chain:]; len(pieces) > 1 {
		whole := pieces[0]
		for _, piece := range pieces[1:] {
			whole.Term, whole.End = truncateTerm(whole.Term+piece.Term), piece.End
		}
		whole.Width = len(pieces)
		t.tokens = append(t.tokens, whole)
	}
	t.chain, t.unspaced = len(t.tokens), false
}

func truncateTerm(term string) string {
	if len(term) <= maxTermBytes {
		return term
	}
	end := maxTermBytes
	for !utf8.RuneStart(term[end]) {
		end--
	}
	return term[:end]
}

// Spellings returns the sequences of words that tokens spell: their pieces and, if an apostrophe or a zero-width
// non-joiner joins some of them, also the joined words.
func Spellings(tokens []Token) [][]string {
	var pieces, joined []string
	for _, token := range tokens {
		if token.Width == 1 {
			pieces = append(pieces, token.Term)
		} else {
			joined = joined[:len(joined)-token.Width]
		}
		joined = append(joined, token.Term)
	}
	switch {
	case len(pieces) == 0:
		return nil
	case len(joined) == len(pieces):
		return [][]string{pieces}
	}
	return [][]string{pieces, joined}
}
