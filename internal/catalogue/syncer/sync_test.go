package syncer

import (
	"errors"
	"net/http"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func synced(t *testing.T, records int) *world {
	t.Parallel()
	w := newWorld(t, records)
	w.add(base, "")
	w.wantStatus(w.sync(false), registry.StatusUp, "")
	w.wantInStep()
	return w
}

func TestASyncAsksOnlyForChanges(t *testing.T) {
	w := synced(t, 45)
	w.shelf.put(3, "second", time.Now().Add(-30*time.Hour)) // shown late
	w.shelf.put(4, "first", time.Now())                     // stamped anew for nothing
	w.shelf.put(45, "first", time.Now())
	w.shelf.delete(7)
	w.same("counts", catalogue.Counts{Added: 1, Changed: 1, Deleted: 1, Unchanged: 1}, w.sync(false).Syncs[0].Counts)
	w.same("records sent", 3, w.shelf.sent)
	w.wantInStep()

	before, err := w.config.Catalogue.Sequence()
	w.check(err)
	w.same("counts of a full sync", catalogue.Counts{Unchanged: 45}, w.sync(true).Syncs[0].Counts)
	after, err := w.config.Catalogue.Sequence()
	w.check(err)
	w.same("the log after a sync that changed nothing", before, after)
}

func TestChangesAreAskedForByTheServersClock(t *testing.T) {
	w := synced(t, 5)
	then := time.Now().AddDate(0, 0, -9).UTC()
	w.shelf.faults = []oaitest.Fault{oaitest.Replace(`<responseDate>[^<]*`, "<responseDate>"+then.Format(time.RFC3339))}
	w.shelf.put(1, "second", then)
	w.sync(false)
	w.wantInStep()
}

func TestAServerThatRefusesDatesIsReadWhole(t *testing.T) {
	w := synced(t, 25)
	dated := func(r *http.Request) bool { return r.Form.Has("from") || r.Form.Has("until") }
	w.shelf.faults = []oaitest.Fault{oaitest.When(dated, oaitest.Refuse("badArgument"))}
	w.shelf.put(1, "second", time.Now())
	source := w.sync(false)
	w.wantStatus(source, registry.StatusUp, "")
	w.same("failed syncs", int64(0), source.Failures)
	w.wantInStep()

	w.shelf.faults = []oaitest.Fault{oaitest.When(dated, serverError)}
	w.wantStatus(w.sync(false), registry.StatusDown, "500")
	w.wantStatus(w.sync(false), registry.StatusUp, "")
}

func TestChangesAreFoundIfOnlyOneGranularityMatches(t *testing.T) {
	for name, length := range map[string]int{"days": len("2020-01-01"), "seconds": len("2020-01-01T00:00:00Z")} {
		t.Run(name, func(t *testing.T) {
			w := synced(t, 25)
			other := func(r *http.Request) bool { return r.Form.Has("from") && len(r.Form.Get("from")) != length }
			w.shelf.faults = []oaitest.Fault{oaitest.When(other, oaitest.Refuse("noRecordsMatch"))}
			w.wantStatus(w.sync(false), registry.StatusUp, "")
			w.shelf.put(1, "second", time.Now())
			w.wantStatus(w.sync(false), registry.StatusUp, "")
			w.same("records sent", 1, w.shelf.sent)
			w.wantInStep()
		})
	}
}

func TestAnInterruptedSyncGoesOnAndCatchesUp(t *testing.T) {
	t.Parallel()
	w := newWorld(t, 45)
	w.add(base, "")
	w.interrupt(false, 3)
	w.same("records so far", 30, len(w.titles()))
	w.shelf.forgetful = true
	w.shelf.put(2, "second", time.Now())
	w.shelf.delete(35)
	w.wantStatus(w.sync(false), registry.StatusUp, "")
	w.same("records sent", 15, w.shelf.sent)
	w.wantInStep()
}

func TestAnOutageMovesNoBookmarkAndDeletesNothing(t *testing.T) {
	w := synced(t, 45)
	w.shelf.faults = []oaitest.Fault{downAfter(2)}
	w.wantStatus(w.sync(true), registry.StatusPartial, "broke off after 10 records")
	w.wantStatus(w.sync(false), registry.StatusDown, "500")
	w.wantInStep()
	w.shelf.faults = nil
	w.wantStatus(w.sync(false), registry.StatusUp, "")
	w.same("records sent", 35, w.shelf.sent)
}

func TestABadRecordCostsOnlyItself(t *testing.T) {
	for name, faults := range map[string][]oaitest.Fault{
		"split by dates":   {failsOn("n13 ")},
		"record by record": {ignoresDates, failsOn("n13 ")},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			w := newWorld(t, 45)
			w.add(base, "")
			w.shelf.faults = faults
			for range 2 {
				source := w.sync(false)
				w.wantStatus(source, registry.StatusPartial, "1 record cannot be had: "+identifier(13))
				w.same("records", int64(44), source.Records)
			}
			w.shelf.faults = nil
			w.wantStatus(w.sync(false), registry.StatusUp, "")
			w.same("records sent", 1, w.shelf.sent)
			w.wantInStep()

			w.shelf.faults = faults
			w.sync(true)
			w.wantInStep()
		})
	}
}

func TestARecordThatCannotEvenBeListedIsNamedByItsDatestamp(t *testing.T) {
	t.Parallel()
	w := newWorld(t, 45)
	w.add(base, "")
	w.shelf.faults = []oaitest.Fault{failsOn(identifier(13))}
	source := w.sync(false)
	w.wantStatus(source, registry.StatusPartial, "2020-02-09")
	w.same("records", int64(44), source.Records)
	w.shelf.faults = nil
	w.wantStatus(w.sync(false), registry.StatusUp, "")
	w.same("records sent", 1, w.shelf.sent)
}

func TestLargeLossesWaitForTheOperator(t *testing.T) {
	w := synced(t, 120)
	all := w.shelf.records
	w.shelf.records = nil
	w.wantStatus(w.sync(true), registry.StatusPartial, "lacks 120 of the 120 records")
	w.shelf.records = all
	w.wantStatus(w.sync(false), registry.StatusUp, "")

	w.shelf.records = all[:79]
	w.same("losses", int64(41), w.sync(true).Losses)
	w.same("records", int64(120), w.sync(false).Records)
	w.options.AcceptLosses = true
	w.wantStatus(w.sync(false), registry.StatusUp, "")
	w.wantInStep()

	w.options.AcceptLosses, w.shelf.records = false, all[:30]
	w.same("deleted from a small source", int64(49), w.sync(true).Syncs[0].Deleted)
}

func TestAListThatEndsEarlyDeletesNothing(t *testing.T) {
	w := synced(t, 45)
	w.shelf.faults = []oaitest.Fault{
		oaitest.Replace(` completeListSize="\d+"`, ""),
		oaitest.When(thirdPage, oaitest.Replace(`<resumptionToken.*</resumptionToken>`, "")),
	}
	w.sync(true)
	w.wantInStep()
}

func TestAListThatEndsAsIfItWereWholeIsAskedForByDates(t *testing.T) {
	noSize := oaitest.Replace(` completeListSize="\d+"`, "")
	noMatch := oaitest.When(thirdPage, oaitest.Refuse("noRecordsMatch"))
	capped := oaitest.Replace(`(cursor="10">)[^<]*`, "$1")
	for name, faults := range map[string][]oaitest.Fault{
		"a token that matches nothing": {noSize, noMatch},
		"short of its claim":           {capped},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			w := newWorld(t, 45)
			w.add(base, "")
			w.shelf.faults = faults
			w.wantStatus(w.sync(false), registry.StatusUp, "")
			w.wantInStep()
		})
	}
}

func TestAWrongClaimCostsLittle(t *testing.T) {
	w := synced(t, 40)
	w.shelf.faults = []oaitest.Fault{ignoresDates, oaitest.Replace(`completeListSize="40"`, `completeListSize="99"`)}
	w.wantStatus(w.sync(true), registry.StatusUp, "")
	w.wantInStep()
	if w.shelf.sent > 100 {
		t.Errorf("40 records cost %d", w.shelf.sent)
	}
}

func TestAListThatShiftsLosesNoRecord(t *testing.T) {
	t.Parallel()
	w := newWorld(t, 45)
	w.add(base, "")
	shift := oaitest.Edit(func(*http.Request, *oaitest.Answer) {
		w.shelf.records = append(slices.Clone(w.shelf.records[1:]), w.shelf.records[0])
	})
	w.shelf.faults = []oaitest.Fault{
		oaitest.Replace(` completeListSize="\d+"`, ""), oaitest.When(oaitest.PageAt("ListRecords", 10), shift),
	}
	w.sync(false)
	w.wantInStep()
}

func TestAFormatThatFailsDeletesNothing(t *testing.T) {
	w := synced(t, 25)
	refuse := oaitest.Refuse("cannotDisseminateFormat")
	for _, from := range []oaitest.Condition{oaitest.PageAt("ListRecords", 10), oaitest.Verb("ListRecords")} {
		w.shelf.faults = []oaitest.Fault{oaitest.When(from, refuse), oaitest.When(oaitest.Verb("GetRecord"), refuse)}
		w.wantStatus(w.sync(true), registry.StatusPartial, identifier(10))
		w.wantInStep()
	}
}

func TestAResponseDateInTheFarFutureHidesNoChange(t *testing.T) {
	w := synced(t, 5)
	w.shelf.faults = []oaitest.Fault{oaitest.Replace(`<responseDate>[^<]*`, "<responseDate>2199-01-01T00:00:00Z")}
	w.sync(true)
	w.shelf.put(1, "second", time.Now())
	w.sync(false)
	w.wantInStep()
}

func TestOverlappingSets(t *testing.T) {
	t.Parallel()
	w := newWorld(t, 45)
	even := w.add(base, "even")
	w.add(base, "thirds")
	for _, other := range [][2]string{{"even", "thirds"}, {"thirds", "even"}} {
		asked := func(r *http.Request) bool { return strings.Contains(r.URL.RawQuery, other[0]) }
		hideOther := oaitest.Replace("<setSpec>"+other[1]+"</setSpec>", "")
		w.shelf.faults = append(w.shelf.faults, oaitest.When(asked, hideOther))
	}
	w.sync(false)
	w.same("changes where headers name only the set asked for", int64(0), w.sync(true).Syncs[0].Changed)
	w.shelf.records[6].Sets, w.shelf.records[2].Sets = []string{"thirds"}, nil
	w.sync(true)
	w.wantInStep("even", "thirds")
	w.check(w.Remove(t.Context(), even))
	w.wantInStep("thirds")
}

func TestAServerThatIgnoresTheSetIsNamed(t *testing.T) {
	t.Parallel()
	w := newWorld(t, 25)
	w.add(base, "even")
	w.shelf.faults = []oaitest.Fault{ignoresSet}
	for range 2 { // the second finds no changes
		w.wantStatus(w.sync(false), registry.StatusPartial, "ignore the set")
		w.wantInStep()
	}
	w.shelf.faults = nil
	w.same("reason once it is mended", "", w.sync(true).Reason)
	w.wantInStep("even")
}

func TestIncompleteHeadersLoseNoMember(t *testing.T) {
	t.Parallel()
	w := newWorld(t, 25)
	w.add(base, "even")
	hide := oaitest.Replace("<setSpec>even</setSpec>", "")
	w.shelf.faults = []oaitest.Fault{hide}
	source := w.sync(false)
	w.same("where no header names the set", []any{registry.StatusUp, ""}, []any{source.Status, source.Reason})
	w.wantInStep("even")

	w.shelf.faults = []oaitest.Fault{oaitest.When(oaitest.PageAt("ListRecords", 0), hide)}
	w.wantStatus(w.sync(true), registry.StatusUp, "some only other sets")
	w.wantInStep("even")
}

func movedTo(url string) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		http.Redirect(w, r, url+"?"+r.URL.RawQuery, http.StatusMovedPermanently)
	})
}

func TestASourceFollowsAMoveAndAMerge(t *testing.T) {
	w := synced(t, 25)
	const moved, other = "http://b.example/oai", "http://c.example/oai"
	before, err := w.config.Catalogue.Record(1)
	w.check(err)
	w.network.Handle(base, movedTo(moved))
	w.network.Handle(moved, w.shelf)
	w.same("address", moved, w.sync(false).BaseURL)
	after, err := w.config.Catalogue.Record(1)
	w.check(err)
	w.same("the record", []any{moved, before.Work, true},
		[]any{after.BaseURL, after.Work, after.Sequence > before.Sequence})

	w.network.Handle(other, w.shelf)
	resident := w.add(other, "")
	w.add(moved, "even")
	w.sync(false)
	w.network.Handle(moved, movedTo(other))
	w.sync(false)
	sources := w.sources()
	w.same("sources", []any{2, resident, other, int64(13)},
		[]any{len(sources), sources[0].ID, sources[1].BaseURL, sources[1].Records})
	w.wantInStep()
}

func TestAddRefusesWithTheCause(t *testing.T) {
	t.Parallel()
	w := newWorld(t, 3)
	w.network.Handle("http://127.0.0.1:1/oai", w.shelf)
	for refusal, wanted := range map[string]Wanted{
		"no set odd":        {URL: base, Set: "odd"},
		"format marc, only": {URL: base, Format: "marc"},
		"DNS":               {URL: "http://nowhere.example/oai"},
		"private address":   {URL: "http://127.0.0.1:1/oai", Origin: registry.Origin{Kind: registry.OriginList}},
	} {
		if got := w.try(wanted).Refusal; !strings.Contains(got, refusal) {
			t.Errorf("%v is refused with %q, not for %q", wanted, got, refusal)
		}
	}
	w.same("requests to the private address", 0, w.network.Requests("127.0.0.1:1"))
	w.same("there is a catalogue", false, w.config.Catalogue.Exists())
	w.same("the same source twice", w.add(base, ""), w.add("https://www.a.example/oai/", ""))
}

func TestTheSchedule(t *testing.T) {
	w := synced(t, 5)
	due := func(in time.Duration) int {
		sources, err := w.Due(time.Now().Add(in), DefaultInterval)
		w.check(err)
		return len(sources)
	}
	w.same("due after 23 and 25 hours", []int{0, 1}, []int{due(23 * time.Hour), due(25 * time.Hour)})
	w.options.FullInterval = time.Hour
	w.same("full within the interval", false, w.sync(false).Syncs[0].Full)
	w.options.FullInterval = time.Nanosecond
	w.same("full after it", true, w.sync(false).Syncs[0].Full)
	w.shelf.faults = []oaitest.Fault{serverError}
	w.sync(false)
	w.same("due soon after a first failure", 1, due(2*time.Hour))
	w.sync(false)
	w.same("due soon after a second", 0, due(2*time.Hour))
}

func TestASyncWaitsForRoomAndCanBeRemovedMeanwhile(t *testing.T) {
	t.Parallel()
	w := newWorld(t, 45)
	id := w.add(base, "")
	var free atomic.Uint64
	free.Store(harvest.DefaultMinFree)
	freeSpace := func() (uint64, error) { return free.Load(), nil }
	w.config.Reserve = harvest.Reserve{FreeSpace: freeSpace, Poll: time.Millisecond}
	removed := make(chan error, 1)
	_, err := w.Syncer.Run(t.Context(), w.sources(), w.options, func(event Event) {
		switch event.Kind {
		case Page:
			free.Store(0)
		case Paused:
			if event.Listed != 10 {
				t.Errorf("it pauses after %d records", event.Listed)
			}
			go func() { removed <- w.Remove(t.Context(), id) }()
		}
	})
	w.check(errors.Join(err, <-removed))
	w.same("sources and records", 0, len(w.sources())+len(w.titles()))
}
