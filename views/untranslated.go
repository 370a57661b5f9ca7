package views

import (
	"bytes"
	"context"
	"io"
	"slices"
	"strings"

	"github.com/a-h/templ"
	"golang.org/x/net/html"

	"github.com/oaiscout/oaiscout/internal/serve/i18n"
)

// A message does not know whether it will stand in an element or in an attribute. So one that an operator's language
// lacks is put between two of Unicode's noncharacters, and MarkEnglish turns these into markup.
const englishStart, englishEnd = "\uFDD0", "\uFDD1"

var withoutFlags = strings.NewReplacer(englishStart, "", englishEnd, "")

// flagIf flags a text as English. Only what goes through MarkEnglish or Unflagged may be flagged.
func flagIf(isEnglish bool, text string) string {
	if isEnglish {
		return englishStart + withoutFlags.Replace(text) + englishEnd
	}
	return text
}

// Unflagged prepares a translated message for use outside a page. It also returns the code of its language.
func Unflagged(ctx context.Context, message string) (text, code string) {
	if strings.HasPrefix(message, englishStart) {
		return withoutFlags.Replace(message), i18n.English
	}
	return withoutFlags.Replace(message), i18n.From(ctx).Code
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
		document, err := html.Parse(&flagged)
		if err != nil {
			return err
		}
		resolveFlags(document, "", "")
		return html.Render(w, document)
	})
}

// resolveFlags replaces the flags in and under an element. An attribute can only be marked by its element, whose
// content must then be marked back: inherited is the language that the parent declares, and meant that of its content.
func resolveFlags(element *html.Node, inherited, meant string) {
	own := slices.IndexFunc(element.Attr, func(a html.Attribute) bool { return a.Key == "lang" })
	if own >= 0 {
		meant = element.Attr[own].Val
	}
	declared := meant
	if dropOwnFlags(element) {
		declared = i18n.English
	}
	if own >= 0 {
		element.Attr[own].Val = declared
	} else if declared != inherited {
		element.Attr = append(element.Attr, html.Attribute{Key: "lang", Val: declared})
	}
	for _, child := range slices.Collect(element.ChildNodes()) {
		if child.Type == html.ElementNode {
			resolveFlags(child, declared, meant)
		} else if child.Type == html.TextNode && holdsSpans(element) {
			markText(child, declared, meant)
		}
	}
}

func holdsSpans(element *html.Node) bool {
	return element.Namespace == "" && !slices.Contains([]string{"title", "option", "textarea", "script"}, element.Data)
}

// dropOwnFlags removes the flags that no span can replace, and reports whether there were any.
func dropOwnFlags(element *html.Node) (found bool) {
	drop := func(text *string) {
		found = found || strings.Contains(*text, englishStart)
		*text = withoutFlags.Replace(*text)
	}
	for i := range element.Attr {
		drop(&element.Attr[i].Val)
	}
	if !holdsSpans(element) {
		for child := range element.ChildNodes() {
			drop(&child.Data)
		}
	}
	return found
}

// markText replaces a text by its runs, with a span around each whose language is not the declared one.
func markText(text *html.Node, declared, meant string) {
	insert := func(run, language string) {
		node := &html.Node{Type: html.TextNode, Data: withoutFlags.Replace(run)}
		if language != declared && strings.TrimSpace(run) != "" {
			span := &html.Node{Type: html.ElementNode, Data: "span"}
			span.Attr = []html.Attribute{{Key: "lang", Val: language}, {Key: "dir", Val: "auto"}}
			span.AppendChild(node)
			node = span
		}
		text.Parent.InsertBefore(node, text)
	}
	for rest := text.Data; rest != ""; {
		var before, english string
		before, rest, _ = strings.Cut(rest, englishStart)
		english, rest, _ = strings.Cut(rest, englishEnd)
		insert(before, meant)
		insert(english, i18n.English)
	}
	text.Parent.RemoveChild(text)
}
