package app

import (
	"context"
	"encoding/json"
	"io"
	"iter"
	"maps"
	"net/http"
	"net/url"
	"slices"

	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/catalogue/export"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/serve/api"
)

const exportPath = "/control/records"

// ExportRecords writes the live records of a selection of works, in one of the kinds of package export.
// references name sources, which narrow the selection.
func ExportRecords(
	ctx context.Context, client *control.Client, kind string, selection url.Values, references []string, w io.Writer,
) error {
	parameters := url.Values{"as": {kind}, "view": {query.Works.String()}}
	maps.Copy(parameters, selection)
	if len(references) > 0 {
		sources, err := Sources.Run(ctx, client, references, nil)
		if err != nil {
			return err
		}
		for _, source := range sources {
			parameters.Add(string(query.FacetSource), string(source.ID))
		}
	}
	return client.Get(ctx, exportPath+"?"+parameters.Encode(), w)
}

func (a *App) serveExport(w http.ResponseWriter, r *http.Request) {
	records, err := a.selectedRecords(r.Context(), r.URL.Query())
	if err != nil {
		w.WriteHeader(http.StatusBadRequest)
		_ = json.NewEncoder(w).Encode(api.NewProblem(http.StatusBadRequest, err.Error())) // the caller may have gone
		return
	}
	kind, err := export.Find(r.FormValue("as"))
	if err == nil {
		err = kind.Write(w, records)
	}
	if err != nil {
		a.config.Log.Warn("an export ended early", "cause", err)
		panic(http.ErrAbortHandler) // so that the caller cannot take the output as complete
	}
}

// selectedRecords reads whole sources from the store, so that they can be exported even if the index cannot be opened.
func (a *App) selectedRecords(ctx context.Context, params url.Values) (iter.Seq2[*catalogue.Record, error], error) {
	selection, err := query.ParseSelection(params)
	if err != nil {
		return nil, err
	}
	others := selection.Values()
	sources := others[string(query.FacetSource)]
	others.Del("view")
	others.Del(string(query.FacetSource))
	if len(others) == 0 {
		return ofSources(a.catalogue.Records(0), sources), nil
	}
	request, err := selection.Request()
	if err != nil {
		return nil, err
	}
	if err := a.syncWorkSearch(ctx); err != nil {
		return nil, err
	}
	// Run the search before any output is written, so that its error can still be reported.
	request.Limit = 0
	_, err = a.works.Search(ctx, request)
	return a.works.Records(ctx, request), err
}

// ofSources leaves out the records that none of the sources brings, unless no source is named.
func ofSources(records iter.Seq2[*catalogue.Record, error], sources []string) iter.Seq2[*catalogue.Record, error] {
	named := func(id catalogue.SourceID) bool { return len(sources) == 0 || slices.Contains(sources, string(id)) }
	return func(yield func(*catalogue.Record, error) bool) {
		for record, err := range records {
			if (err != nil || slices.ContainsFunc(record.Sources, named)) && !yield(record, err) {
				return
			}
		}
	}
}
