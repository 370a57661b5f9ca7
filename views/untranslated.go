package views

import (
	"bytes"
	"context"
	"io"
	"strings"

	"github.com/a-h/templ"
	"golang.org/x/net/html"

	"github.com/oaiscout/oaiscout/internal/serve/i18n"
)

// A message does not know whether it will stand in an element or in an attribute. So one that an operator's language
// lacks is put between two of Unicode's noncharacters, and MarkEnglish turns these into markup where markup may stand.
const englishStart, englishEnd = "\uFDD0", "\uFDD1"

var (
	flagsToMarkup = strings.NewReplacer(englishStart, `<span lang="en" dir="ltr">`, englishEnd, "</span>")
	withoutFlags  = strings.NewReplacer(englishStart, "", englishEnd, "")
)

// flagIf flags a text as English. Only what is rendered inside MarkEnglish may be flagged.
func flagIf(isEnglish bool, text string) string {
	if isEnglish {
		return englishStart + text + englishEnd
	}
	return text
}

// pageHeading is the title of a page, which its handler has translated if it could.
func pageHeading(ctx context.Context, p *Page) string {
	return flagIf(i18n.From(ctx).Lacks(p.Title), p.Title)
}

// MarkEnglish renders a page with lang="en" on the messages that its language lacks.
func MarkEnglish(page templ.Component) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		if !i18n.From(ctx).HasGaps() {
			return page.Render(ctx, w)
		}
		var flagged bytes.Buffer
		if err := page.Render(ctx, &flagged); err != nil {
			return err
		}
		_, err := io.WriteString(w, resolveFlags(&flagged))
		return err
	})
}

func resolveFlags(page io.Reader) string {
	var resolved strings.Builder
	tokens := html.NewTokenizer(page)
	spanless := 0 // how many of the open elements can hold no span
	for kind := tokens.Next(); kind != html.ErrorToken; kind = tokens.Next() {
		replacer := withoutFlags
		if kind == html.TextToken && spanless == 0 {
			replacer = flagsToMarkup
		}
		resolved.WriteString(replacer.Replace(string(tokens.Raw())))
		switch name, _ := tokens.TagName(); string(name) {
		case "title", "select", "textarea", "script", "svg":
			switch kind {
			case html.StartTagToken:
				spanless++
			case html.EndTagToken:
				spanless--
			}
		}
	}
	return resolved.String()
}
