package harvest

import (
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

var (
	emptyList = oaitest.Respond(200, `<OAI-PMH xmlns="`+oaipmh.Namespace+`"><ListRecords/></OAI-PMH>`)
	noMatch   = oaitest.Refuse(oaipmh.NoRecordsMatch)
	// earliestNow makes Identify say what an empty repository does.
	earliestNow = oaitest.Replace(`(?s)<responseDate>([^<]*)(.*<earliestDatestamp>)[^<]*`, "<responseDate>$1$2$1")
)

func exact(n int64) registry.Count { return registry.Count{N: n, Precision: registry.Exact} }

func forSets(specs ...string) oaitest.Condition {
	return func(r *http.Request) bool { return slices.Contains(specs, r.Form.Get("set")) }
}

func inFormat(prefix string) oaitest.Condition {
	return func(r *http.Request) bool { return r.Form.Get("metadataPrefix") == prefix }
}

func archiveInFourFormats() *oaitest.Repository {
	site := archive()
	site.Formats = []oaitest.Format{oaitest.Plain("a"), oaitest.Plain("b"), oaitest.Plain("c")}
	return site
}

func (w *world) cell(set string) registry.Cell {
	w.Helper()
	cell, err := w.store.Cell(w.stored(base).ID, set, registry.DublinCore)
	w.must(err)
	return cell
}

func TestRepositoryCountIsNeverAFalseZero(t *testing.T) {
	withoutSet, undated := oaitest.OpensList("set"), oaitest.OpensList("from", "until")
	for _, c := range []struct {
		name    string
		fault   oaitest.Fault
		records registry.Count
		warning string
	}{
		{"needs from", oaitest.When(oaitest.OpensList("from"), oaitest.Refuse(oaipmh.BadArgument)), atLeast(20),
			oaipmh.NeedsDates},
		{"empty without dates", oaitest.When(undated, emptyList), atLeast(20), oaipmh.NeedsDates},
		{"empty without a set", oaitest.When(withoutSet, emptyList), atLeast(4), warnEmptyList},
		{"no match without a set", chain(oaitest.When(withoutSet, noMatch), earliestNow), atLeast(4), warnEmptyList},
		{"needs a set", oaitest.When(withoutSet, oaitest.Refuse(oaipmh.BadArgument)), atLeast(4), ""},
		{"only ListRecords is empty", oaitest.When(oaitest.Verb("ListRecords"), noMatch),
			registry.Count{N: 28, Precision: registry.Claimed}, ""},
		{"empty in oai_dc alone", oaitest.When(inFormat("oai_dc"), noMatch),
			registry.Count{N: 28, Precision: registry.Claimed}, ""},
		{"empty against Identify", oaitest.When(oaitest.OpensList(), noMatch), registry.Count{}, warnEmptyList},
		{"truly empty", chain(oaitest.When(oaitest.OpensList(), noMatch), earliestNow), exact(0), ""},
		{"token lost", oaitest.Replace(`(Size="28"[^>]*>)[^<]*`, "$1"), atLeast(5), oaipmh.WrongListSize},
	} {
		t.Run(c.name, func(t *testing.T) {
			w := newWorld(t)
			w.network.Handle(base, c.fault(archiveInFourFormats()))
			repository := w.visit(base)
			w.equal("records", c.records, repository.Records)
			if c.warning != "" && !warns(repository, c.warning) {
				t.Errorf("got the warnings %v, want %s", repository.Warnings, c.warning)
			}
		})
	}
}

func TestHealthySetsAreSampledWhateverElseFails(t *testing.T) {
	// These come first, since s1 has a description.
	firstFour := forSets("s0", "s2", "s3", "s4")
	withoutSet := oaitest.OpensList("set")
	for name, fault := range map[string]oaitest.Fault{
		"whole lists refused": oaitest.When(withoutSet, oaitest.Refuse(oaipmh.BadArgument)),
		"whole lists fail":    oaitest.When(withoutSet, oaitest.Respond(504, "")),
		"idDoesNotExist":      oaitest.When(firstFour, oaitest.Refuse(oaipmh.IDDoesNotExist)),
		"badArgument":         oaitest.When(firstFour, oaitest.Refuse(oaipmh.BadArgument)),
		"an invented code":    oaitest.When(firstFour, oaitest.Refuse("noRecords")),
		"404":                 oaitest.When(firstFour, oaitest.Respond(404, "")),
		"500":                 oaitest.When(firstFour, oaitest.Respond(500, "")),
		"whole lists and four sets": oaitest.When(forSets("", "s0", "s2", "s3", "s4"),
			oaitest.When(oaitest.OpensList(), oaitest.Respond(500, ""))),
	} {
		t.Run(name, func(t *testing.T) {
			w := newWorld(t)
			w.network.Handle(base, fault(archiveInFourFormats()))
			w.visit(base)
			for _, set := range []string{"s1", "s5", "s6"} {
				w.equal(set, []any{exact(4), 1}, []any{w.cell(set).Count, len(w.cell(set).Samples)})
			}
		})
	}
}

func TestRevisitWithoutMetadataKeepsTheSamples(t *testing.T) {
	for name, fault := range map[string]oaitest.Fault{
		"empty metadata":  oaitest.Replace(`<metadata>.*</metadata>`, "<metadata/>"),
		"no metadata":     oaitest.Replace(`<metadata>.*</metadata>`, ""),
		"empty container": oaitest.Replace(`(<oai_dc:dc[^>]*>).*(</oai_dc:dc>)`, "$1 <dc:title xml:lang='en'/>$2"),
		"empty lists":     oaitest.When(oaitest.OpensList(), emptyList),
	} {
		t.Run(name, func(t *testing.T) {
			w := newWorld(t)
			w.network.Handle(base, archive())
			id := w.visit(base).ID
			before := collect(w, w.store.Samples(id))
			w.network.Handle(base, fault(archive()))
			w.equal("warnings", 1, len(w.visit(base).Warnings))
			w.equal("samples", before, collect(w, w.store.Samples(id)))
		})
	}
}

func TestSetsAreComparedWithHeaders(t *testing.T) {
	noSpecs := oaitest.Replace(`(</datestamp>)<setSpec>\w+</setSpec>`, "$1")
	otherSpecs := oaitest.Replace(`(</datestamp><setSpec>)`, "${1}col_")
	for _, c := range []struct {
		name    string
		fault   oaitest.Fault
		ignored bool
		count   registry.Count // of s6
		member  string
	}{
		{"ignores set", oaitest.Ignore("set"), true, atLeast(1), "oai:a.example:6"},
		{"ignores set, and headers name none", chain(oaitest.Ignore("set"), noSpecs), true, registry.Count{}, ""},
		{"sound, and headers name none", noSpecs, false, exact(4), "oai:a.example:6"},
		{"sound, and headers name others", otherSpecs, false, exact(4), "oai:a.example:6"},
	} {
		t.Run(c.name, func(t *testing.T) {
			w := newWorld(t)
			w.network.Handle(base, c.fault(archive()))
			repository := w.visit(base)
			cell := w.cell("s6")
			w.equal("warning, count and member", []any{c.ignored, c.count, c.member},
				[]any{warns(repository, warnSetIgnored), cell.Count, cell.Identifier})
			for _, sample := range collect(w, w.store.Samples(repository.ID)) {
				if c.ignored && len(sample.Sets) > 1 {
					t.Errorf("%s is in %s", sample.Identifier, strings.Join(sample.Sets, " "))
				}
			}
		})
	}
}

func TestSamplingGoesPastADayThatIsTooLong(t *testing.T) {
	w := newWorld(t)
	site := archive()
	site.Sets.Len, site.Records = 0, oaitest.List[oaitest.Record]{Len: 40, At: func(i int) oaitest.Record {
		return oaitest.Record{
			Title: "Map", Datestamp: time.Date(2001, time.Month(max(1, i-14)), 1, 0, 0, 0, 0, time.UTC),
		}
	}}
	w.network.Handle(base, oaitest.With(site, oaitest.FailOn(`completeListSize="\d\d`, 413)))
	repository := w.visit(base)
	w.equal("status, precision and samples", []any{registry.StatusPartial, registry.AtLeast, 20},
		[]any{repository.Status, repository.Records.Precision, len(w.cell("").Samples)})
}

func TestIgnoredSetIsFoundWhenOneSetFillsTheFirstPages(t *testing.T) {
	w := newWorld(t)
	site := archive()
	site.Records = oaitest.List[oaitest.Record]{Len: 60, At: func(i int) oaitest.Record {
		return oaitest.Record{Title: "Map", Sets: []string{[]string{"s0", "s2"}[i/30]}}
	}}
	unknownSet := func(r *http.Request) bool { return len(r.Form.Get("set")) > 2 }
	w.network.Handle(base, oaitest.With(site, oaitest.Ignore("set"), oaitest.When(unknownSet, noMatch)))
	w.equal("warning", true, warns(w.visit(base), warnSetIgnored))
	w.equal("counts", []registry.Count{atLeast(1), atLeast(5), {}},
		[]registry.Count{w.cell("s0").Count, w.cell("s2").Count, w.cell("s3").Count})
	w.equal("the member of s2", "oai:a.example:30", w.cell("s2").Identifier)
}
