package outlet_test

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/catalogue/outlet"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

const pictures = `name: out
filter: dc.type = image
modifiers:
  - {default: "edm:provider", value: Hub, formats: [ese, edm]}
  - {default: "edm:rights", value: "http://rightsstatements.org/vocab/InC/1.0/"}
`

func picture(title string, more ...string) string {
	return dc(append([]string{"title", title, "type", "Photograph", "identifier", "https://a.example/" + title},
		more...)...)
}

func TestAnIncrementalHarvesterGetsEveryChangeAndNoMore(t *testing.T) {
	f := newFixture(t)
	a := f.addDC("a.example")
	a.put("quay", picture("Quay"))
	a.put("pier", picture("Pier"))
	a.put("essay", dc("title", "Essay", "type", "Text"))
	f.apply(pictures)
	simple, edm := f.harvester("out", "oai_dc"), f.harvester("out", "edm")
	for _, step := range []struct {
		what    string
		change  func()
		dc, edm string
	}{
		{"the same record again", func() { a.put("quay", picture("Quay")) }, "", ""},
		{"a restart", f.restart, "", ""},
		{"a comment in the file", func() { f.apply(pictures + "# checked\n") }, "", ""},
		{"a release that changes nothing", func() { f.release = "2" }, "", ""},
		{"a change outside the filter", func() { a.put("essay", dc("title", "Essay 2", "type", "Text")) }, "", ""},
		{"a change", func() { a.put("quay", picture("Quay", "date", "1921")) }, "quay", "quay"},
		{"a new modifier", func() { f.apply(strings.Replace(pictures, "Hub", "Hub 2", 1)) }, "", "pier quay"},
		{"a record starts to pass", func() { a.put("essay", picture("Essay")) }, "essay", "essay"},
		{"a record stops passing", func() { a.put("essay", dc("title", "Essay")) }, "-essay", "-essay"},
		{"a lost link", func() { a.put("pier", dc("title", "Pier", "type", "Image")) }, "pier", "-pier"},
		{"a deletion", func() { a.delete("quay") }, "-quay", "-quay"},
		{"a return", func() { a.put("quay", picture("Quay")) }, "quay", "quay"},
		{"the clock was set back", func() {
			f.now = f.now.AddDate(0, 0, -1)
			a.put("dock", picture("Dock"))
		}, "dock", "dock"},
	} {
		step.change()
		same(t, "oai_dc after "+step.what, step.dc, simple.harvest())
		same(t, "edm after "+step.what, step.edm, edm.harvest())
	}
}

func TestANewReleaseJudgesEveryRecordAgain(t *testing.T) {
	f := newFixture(t)
	a := f.addDC("a.example")
	a.put("quay", picture("Quay"))
	a.put("essay", dc("title", "Essay"))
	f.apply(pictures)
	h := f.harvester("out", "oai_dc")
	f.release, f.invert = "2", true
	f.restart()
	same(t, "changes", "-quay essay", h.harvest())
}

func TestARemovedOutletComesBackWithItsLedger(t *testing.T) {
	f := newFixture(t)
	a := f.addDC("a.example")
	a.put("quay", picture("Quay"))
	a.put("pier", picture("Pier"))
	f.apply(pictures)
	h := f.harvester("out", "oai_dc")
	f.ok(f.service.Remove(t.Context(), "out"))
	listed, err := f.service.List()
	f.ok(err)
	if _, err := f.service.Open("out"); err == nil || len(listed) > 0 || f.service.Remove(t.Context(), "out") == nil {
		t.Error("the outlet is still there")
	}
	a.delete("pier")
	f.apply(pictures)
	same(t, "changes", "-pier", h.harvest())
}

func TestVirtualSets(t *testing.T) {
	f := newFixture(t)
	a := f.addDC("a.example")
	a.put("kiel", dc("title", "Kiel", "subject", "Harbours", "date", "1921"))
	a.put("farm", dc("title", "Farm", "subject", "Farms"))
	a.put("note", dc("title", "Note"))
	f.apply(`name: out
sets:
  - {spec: "places:sea:old", filter: dc.subject = harbours and dc.date < 1950}
  - {spec: "places:sea", name: Sea, description: Harbours and ships, filter: dc.subject = harbours}
  - {spec: "places:land", filter: dc.subject = farms}
  - {spec: places-2, filter: dc.title = kiel}`)
	same(t, "sets", []string{"places", "places:land", "places:sea", "places:sea:old", "places-2"},
		f.ask("out", "verb=ListSets").Body.Sets)
	for set, want := range map[string]string{"places": "farm kiel", "places:sea": "kiel", "places:land": "farm",
		"place": ""} {
		same(t, set, want, f.harvester("out", "oai_dc&set="+set).String())
	}
	all, land := f.harvester("out", "oai_dc"), f.harvester("out", "oai_dc&set=places:land")
	same(t, "a header's sets", []string{"places:sea:old", "places-2"}, all.bySource()["kiel"].Header.Sets)
	a.delete("farm")
	same(t, "a deletion in a set", "-farm", land.harvest())

	f.apply("name: plain")
	same(t, "no sets", "noSetHierarchy", f.ask("plain", "verb=ListSets").Error.Code)
	same(t, "a set of none", "noSetHierarchy", f.ask("plain", "verb=ListRecords&metadataPrefix=qdc&set=a").Error.Code)
}

func TestDroppingDuplicatesGivesOneCopyThatPasses(t *testing.T) {
	f := newFixture(t)
	a, b := f.addDC("a.example"), f.addDC("b.example")
	a.put("full", dc("title", "Quay", "type", "Image", "date", "1921", "creator", "Ash", "subject", "Sea"))
	b.put("linked", picture("Pier"))
	recordOf := func(s source, identifier string) *catalogue.Record {
		record, err := f.store.Lookup(s.Repository, s.Format, identifier)
		f.ok(err)
		return record
	}
	f.apply(pictures + "duplicates: drop\n")
	simple, edm := f.harvester("out", "oai_dc"), f.harvester("out", "edm")
	for _, step := range []struct {
		what    string
		change  func()
		dc, edm string
	}{
		{"a join", func() {
			_, err := f.store.Join(recordOf(a, "full").Work, recordOf(b, "linked").Work)
			f.ok(err)
		}, "full", "linked"},
		{"the fullest stops passing", func() {
			a.put("full", dc("title", "Quay", "type", "Text", "date", "1921", "creator", "Ash", "subject", "Sea"))
		}, "linked", "linked"},
		{"it passes again", func() { a.put("full", picture("Quay", "date", "1921")) }, "full", "full"},
		{"a split", func() { f.ok(f.store.Split(recordOf(b, "linked").ID)) }, "full linked", "full linked"},
		{"a deletion", func() { a.delete("full") }, "linked", "linked"},
	} {
		step.change()
		simple.harvest()
		edm.harvest()
		same(t, "oai_dc after "+step.what, step.dc, simple.String())
		same(t, "edm after "+step.what, step.edm, edm.String())
	}
}

func TestAllRecords(t *testing.T) {
	const (
		modsNamespace = "http://www.loc.gov/mods/v3"
		mods          = `<m:mods xmlns:m="` + modsNamespace + `"><m:titleInfo><m:title>Tides</m:title></m:titleInfo></m:mods>`
		earlier       = `<about><provenance><originDescription harvestDate="last week" altered="true">
			<baseURL>http://first.example/oai</baseURL><identifier>oai:first:1</identifier>
			<datestamp>2001-02-03 04:05</datestamp></originDescription></provenance></about>`
	)
	f := newFixture(t)
	whole, part := f.addDC("a.example"), f.addSource("a.example", "maps", "oai_dc", "")
	b, c := f.addSource("b.example", "", "mods", modsNamespace), f.addSource("c.example", "", "mods", "urn:other")
	whole.put("quay", picture("Quay"))
	part.put("quay", picture("Quay"))
	b.commit(b.arrival("tides", mods, earlier))
	c.put("other", `<x xmlns="urn:other"><title>Other</title></x>`)

	const all = catalogue.AllRecords
	same(t, "formats", []string{"oai_dc", "mods", "mods_2"}, f.ask(all, "verb=ListMetadataFormats").Body.Prefixes)
	same(t, "sets", 4, len(f.ask(all, "verb=ListSets").Body.Sets))
	h := f.harvester(all, "oai_dc")
	same(t, "oai_dc", "other quay tides", h.String())
	same(t, "mods_2", "other", f.harvester(all, "mods_2").String())
	same(t, "a source's set", "quay", f.harvester(all, "oai_dc&set="+string(part.ID)).String())

	quay, converted, own := h.bySource()["quay"], h.bySource()["tides"], f.harvester(all, "mods").bySource()["tides"]
	same(t, "oai_dc as received", picture("Quay"), quay.Metadata.XML)
	same(t, "mods as received", mods, own.Metadata.XML)
	same(t, "provenance", origin{false, "http://b.example/oai", "tides", "2020-01-01",
		&origin{true, "http://first.example/oai", "oai:first:1", "2001-02-03", nil}}, own.Origin)
	if !converted.Origin.Altered || !strings.Contains(converted.Metadata.XML, "<dc:title>Tides<") {
		t.Errorf("mods as oai_dc: %+v", converted)
	}
	item := "&identifier=" + url.QueryEscape(quay.Header.Identifier)
	same(t, "an item's formats", []string{"oai_dc"}, f.ask(all, "verb=ListMetadataFormats"+item).Body.Prefixes)
	same(t, "another's format", "cannotDisseminateFormat",
		f.ask(all, "verb=GetRecord&metadataPrefix=mods"+item).Error.Code)

	native := f.harvester(all, "mods")
	f.ok(errors.Join(f.store.RemoveSource(t.Context(), b.ID), f.store.RemoveSource(t.Context(), part.ID)))
	same(t, "after two sources have gone", "-tides quay", h.harvest())
	same(t, "mods then", "-tides", native.harvest())
}

func TestPagesAreFullAndTokensOutlastARestart(t *testing.T) {
	f := newFixture(t)
	a := f.addDC("a.example")
	var arrivals []cataloguestore.Arrival
	for i := range 1230 { // more than one update
		arrivals = append(arrivals, a.arrival(fmt.Sprint(i), dc("type", []string{"Image", "Text", "Text"}[i%3]), ""))
	}
	a.commit(arrivals...)
	f.apply(pictures)
	var sizes []int
	for arguments := "metadataPrefix=oai_dc"; arguments != "resumptionToken="; f.restart() {
		page := f.ask("out", "verb=ListRecords&"+arguments)
		sizes, arguments = append(sizes, len(page.Body.Records)), "resumptionToken="+page.Body.Token
	}
	same(t, "page sizes", []int{200, 200, 10}, sizes)
}

func TestAnInterruptedApplyIsFinishedBeforeAnyAnswer(t *testing.T) {
	f := newFixture(t)
	f.addDC("a.example").put("quay", picture("Quay"))
	broken := errors.New("interrupted")
	_, err := outlet.New(outlet.Config{Store: f.store, Version: func() (string, error) { return "", broken }}).
		Apply(t.Context(), pictures)
	same(t, "the failure", true, errors.Is(err, broken))

	opened, err := f.service.Open("out")
	f.ok(err)
	late, cancel := context.WithTimeout(t.Context(), 0)
	defer cancel()
	_, err = opened.Refresh(late, false)
	if refusal, ok := errors.AsType[*registry.Refusal](err); !ok || refusal.Wait == 0 {
		t.Errorf("a half-built outlet answers with %v", err)
	}
	same(t, "with time", "quay", f.harvester("out", "oai_dc").String())
}

func TestTheReportFollowsTheRecords(t *testing.T) {
	f := newFixture(t)
	a := f.addDC("a.example")
	a.put("quay", picture("Quay"))
	a.put("pier", dc("title", "Pier", "type", "Image"))
	a.put("bare", dc("type", "Image"))
	f.apply(pictures)
	report := func() string {
		opened, err := f.service.OpenCurrent(t.Context(), "out")
		f.ok(err)
		described, err := opened.Describe(5)
		f.ok(err)
		edm := described.Formats[3]
		text := fmt.Sprint(edm.Offered, " ", edm.Rejected)
		for _, rule := range edm.Rules {
			text += fmt.Sprint("; ", rule.Records, " ", rule.ID)
			for _, example := range rule.Examples {
				text += " " + example.Identifier
			}
		}
		return text
	}
	same(t, "at first", "1 2; 2 link pier bare; 1 title bare", report())
	a.put("pier", picture("Pier"))
	f.apply(pictures + `  - {default: "dc:title", value: Untitled}`)
	same(t, "mended", "2 1; 1 link bare", report())
	a.delete("bare")
	same(t, "deleted", "2 0", report())
}

func TestPreview(t *testing.T) {
	f := newFixture(t)
	a := f.addDC("a.example")
	a.put("quay", dc("title", "Quay", "date", "1921"))
	a.put("pier", dc("title", "Pier", "date", "1960"))
	a.put("dock", dc("title", "Dock", "date", "1990"))
	const first = "name: out\nfilter: dc.date < 1970"
	preview, err := f.service.Preview(t.Context(), first)
	f.ok(err)
	if _, err := f.service.Open("out"); err == nil || !preview.New || preview.Formats[0].Come != 2 {
		t.Errorf("a new outlet: %+v", preview)
	}
	f.apply(first)
	h := f.harvester("out", "oai_dc")

	preview, err = f.service.Preview(t.Context(), `name: out
filter: dc.date > 1950
modifiers: [{drop: "dc:date"}]`)
	f.ok(err)
	same(t, "counts", outlet.FormatPreview{Prefix: "oai_dc", Come: 1, Change: 1, Go: 1, Offered: 2}, preview.Formats[0])
	same(t, "examples", []outlet.Example{
		{Kind: outlet.Goes, Identifier: "quay", Prefix: "oai_dc", Before: []string{"dc:title: Quay", "dc:date: 1921"},
			Reason: "it does not pass the filter"},
		{Kind: outlet.Changes, Identifier: "pier", Prefix: "oai_dc",
			Before: []string{"dc:title: Pier", "dc:date: 1960"},
			After:  []string{"dc:title: Pier"}},
		{Kind: outlet.Comes, Identifier: "dock", Prefix: "oai_dc", After: []string{"dc:title: Dock"}},
	}, preview.Examples)
	same(t, "what a harvester sees of it", "", h.harvest())
}
