package export

import (
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"errors"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/spreadsheet"
)

// hostileBag has, in every text of every item, a seeded mix of what shells, cron, PHP and spreadsheets act on.
func hostileBag(n int) *bag.Contents {
	pieces := []string{
		"'", `"`, `\`, `\\`, "$", "${HOME}", "$(touch hit)", "`touch hit`", "; touch hit;", "%", "%s", "\n", "\r",
		"\t", " ", "#", ";", "=", "+", "@", "-",
		"--fix=x", "*", "~", "&", "<a>", "]]>", "[x]", "{", "no", "E_ALL", "0", "7", "é", "地図", "\u2028", "\u202e",
		",", "|", "!",
	}
	random := rand.New(rand.NewPCG(1, 2))
	text := func() string {
		var text string
		for range 1 + random.IntN(5) {
			text += pieces[random.IntN(len(pieces))]
		}
		text = strings.TrimSpace(text)
		if text == "" { // as the protocol's client trims
			return "x"
		}
		return text
	}
	contents := &bag.Contents{}
	for i := range n {
		url := "http://a.example/" + text()
		contents.Items = append(contents.Items, bag.Item{
			Repository: registry.ID(strconv.Itoa(i)), BaseURL: url, Name: text(), Set: text(), SetName: text(),
			Format:   text(),
			Records:  registry.Count{N: int64(i), Precision: registry.Claimed},
			Warnings: []registry.Warning{{Code: "down", Detail: text()}},
		})
	}
	return contents
}

func plainBag() *bag.Contents {
	source := &registry.Repository{
		BaseURL: "https://library.example/oai", FormerURLs: []string{"http://www.old.example/oai"},
		Identify: &registry.Identify{DeletedRecord: "no"},
		Formats:  []registry.Format{{Prefix: "m21", Namespace: "http://www.loc.gov/MARC21/slim"}},
	}
	return &bag.Contents{Items: []bag.Item{
		{Repository: "aaaaaaaaaaaa", Name: "Library", BaseURL: source.BaseURL, Set: "ddc:510",
			SetName: "Mathématiques", Format: "m21", Source: source},
		{Repository: "bbbbbbbbbbbb", Name: "Museum", BaseURL: "http://museum.example/a%20b", Format: "mets",
			Warnings: []registry.Warning{{Code: "down", Detail: "It is down."}}},
	}}
}

func exported(t *testing.T, name string, contents *bag.Contents, options Options) string {
	t.Helper()
	kind, err := Find(name)
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	if err := kind.Write(&out, contents, options); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func same[T any](t *testing.T, what string, want, got T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

// Harvesters keep their state under the section names, so these must not change.
func TestRecordManager(t *testing.T) {
	contents := plainBag()
	contents.Items = append(contents.Items, contents.Items[0])
	same(t, "datasources.ini", `; A bag from oaiscout. Add these sections to RecordManager's conf/datasources.ini.

; Library: Mathématiques
[old_example_ddc_510_m21_f8b26168]
url = "https://library.example/oai"
metadataPrefix = "m21"
set = "ddc:510"
institution = "old_example"
format = "marc"
deletions = "ListIdentifiers"

; Museum
; Warning: It is down.
[museum_example_mets_42d49580]
url = "http://museum.example/a%20b"
metadataPrefix = "mets"
institution = "museum_example"
; Warning: no record driver is known for this format. Name your own here, or harvest oai_dc.
format = "dc"
oaipmhTransformation = "strip_namespaces.xsl"
`, exported(t, "recordmanager", contents, Options{}))
}

func TestRecordManagerStripsNamespacesOnlyForDriversThatNeedIt(t *testing.T) {
	for prefix, want := range map[string]bool{
		"oai_dc": true, "qdc": true, "ese": true, "lido": true, "ead": true, "oai_doaj": false, "marc21": false,
	} {
		text := exported(t, "recordmanager", &bag.Contents{Items: []bag.Item{{Format: prefix}}}, Options{})
		same(t, prefix, want, strings.Contains(text, `oaipmhTransformation = "strip_namespaces.xsl"`))
	}
}

func TestINIWarnsOfTheSetZero(t *testing.T) {
	for _, kind := range []string{"vufind", "recordmanager"} {
		for set, want := range map[string]bool{"0": true, "00": false, "": false} {
			text := exported(t, kind, &bag.Contents{Items: []bag.Item{{Set: set, Format: "oai_dc"}}}, Options{})
			same(t, kind+" "+set, want, strings.Contains(text, "Warning: this harvester takes the set 0"))
		}
	}
}

func TestINIHoldsOnlyOurOwnLines(t *testing.T) {
	const value = `("([^"\\$]|\\[\\$]|\\"[^\r\n]??)*?")+`
	file := regexp.MustCompile(`^(;[^\r\n]*\n|\n|\[[a-z0-9_]+\]\n|sanitize = true\n|\w+(\[\])? = ` + value + `\n)*$`)
	for _, item := range hostileBag(300).Items {
		if text := exported(t, "vufind", &bag.Contents{Items: []bag.Item{item}}, Options{}); !file.MatchString(text) {
			t.Fatalf("text has broken out:\n%s", text)
		}
	}
	same(t, "a quote before a line break", `"a\"""`+"\n"+`\${b}\\"`, iniQuote("a\"\n${b}\\"))
}

func TestCSVHoldsNoFormula(t *testing.T) {
	contents := hostileBag(300)
	text := strings.TrimPrefix(exported(t, "csv", contents, Options{}), "\uFEFF")
	rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil || len(rows) != len(contents.Items)+1 {
		t.Fatalf("%d rows, %v", len(rows), err)
	}
	bare := strings.NewReplacer("'", "", "\r", "") // the reader drops a CR before an LF
	for i, row := range rows[1:] {
		same(t, "the set, but for apostrophes", bare.Replace(contents.Items[i].Set), bare.Replace(row[3]))
		for _, cell := range row {
			for piece := range strings.FieldsFuncSeq(cell,
				func(r rune) bool { return strings.ContainsRune(";\t\r\n", r) }) {
				if strings.IndexAny(strings.TrimLeft(piece, ` "`), "=+-@") == 0 {
					t.Errorf("the cell %q holds a formula", cell)
				}
			}
		}
	}
	same(t, "harmless text", `"a-b; ""c"" = d"`+"\r\n", spreadsheet.Row(`a-b; "c" = d`))
}

func TestJSONRoundTrip(t *testing.T) {
	want, got := hostileBag(50), &bag.Contents{}
	if err := json.Unmarshal([]byte(exported(t, "json", want, Options{})), got); err != nil {
		t.Fatal(err)
	}
	same(t, "contents", want, got)
}

func TestXMLRoundTrip(t *testing.T) {
	contents := hostileBag(300)
	var want []bag.ItemRequest
	for _, item := range contents.Items {
		want = append(want, bag.ItemRequest{Repository: item.BaseURL, Set: item.Set, Format: item.Format})
	}
	text := exported(t, "xml", contents, Options{SchemaURL: "http://registry.example/bag.xsd"})
	utf16, err := unicode.UTF16(unicode.LittleEndian,
		unicode.UseBOM).NewEncoder().String(strings.Replace(text, "UTF-8", "UTF-16", 1))
	if err != nil {
		t.Fatal(err)
	}
	for name, file := range map[string]string{"as written": text, "with a BOM": "\uFEFF" + text,
		"after a blank line": "\n" + text, "in UTF-16": utf16} {
		got, err := ReadBag([]byte(file))
		if err != nil {
			t.Errorf("%s: %v", name, err)
		}
		same(t, name, want, got)
	}
}

func TestImportErrors(t *testing.T) {
	const url = "<baseURL>http://a.example/oai</baseURL>"
	for file, want := range map[string]string{
		``:                                  "not XML",
		`{"items": []}`:                     "not XML",
		`<BaseURLs/>`:                       "<BaseURLs>, not <bag>",
		`<bag xmlns="urn:oaiscout:bag:2"/>`: "reads only urn:oaiscout:bag:1",
		`<bag><item>` + url:                 "not well-formed",
		`<bag><entry/></bag>`:               "<entry>, not <item>",
		`<bag><item>` + url + `</item><item/></bag>`:                                  "Item 2 has no <baseURL>",
		`<bag><item>` + url + `<set>a</set></item></bag>`:                             "unknown element, <set>",
		`<bag><item set="a">` + url + `</item></bag>`:                                 "unknown attribute, set",
		`<bag><item>` + url + `<setSpec>a</setSpec><setSpec>b</setSpec></item></bag>`: "more than one <setSpec>",
	} {
		if _, err := ReadBag([]byte(file)); !errors.As(err, new(*registry.Refusal)) ||
			!strings.Contains(err.Error(), want) {
			t.Errorf("ReadBag(%s) = %v, want a refusal with %q", file, err, want)
		}
	}
}

func TestReadBagRefusesAFloodOfMarkupUnparsed(t *testing.T) {
	for _, piece := range []string{"<a/>", ` a=""`} {
		if _, err := ReadBag([]byte("<bag" + strings.Repeat(piece, maxMarkup))); err == nil ||
			!strings.Contains(err.Error(), "more markup than a full bag") {
			t.Errorf("a flood of %s gives %v", piece, err)
		}
	}
}

func TestLists(t *testing.T) {
	repositories := []*registry.Summary{{BaseURL: "http://a.example/oai?x=1&y[]=%zz%20é", Identifier: `a"<`},
		{BaseURL: "http://[::1]:8/oai"}}
	var list, container strings.Builder
	if err := errors.Join(WriteListFriends(&list, repositories), WriteFriends(&container, repositories)); err != nil {
		t.Fatal(err)
	}
	same(t, "ListFriends", `<?xml version="1.0" encoding="UTF-8"?>
<BaseURLs number="2">
<baseURL id="a&quot;&lt;">http://a.example/oai?x=1&amp;y[]=%zz%20é</baseURL>
<baseURL>http://[::1]:8/oai</baseURL>
</BaseURLs>
`, list.String())
	var friends struct {
		BaseURLs []string `xml:"http://www.openarchives.org/OAI/2.0/friends/ baseURL"`
	}
	if err := xml.Unmarshal([]byte(container.String()), &friends); err != nil {
		t.Fatal(err)
	}
	same(t, "friends", []string{"http://a.example/oai?x=1&y%5B%5D=%25zz%20%C3%A9", "http://[::1]:8/oai"},
		friends.BaseURLs)
}
