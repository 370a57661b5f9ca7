package search_test

import (
	"errors"
	"fmt"
	"net/url"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	rt "github.com/oaiscout/oaiscout/internal/testkit/registrytest"
	"github.com/oaiscout/oaiscout/search"
)

func TestMaskPastTheLimitIsRefused(t *testing.T) {
	r := rt.New(t)
	var words strings.Builder
	for i := range query.MaxExpansion + 1 {
		fmt.Fprint(&words, "w", i, " ")
	}
	r.Add(rt.Visit("http://a.example/oai", "Archive", rt.Set("a", "Words", words.String())))
	if total := run(t, r, request(t, "q=w1*")).Total; total != 1 {
		t.Errorf("a mask within the limit finds %d", total)
	}
	_, err := r.Searcher.Search(t.Context(), request(t, "q=w*"))
	if fault, ok := errors.AsType[*query.Error](err); !ok || fault.Code != query.CodeMaskTooWide {
		t.Errorf("a mask past the limit gives %v", err)
	}
}

// Its last words lie beyond the places that fit into a frequency.
func TestPlacesInALongAndRepetitiveValue(t *testing.T) {
	r := rt.New(t)
	r.Add(rt.Visit("http://a.example/oai", "Archive",
		rt.Set("a", "Noise", strings.Repeat("la ", 70_000)+"o'clock finale")))
	for cql, want := range map[string]int{
		`set.description adj "la la oclock finale^"`:                                1,
		`set.description adj "finale la"`:                                           0,
		`set.description = la prox/distance>69000/ordered set.description = finale`: 1,
		`set.description = la prox/distance>71000 set.description = la`:             0,
	} {
		request, err := query.Selection{CQL: cql}.Request()
		if err != nil {
			t.Fatal(err)
		}
		if total := run(t, r, request).Total; total != want {
			t.Errorf("%s finds %d, want %d", cql, total, want)
		}
	}
}

func TestPlacesThatDoNotPack(t *testing.T) {
	const chain = "a'b'c'd'e'f'g'h'i'j"
	set := rt.Set("odd", "before "+chain+" after", "")
	for i := range 1100 {
		set.Fields = append(set.Fields,
			registry.Field{Role: registry.RoleSubject, Value: fmt.Sprintf("first%d second%d", i, i)})
	}
	r := rt.New(t)
	r.Add(rt.Visit("http://a.example/oai", "Archive", set))
	for words, want := range map[string]int{
		`"first1099 second1099"`: 1, `"first1099 second75"`: 0, `"second1098 first1099"`: 0,
		`"before abcdefghij after"`: 1, `"abcdefghij c"`: 0,
	} {
		if got := run(t, r, request(t, "q="+url.QueryEscape(words))).Total; got != want {
			t.Errorf("%s finds %d, want %d", words, got, want)
		}
	}
}

func TestSearchBeforeSyncSaysSo(t *testing.T) {
	r := rt.New(t)
	_, err := search.New(r.Store, r.Indexer).Search(t.Context(), query.Request{})
	if !errors.Is(err, search.ErrStarting) {
		t.Errorf("got %v", err)
	}
}
