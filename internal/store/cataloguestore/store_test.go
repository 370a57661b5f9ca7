package cataloguestore

import (
	"errors"
	"fmt"
	"log/slog"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
	"github.com/oaiscout/oaiscout/internal/store/rowcodec"
)

// fixture is a store whose sources are named by their hosts.
type fixture struct {
	*testing.T
	*Store
	sources map[string]*catalogue.Source
}

func newFixture(t *testing.T) *fixture {
	s, err := Open(filepath.Join(t.TempDir(), "store"), slog.New(slog.DiscardHandler))
	f := &fixture{t, s, map[string]*catalogue.Source{}}
	f.check(err)
	t.Cleanup(func() { f.check(s.Close()) })
	return f
}

func (f *fixture) check(err error) {
	f.Helper()
	if err != nil {
		f.Fatal(err)
	}
}

func (f *fixture) same(what string, want, got any) {
	f.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		f.Fatalf("%s (-want +got):\n%s", what, diff)
	}
}

// source adds the source if it is new, with a pass that never ends.
func (f *fixture) source(host string) *catalogue.Source {
	if f.sources[host] == nil {
		url := "http://" + host + ".example/oai"
		source := &catalogue.Source{Repository: registry.IDFor(url), BaseURL: url, Name: host, Format: "oai_dc"}
		_, err := f.AddSources(source)
		f.check(err)
		_, err = f.UpdateSource(source.ID, func(state *SourceState) { state.Passes, state.Pass = 1, &Pass{Number: 1} })
		f.check(err)
		f.sources[host] = source
	}
	return f.sources[host]
}

// arrival is a record with pairs of a Dublin Core element and its value, or with none a deleted one.
func (f *fixture) arrival(host, identifier string, fields ...string) Arrival {
	if len(fields) == 0 {
		return Withdrawn(identifier)
	}
	var content strings.Builder
	for pair := range slices.Chunk(fields, 2) {
		fmt.Fprintf(&content, "<dc:%s>%s</dc:%[1]s>", pair[0], pair[1])
	}
	xml := `<record><header><identifier>` + identifier + `</identifier></header><metadata>` +
		`<dc xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">` +
		content.String() + `</dc></metadata></record>`
	return Received(f.source(host), xmltree.Parse([]byte(xml), "").Root)
}

func (f *fixture) commit(host string, arrivals ...Arrival) {
	f.Helper()
	_, err := f.Commit(f.source(host).ID, arrivals, nil)
	f.check(err)
}

func (f *fixture) put(host, identifier string, fields ...string) *catalogue.Record {
	f.Helper()
	f.commit(host, f.arrival(host, identifier, fields...))
	return f.get(host, identifier)
}

func (f *fixture) get(host, identifier string) *catalogue.Record {
	f.Helper()
	record, err := f.Lookup(f.source(host).Repository, "oai_dc", identifier)
	f.check(err)
	return record
}

func (f *fixture) sequence() uint64 {
	sequence, err := f.Sequence()
	f.check(err)
	return sequence
}

func paper(title string) []string {
	return []string{"title", title, "creator", "Example, Ada", "creator", "Sample, Ben", "date", "2019"}
}

const tides, eels = "Tides of the northern estuaries in winter", "Eel ladders at the weirs of lowland rivers"

func TestNothingIsOnDiskBeforeTheFirstSource(t *testing.T) {
	f := newFixture(t)
	sources, err := f.Sources()
	f.check(errors.Join(err, f.Rederive(t.Context())))
	if _, err := f.Work(1); !errors.Is(err, registry.ErrNotFound) || len(sources) > 0 {
		t.Errorf("it has %v, and a work gives %v", sources, err)
	}
	if _, err := os.Stat(f.dir); err == nil || f.Exists() {
		t.Error("there is a catalogue")
	}
}

// fillAll sets everything that a value holds to something other than zero.
func fillAll(v reflect.Value, n *int) {
	*n++
	switch v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			fillAll(v.Field(i), n)
		}
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		fillAll(v.Index(0), n)
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fillAll(v.Elem(), n)
	case reflect.Bool:
		v.SetBool(true)
	case reflect.Int:
		v.SetInt(int64(-*n))
	default:
		v.SetString(fmt.Sprint(*n))
	}
}

func TestTheRowHoldsEveryFieldThatIsReadFromARecord(t *testing.T) {
	want, n := &recordRow{}, 0
	fillAll(reflect.ValueOf(&want.Record.Record).Elem(), &n)
	fillAll(reflect.ValueOf(&want.Normal).Elem(), &n)
	var w rowcodec.Writer
	encodeRecord(&w, want)
	got, err := decodeRecord(w)
	if diff := cmp.Diff(want.Record, got.Record); err != nil || diff != "" {
		t.Error(err, diff)
	}
	if _, err := decodeRecord(w[:len(w)/2]); !errors.Is(err, rowcodec.ErrDamaged) {
		t.Errorf("half a row gives %v", err)
	}
}

func TestAnUnchangedRecordIsNotLoggedAgain(t *testing.T) {
	f := newFixture(t)
	first := f.put("a", "1", paper(tides)...)
	before := f.sequence()
	f.same("the record", first, f.put("a", "1", paper(tides)...))
	f.same("the sequence", before, f.sequence())
}

func TestAWorkKeepsItsID(t *testing.T) {
	f := newFixture(t)
	work := f.put("a", "1", paper(tides)...).Work
	other := f.put("b", "1", paper(eels)...).Work
	f.same("the work of a record that became a copy", work, f.put("b", "1", paper(strings.ToUpper(tides))...).Work)
	merged, err := f.Work(other)
	f.check(err)
	f.same("where the merged id leads", work, merged.ID)
	f.same("reasons", 1, len(merged.Joins))

	if f.put("a", "1", paper("Fog signals on the western approaches")...).Work == work {
		t.Error("the copy that changed took the id")
	}
	f.same("the work of the copy that stayed", work, f.get("b", "1").Work)
	f.put("b", "1")
	if _, err := f.Work(work); !errors.Is(err, registry.ErrNotFound) {
		t.Errorf("a work without copies gives %v", err)
	}

	alone := f.put("c", "1", paper(eels)...)
	f.put("c", "1")
	back := f.put("c", "1", paper(eels)...)
	f.same("a record that came back", []any{alone.ID, alone.Work}, []any{back.ID, back.Work})
}

func TestTheOperatorsWordOutlastsChanges(t *testing.T) {
	f := newFixture(t)
	a, b := f.put("a", "1", paper(tides)...), f.put("b", "1", paper(tides)...)
	c := f.put("c", "1", paper(eels)...)
	f.check(f.Split(a.ID))
	f.same("the work of the rest", b.Work, f.get("b", "1").Work)
	joined, err := f.Join(f.get("a", "1").Work, c.Work)
	f.check(err)
	for _, host := range []string{"a", "b", "c"} {
		f.put(host, "1", append(paper(f.get(host, "1").Normal.Title), "subject", "Water")...)
	}
	f.check(f.Rederive(t.Context()))
	f.same("works", []catalogue.WorkID{joined, b.Work, joined},
		[]catalogue.WorkID{f.get("a", "1").Work, f.get("b", "1").Work, f.get("c", "1").Work})

	_, again := f.Join(joined, c.Work)
	for _, err := range []error{again, f.Split(b.ID)} {
		if _, refused := errors.AsType[*registry.Refusal](err); !refused {
			t.Errorf("a ruling that changes nothing gives %v", err)
		}
	}
}

func TestRederiveAppliesTheRulesToWhatOthersStored(t *testing.T) {
	f := newFixture(t)
	untouched := f.put("a", "2", paper(eels)...)
	for _, host := range []string{"a", "b"} {
		arrival := f.arrival(host, "1", paper(tides)...)
		arrival.row.Values, arrival.row.Normal.Years, arrival.row.keys = nil, nil, []matchKey{hashKey(host)}
		f.commit(host, arrival)
	}
	f.check(f.Rederive(t.Context()))
	f.same("years", &normal.Years{From: 2019, To: 2019}, f.get("a", "1").Normal.Years)
	f.same("work", f.get("a", "1").Work, f.get("b", "1").Work)
	f.same("a record that the rules agree on", untouched, f.get("a", "2"))
	outdated, err := f.Outdated()
	f.check(err)
	f.same("outdated", false, outdated)
	f.checkDerived()
}

func TestUnreadValuesAndANewCalendar(t *testing.T) {
	f := newFixture(t)
	for i, kind := range []string{"Zzyx", "Qwop", "Zzyx", "Aaap"} {
		f.put("a", fmt.Sprint(i), "title", "Item", "type", kind, "date", "1390")
	}
	f.put("a", "3")
	solar := *f.source("a")
	solar.ID, solar.Calendar = "", normal.SolarHijri
	added, err := f.AddSources(&solar)
	f.check(errors.Join(err, f.Refresh(t.Context(), solar.ID)))
	f.same("added", []bool{false}, added)
	f.same("first year", 2011, f.get("a", "0").Normal.Years.From)
	unread, err := f.Unread(solar.ID, 5)
	f.check(err)
	f.same("unread", []catalogue.UnreadValue{
		{Element: "dc:type", Text: "Zzyx", Records: 2}, {Element: "dc:type", Text: "Qwop", Records: 1},
	}, unread)
}

// checkDerived holds the logs, the counts and the works against the records.
func (f *fixture) checkDerived() {
	f.Helper()
	records, err := kv.Collect(f.Records(0), kv.NoLimit)
	f.check(err)
	workOf, perSource := map[catalogue.RecordID]catalogue.WorkID{}, map[catalogue.SourceID]int64{}
	for _, record := range records {
		workOf[record.ID] = record.Work
		perSource[record.Sources[0]]++
	}
	inWorks, size := map[catalogue.RecordID]catalogue.WorkID{}, Size{}
	for work, err := range f.WorkChanges(0) {
		f.check(err)
		if !work.Gone() {
			size.Works++
			f.same("joins of "+work.ID.String(), len(work.Copies)-1, len(work.Joins))
		}
		for _, record := range work.Copies {
			size.Records++
			inWorks[record.ID] = work.ID
		}
	}
	f.same("the works of the records", workOf, inWorks)
	stored, err := f.Size()
	f.check(err)
	f.same("size", size, stored)
	sources, err := f.Sources()
	f.check(err)
	for _, source := range sources {
		f.same("records of "+source.Name, perSource[source.ID], source.Records)
		f.same("titles of "+source.Name, perSource[source.ID], source.Fields["title"])
	}
}
