package query

import (
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
)

// Match says how closely a word must be matched.
type Match int

// The ways to match. A word with a mask always matches by its mask alone.
const (
	Exact Match = iota // as typed, folded
	Forms              // or in one of analysis.Forms, or at the end of a compound, which rank lower
	Fuzzy              // or with a typing mistake (two in a long word), which ranks lower
)

// Phrase matches words that follow each other in one value of a field. One word is a phrase too.
type Phrase struct {
	Fields Fields
	// Spellings are alternatives, each a sequence of folded words, which may hold
	// analysis's masks. With none, the phrase matches nothing.
	Spellings   [][]string
	Match       Match
	First, Last bool // it starts, or ends, the value
	// Forms, unless it is nil, gives each word's other forms in place of analysis.Forms. They count fully.
	Forms map[string][]string
	// Related asks that the thesaurus widen the phrase, before it is evaluated.
	Related bool
}

// NewPhrase analyzes a text, which may hold analysis's masks, as one phrase.
func NewPhrase(fields Fields, text string, match Match) Phrase {
	return phraseOf(fields, analysis.Tokens(text), match)
}

// Words analyzes a text as one phrase for each of its words. A run of a script
// without spaces is one word, and so are pieces that an apostrophe joins.
func Words(fields Fields, text string, match Match) []Phrase {
	var phrases []Phrase
	tokens := analysis.Tokens(text)
	for len(tokens) > 0 {
		n := 1
		for n < len(tokens) && (tokens[n].Start <= tokens[n-1].End || insideJoined(tokens[n:])) {
			n++
		}
		phrases = append(phrases, phraseOf(fields, tokens[:n], match))
		tokens = tokens[n:]
	}
	return phrases
}

// insideJoined reports whether the first token is a later piece of a joined word, whose token follows its pieces.
func insideJoined(tokens []analysis.Token) bool {
	i := slices.IndexFunc(tokens, func(t analysis.Token) bool { return t.Width > 1 })
	return i >= 0 && tokens[i].Position < tokens[0].Position
}

func phraseOf(fields Fields, tokens []analysis.Token, match Match) Phrase {
	// In scripts where each character is a word, a mask that touches one would be a word too. Drop it.
	if n := len(tokens); n > 1 && tokens[n-1].Term == analysis.AnyRun && tokens[n-1].Start == tokens[n-2].End {
		tokens = tokens[:n-1]
	}
	if len(tokens) > 1 && tokens[0].Term == analysis.AnyRun && tokens[0].End == tokens[1].Start {
		tokens = tokens[1:]
	}
	return Phrase{Fields: fields, Spellings: analysis.Spellings(tokens), Match: match}
}

// FormsOf returns the other forms in which one of the phrase's words matches.
func (p Phrase) FormsOf(word string) []string {
	switch {
	case p.Match != Forms:
		return nil
	case p.Forms != nil:
		return p.Forms[word]
	}
	return analysis.Forms(word)
}

// LastPartsOf returns the forms in which one of the phrase's words also matches at the end of a compound.
func (p Phrase) LastPartsOf(word string) []string {
	if p.Match != Forms || p.Forms != nil {
		return nil
	}
	return analysis.LastParts(word)
}

// Len returns the number of words in the phrase.
func (p Phrase) Len() int {
	if len(p.Spellings) == 0 {
		return 0
	}
	return len(p.Spellings[0])
}

func (p Phrase) String() string {
	spellings := make([]string, len(p.Spellings))
	for i, words := range p.Spellings {
		spellings[i] = ShowMasks(strings.Join(words, " "))
	}
	text := strings.Join(spellings, "|")
	if p.First {
		text = "^" + text
	}
	if p.Last {
		text += "$"
	}
	return p.Fields.String() + `:"` + text + `"` + [...]string{Exact: "", Forms: "+", Fuzzy: "~"}[p.Match]
}

// ShowMasks writes a pattern with * and ?, as people do.
func ShowMasks(pattern string) string {
	return strings.NewReplacer(analysis.AnyRun, "*", analysis.AnyOne, "?").Replace(pattern)
}
