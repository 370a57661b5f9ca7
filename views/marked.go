package views

import (
	"context"
	"html"
	"io"

	"github.com/a-h/templ"

	"github.com/oaiscout/oaiscout/internal/query"
)

// marked shows fragments as one text. It is not a template, since templ may put
// a space between two nodes, and a match can end in the middle of a word.
func marked(fragments []query.Fragment) templ.Component {
	return templ.ComponentFunc(func(_ context.Context, w io.Writer) error {
		for _, fragment := range fragments {
			text := html.EscapeString(fragment.Text)
			if fragment.Match {
				text = "<mark>" + text + "</mark>"
			}
			if _, err := io.WriteString(w, text); err != nil {
				return err
			}
		}
		return nil
	})
}
