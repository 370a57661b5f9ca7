package sitefiles

import (
	"bytes"
	"cmp"
	"html"
	"net/url"
	"slices"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/oaiscout/oaiscout/internal/textfile"
)

// Where the portal serves pages and images.
const (
	PagesPath  = "/pages/"
	ImagesPath = "/pages/images/"
)

// Page is one Markdown file.
type Page struct {
	Slug     string // the file's name without ".md" and any language
	Language string // "de" for about.de.md; "" if the name gives none
	Title    string // its first top-level heading, or else its slug
	HTML     string // safe to embed, with an h1; its links are relative to PagesPath
}

// Path returns the page's address in the portal.
func (p *Page) Path() string { return PagesPath + url.PathEscape(p.Slug) }

// newMarkdown leaves out the parsers of raw HTML, so that tags are shown as text and nothing is dropped.
func newMarkdown() goldmark.Markdown {
	blocks := slices.DeleteFunc(parser.DefaultBlockParsers(), func(p util.PrioritizedValue) bool {
		return p.Value == parser.NewHTMLBlockParser()
	})
	inlines := slices.DeleteFunc(parser.DefaultInlineParsers(), func(p util.PrioritizedValue) bool {
		return p.Value == parser.NewRawHTMLParser()
	})
	return goldmark.New(
		goldmark.WithParser(parser.NewParser(
			parser.WithBlockParsers(blocks...), parser.WithInlineParsers(inlines...),
			parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...), parser.WithAutoHeadingID(),
		)),
		// The Content-Security-Policy would block the default, an inline style.
		goldmark.WithExtensions(extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute))),
	)
}

func (l *loader) addPage(filename string, source []byte) error {
	slug, language := l.versionOf(filename)
	if len(bytes.TrimSpace(source)) == 0 {
		return faultAt(1, "the page is empty")
	}
	markdown := newMarkdown()
	document := markdown.Parser().Parse(text.NewReader(source))
	page := Page{Slug: slug, Language: language}
	err := ast.Walk(document, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		if heading, ok := node.(*ast.Heading); ok && heading.Level == 1 && page.Title == "" {
			page.Title = strings.TrimSpace(html.UnescapeString(plainText(heading, source)))
		}
		return ast.WalkContinue, l.relink(node, source)
	})
	if err != nil {
		return err
	}
	var body strings.Builder
	if page.Title == "" {
		page.Title = slug
		body.WriteString("<h1>" + html.EscapeString(slug) + "</h1>\n")
	}
	if err := markdown.Renderer().Render(&body, source, document); err != nil {
		return faultAt(1, "%v", err)
	}
	page.HTML = body.String()
	l.site.Pages = append(l.site.Pages, page)
	return nil
}

// relink checks a link or a picture. Addresses in the portal become relative, so that they work under a path prefix.
func (l *loader) relink(node ast.Node, source []byte) error {
	line := func() int { return textfile.LineAt(source, max(node.Pos(), 0)) }
	switch node := node.(type) {
	case *ast.Link:
		address, err := l.resolve(string(node.Destination), line())
		if strings.HasPrefix(address, "/") {
			address = ".." + address
		}
		node.Destination = []byte(address)
		return err
	case *ast.AutoLink:
		if node.AutoLinkType == ast.AutoLinkURL {
			_, err := l.resolve(string(node.URL(source)), line())
			return err
		}
	case *ast.Image:
		name := string(node.Destination)
		unescaped, _ := url.PathUnescape(name) // "" if the name has a percent sign of its own
		key, err := l.addImage(cmp.Or(unescaped, name), line())
		node.Destination = []byte(".." + ImagesPath + key)
		return err
	}
	return nil
}

func plainText(node ast.Node, source []byte) string {
	if leaf, ok := node.(*ast.Text); ok {
		return string(util.UnescapePunctuations(leaf.Value(source)))
	}
	var all strings.Builder
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		all.WriteString(plainText(child, source))
	}
	return all.String()
}
