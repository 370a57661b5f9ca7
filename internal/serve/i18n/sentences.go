package i18n

import (
	"maps"
	"regexp"
	"slices"
	"strings"
)

// Piece is part of a text that Sentences has translated as far as it could.
type Piece struct {
	Text    string
	English bool // it has no translation
}

// pattern recognises a finished sentence by its English template.
type pattern struct {
	match       *regexp.Regexp // its groups are the placeholders, in order, and then the rest of the text
	translation string
}

var (
	placeholder       = regexp.MustCompile(`\{\d\}|</?\d>`)
	quotedPlaceholder = regexp.MustCompile(`\\\{\d\\\}`)
)

// compilePatterns puts the longest first, as those say most.
func (l *Locale) compilePatterns() []pattern {
	templates := slices.Sorted(maps.Keys(l.sentences))
	slices.SortStableFunc(templates, func(a, b string) int { return len(b) - len(a) })
	patterns := make([]pattern, len(templates))
	for i, english := range templates {
		expression := quotedPlaceholder.ReplaceAllLiteralString(regexp.QuoteMeta(english), "(.+?)")
		patterns[i] = pattern{regexp.MustCompile("(?s)^" + expression + "(?: (.*))?$"), l.sentences[english]}
	}
	return patterns
}

// Sentences translates English that was finished elsewhere, such as an error, a warning or a stored reason.
// The API and the store keep that wording. From the first sentence that is not known, the rest stays English.
func (l *Locale) Sentences(text string) []Piece {
	if translation := l.messages[text]; translation != "" {
		return []Piece{{Text: translation}}
	}
	var pieces []Piece
	for text != "" {
		i := slices.IndexFunc(l.patterns(), func(p pattern) bool { return p.match.MatchString(text) })
		if i < 0 {
			return append(pieces, Piece{Text: text, English: !l.IsEnglish()})
		}
		known := l.patterns()[i]
		groups := known.match.FindStringSubmatch(text)[1:]
		pieces = append(pieces, Piece{Text: l.fill(known.translation, groups[:len(groups)-1])})
		text = groups[len(groups)-1]
	}
	return pieces
}

// PlainSentences is Sentences for where English cannot be marked.
func (l *Locale) PlainSentences(text string) string {
	var texts []string
	for _, piece := range l.Sentences(text) {
		texts = append(texts, piece.Text)
	}
	return strings.Join(texts, " ")
}
