package views

import (
	"cmp"
	"context"
	"html"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/a-h/templ"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/i18n"
)

// t translates a message, and fills in its placeholders {0}, {1}…
func t(ctx context.Context, english string, args ...string) string {
	locale := i18n.From(ctx)
	return flagIf(locale.Lacks(english), locale.Text(english, args...))
}

// Translate is t for a handler, which names its page.
func Translate(ctx context.Context, english string, args ...string) string {
	return t(ctx, english, args...)
}

// commaList joins some items with the language's comma.
func commaList(ctx context.Context, items []string) string {
	return strings.Join(items, i18n.From(ctx).Comma())
}

// sentence shows English that was finished outside the views: translated if it is known, and else marked as English.
func sentence(english string) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		var markup strings.Builder
		for _, piece := range i18n.From(ctx).Sentences(english) {
			text := html.EscapeString(piece.Text)
			if piece.English {
				text = inEnglish(text)
			}
			markup.WriteString(text)
		}
		_, err := io.WriteString(w, markup.String())
		return err
	})
}

func inEnglish(markup string) string { return `<span lang="en" dir="ltr">` + markup + "</span>" }

// tooltip is sentence for an attribute.
func tooltip(ctx context.Context, english string) string {
	text, code := i18n.From(ctx).PlainSentences(english)
	return flagIf(i18n.From(ctx).HasGaps() && code == i18n.English, text)
}

// sentenceLanguage is the code of the language in which sentence and tooltip give a text.
func sentenceLanguage(ctx context.Context, english string) string {
	_, code := i18n.From(ctx).PlainSentences(english)
	return code
}

// say is t for a sentence with markup in it. Its children are the values: {0} stands
// for the first element, and <0>words</0> for that element, which is empty, around those words.
func say(english string) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		var children strings.Builder
		if err := templ.GetChildren(ctx).Render(templ.ClearChildren(ctx), &children); err != nil {
			return err
		}
		var pairs []string
		for i, element := range topElements(children.String()) {
			n, closing := strconv.Itoa(i), max(0, strings.LastIndex(element, "</"))
			pairs = append(pairs, "{"+n+"}", element, "&lt;"+n+"&gt;", element[:closing], "&lt;/"+n+"&gt;", element[closing:])
		}
		markup := inLanguage(ctx, english, strings.NewReplacer(pairs...).Replace)
		_, err := io.WriteString(w, markup+" ")
		return err
	})
}

// sayWithCode is t for a message in which backticks enclose code.
func sayWithCode(english string) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		_, err := io.WriteString(w, inLanguage(ctx, english, func(text string) string {
			return backticked.ReplaceAllString(text, `<code dir="ltr">$1</code>`)
		}))
		return err
	})
}

var backticked = regexp.MustCompile("`([^`]+)`")

// inLanguage translates a message, escapes it, and lets addMarkup put elements into it.
func inLanguage(ctx context.Context, english string, addMarkup func(string) string) string {
	locale := i18n.From(ctx)
	markup := addMarkup(html.EscapeString(locale.Text(english)))
	if locale.Lacks(english) {
		return inEnglish(markup)
	}
	return markup
}

// topElements cuts markup that templ has written, in which every < starts a tag, into its outermost elements.
func topElements(markup string) []string {
	var elements []string
	depth, start := 0, 0
	for at := range len(markup) {
		switch {
		case markup[at] != '<':
		case strings.HasPrefix(markup[at:], "</"):
			depth--
			if depth == 0 {
				elements = append(elements, markup[start:at+strings.IndexByte(markup[at:], '>')+1])
			}
		default:
			if depth == 0 {
				start = at
			}
			depth++
		}
	}
	return elements
}

// facetLabel returns the name of a facet's value in the page's language, or else the English label.
func facetLabel(ctx context.Context, facet query.Facet, value, label string) string {
	locale := i18n.From(ctx)
	switch facet {
	case query.FacetStatus:
		return t(ctx, cmp.Or(registry.Status(value).Label(), label)) // a filter without hits comes with no label
	case query.FacetVerdict:
		return t(ctx, cmp.Or(registry.Result(value).VerdictLabel(), label))
	case query.FacetType, query.FacetAccess, query.FacetLicence:
		return t(ctx, label)
	}
	if locale.IsEnglish() {
		return label
	}
	switch facet {
	case query.FacetAggregator, query.FacetConvention:
		return t(ctx, label)
	case query.FacetDeleted:
		return t(ctx, deletionPolicy(value))
	case query.FacetDecade:
		if first, err := strconv.Atoi(value); err == nil {
			return spanLabel(ctx, first, first+9)
		}
	case query.FacetDewey:
		return deweyLabel(ctx, value, label)
	case query.FacetLanguage:
		return cmp.Or(locale.LanguageName(value), label)
	case query.FacetCollection:
		return CollectionName(ctx, value, label)
	case query.FacetCountry:
		return cmp.Or(locale.CountryName(value), label)
	case query.FacetSubject, query.FacetArea:
		if concept := thesaurus.Builtin().Concept(value); concept != nil {
			return conceptName(locale, concept)
		}
	}
	return label
}

// deweyLabel translates a label that starts with its class's number.
func deweyLabel(ctx context.Context, number, label string) string {
	if name, numbered := strings.CutPrefix(label, number+" "); numbered {
		return number + " " + deweyName(ctx, number, name)
	}
	return label
}

// deweyName names a division by the thesaurus's concept of that number, and any other class by a message.
func deweyName(ctx context.Context, number, english string) string {
	if locale := i18n.From(ctx); !locale.IsEnglish() && !strings.HasSuffix(number, "xx") {
		if concept := thesaurus.Builtin().Classed(number); concept != nil {
			return conceptName(locale, concept)
		}
	}
	return t(ctx, english)
}

// conceptName is a concept's heading on a page that is not in English.
func conceptName(locale *i18n.Locale, concept *thesaurus.Concept) string {
	heading := concept.Heading(locale.Base())
	return flagIf(locale.HasGaps() && heading == concept.Heading(i18n.English), heading)
}

// CollectionName translates the name of a platform's collection. Any other keeps the name that it was given.
func CollectionName(ctx context.Context, slug, name string) string {
	software, ok := strings.CutSuffix(name, " repositories")
	if ok && strings.HasPrefix(slug, registry.PlatformPrefix) {
		return t(ctx, "{0} repositories", software)
	}
	return name
}

// subjectName is facetLabel for a subject that is known only by its English heading.
func subjectName(ctx context.Context, heading string) string {
	if locale := i18n.From(ctx); !locale.IsEnglish() {
		if concept := thesaurus.Builtin().Named(heading); concept != nil {
			return conceptName(locale, concept)
		}
	}
	return heading
}

func subjectNames(ctx context.Context, headings []string) []string {
	names := make([]string, len(headings))
	for i, heading := range headings {
		names[i] = subjectName(ctx, heading)
	}
	return names
}

// hitEvidence is Evidence.String in the page's language.
func hitEvidence(ctx context.Context, e query.Evidence) string {
	if i18n.From(ctx).IsEnglish() {
		return e.String()
	}
	var parts []string
	if e.Sets > 0 {
		parts = append(parts, counted(ctx, e.Sets, "set"))
	}
	if e.Records > 0 {
		records := counted(ctx, e.Records, "record")
		if e.CountedSets < e.Sets {
			parts = append(parts, t(ctx, "at least {0}", records))
		} else {
			parts = append(parts, t(ctx, "about {0}", records))
		}
	} else if e.Samples > 0 {
		parts = append(parts, counted(ctx, e.Samples, "sample"))
	}
	return strings.Join(parts, " · ")
}
