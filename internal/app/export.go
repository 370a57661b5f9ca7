package app

import (
	"bytes"
	"cmp"
	"context"
	"net/url"

	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/curation/bag/export"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/serve/public"
)

// Export writes what a search matches as a bag's export, without making a bag.
const Export control.Command[ExportRequest, none, Exported] = "export"

// ExportRequest says what to export, and how.
type ExportRequest struct {
	Selection url.Values
	Whole     bool // whole repositories, even where sets match
	Kind      string
	Schedule  export.Schedule
}

// Exported is the file, with what it holds.
type Exported struct {
	File       []byte
	Tally      bag.Tally
	Suggestion string // another spelling, if nothing matched
}

func (a *App) export(ctx context.Context, request ExportRequest, _ func(none)) (exported Exported, err error) {
	kind, kindErr := export.Find(request.Kind)
	selection, selectionErr := query.ParseSelection(request.Selection)
	if err := cmp.Or(kindErr, selectionErr, a.searcher.Sync(ctx)); err != nil {
		return exported, err
	}
	contents, err := a.matches(ctx, selection, request.Whole)
	if err == nil && len(contents.Items) == 0 {
		exported.Suggestion, err = a.searcher.Suggest(ctx, selection)
	}
	if err != nil {
		return exported, err
	}
	var file bytes.Buffer
	err = kind.Write(&file, contents, export.Options{Schedule: request.Schedule})
	exported.File, exported.Tally = file.Bytes(), contents.Tally()
	return exported, err
}

// matches returns what a bag would hold after "Add all matches", or after "Add whole repositories".
func (a *App) matches(ctx context.Context, selection query.Selection, whole bool) (*bag.Contents, error) {
	request, err := a.searcher.RequestFor(ctx, selection)
	if err != nil {
		return nil, err
	}
	bags := bag.New(a.store.Bags(), public.NewReader(a.store, false), a.searcher)
	check := bags.CheckMatches
	if whole {
		check = bags.CheckResult
	}
	items, err := check(ctx, request)
	if err != nil {
		return nil, err
	}
	return bags.Preview(items)
}
