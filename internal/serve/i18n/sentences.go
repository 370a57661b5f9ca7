package i18n

import (
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Piece is part of a text that Sentences has translated as far as it could.
type Piece struct {
	Text    string
	English bool // it has no translation
}

// valueKind follows the colon in a template's placeholder, as in {0:date}. Any kind
// but these is a noun of the counts: {0:record} stands for "1 record" or "1,200 records".
type valueKind string

const (
	verbatimValue valueKind = ""       // a name, an address, or what someone typed
	numberValue   valueKind = "number" // a whole number
	dateValue     valueKind = "date"   // a day, as in 2025-03-04
	textValue     valueKind = "text"   // English, which may itself be a message
)

// pattern recognises a finished sentence by its English template.
type pattern struct {
	clue        string         // the template's longest run of words, which is quicker to look for
	match       *regexp.Regexp // its groups are the values, in order, and then the rest of the text
	kinds       []valueKind
	translation string
}

var valuePlaceholder = regexp.MustCompile(`\{(\d)(?::([a-z ]+))?\}`)

// verbs are those of OAI-PMH, one of which may head a warning.
var verbs = []string{"Identify", "ListMetadataFormats", "ListSets", "ListIdentifiers", "ListRecords", "GetRecord"}

// expression matches a value of this kind.
func (k valueKind) expression() string {
	const digits = `\d+(?:,\d{3})*`
	switch k {
	case verbatimValue, textValue:
		return `“.*?”|"(?:\\.|[^"\\])*"|.+?` // a full stop inside quotes ends no sentence
	case numberValue:
		return digits
	case dateValue:
		return `\d{4}-\d\d-\d\d`
	}
	expression := digits
	for word := range strings.FieldsSeq(string(k)) {
		expression += " (?:" + word + "|" + registry.Plural(2, word) + ")"
	}
	return expression
}

func compilePattern(template, translation string) pattern {
	p := pattern{translation: translation}
	placeholders := valuePlaceholder.FindAllStringSubmatch(template, -1)
	expression := "(?s)^"
	for i, words := range valuePlaceholder.Split(template, -1) {
		if len(words) > len(p.clue) {
			p.clue = words
		}
		expression += regexp.QuoteMeta(words)
		if i < len(placeholders) {
			p.kinds = append(p.kinds, valueKind(placeholders[i][2]))
			expression += "(" + p.kinds[i].expression() + ")"
		}
	}
	p.match = regexp.MustCompile(expression + "(?: (.*))?$")
	return p
}

// compilePatterns puts the longest first, as those say most.
func (l *Locale) compilePatterns() []pattern {
	templates := slices.Sorted(maps.Keys(l.sentences))
	slices.SortStableFunc(templates, func(a, b string) int { return len(b) - len(a) })
	patterns := make([]pattern, len(templates))
	for i, template := range templates {
		patterns[i] = compilePattern(template, l.sentences[template])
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
	if verb, rest, _ := strings.Cut(text, ": "); slices.Contains(verbs, verb) {
		pieces, text = append(pieces, Piece{Text: l.isolated(verb) + ": "}), rest
	}
	for text != "" {
		known, values, rest := l.recognise(text)
		if known == nil {
			known, values, rest = l.recognise(capitalised(text)) // as after "After a redirect,"
		}
		if known == nil {
			return append(pieces, Piece{Text: text, English: !l.IsEnglish()})
		}
		pieces = append(pieces, l.translate(known, values)...)
		if rest != "" {
			pieces = append(pieces, Piece{Text: " "})
		}
		text = rest
	}
	return pieces
}

func capitalised(text string) string {
	if first := text[0]; 'a' <= first && first <= 'z' {
		return strings.ToUpper(text[:1]) + text[1:]
	}
	return text
}

// recognise finds the pattern that fits the start of a text. Of several, it takes the one
// that leaves least to its values, since a value can swallow what another template spells out.
func (l *Locale) recognise(text string) (best *pattern, values []string, rest string) {
	if !strings.ContainsAny(text, ".?") {
		return nil, nil, "" // a label, of which a results page has many
	}
	least, patterns := math.MaxInt, l.patterns()
	for i := range patterns {
		if !strings.Contains(text, patterns[i].clue) {
			continue
		}
		groups := patterns[i].match.FindStringSubmatch(text)
		if groups == nil {
			continue
		}
		last := len(groups) - 1
		if length := len(strings.Join(groups[1:last], "")); length < least {
			least, best, values, rest = length, &patterns[i], groups[1:last], groups[last]
		}
	}
	return best, values, rest
}

func (l *Locale) translate(p *pattern, values []string) []Piece {
	var pieces []Piece
	placeholders := valuePlaceholder.FindAllStringSubmatch(p.translation, -1)
	for i, words := range valuePlaceholder.Split(p.translation, -1) {
		pieces = append(pieces, Piece{Text: words})
		if i < len(placeholders) {
			n := placeholders[i][1][0] - '0'
			value := l.value(p.kinds[n], values[n])
			value.Text = l.isolated(value.Text)
			pieces = append(pieces, value)
		}
	}
	return pieces
}

// value writes in this language what an English sentence has in a placeholder.
func (l *Locale) value(kind valueKind, english string) Piece {
	switch kind {
	case verbatimValue:
		return Piece{Text: english}
	case textValue:
		return Piece{Text: l.Text(english), English: l.messages[english] == "" && !l.IsEnglish()}
	case dateValue:
		if day, err := time.Parse(time.DateOnly, english); err == nil {
			return Piece{Text: l.Date(day)}
		}
		return Piece{Text: english}
	}
	digits, _, _ := strings.Cut(english, " ")
	n, err := strconv.ParseInt(strings.ReplaceAll(digits, ",", ""), 10, 64)
	switch {
	case err != nil:
		return Piece{Text: english}
	case kind == numberValue:
		return Piece{Text: l.Number(n)}
	}
	return Piece{Text: l.Counted(n, string(kind)), English: l.Lacks(string(kind))}
}

// PlainSentences is Sentences for where no part can be marked. It also returns the code of the text's language.
func (l *Locale) PlainSentences(english string) (text, code string) {
	pieces := l.Sentences(english)
	if len(pieces) == 1 && pieces[0].English {
		return english, English
	}
	var joined strings.Builder
	for _, piece := range pieces {
		joined.WriteString(piece.Text)
	}
	return joined.String(), l.Code
}
