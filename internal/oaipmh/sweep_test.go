package oaipmh

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
)

const ledgerSize = 60

// ledgerDate spreads the records over five years from 2000, when the test's clock starts.
func ledgerDate(i int) time.Time {
	return time.Date(2000, time.January, 1+30*i, i%24, i, 0, 0, time.UTC)
}

// connectLedger identifies a repository of dated records, five to a page, in the year 2006.
func connectLedger(t *testing.T, faults ...oaitest.Fault) (*Client, *oaitest.Network) {
	t.Helper()
	time.Sleep(time.Until(time.Date(2006, time.March, 1, 9, 30, 0, 0, time.UTC)))
	record := func(i int) oaitest.Record {
		return oaitest.Record{Identifier: fmt.Sprintf("e%02d", i), Datestamp: ledgerDate(i)}
	}
	ledger := &oaitest.Repository{PageSize: 5, Records: oaitest.List[oaitest.Record]{Len: ledgerSize, At: record}}
	network := &oaitest.Network{}
	network.Handle(base, oaitest.With(ledger, faults...))
	client := NewClient(fetch.New(fetch.Config{Transport: network}).Session(fetch.Options{}), base)
	if _, err := client.Identify(t.Context()); err != nil {
		t.Fatal(err)
	}
	return client, network
}

type identifiers []string

func (ids *identifiers) take(page Page) error {
	for _, entry := range page.Entries {
		*ids = append(*ids, Identifier(entry))
	}
	return nil
}

func (ids *identifiers) distinct() int {
	return len(slices.Compact(slices.Sorted(slices.Values(*ids))))
}

var (
	records     = List{Verb: "ListRecords", Prefix: "oai_dc", SplitByDates: true}
	emptyList   = oaitest.Respond(200, `<OAI-PMH xmlns="`+Namespace+`"><ListRecords/></OAI-PMH>`)
	inDays      = oaitest.Replace("YYYY-MM-DDThh:mm:ssZ", "YYYY-MM-DD")
	refusesLong = oaitest.FailOn(`completeListSize="\d\d+"`, 413)
	twoPages    = oaitest.When(oaitest.PageAt("ListRecords", 10), oaitest.Refuse(BadResumptionToken))
)

func periodOverAYear(r *http.Request) bool {
	from, until := ParseDatestamp(r.Form.Get("from")), ParseDatestamp(r.Form.Get("until"))
	return oaitest.OpensList()(r) && (from.IsZero() || until.IsZero() || until.Sub(from) > 365*day)
}

func earliestIn(year string) oaitest.Fault {
	return oaitest.Replace("<earliestDatestamp>2000", "<earliestDatestamp>"+year)
}

func TestWindowsGetTheWholeList(t *testing.T) {
	undated := oaitest.OpensList("from", "until")
	needsFrom := oaitest.When(oaitest.OpensList("from"), oaitest.Refuse(BadArgument))
	withTime := func(r *http.Request) bool { return strings.Contains(r.Form.Get("from")+r.Form.Get("until"), "T") }
	beforeEarliest := func(r *http.Request) bool { return oaitest.OpensList()(r) && r.Form.Get("from") < "2000" }
	for name, faults := range map[string][]oaitest.Fault{
		"needs from":                      {needsFrom},
		"needs until":                     {oaitest.When(oaitest.OpensList("until"), oaitest.Respond(400, ""))},
		"needs a short period":            {oaitest.When(periodOverAYear, oaitest.Refuse(BadArgument))},
		"fails before the earliest date":  {oaitest.When(beforeEarliest, oaitest.Respond(500, ""))},
		"refuses a long list":             {refusesLong},
		"refuses a long list, in days":    {refusesLong, inDays},
		"takes only days, unlike it says": {refusesLong, oaitest.When(withTime, oaitest.Refuse(BadArgument))},
		"earliest date too late":          {refusesLong, earliestIn("2003")},
		"needs from, earliest too late":   {needsFrom, earliestIn("2003")},
		"earliest date in the future":     {refusesLong, earliestIn("2030")},
		"earliest date in the year 1":     {refusesLong, earliestIn("0001")},
		"clock behind the datestamps":     {needsFrom, oaitest.Replace("<responseDate>2006", "<responseDate>2004")},
		"empty without dates":             {oaitest.When(undated, emptyList)},
		"no match without dates":          {oaitest.When(undated, oaitest.Refuse(NoRecordsMatch))},
		"never a third page":              {twoPages},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				client, network := connectLedger(t, faults...)
				var got identifiers
				progress, err := client.Read(t.Context(), records, got.take)
				if err != nil || !progress.Complete || len(got) != ledgerSize || got.distinct() != ledgerSize {
					t.Errorf("got %d entries, %+v, %v", len(got), progress, err)
				}
				if warnings := codes(client.Warnings()); !strings.Contains(warnings, NeedsDates) {
					t.Errorf("got the warnings %q", warnings)
				}
				if requests := network.Requests("a.example"); requests > 100 {
					t.Errorf("it took %d requests", requests)
				}
			})
		})
	}
}

func TestWindowsGiveUpEarlyAndNeverCallAShortListComplete(t *testing.T) {
	dated := func(r *http.Request) bool { return r.Form.Has("from") || r.Form.Has("until") }
	for name, faults := range map[string][]oaitest.Fault{
		"always fails":           {oaitest.When(oaitest.Verb("ListRecords"), oaitest.Respond(500, ""))},
		"needs a set":            {oaitest.When(oaitest.OpensList("set"), oaitest.Refuse(BadArgument))},
		"fails on any record":    {oaitest.FailOn("<record>", 500)},
		"ignores dates":          {twoPages, oaitest.Ignore("from", "until")},
		"finds nothing by dates": {twoPages, oaitest.When(dated, oaitest.Refuse(NoRecordsMatch))},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				client, network := connectLedger(t, faults...)
				progress, err := client.Read(t.Context(), records, new(identifiers).take)
				if requests := network.Requests("a.example"); err == nil || progress.Complete || requests > 50 {
					t.Errorf("got %+v, %v after %d requests", progress, err, requests)
				}
			})
		})
	}
}

func TestABadRecordLeavesOnlyItsOwnGap(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		client, network := connectLedger(t, oaitest.FailOn(">e13<", 500))
		var gaps []Window
		list := records
		list.OnGap = func(gap Window, _ error) error {
			gaps = append(gaps, gap)
			return nil
		}
		var got identifiers
		progress, err := client.Read(t.Context(), list, got.take)
		if err != nil || !progress.Complete || len(got) != ledgerSize-1 {
			t.Errorf("got %d entries, %+v, %v", len(got), progress, err)
		}
		if want := []Window{{ledgerDate(13), ledgerDate(13)}}; !slices.Equal(gaps, want) {
			t.Errorf("got the gaps %v, want %v", gaps, want)
		}
		if requests := network.Requests("a.example"); requests > 120 {
			t.Errorf("it took %d requests", requests)
		}
	})
}

func TestFromAndUntilBoundTheList(t *testing.T) {
	for _, faults := range [][]oaitest.Fault{nil, {inDays}, {refusesLong}, {refusesLong, inDays}} {
		synctest.Test(t, func(t *testing.T) {
			client, _ := connectLedger(t, faults...)
			list := records
			list.From, list.Until = ledgerDate(10), ledgerDate(39)
			var got identifiers
			progress, err := client.Read(t.Context(), list, got.take)
			if err != nil || !progress.Complete || len(got) != 30 || got[0] != "e10" || got[29] != "e39" {
				t.Errorf("got %v, %+v, %v", got, progress, err)
			}
		})
	}
}

func TestAnEmptyListHasADatedPage(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		client, network := connectLedger(t)
		list := records
		list.From = time.Now()
		var dates []time.Time
		progress, err := client.Read(t.Context(), list, func(page Page) error {
			dates = append(dates, page.ResponseDate)
			return nil
		})
		if err != nil || !progress.Complete || len(dates) != 1 || !dates[0].Equal(time.Now()) {
			t.Errorf("got the dates %v, %+v, %v", dates, progress, err)
		}
		if requests := network.Requests("a.example"); requests != 2 {
			t.Errorf("it took %d requests", requests)
		}
	})
}

func TestReadGoesOnFromEveryPage(t *testing.T) {
	crash := errors.New("crash")
	secondPageOnce := func() oaitest.Condition { return oaitest.Times(1, oaitest.PageAt("ListRecords", 5)) }
	for name, faults := range map[string]func() []oaitest.Fault{
		"whole":      func() []oaitest.Fault { return nil },
		"in windows": func() []oaitest.Fault { return []oaitest.Fault{refusesLong} },
		"token expires as no match": func() []oaitest.Fault {
			return []oaitest.Fault{oaitest.When(secondPageOnce(), oaitest.Refuse(NoRecordsMatch))}
		},
		"token expires as an empty page": func() []oaitest.Fault {
			return []oaitest.Fault{oaitest.When(secondPageOnce(), emptyList)}
		},
	} {
		for crashAt := 1; crashAt < 12 && (crashAt == 1 || !strings.HasPrefix(name, "token")); crashAt++ {
			synctest.Test(t, func(t *testing.T) {
				client, _ := connectLedger(t, faults()...)
				var got identifiers
				var stored []byte
				pages := 0
				_, err := client.Read(t.Context(), records, func(page Page) error {
					pages++
					if pages > crashAt {
						return crash
					}
					stored, _ = json.Marshal(page.Next)
					if err := got.take(page); err != nil || pages < crashAt {
						return err
					}
					return crash
				})
				list := records
				if !errors.Is(err, crash) || json.Unmarshal(stored, &list.Resume) != nil {
					t.Fatalf("%s: got %v and the position %s", name, err, stored)
				}
				progress, err := client.Read(t.Context(), list, got.take)
				if err != nil || !progress.Complete || got.distinct() != ledgerSize || len(got) > ledgerSize+9 {
					t.Errorf("%s, from page %d: got %v, %+v, %v", name, crashAt, got, progress, err)
				}
			})
		}
	}
}

func TestRecentKeysStayBounded(t *testing.T) {
	var keys recentKeys
	for i := range 2*rememberedKeys + 1 {
		keys.mark(fmt.Sprint(i), 1)
	}
	if keys.mark(fmt.Sprint(rememberedKeys), 2) != 1 || keys.mark("0", 2) != 0 {
		t.Error("it must hold the latest keys, and only those")
	}
}
