package xmltree

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func codes(doc Document) string {
	var codes []string
	for _, warning := range doc.Warnings {
		codes = append(codes, warning.Code)
	}
	return strings.Join(codes, " ")
}

// bomb would make 10³⁰ copies of a text.
func bomb(text string) string {
	declarations := `<!ENTITY e0 "` + text + `">`
	for i := range 30 {
		declarations += fmt.Sprintf(`<!ENTITY e%d "%s">`, i+1, strings.Repeat(fmt.Sprintf("&e%d;", i), 10))
	}
	return "<!DOCTYPE a [" + declarations + "]><a>&e30;</a>"
}

var repairCases = []struct{ name, body, text, codes string }{
	{"sound", "\ufeff<?xml version='1.1'?><?pi a?><!-- c --><a b='>'>x &amp; <![CDATA[<&>]]>&#x41;\r\n</a>\n<!-- d -->",
		"x & <&>A\n", ""},
	{"inline markup", "<a>x<i>y</i>z</a>", "xyz", ""},
	{"names beyond ASCII", "<название>x</название>", "x", ""},
	{"control bytes", "<a>a\x0bb\x00c\uffffd</a>", "a b c d", ControlCharacter},
	{"control references", "<a>a&#11;b&#x0;c&#x110000;d</a>", "a b c d", ControlCharacter},
	{"Latin-1 among UTF-8", "<a>caf\xe9 Zürich \x93x\x94 \xe9\xbb</a>", "café Zürich “x” é»", WrongEncoding},
	{"broken character", "<a>図\xe6\x9b館</a>", "図館", WrongEncoding},
	{"UTF-8 declared as Latin-1", `<?xml version="1.0" encoding="ISO-8859-1"?><a>café</a>`, "café", WrongEncoding},
	{"UTF-8 declared as UTF-16", `<?xml version="1.0" encoding="UTF-16"?><a>café</a>`, "café", ""},
	{"surrogate references", "<a>&#55362;&#xDFB7;|&#55362;|</a>", "𠮷||", SurrogateCharacter},
	{"surrogate bytes", "<a>\xed\xa1\x82\xed\xbe\xb7</a>", "𠮷", SurrogateCharacter},
	{"HTML entities", "<a>1&ndash;2 &eacute; &copyright; &nosuch;</a>", "1–2 é &copyright; &nosuch;", UndefinedEntity},
	{"internal entity", `<!DOCTYPE a [<!ENTITY u "Uni &amp; Co">]><a>&u;</a>`, "Uni & Co", ""},
	{"brackets in a type declaration", `<!DOCTYPE a [<!-- ' ]> --><!ENTITY u "x]>y"> ] ><a>&u;</a>`, "x]>y", ""},
	{"end of no CDATA section", "<a>x]]>y</a>", "x]]>y", BrokenTag},
	{"hyphens in a comment", "<a>x<!-- a -- b -->y</a>", "xy", BrokenTag},
	{"half of a two-byte character", "<a>αβ\xce é S\xc3O \xc9cole</a>", "αβ é SÃO École", WrongEncoding},
	{"attributes run together", `<a b="c"d="e">x</a>`, "x", BrokenTag},
	{"capital X in a reference", "<a>&#X41;</a>", "A", UndefinedEntity},
	{"declaration without a version", `<?xml encoding="UTF-8"?><a>x</a>`, "x", BrokenTag},
	{"version 1 behind a notice", "<br /><b>Notice</b><ListSets>\n<responseDate>x</responseDate></ListSets>", "\nx",
		TextBeforeDocument},
	{"nested entities", `<!DOCTYPE a [<!ENTITY x "ha"><!ENTITY y "&x;&x;">]><a>&y;</a>`, "haha", ""},
	{"entity declared later",
		`<!DOCTYPE a [<!ENTITY y "&x;!"><!ENTITY x "ha"><!ENTITY unused "&nosuch;">]><a>&y;</a>`, "ha!", ""},
	{"entity declared twice",
		`<!DOCTYPE a [<!-- <!ENTITY x "0"> --><!ENTITY x "1"><!ENTITY x "2">]><a>&x;</a>`, "1", ""},
	{"characters in an entity", `<!DOCTYPE a [<!ENTITY x "&#38;#38; &amp;amp; &#233;">]><a>&x;</a>`, "& &amp; é", ""},
	{"entities in a circle", `<!DOCTYPE a [<!ENTITY x "1&y;"><!ENTITY y "&x;&x;"><!ENTITY z "2">]><a>&x;&z;</a>`,
		"&x;2", TooComplex},
	{"entity bomb", bomb("ha"), "&e30;", TooComplex},
	{"entity bomb of nothing", bomb(""), "&e30;", TooComplex},
	{"external entity in an internal one", `<!DOCTYPE a [<!ENTITY e SYSTEM "parse.go"><!ENTITY x "(&e;)">]><a>&x;</a>`,
		"(&e;)", UndefinedEntity},
	{"root in lower case behind a notice", "<b>Notice</b><oai-pmh>x</oai-pmh>", "x",
		TextBeforeDocument + " " + WrongCase},
	{"UTF-16 in a value", "<OAI-PMH>\xfe\xff\x00<!--c-->x</OAI-PMH>", "þÿ x", WrongEncoding + " " + ControlCharacter},
	{"external entity", `<!DOCTYPE a [<!ENTITY e SYSTEM "parse.go">]><a>&e;</a>`, "&e;", UndefinedEntity},
	{"bare ampersand", "<a>a & ?a=1&copy=2 &#;</a>", "a & ?a=1&copy=2 &#;", BareAmpersand},
	{"bare less-than", "<a>p < 0.05, q <3, a<b and c>d <me@example.org> <http://example.org></a>",
		"p < 0.05, q <3, a<b and c>d <me@example.org> <http://example.org>", BareLessThan},
	{"notice before", "<br />\n<b>Notice</b>: x<?xml version='1.0'?><o:OAI-PMH xmlns:o='u'>x</o:OAI-PMH>", "x",
		TextBeforeDocument},
	{"notice after", "<a>x</a><br /><b>Notice</b>", "x", TextAfterDocument},
	{"blank line first", "\n\ufeff<?xml version='1.0'?><a>x</a>", "x", MisplacedDeclaration},
	{"inner declaration", "<a><?xml version='1.0'?><b>x</b></a>", "x", MisplacedDeclaration},
	{"undeclared prefix", "<dc:title>x</dc:title>", "x", UndeclaredPrefix},
	{"unclosed attribute", `<a><b c="d>x</b><b c="e">y</b></a>`, "xy", BrokenTag},
	{"unquoted and repeated attributes", `<a b=c b="d">x</a>`, "x", BrokenTag},
	{"quotes in an attribute", `<a b="the "best" one">x</a>`, "x", BrokenTag},
	{"unclosed element", "<a>x<br>y</a>", "xy", UnbalancedTag},
	{"unopened element", "<a>x</p>y</a>", "xy", UnbalancedTag},
	{"cut off", "<a><b>x", "x", CutOff},
}

func TestRepairs(t *testing.T) {
	for _, c := range repairCases {
		t.Run(c.name, func(t *testing.T) {
			doc := Parse([]byte(c.body), "")
			if got := doc.Root.AllText(); got != c.text || codes(doc) != c.codes {
				t.Errorf("got %q with warnings %v, want %q with %q", got, doc.Warnings, c.text, c.codes)
			}
		})
	}
}

func TestWrongCaseIsMendedOnlyInTheEnvelope(t *testing.T) {
	const right = `<OAI-PMH><GetRecord><record><header status="deleted"><setSpec>a</setSpec></header>` +
		`<metadata><Record Status="b"><SETSPEC/></Record></metadata></record></GetRecord><resumptionToken completeListSize="2"/></OAI-PMH>`
	wrong := strings.NewReplacer("OAI-PMH", "oai-pmh", "GetRecord", "getRecord", "setSpec", "setspec",
		"metadata", "Metadata",
		"status", "STATUS", "resumptionToken", "ResumptionToken", "completeListSize", "completelistsize").Replace(right)
	for body, want := range map[string]string{right: "", wrong: WrongCase} {
		if doc := Parse([]byte(body), ""); doc.Root.XML() != right || codes(doc) != want {
			t.Errorf("got %s with warnings %v", doc.Root.XML(), doc.Warnings)
		}
	}
	damaged := Parse([]byte("<OAI-PMH><listsets><Set><setspec>a</setspec><SetDescription><p><Set><setspec>b</setspec></Set></listsets></OAI-PMH>"), "")
	sets := damaged.Root.Child("ListSets").ChildrenNamed("set")
	if len(sets) != 2 || sets[1].ChildText("setSpec") != "b" {
		t.Errorf("a damaged entry swallows the next: %s", damaged.Root.XML())
	}
}

func TestBadRecordCostsOnlyItself(t *testing.T) {
	record := func(id, metadata string) string {
		return "<record><header><identifier>" + id + "</identifier></header><metadata>" + metadata
	}
	const good = `<record><title lang="en"><![CDATA[good]]><!-- c --></title></record></metadata></record>`
	for name, bad := range map[string]string{
		"ends early":       "<record><title>ba",
		"ends in a tag":    `<rdf about="http://exa`,
		"unclosed CDATA":   "<title><![CDATA[bad</title></metadata></record>",
		"unclosed comment": "<title><!-- bad</title></metadata></record>",
		"closes too much":  "</record></metadata></record>",
		"too deep":         strings.Repeat("<p>", 1000),
	} {
		t.Run(name, func(t *testing.T) {
			doc := Parse(
				[]byte("<OAI-PMH><ListRecords>"+record("1", good)+record("2", bad)+record("3", good)+record("4", bad)+
					"<resumptionToken>next</resumptionToken></ListRecords></OAI-PMH>"), "")
			list := doc.Root.Child("ListRecords")
			got := []string{list.ChildText("resumptionToken")}
			for _, record := range list.ChildrenNamed("record") {
				if record.ChildText("metadata") == "good" {
					got = append(got, record.Child("header").ChildText("identifier"))
				}
			}
			if diff := cmp.Diff([]string{"next", "1", "3"}, got); diff != "" || len(doc.Warnings) == 0 {
				t.Errorf("warnings %v; (-want +got):\n%s", doc.Warnings, diff)
			}
		})
	}
}

func TestUnclosedNameLeavesItsSiblings(t *testing.T) {
	root := Parse([]byte("<Identify><repositoryName>A<baseURL>b</baseURL><description><friends><baseURL>c</baseURL></friends></description></Identify>"), "").Root
	got := root.ChildText("repositoryName") + root.ChildText("baseURL") + root.ChildText("description")
	if got != "Abc" || len(root.Elements()) != 3 {
		t.Errorf("got %s", root.XML())
	}
}

func TestCutMarksOnlyOpenElements(t *testing.T) {
	sets := Parse([]byte("<ListSets><set>a</set><set>b</se"), "").Root.ChildrenNamed("set")
	if len(sets) != 2 || sets[0].Cut || !sets[1].Cut {
		t.Errorf("got %+v", sets)
	}
}

func TestXMLStandsOnItsOwn(t *testing.T) {
	root := ParseString(`<r xmlns="urn:r" xmlns:x="urn:x" xmlns:t="urn:t" xmlns:unused="urn:u">` +
		`<a xml:lang="el"><?xml version="1.0"?><x:b x:type="t:c" xmlns="">1 < 2</x:b><dc:title/></a></r>`)
	want := `<a xmlns="urn:r" xmlns:x="urn:x" xmlns:t="urn:t" xml:lang="el"><x:b xmlns="" x:type="t:c">1 &lt; 2</x:b>` +
		`<dc:title xmlns:dc="http://purl.org/dc/elements/1.1/"/></a>`
	a := root.Child("a")
	if got := a.XML(); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	if a.Attr("lang") != "el" || a.Space != "urn:r" || a.Child("b").Space != "urn:x" {
		t.Errorf("got %+v", a)
	}
}

func TestNoElement(t *testing.T) {
	for _, body := range []string{"", "words", "<", "<?xml version='1.0'?>"} {
		root := ParseString(body)
		if root != nil || root.XML()+root.AllText()+root.Attr("a")+root.ChildText("a") != "" || root.Elements() != nil {
			t.Errorf("%q gave %+v", body, root)
		}
	}
}

func TestNodesAreBounded(t *testing.T) {
	doc := Parse([]byte("<a>"+strings.Repeat(`<b c="" d="" e="" f="" g="" h="" i=""/>`, maxNodes/8+10)+"</a>"), "")
	if !doc.Root.Cut || len(doc.Root.Children) > maxNodes/8 || !strings.Contains(codes(doc), TooComplex) {
		t.Errorf("%d children, warnings %v", len(doc.Root.Children), doc.Warnings)
	}
}

// FuzzParse checks that whatever comes in, what goes out is well-formed and says the same.
func FuzzParse(f *testing.F) {
	for _, c := range repairCases {
		f.Add([]byte(c.body))
	}
	f.Add([]byte(`<OAI-PMH xmlns="u" xmlns:a="v"><ListSets><set a:b="c"><setSpec>a<set><setSpec xmlns:a="">b</ListSets></OAI-PMH>`))
	f.Fuzz(func(t *testing.T, body []byte) {
		root := Parse(body, "").Root
		if root == nil {
			return
		}
		for _, node := range append(root.Elements(), root) {
			written := node.XML()
			if text, err := strictText(written); err != nil || text != node.AllText() {
				t.Fatalf("%q reads as %q, %v; want %q", written, text, err, node.AllText())
			}
			if again := ParseString(written); again.Space != node.Space || again.AllText() != node.AllText() {
				t.Fatalf("%q parses again as %q", written, again.XML())
			}
		}
	})
}

func strictText(document string) (string, error) {
	var text strings.Builder
	for decoder := xml.NewDecoder(strings.NewReader(document)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return text.String(), nil
		} else if err != nil {
			return "", err
		}
		if data, ok := token.(xml.CharData); ok {
			text.Write(data)
		}
	}
}

func BenchmarkParse(b *testing.B) {
	record := `<record><header><identifier>oai:example.org:1</identifier><datestamp>2024-05-01</datestamp></header><metadata>` +
		`<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">` +
		strings.Repeat(`<dc:description xml:lang="en">Letters &amp; maps of the harbour, drawn in Zürich between the wars.</dc:description>`, 8) +
		"</oai_dc:dc></metadata></record>\n"
	body := []byte("<OAI-PMH><ListRecords>" + strings.Repeat(record, 100) + "</ListRecords></OAI-PMH>")
	b.SetBytes(int64(len(body)))
	b.ReportAllocs()
	for b.Loop() {
		Parse(body, "")
	}
}
