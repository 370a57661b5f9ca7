package views

import (
	"context"
	"io"
	"strings"
	"sync"

	"github.com/a-h/templ"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// markup writes the few pieces that a results page repeats some two hundred times, at a fraction of what a templ
// component costs. All else belongs in a template.
type markup struct{ html []byte }

// pattern is HTML in which each % stands for a text. Being a type of its own, it takes constants but no variables.
type pattern string

var markups = sync.Pool{New: func() any { return new(markup) }}

// written makes a component of a function that writes markup.
func written(write func(ctx context.Context, m *markup)) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		m := markups.Get().(*markup)
		defer markups.Put(m)
		m.html = m.html[:0]
		write(ctx, m)
		_, err := w.Write(m.html)
		return err
	})
}

// add writes a pattern with its texts escaped. One in an attribute must stand in quotes, and a URL must be our own.
func (m *markup) add(html pattern, texts ...string) {
	rest := string(html)
	for _, text := range texts {
		at := strings.IndexByte(rest, '%')
		m.html = append(m.html, rest[:at]...)
		m.text(text)
		rest = rest[at+1:]
	}
	m.html = append(m.html, rest...)
}

var escapes = [256]string{'&': "&amp;", '<': "&lt;", '>': "&gt;", '"': "&#34;", '\'': "&#39;"}

func (m *markup) text(text string) {
	start := 0
	for i := range len(text) {
		if c := text[i]; c <= '>' && escapes[c] != "" {
			m.html = append(append(m.html, text[start:i]...), escapes[c]...)
			start = i + 1
		}
	}
	m.html = append(m.html, text[start:]...)
}

// Write takes the HTML of a component.
func (m *markup) Write(html []byte) (int, error) {
	m.html = append(m.html, html...)
	return len(html), nil
}

// component takes one that fails only if its writer does.
func (m *markup) component(ctx context.Context, c templ.Component) { _ = c.Render(ctx, m) }

func (m *markup) marked(fragments []query.Fragment) {
	for _, fragment := range fragments {
		if fragment.Match {
			m.add("<mark>%</mark>", fragment.Text)
		} else {
			m.text(fragment.Text)
		}
	}
}

// marked shows fragments as one text. A template may put a space between two nodes, but a match can end within a word.
func marked(fragments []query.Fragment) templ.Component {
	return written(func(_ context.Context, m *markup) { m.marked(fragments) })
}
