package harvest

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func (w *world) cells() string {
	var names []string
	for _, cell := range collect(w, w.store.Cells(w.stored(base).ID)) {
		names = append(names, cell.Set+"/"+cell.Format)
	}
	return strings.Join(names, " ")
}

func TestMatrixFillsOverVisits(t *testing.T) {
	w := newWorld(t)
	site := archive()
	site.Sets.Len, site.Formats = 3, []oaitest.Format{oaitest.MODS()}
	w.network.Handle(base, site)
	for _, step := range []struct {
		samples int
		want    string
	}{
		{0, ""},
		{1, "/oai_dc"},
		{1, "/mods /oai_dc"},
		{3, "/mods /oai_dc s0/oai_dc s2/oai_dc"}, // s1 has a description
		{3, "/mods /oai_dc s0/mods s0/oai_dc s1/oai_dc s2/oai_dc"},
		{AllSamples, "/mods /oai_dc s0/mods s0/oai_dc s1/mods s1/oai_dc s2/mods s2/oai_dc"},
	} {
		w.options.Samples = step.samples
		w.equal("status", registry.StatusUp, w.visit(base).Status)
		w.equal(fmt.Sprint("cells after a visit of ", step.samples), step.want, w.cells())
	}

	// Once the matrix is full, visits refresh its stalest cells and change nothing else.
	w.options.Samples = 2
	full := w.stored(base)
	for range 7 {
		again := w.visit(base)
		w.equal("profile and date of change", []any{full.Profile, full.Modified}, []any{again.Profile, again.Modified})
	}
	for _, cell := range collect(w, w.store.Cells(full.ID)) {
		if cell.Visited.Before(full.LastVisit) {
			t.Errorf("%s/%s was not refreshed", cell.Set, cell.Format)
		}
	}

	site.Sets.Len, site.Formats = 1, nil
	w.equal("sets", 1, w.visit(base).SetCount)
	w.equal("cells after two sets and a format have gone", "/oai_dc s0/oai_dc", w.cells())
}

func TestCounts(t *testing.T) {
	deletedFirst := archive()
	deletedFirst.Records = oaitest.List[oaitest.Record]{Len: 262, At: func(i int) oaitest.Record {
		return oaitest.Record{Title: "Map", Deleted: i < 260}
	}}
	for _, c := range []struct {
		name       string
		site       http.Handler
		set        string
		count      registry.Count
		identifier string
		samples    int
	}{
		{"claimed", archive(), "", registry.Count{N: 28, Precision: registry.Claimed}, "oai:a.example:0", 20},
		{"one page", archive(), "s3", registry.Count{N: 4, Precision: registry.Exact}, "oai:a.example:3", 1},
		{"impossible claim", oaitest.With(archive(), oaitest.Replace(`Size="28"`, `Size="2"`)), "",
			registry.Count{N: 20, Precision: registry.AtLeast}, "oai:a.example:0", 20},
		{"pages of tombstones", deletedFirst, "", registry.Count{N: 2, Precision: registry.Exact},
			"oai:a.example:260", 2},
		{"tombstones of version 1", oaitest.With(deletedFirst, version1()), "",
			registry.Count{N: 2, Precision: registry.Exact}, "oai:a.example:260", 2},
		{"empty set", deletedFirst, "s0", registry.Count{Precision: registry.Exact}, "", 0},
		{"no metadata", oaitest.With(archive(), oaitest.Replace(`<metadata>.*</metadata>`, "<metadata/>")), "",
			registry.Count{N: 28, Precision: registry.Exact}, "oai:a.example:0", 0},
	} {
		t.Run(c.name, func(t *testing.T) {
			w := newWorld(t)
			w.network.Handle(base, c.site)
			repository := w.visit(base)
			cell, err := w.store.Cell(repository.ID, c.set, registry.DublinCore)
			w.must(err)
			w.equal("cell", []any{registry.StatusUp, c.count, c.identifier, c.samples},
				[]any{repository.Status, cell.Count, cell.Identifier, len(cell.Samples)})
		})
	}
}

func TestBrokenFormatsLeaveTheSets(t *testing.T) {
	w := newWorld(t)
	site := archive()
	site.Sets.Len, site.Formats = 1, []oaitest.Format{oaitest.Plain("a"), oaitest.Plain("b"), oaitest.Plain("c")}
	otherFormat := func(r *http.Request) bool { return len(r.Form.Get("metadataPrefix")) == 1 }
	w.network.Handle(base, oaitest.With(site, oaitest.When(otherFormat, oaitest.Respond(500, ""))))
	w.equal("status", registry.StatusPartial, w.visit(base).Status)
	w.equal("cells", "/a /b /c /oai_dc s0/a s0/b s0/c s0/oai_dc", w.cells())
}

func TestFailingSince(t *testing.T) {
	w := newWorld(t)
	first, second := w.visit(base), w.visit(base)
	if first.FailingSince.IsZero() || !second.FailingSince.Equal(first.FailingSince) || second.Failures != 2 {
		t.Errorf("got %+v and then %+v", first, second)
	}
	w.network.Handle(base, archive())
	back := w.visit(base)
	w.equal("after it is back", []any{time.Time{}, 0, ""}, []any{back.FailingSince, back.Failures, back.Reason})
}

func TestMoves(t *testing.T) {
	const moved = "https://b.example/oai"
	w := newWorld(t)
	w.network.Handle(base, archive())
	id := w.visit(base).ID

	w.network.Handle(base, redirect(http.StatusMovedPermanently, moved))
	w.equal("after a move to nothing", base, w.visit(base).BaseURL)
	w.network.Handle(moved, archive())
	w.network.Handle(base, redirect(http.StatusFound, moved))
	w.equal("after a temporary move", base, w.visit(base).BaseURL)

	w.network.Handle(base, redirect(http.StatusMovedPermanently, moved))
	repository := w.visit(base)
	w.equal("after a move", []any{id, moved, []string{base}},
		[]any{repository.ID, repository.BaseURL, repository.FormerURLs})
	before := w.network.Requests("a.example")
	w.equal("by either URL", []registry.ID{id, id}, []registry.ID{w.visit(moved).ID, w.visit(base).ID})
	w.equal("requests to the old host", before, w.network.Requests("a.example"))
}

func TestMoveToARegisteredURLMerges(t *testing.T) {
	const old = "http://old.example/oai"
	w := newWorld(t)
	w.network.Handle(base, archive())
	w.network.Handle(old, archive())
	existing := w.visit(base)
	w.visit(old)
	w.network.Handle(old, redirect(http.StatusMovedPermanently, base))
	w.options.Samples = 0
	merged := w.visit(old)
	w.equal("merged", []any{existing.ID, existing.Profile, []string{base}},
		[]any{merged.ID, merged.Profile, w.registered()})
}

func TestNewSpellingIsTriedWhenTheOldFails(t *testing.T) {
	w := newWorld(t)
	w.network.Handle(base, archive())
	w.visit(base)
	w.equal("while the old one works", base, w.visit("https://a.example/oai/").BaseURL)
	w.network.Handle(base,
		oaitest.With(archive(),
			oaitest.When(func(r *http.Request) bool { return r.URL.Scheme == "http" }, oaitest.Respond(404, ""))))
	w.equal("once it fails", "https://a.example/oai", w.visit("https://a.example/oai").BaseURL)
}

func TestCredentialsAreUsedAndNotKept(t *testing.T) {
	w := newWorld(t)
	stranger := func(r *http.Request) bool { _, password, _ := r.BasicAuth(); return password != "sesame" }
	w.network.Handle(base, oaitest.With(archive(), oaitest.When(stranger, oaitest.Respond(401, ""))))
	w.equal("without", registry.StatusBlocked, w.visit(base).Status)
	w.options.Credentials = fetch.Credentials{{URL: base, User: "reader", Password: "sesame"}}
	summary := w.run(Targets(operator, "http://reader:sesame@a.example/oai", "ftp://reader:sesame@a.example/")...)
	w.equal("with", registry.StatusUp, w.stored(base).Status)
	kept, err := json.Marshal([]any{w.stored(base), w.events, summary})
	if err != nil || strings.Contains(string(kept), "sesame") {
		t.Errorf("%v: %s", err, kept)
	}
}

func TestLongRetryAfterOutlastsARestart(t *testing.T) {
	const neighbour, newcomer = "http://a.example/other", "http://a.example/new"
	w := newWorld(t)
	w.network.Handle(neighbour, archive())
	w.visit(neighbour)
	w.network.Handle(base,
		oaitest.With(archive(),
			oaitest.When(oaitest.PageAt("ListSets", 3), oaitest.Respond(429, "", "Retry-After", "1728000"))))
	held := w.visit(base)
	w.equal("status, sets and next visit", []any{registry.StatusPartial, 3, held.NotBefore},
		[]any{held.Status, held.SetCount, held.NextVisit})

	w.restart(w.network)
	requests := w.network.Requests("a.example")
	summary := w.run(Targets(operator, base, neighbour, newcomer)...)
	w.equal("requests and skips", []int{requests, 2}, []int{w.network.Requests("a.example"), summary.Skipped})
	w.equal("the neighbour", registry.StatusUp, w.stored(neighbour).Status)
	for days, want := range map[int]int{19: 0, 21: 3} {
		due, err := w.Due(time.Now().AddDate(0, 0, days))
		w.must(err)
		w.equal(fmt.Sprint("due on day ", days), want, len(due))
	}
}

func TestOnlyTheOperatorNamesPrivateAddresses(t *testing.T) {
	var trapped atomic.Int64
	trap := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { trapped.Add(1) }))
	defer trap.Close()
	site := archive()
	site.Friends = []string{trap.URL}
	server := httptest.NewServer(site)
	defer server.Close()
	w := newWorld(t)
	w.restart(nil)

	summary := w.run(Targets(registry.Origin{Kind: registry.OriginList}, server.URL)...)
	w.equal("from a list", []any{1, 0}, []any{summary.Skipped, len(w.registered())})
	w.equal("typed", registry.StatusUp, w.visit(server.URL).Status)
	w.equal("revisited", 1, w.run(Target{URL: server.URL, Revisit: true}).Statuses[registry.StatusUp])
	w.equal("its friend", []any{int64(0), []string{server.URL}}, []any{trapped.Load(), w.registered()})
}

func TestRemovedStaysOutUntilTyped(t *testing.T) {
	const friend, mover = "http://friend.example/oai", "http://mover.example/oai"
	w := newWorld(t)
	site := archive()
	site.Friends = []string{base}
	w.network.Handle(friend, site)
	w.network.Handle(mover, redirect(http.StatusMovedPermanently, base))
	w.network.Handle(base, archive())
	w.must(w.store.Remove(w.visit(base).ID, "withdrawn"))

	w.run(Targets(operator, friend, mover)...)
	w.run(Target{URL: base, Origin: registry.Origin{Kind: registry.OriginSuggestion}})
	w.run(Target{URL: base, Origin: operator, Revisit: true})
	w.equal("registered", []string{friend}, w.registered())
	w.equal("typed again", registry.StatusUp, w.visit(base).Status)
}
