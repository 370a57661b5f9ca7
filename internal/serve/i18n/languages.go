package i18n

import (
	"cmp"
	"embed"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"go.yaml.in/yaml/v4"
	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
)

//go:embed languages/*.yaml
var files embed.FS

// complete is a built-in language that has every message, and so tells which exist.
const complete = "de"

// Languages is all that a portal speaks. Add must not be called once it is in use.
type Languages struct {
	locales []*Locale // English first
	matcher language.Matcher
}

// Builtin returns the shared built-in languages, which nobody may add to.
var Builtin = sync.OnceValues(Load)

// Load reads the built-in languages anew.
func Load() (*Languages, error) {
	all := &Languages{}
	for _, code := range []string{English, complete, "el", "es", "fa", "pt"} {
		text, err := files.ReadFile("languages/" + code + ".yaml")
		if err == nil {
			err = all.Add(code, text)
		}
		if err != nil {
			return nil, fmt.Errorf("languages/%s.yaml:%w", code, err)
		}
	}
	return all, nil
}

// All lists the languages.
func (all *Languages) All() []*Locale { return all.locales }

// Match returns the best language for a code or an Accept-Language header, or nil if none fits.
func (all *Languages) Match(wanted string) *Locale {
	tags, _, err := language.ParseAcceptLanguage(wanted)
	if err != nil || len(tags) == 0 {
		return nil
	}
	if _, i, confidence := all.matcher.Match(tags...); confidence >= language.High {
		return all.locales[i]
	}
	return nil
}

func (all *Languages) find(code string) *Locale {
	if i := slices.IndexFunc(all.locales, func(l *Locale) bool { return l.Code == code }); i >= 0 {
		return all.locales[i]
	}
	return nil
}

// Add reads a language's file, over whatever is known of that language. Its error reads "line: cause".
func (all *Languages) Add(code string, text []byte) error {
	tag, err := language.Parse(code)
	if err != nil {
		return fmt.Errorf("1: the file must be named after a language's code, such as fr.yaml, and %q is none", code)
	}
	var document yaml.Node
	if err := yaml.Unmarshal(text, &document); err != nil {
		if fault, ok := errors.AsType[*yaml.LoadError](err); ok {
			return fmt.Errorf("%d: this is not valid YAML: %s", fault.Mark.Line, fault.Message)
		}
		return fmt.Errorf("1: this is not valid YAML: %w", err)
	}
	if len(document.Content) == 0 {
		return errors.New("1: the file is empty")
	}
	reference, l := all.find(complete), all.find(tag.String())
	if l == nil {
		l = newLocale(tag)
		all.locales = append(all.locales, l)
	}
	tags := make([]language.Tag, len(all.locales))
	for i, locale := range all.locales {
		tags[i] = locale.tag
	}
	all.matcher = language.NewMatcher(tags)
	err = eachPair(document.Content[0], func(key, value *yaml.Node) error { return l.read(key, value, reference) })
	if reference != nil && !l.IsEnglish() {
		l.findGaps(reference)
	}
	return err
}

func (l *Locale) findGaps(reference *Locale) {
	l.lacking = map[string]bool{}
	for english := range reference.messages {
		if l.messages[english] == "" {
			l.lacking[english] = true
		}
	}
	for template := range reference.sentences {
		if l.sentences[template] == "" {
			l.lacking[template] = true
		}
	}
	for noun := range reference.counts {
		if l.counts[noun] == nil && l.messages[noun] == "" {
			l.lacking[noun] = true
		}
	}
}

func eachPair(node *yaml.Node, use func(key, value *yaml.Node) error) error {
	if node.Kind != yaml.MappingNode {
		return fmt.Errorf(`%d: expected "key: value"`, node.Line)
	}
	for pair := range slices.Chunk(node.Content, 2) {
		if err := use(pair[0], pair[1]); err != nil {
			return err
		}
	}
	return nil
}

// read takes one top-level key. If there is a reference, only what that has may be translated.
func (l *Locale) read(key, value *yaml.Node, reference *Locale) error {
	if reference == nil {
		reference = &Locale{}
	}
	switch key.Value {
	case "name":
		l.Name = cmp.Or(value.Value, l.Name)
	case "direction":
		if value.Value != "ltr" && value.Value != "rtl" {
			return fmt.Errorf("%d: direction must be ltr or rtl", value.Line)
		}
		l.rightToLeft = value.Value == "rtl"
	case "date":
		for _, part := range []string{"{day}", "{month}", "{year}"} {
			if !strings.Contains(strings.ReplaceAll(value.Value, "{monthName}", "{month}"), part) {
				return fmt.Errorf("%d: date must be a text in quotes that holds %s", value.Line, part)
			}
		}
		l.date.pattern = value.Value
	case "months":
		var names []string
		if err := value.Decode(&names); err != nil || len(names) != 12 {
			return fmt.Errorf("%d: months must be a list of twelve names", value.Line)
		}
		l.date.months = names
	case "calendar":
		if value.Value != "gregorian" && value.Value != "solar-hijri" {
			return fmt.Errorf("%d: calendar must be gregorian or solar-hijri", value.Line)
		}
		l.date.solarHijri = value.Value == "solar-hijri"
	case "comma":
		l.comma = cmp.Or(value.Value, l.comma)
	case "counts":
		return eachPair(value, func(noun, forms *yaml.Node) error {
			if reference.counts != nil && reference.counts[noun.Value] == nil {
				return fmt.Errorf("%d: the portal counts nothing by the name %q", noun.Line, noun.Value)
			}
			return l.readCount(noun, forms)
		})
	case "messages":
		return readTexts(value, l.messages, reference.messages)
	case "sentences":
		return readTexts(value, l.sentences, reference.sentences)
	case "links": // the operator's own labels, which no reference has
		return readTexts(value, l.messages, nil)
	default:
		return fmt.Errorf("%d: unknown key %q; the keys are name, direction, date, months, calendar, comma, "+
			"counts, messages, sentences and links", key.Line, key.Value)
	}
	return nil
}

var pluralForms = map[string]plural.Form{
	"zero": plural.Zero, "one": plural.One, "two": plural.Two, "few": plural.Few, "many": plural.Many, "other": plural.Other,
}

func (l *Locale) readCount(noun, node *yaml.Node) error {
	forms := map[plural.Form]string{}
	l.counts[noun.Value] = forms
	err := eachPair(node, func(name, text *yaml.Node) error {
		form, known := pluralForms[name.Value]
		if !known || !strings.Contains(text.Value, "{0}") {
			return fmt.Errorf("%d: a count takes zero, one, two, few, many and other, each with {0}", name.Line)
		}
		forms[form] = text.Value
		return nil
	})
	if err == nil && forms[plural.Other] == "" {
		return fmt.Errorf("%d: a count needs the form other", noun.Line)
	}
	return err
}

var placeholder = regexp.MustCompile(`\{\d\}|</?\d>`)

// withoutKinds turns {0:date} into {0}.
func withoutKinds(template string) string { return valuePlaceholder.ReplaceAllString(template, "{$1}") }

func placeholders(text string) []string {
	return slices.Sorted(slices.Values(placeholder.FindAllString(withoutKinds(text), -1)))
}

// readTexts reads translations by their English. If some are known, it takes only those, with or without their kinds.
func readTexts(node *yaml.Node, into, known map[string]string) error {
	spelt := map[string]string{}
	for english := range known {
		spelt[withoutKinds(english)] = english
	}
	return eachPair(node, func(english, translation *yaml.Node) error {
		key := english.Value
		if known != nil {
			key = spelt[withoutKinds(key)]
		}
		switch wanted := placeholders(key); {
		case key == "":
			return fmt.Errorf("%d: the portal has no such text as %q", english.Line, english.Value)
		case translation.Value == "":
			return fmt.Errorf("%d: the translation must be a text in quotes", english.Line)
		case !slices.Equal(wanted, placeholders(translation.Value)):
			return fmt.Errorf("%d: the translation must have the same placeholders as the English: %s",
				english.Line, cmp.Or(strings.Join(wanted, " "), "none"))
		}
		into[key] = withoutKinds(translation.Value)
		return nil
	})
}
