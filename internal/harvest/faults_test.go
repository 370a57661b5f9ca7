package harvest

import (
	"cmp"
	"net/http"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func encodeAs(label string, to encoding.Encoding) oaitest.Fault {
	return oaitest.Edit(func(_ *http.Request, a *oaitest.Answer) {
		a.Body, _ = to.NewEncoder().String(strings.Replace(a.Body, "UTF-8", label, 1))
	})
}

func chain(faults ...oaitest.Fault) oaitest.Fault {
	return func(next http.Handler) http.Handler { return oaitest.With(next, faults...) }
}

// version1 gives answers the shape of OAI-PMH 1.1, in which the verb is the root.
func version1() oaitest.Fault {
	return chain(
		oaitest.Replace(`(?s)<OAI-PMH [^>]*>(.*?)<request[^>]*>([^<]*)</request><(\w+)>(.*)</OAI-PMH>`,
			`<$3 xmlns="http://www.openarchives.org/OAI/1.1/OAI_$3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">$1<requestURL>$2</requestURL>$4`),
		oaitest.Replace(`<protocolVersion>2.0`, "<protocolVersion>1.1"),
		oaitest.Replace(`<record><header status="deleted">`, `<record status="deleted"><header>`))
}

// Each of these must leave the repository up and whole, with the right text in its name, a set and a record.
func TestFaultsThatCostNothing(t *testing.T) {
	for _, c := range []struct {
		name, bytes, text string
		fault             oaitest.Fault
		code              string
	}{
		{"clean", "Ελληνικά فارسی 図書館", "Ελληνικά فارسی 図書館", nil, ""},
		{"control byte", "tide\x1atable", "tide table", nil, xmltree.ControlCharacter},
		{"control reference", "tide&#11;table", "tide table", nil, xmltree.ControlCharacter},
		{"Latin-1 among UTF-8", "caf\xe9 Zürich", "café Zürich", nil, xmltree.WrongEncoding},
		{"windows-1251", "архив", "архив", encodeAs("windows-1251", charmap.Windows1251), ""},
		{"Shift_JIS", "図書館", "図書館", encodeAs("Shift_JIS", japanese.ShiftJIS), ""},
		{"UTF-16BE without a mark", "café", "café",
			encodeAs("UTF-16", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)), ""},
		{"Windows-1252 as references", "&#147;tide&#148; \u0096 &#138;ibenik", "“tide” – Šibenik", nil, ""},
		{"HTML entity", "1914&ndash;18", "1914–18", nil, xmltree.UndefinedEntity},
		{"bare ampersand", "ships & ?a=1&copy=2", "ships & ?a=1&copy=2", nil, xmltree.BareAmpersand},
		{"bare less-than", "p < 0.05", "p < 0.05", nil, xmltree.BareLessThan},
		{"inline markup", "the <i>Beagle</i> log", "the Beagle log", nil, ""},
		{"unclosed markup", "old<br>maps", "old maps", nil, xmltree.UnbalancedTag},
		{"escaped markup", "&lt;b&gt;maps&lt;/b&gt;", "maps", nil, ""},
		{"CDATA", "<![CDATA[<p>sails & ropes</p>]]>", "sails & ropes", nil, ""},
		{"escaped twice", "caf&amp;eacute;", "café", nil, ""},
		{"surrogates", "&#55362;&#57271;", "𠮷", nil, xmltree.SurrogateCharacter},
		{"notice before Greek", "αρχείο", "αρχείο",
			chain(encodeAs("ISO-8859-7", charmap.ISO8859_7), oaitest.Replace(`^<`, "<br /><b>Deprecated</b>\n<")),
			xmltree.TextBeforeDocument},
		{"notice after", "x", "x", oaitest.Replace(`$`, "<br /><b>Notice</b>"), xmltree.TextAfterDocument},
		{"inner declaration", "x", "x", oaitest.Replace(`<metadata>`, `<metadata><?xml version="1.0"?>`),
			xmltree.MisplacedDeclaration},
		{"prefixed envelope", "x", "x",
			chain(oaitest.Replace(`<(/?)([A-Za-z-]+[ />])`, "<${1}o:$2"), oaitest.Replace(` xmlns=`, ` xmlns:o=`)), ""},
		{"no namespaces", "x", "x", oaitest.Replace(` xmlns(:\w+)?="[^"]*"`, ""), oaipmh.WrongNamespace},
		{"unclosed attribute", "x", "x", oaitest.Replace(`<(setName|dc:title)>`, `<$1 lang="en>`), xmltree.BrokenTag},
		{"empty format list", "x", "x", oaitest.Replace(`<metadataFormat>.*</metadataFormat>`, "<metadataFormat/>"),
			oaipmh.NoFormats},
		{"version 1.1", "x", "x", version1(), ""},
		{"labelled gzip", "x", "x", oaitest.Edit(func(_ *http.Request, a *oaitest.Answer) {
			a.Header.Set("Content-Encoding", "gzip")
		}), fetch.WrongCompression},
	} {
		t.Run(c.name, func(t *testing.T) {
			w := newWorld(t)
			handler := oaitest.With(archive(), oaitest.Replace("TEXT", c.bytes))
			if c.fault != nil {
				handler = c.fault(handler)
			}
			w.network.Handle(base, handler)
			repository := w.visit(base)
			set, err := w.store.Set(repository.ID, "s1")
			w.must(err)
			samples := collect(w, w.store.Samples(repository.ID))
			w.equal("status, sets and samples", []any{registry.StatusUp, 7, 20},
				[]any{repository.Status, repository.SetCount, len(samples)})
			w.equal("text", []string{"Archive " + c.text, "About " + c.text, "Shows " + c.text},
				[]string{repository.Name(), set.Description(), samples[0].Fields.First(registry.RoleDescription)})
			if c.code != "" && !warns(repository, c.code) || c.code == "" && len(repository.Warnings) > 0 {
				t.Errorf("got the warnings %v, want %q", repository.Warnings, c.code)
			}
		})
	}
}

// Each of these is tried on a first visit, and on a second one after a sound first, when it must erase nothing.
func TestFaultsThatCostSomething(t *testing.T) {
	secondSets, secondRecords := oaitest.PageAt("ListSets", 3), oaitest.PageAt("ListRecords", 5)
	failing := func(verb string) oaitest.Fault { return oaitest.When(oaitest.Verb(verb), oaitest.Respond(500, "")) }
	wall := oaitest.Respond(403, "", "cf-mitigated", "challenge")
	for _, c := range []struct {
		name          string
		fault         oaitest.Fault
		status        registry.Status
		reason        string
		sets, samples int
	}{
		{"gone", oaitest.Respond(404, ""), registry.StatusDown, "404", 0, 0},
		{"home page", oaitest.Respond(200, "<html><title>Library</title>"), registry.StatusNotOAI, "HTML page", 0, 0},
		{"bot wall", wall, registry.StatusBlocked, "bot wall", 0, 0},
		{"bot wall in mid-list", oaitest.When(secondSets, wall), "", "bot wall", 3, 0},
		{"Identify cut", oaitest.Replace(`(?s)<adminEmail>.*`, ""), "", "Identify could not", 7, 20},
		{"formats fail", oaitest.When(oaitest.Verb("ListMetadataFormats"), oaitest.Respond(500, "")), "",
			"ListMetadataFormats", 7, 20},
		{"sets fail", oaitest.When(oaitest.Verb("ListSets"), oaitest.Respond(500, "")), "", "ListSets", 0, 20},
		{"sets cut", oaitest.When(secondSets, oaitest.Replace(`(?s)<setSpec>s4.*`, "")), "",
			"it gave 4 of its sets", 4, 20},
		{"one set broken", oaitest.Replace(`<set><setSpec>s4`, "<set><setSpec>"), registry.StatusUp, "", 6, 20},
		{"sets come empty", oaitest.Replace(`(?s)<ListSets>.*</ListSets>`, "<ListSets/>"),
			registry.StatusUp, "", 0, 20},
		{"sets end early", oaitest.When(secondSets, oaitest.Replace(`(cursor="3">)[^<]*`, "$1")),
			registry.StatusUp, "", 6, 20},
		{"records fail", chain(failing("ListRecords"), failing("ListIdentifiers")), "", "Of 7 failures", 7, 0},
		{"only headers work", chain(failing("ListRecords"), failing("GetRecord")), "", "HTTP 500", 7, 0},
		{"only ListRecords fails", failing("ListRecords"), "", "HTTP 500", 7, 20},
		{"records' token refused", oaitest.When(secondRecords, oaitest.Refuse("badResumptionToken")), "",
			"badResumptionToken", 7, 7},
		{"no usable format", chain(oaitest.Replace(`<metadataFormat>.*</metadataFormat>`, ""),
			oaitest.When(oaitest.Verb("ListRecords"), oaitest.Refuse("cannotDisseminateFormat"))), "", "ormat", 7, 0},
	} {
		t.Run(c.name, func(t *testing.T) {
			w := newWorld(t)
			check := func(sets, samples int) {
				t.Helper()
				w.network.Handle(base, c.fault(archive()))
				repository := w.visit(base)
				w.equal("status, sets and samples", []any{cmp.Or(c.status, registry.StatusPartial), sets, samples},
					[]any{repository.Status, repository.SetCount, len(collect(w, w.store.Samples(repository.ID)))})
				if !strings.Contains(repository.Reason, c.reason) {
					t.Errorf("the reason %q lacks %q", repository.Reason, c.reason)
				}
			}
			check(c.sets, c.samples)
			w.network.Handle(base, archive())
			sound := w.visit(base)
			check(7, 20)
			after := w.stored(base)
			w.equal("what the sound visit found", []any{sound.Identify, sound.Formats, sound.Records, sound.Profile},
				[]any{after.Identify, after.Formats, after.Records, after.Profile})
		})
	}
}

func TestStaticRepository(t *testing.T) {
	w := newWorld(t)
	w.network.Handle(base, oaitest.With(archive(), oaitest.Respond(200, `<Repository xmlns="http://www.openarchives.org/OAI/2.0/static-repository" xmlns:oai="`+oaipmh.Namespace+`">
		<Identify><oai:repositoryName>Word lists</oai:repositoryName></Identify>
		<ListMetadataFormats><oai:metadataFormat><oai:metadataPrefix>olac</oai:metadataPrefix></oai:metadataFormat></ListMetadataFormats>
		<ListRecords metadataPrefix="olac"><oai:record><oai:header><oai:identifier>1</oai:identifier></oai:header>
		<oai:metadata><olac><title xmlns="http://purl.org/dc/elements/1.1/">Bird names</title></olac></oai:metadata></oai:record></ListRecords></Repository>`)))
	repository := w.visit(base)
	w.equal("repository", []any{
		registry.StatusUp, "Word lists", true, []string{"olac"}, registry.Count{N: 1, Precision: registry.Exact}, 1,
	},
		[]any{
			repository.Status, repository.Name(), repository.Identify.Static, repository.Prefixes(), repository.Records,
			w.network.Requests("a.example"),
		})
	w.equal("title", "Bird names", collect(w, w.store.Samples(repository.ID))[0].Title())
}
