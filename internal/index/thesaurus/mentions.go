package thesaurus

import (
	"slices"
	"sync"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
)

// Named returns the concept of which the whole text is a label, in any language and form, or nil.
func (t *Thesaurus) Named(text string) *Concept {
	words := wordsOf(text)
	if len(words) == 0 {
		return nil
	}
	found := t.index().longest(words)
	if len(found) == 0 {
		return nil
	}
	for _, rest := range words[found[0].length:] {
		if !found[0].language.IsStopWord(rest) { // as the plural's ending is in Persian
			return nil
		}
	}
	return found[0].concept
}

// Mention is a concept that a text names.
type Mention struct {
	*Concept
	ByName bool // by a preferred label, and not by an adjective or a synonym
}

// Mentions returns the concepts whose labels stand in a text, in order and with repeats. The longest label wins,
// so "natural history" is not history. An English label does not count in a text of a language in which it is
// another everyday word, as "war" is in German.
func (t *Thesaurus) Mentions(text string) []Mention {
	var mentions []Mention
	x, words := t.index(), wordsOf(text)
	for rest := words; len(rest) > 0; {
		found := x.longest(rest)
		if len(found) == 0 {
			rest = rest[1:]
			continue
		}
		m := found[0]
		isTextsLanguage := func(l *analysis.Language) bool {
			return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(l.Signs(), word) })
		}
		if m.length > 1 || !slices.ContainsFunc(x.otherReadings(m.spelling, rest[0]), isTextsLanguage) {
			mentions = append(mentions, Mention{m.concept, m.preferred})
		}
		rest = rest[m.length:]
	}
	return mentions
}

// tokenBuffers is a pool that saves most allocations when the indexer finds the subjects of each set.
var tokenBuffers = sync.Pool{New: func() any { return new([]analysis.Token) }}

func wordsOf(text string) []string {
	buffer := tokenBuffers.Get().(*[]analysis.Token)
	defer tokenBuffers.Put(buffer)
	tokens := analysis.AppendTokens((*buffer)[:0], analysis.Literal(text))
	*buffer = tokens
	words := make([]string, 0, len(tokens))
	for _, token := range tokens {
		if token.Width == 1 {
			words = append(words, token.Term)
		}
	}
	return words
}
