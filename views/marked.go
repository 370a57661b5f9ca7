package views

import (
	"context"
	"html"
	"io"

	"github.com/a-h/templ"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// marked shows fragments as one text. It is not a template, since templ may put
// a space between two nodes, and a match can end in the middle of a word.
func marked(fragments []query.Fragment) templ.Component {
	return templ.ComponentFunc(func(_ context.Context, w io.Writer) error {
		for _, fragment := range fragments {
			pieces := [3]string{1: html.EscapeString(fragment.Text)}
			if fragment.Match {
				pieces[0], pieces[2] = "<mark>", "</mark>"
			}
			for _, piece := range pieces {
				if _, err := io.WriteString(w, piece); err != nil {
					return err
				}
			}
		}
		return nil
	})
}
