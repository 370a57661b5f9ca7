package app

import (
	"log/slog"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

func TestTheDemoRunsABag(t *testing.T) {
	a, _, err := openDemo(t.Context(), Config{Dir: t.TempDir(), Log: slog.New(slog.DiscardHandler)})
	if err != nil {
		t.Fatal(err)
	}
	defer a.Close()
	if err := a.syncWorkSearch(t.Context()); err != nil {
		t.Fatal(err)
	}
	results, err := a.works.Search(t.Context(), query.Request{Target: query.Works, Limit: query.MaxPerPage})
	if err != nil {
		t.Fatal(err)
	}
	var languages, joined []string
	for _, hit := range results.Hits {
		forms := hit.Work.Normal()
		if forms.Years != nil && len(forms.Types) > 0 {
			languages = append(languages, forms.Languages...)
		}
		if len(hit.Work.Copies) > 1 {
			joined = append(joined, forms.Title)
		}
	}
	slices.Sort(languages)
	if diff := cmp.Diff([]string{"de", "el", "en", "fa"}, slices.Compact(languages)); diff != "" {
		t.Errorf("the languages of the works with years and a type (-want +got):\n%s", diff)
	}
	slices.Sort(joined)
	want := []string{
		"A new and exact map of the northern ocean", "Europe divided into its kingdoms",
		"Peat bogs as stores of carbon", "Smugglers' routes on old charts",
		"The Atlantic trade winds, with the tracks of ships",
		"Το λιμάνι και ο φάρος", "Χάρτης του Αιγαίου πελάγους",
	}
	if diff := cmp.Diff(want, joined); diff != "" {
		t.Errorf("the works with several copies (-want +got):\n%s", diff)
	}
}
