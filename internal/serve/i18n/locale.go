// Package i18n puts the portal's text into a visitor's language.
//
// A message is known by its English wording, with {0}, {1}… for what varies. Plural rules,
// numbers, and the names of languages and countries are CLDR's, through x/text.
package i18n

import (
	"cmp"
	"context"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
	"golang.org/x/text/language/display"
	"golang.org/x/text/message"
	"golang.org/x/text/number"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// English is the code of the language in which messages are written.
const English = "en"

// Locale is one language. It is safe for concurrent use once its Languages is complete.
type Locale struct {
	Code, Name string // the name is in the language itself

	tag         language.Tag
	rightToLeft bool
	date        dateFormat
	comma       string                            // between the items of a list
	counts      map[string]map[plural.Form]string // by English noun
	messages    map[string]string
	sentences   map[string]string
	lacking     map[string]bool // the messages, sentences and counted nouns that an operator's language leaves out
	patterns    func() []pattern
	printer     *message.Printer
	small       func() []string // the numbers that pages show most
}

func newLocale(tag language.Tag) *Locale {
	l := &Locale{
		Code: tag.String(), Name: cmp.Or(display.Self.Name(tag), tag.String()), tag: tag,
		date: dateFormat{pattern: "{year}-{month}-{day}"}, comma: ", ",
		counts: map[string]map[plural.Form]string{}, messages: map[string]string{}, sentences: map[string]string{},
		printer: message.NewPrinter(tag),
	}
	l.patterns = sync.OnceValue(l.compilePatterns)
	l.small = sync.OnceValue(func() []string {
		numbers := make([]string, 1000)
		for n := range numbers {
			numbers[n] = l.printer.Sprintf("%d", n)
		}
		return numbers
	})
	return l
}

type contextKey struct{}

var plainEnglish = newLocale(language.English)

// With returns a context in which pages are written in a language.
func With(ctx context.Context, l *Locale) context.Context {
	return context.WithValue(ctx, contextKey{}, l)
}

// From returns a context's language, which is English unless With has set one.
func From(ctx context.Context) *Locale {
	if l, ok := ctx.Value(contextKey{}).(*Locale); ok {
		return l
	}
	return plainEnglish
}

// IsEnglish reports whether English text needs no mark on a page in this language.
func (l *Locale) IsEnglish() bool { return l.Code == English }

// HasGaps reports whether some of the portal's text stays English in this language.
func (l *Locale) HasGaps() bool { return len(l.lacking) > 0 }

// Lacks reports whether a message, or a noun that is counted, stays English in this language.
func (l *Locale) Lacks(english string) bool { return l.lacking[english] }

// Base returns the language's code without a region or a script.
func (l *Locale) Base() string {
	base, _, _ := strings.Cut(l.Code, "-")
	return base
}

// Direction returns the value of HTML's dir attribute.
func (l *Locale) Direction() string {
	if l.rightToLeft {
		return "rtl"
	}
	return "ltr"
}

// Text translates a message, and fills in its placeholders. One with no translation stays English.
func (l *Locale) Text(english string, args ...string) string {
	text := cmp.Or(l.messages[english], english)
	if len(args) == 0 {
		return text
	}
	return l.fill(text, args)
}

func (l *Locale) fill(text string, args []string) string {
	var filled strings.Builder
	for {
		before, rest, found := strings.Cut(text, "{")
		filled.WriteString(before)
		if !found {
			return filled.String()
		}
		if len(rest) < 2 || rest[1] != '}' || int(rest[0]-'0') >= len(args) {
			filled.WriteByte('{')
			text = rest
			continue
		}
		filled.WriteString(l.isolated(args[rest[0]-'0']))
		text = rest[2:]
	}
}

// isolated lets a name, a URL or a number keep its own order in a right-to-left text.
func (l *Locale) isolated(value string) string {
	if l.rightToLeft {
		return "\u2068" + value + "\u2069"
	}
	return value
}

// Comma returns what stands between the items of a list.
func (l *Locale) Comma() string { return l.comma }

// Number writes a whole number with the language's digits and separators.
func (l *Locale) Number(n int64) string {
	if l.IsEnglish() {
		return registry.Number(n)
	}
	if small := l.small(); n >= 0 && n < int64(len(small)) {
		return small[n]
	}
	return l.printer.Sprintf("%d", n)
}

// Counted writes a number with a noun, which is named in the English singular.
func (l *Locale) Counted(n int64, noun string) string {
	forms := l.counts[noun]
	if forms == nil {
		return l.Number(n) + " " + registry.Plural(n, noun)
	}
	const largest = 10_000_000 // MatchPlural takes a larger number by its remainder
	operand := max(n, -n)
	if operand >= largest {
		operand = largest/10 + operand%(largest/10)
	}
	form := plural.Cardinal.MatchPlural(l.tag, int(operand), 0, 0, 0, 0)
	return strings.Replace(cmp.Or(forms[form], forms[plural.Other]), "{0}", l.Number(n), 1)
}

// Percent writes a whole percentage.
func (l *Locale) Percent(n int) string { return l.printer.Sprint(number.Percent(float64(n) / 100)) }

// Digits puts the language's own digits into a year or a time of day.
func (l *Locale) Digits(text string) string {
	zero, _ := utf8.DecodeRuneInString(l.Number(0))
	return strings.Map(func(r rune) rune {
		if '0' <= r && r <= '9' {
			return zero + r - '0'
		}
		return r
	}, text)
}

// LanguageName returns the name of the language with an ISO 639 code, or "".
func (l *Locale) LanguageName(code string) string {
	base, err := language.ParseBase(code)
	if namer := display.Languages(l.tag); err == nil && namer != nil {
		return namer.Name(base)
	}
	return ""
}

// CountryName returns the name of the country with an ISO 3166-1 code, or "".
func (l *Locale) CountryName(code string) string {
	region, err := language.ParseRegion(code)
	if namer := display.Regions(l.tag); err == nil && namer != nil {
		return namer.Name(region)
	}
	return ""
}
