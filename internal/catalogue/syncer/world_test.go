package syncer

import (
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

const base = "http://a.example/oai"

var longAgo = time.Date(2020, time.January, 1, 0, 0, 0, 0, time.UTC)

// shelf is a repository that a test can change and break. It has ten records to a page, and the sets even and thirds.
type shelf struct {
	mu        sync.Mutex
	records   []oaitest.Record
	faults    []oaitest.Fault
	forgetful bool // keeps no deletions
	sent      int  // records with metadata
}

func newShelf(records int) *shelf {
	s := &shelf{}
	for i := range records {
		s.put(i, "first", longAgo.AddDate(0, 0, 3*i))
	}
	return s
}

func identifier(i int) string { return fmt.Sprintf("oai:a.example:%d.", i) }

func (s *shelf) put(i int, edition string, stamp time.Time) {
	title := fmt.Sprintf("Ledger n%d %s", i, edition)
	record := oaitest.Record{Identifier: identifier(i), Datestamp: stamp, Title: title}
	if i%2 == 0 {
		record.Sets = append(record.Sets, "even")
	}
	if i%3 == 0 {
		record.Sets = append(record.Sets, "thirds")
	}
	if at := s.index(i); at >= 0 {
		s.records[at] = record
	} else {
		s.records = append(s.records, record)
	}
}

func (s *shelf) index(i int) int {
	return slices.IndexFunc(s.records, func(r oaitest.Record) bool { return r.Identifier == identifier(i) })
}

func (s *shelf) delete(i int) {
	switch at := s.index(i); {
	case at < 0:
	case s.forgetful:
		s.records = slices.Delete(s.records, at, at+1)
	default:
		s.records[at].Deleted, s.records[at].Datestamp = true, time.Now()
	}
}

// titles gives the live records of some sets, or all.
func (s *shelf) titles(sets ...string) map[string]string {
	titles := map[string]string{}
	for _, record := range s.records {
		inSet := slices.ContainsFunc(sets, func(set string) bool { return slices.Contains(record.Sets, set) })
		if !record.Deleted && (inSet || len(sets) == 0) {
			titles[record.Identifier] = record.Title
		}
	}
	return titles
}

func (s *shelf) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	s.mu.Lock()
	defer s.mu.Unlock()
	repository := &oaitest.Repository{
		Name: "Shelf", PageSize: 10, Records: oaitest.Of(s.records...),
		Sets: oaitest.Of(oaitest.Set{Spec: "even", Name: "Even"}, oaitest.Set{Spec: "thirds", Name: "Thirds"}),
	}
	count := oaitest.Edit(func(_ *http.Request, a *oaitest.Answer) { s.sent += strings.Count(a.Body, "<metadata>") })
	oaitest.With(repository, append(slices.Clone(s.faults), count)...).ServeHTTP(w, r)
}

var serverError = oaitest.Respond(http.StatusInternalServerError, "Server error")

// failsOn breaks every answer that holds a text.
func failsOn(text string) oaitest.Fault {
	return oaitest.Edit(func(_ *http.Request, a *oaitest.Answer) {
		if strings.Contains(a.Body, text) {
			a.Status, a.Body = http.StatusInternalServerError, "Server error"
		}
	})
}

// downAfter lets so many requests through, and then fails.
func downAfter(requests int) oaitest.Fault {
	return oaitest.When(func(*http.Request) bool { requests--; return requests < 0 }, serverError)
}

func thirdPage(r *http.Request) bool {
	return oaitest.PageAt("ListRecords", 20)(r) || oaitest.PageAt("ListIdentifiers", 20)(r)
}

func ignoresDates(next http.Handler) http.Handler { return without(next, "from", "until") }

func ignoresSet(next http.Handler) http.Handler { return without(next, "set") }

func without(next http.Handler, arguments ...string) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		query := r.URL.Query()
		for _, name := range arguments {
			query.Del(name)
		}
		plain := r.Clone(r.Context())
		plain.URL.RawQuery, plain.Form = query.Encode(), nil
		next.ServeHTTP(w, plain)
	})
}

// world is a syncer with real stores and a network of its own, which has a shelf at base.
type world struct {
	*testing.T
	*Syncer
	network *oaitest.Network
	shelf   *shelf
	options Options
}

var quiet = slog.New(slog.DiscardHandler)

func newWorld(t *testing.T, records int) *world { return worldIn(t, t.TempDir(), records) }

func worldIn(t *testing.T, dir string, records int) *world {
	w := &world{T: t, network: &oaitest.Network{}, shelf: newShelf(records)}
	w.network.Handle(base, w.shelf)
	w.options.Harvest = harvest.DefaultOptions()
	w.options.Harvest.Delay = 0
	config := Config{Client: fetch.New(fetch.Config{Transport: w.network, RetryWait: 1}), CPUs: cpulimit.NewPool()}
	var err error
	config.Registry, err = store.Open(filepath.Join(dir, "store"), quiet)
	w.check(err)
	t.Cleanup(func() { w.check(config.Registry.Close()) })
	config.Catalogue, err = cataloguestore.Open(filepath.Join(dir, "catalogue"), quiet)
	w.check(err)
	t.Cleanup(func() { w.check(config.Catalogue.Close()) })
	config.Harvester, err = harvest.New(harvest.Config{Store: config.Registry, Client: config.Client})
	w.check(err)
	w.Syncer = New(config)
	return w
}

func (w *world) check(err error) {
	w.Helper()
	if err != nil {
		w.Fatal(err)
	}
}

func (w *world) same(what string, want, got any) {
	w.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		w.Fatalf("%s (-want +got):\n%s", what, diff)
	}
}

func (w *world) try(wanted Wanted) Addition {
	w.Helper()
	additions, err := w.Add(w.Context(), []Wanted{wanted}, w.options.Harvest)
	w.check(err)
	return additions[0]
}

func (w *world) add(url, set string) catalogue.SourceID {
	w.Helper()
	addition := w.try(Wanted{URL: url, Set: set, Origin: registry.Origin{Kind: registry.OriginOperator}})
	w.same("refusal", "", addition.Refusal)
	return addition.Source.ID
}

func (w *world) sources() []catalogue.Source {
	w.Helper()
	sources, err := w.Select(nil)
	w.check(err)
	return sources
}

// sync runs with the world's options, and returns the first source as it is afterwards.
func (w *world) sync(full bool) catalogue.Source {
	w.Helper()
	options := w.options
	options.Full, w.shelf.sent = full, 0
	_, err := w.Syncer.Run(w.Context(), w.sources(), options, nil)
	w.check(err)
	return w.sources()[0]
}

// interrupt ends a sync once it has stored so many pages. Each is synced to disk, so that is all that a kill does.
func (w *world) interrupt(full bool, pages int) {
	ctx, cancel := context.WithCancel(w.Context())
	defer cancel()
	options := w.options
	options.Full = full
	_, err := w.Syncer.Run(ctx, w.sources(), options, func(event Event) {
		if event.Kind == Page {
			pages--
		}
		if pages == 0 {
			cancel()
		}
	})
	if ctx.Err() == nil {
		w.check(err)
	}
}

func (w *world) titles() map[string]string {
	w.Helper()
	titles := map[string]string{}
	for record, err := range w.config.Catalogue.Records(0) {
		w.check(err)
		if _, twice := titles[record.Identifier]; twice {
			w.Fatalf("%s is there twice", record.Identifier)
		}
		titles[record.Identifier] = record.Normal.Title
	}
	return titles
}

func (w *world) wantInStep(sets ...string) {
	w.Helper()
	w.same("records", w.shelf.titles(sets...), w.titles())
}

func (w *world) wantStatus(source catalogue.Source, status registry.Status, reason string) {
	w.Helper()
	if source.Status != status || !strings.Contains(source.Reason, reason) {
		w.Fatalf("the source is %s (%s), not %s (%s)", source.Status, source.Reason, status, reason)
	}
}
