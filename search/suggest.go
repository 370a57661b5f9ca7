package search

import (
	"context"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// Suggest respells the words of the search box that occur nowhere. It returns ""
// unless the respelled words, with the rest of the selection, find something.
func (s *Searcher) Suggest(ctx context.Context, selection query.Selection) (string, error) {
	if selection.CQL != "" || query.CheckLength(selection.Words) != nil {
		return "", nil
	}
	return read(ctx, s.current, func(ctx context.Context, v *view) (string, error) {
		e := newEvaluation(ctx, v, selection.Target)
		defer e.Release()
		typed := selection.Words
		selection.Words = e.Respell(typed, selection.Fields())
		if selection.Words == typed {
			return "", e.Err()
		}
		request, scattered := selection.Scattered()
		if !scattered {
			var err error
			if request, err = selection.Request(); err != nil {
				return "", err
			}
		}
		if e.selectItems(request).Items.None() {
			return "", e.Err()
		}
		return selection.Words, e.Err()
	})
}
