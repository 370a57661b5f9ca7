package harvest

import (
	"context"
	"fmt"
	"iter"
	"log/slog"
	"net/http"
	"slices"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

const base = "http://a.example/oai"

var operator = registry.Origin{Kind: registry.OriginOperator}

// archive has seven sets, three to a page, and 28 records, five to a page. Record i is in set i modulo 7.
// Its name, the description of set s1 and those of all records hold the word TEXT.
func archive() *oaitest.Repository {
	return &oaitest.Repository{
		Name: "Archive TEXT", PageSize: 5, SetPageSize: 3,
		Sets: oaitest.List[oaitest.Set]{Len: 7, At: func(i int) oaitest.Set {
			set := oaitest.Set{Spec: fmt.Sprint("s", i), Name: fmt.Sprint("Collection ", i)}
			if i == 1 {
				set.Description = "About TEXT"
			}
			return set
		}},
		Records: oaitest.List[oaitest.Record]{Len: 28, At: func(i int) oaitest.Record {
			return oaitest.Record{
				Title: fmt.Sprint("Map ", i), Description: "Shows TEXT",
				Subjects: []string{fmt.Sprint("Harbour ", i%3)}, Sets: []string{fmt.Sprint("s", i%7)},
			}
		}},
	}
}

// world is a harvester with a real store and a network of its own.
type world struct {
	*testing.T
	*Harvester
	network *oaitest.Network
	store   *store.Store
	options Options
	events  []Event
}

func newWorld(t *testing.T) *world {
	db, err := store.Open(t.TempDir(), slog.New(slog.DiscardHandler))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { db.Close() })
	w := &world{T: t, network: &oaitest.Network{}, store: db, options: DefaultOptions()}
	w.options.Delay = 0
	w.restart(w.network)
	return w
}

// restart plays a new process on the same store. A nil transport is the real one.
func (w *world) restart(transport http.RoundTripper) {
	var err error
	client := fetch.New(fetch.Config{Transport: transport, RetryWait: time.Microsecond})
	w.Harvester, err = New(Config{Store: w.store, Client: client, DiskPoll: time.Millisecond})
	w.must(err)
}

func (w *world) must(err error) {
	w.Helper()
	if err != nil {
		w.Fatal(err)
	}
}

func (w *world) run(targets ...Target) Summary {
	w.Helper()
	summary, err := w.runIn(w.Context(), targets, func(Event) {})
	w.must(err)
	return summary
}

func (w *world) runIn(ctx context.Context, targets []Target, watch func(Event)) (Summary, error) {
	w.events = nil
	return w.Harvester.Run(ctx, targets, w.options, func(event Event) {
		w.events = append(w.events, event)
		watch(event)
	})
}

// visit harvests a URL as the operator would, and returns what is stored.
func (w *world) visit(url string) *registry.Repository {
	w.Helper()
	w.run(Targets(operator, url)...)
	return w.stored(url)
}

func (w *world) stored(url string) *registry.Repository {
	w.Helper()
	repository, err := w.store.Lookup(url)
	w.must(err)
	return repository
}

func (w *world) registered() (urls []string) {
	for _, repository := range collect(w, w.store.Repositories()) {
		urls = append(urls, repository.BaseURL)
	}
	return slices.Sorted(slices.Values(urls))
}

func collect[T any](w *world, all iter.Seq2[T, error]) (values []T) {
	w.Helper()
	for value, err := range all {
		w.must(err)
		values = append(values, value)
	}
	return values
}

func (w *world) equal(what string, want, got any) {
	w.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		w.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func warns(repository *registry.Repository, code string) bool {
	return slices.ContainsFunc(repository.Warnings, func(w registry.Warning) bool { return w.Code == code })
}

// redirect keeps the request's arguments.
func redirect(status int, to string) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		http.Redirect(w, r, to+"?"+r.URL.RawQuery, status)
	})
}
