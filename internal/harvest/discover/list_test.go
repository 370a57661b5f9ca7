package discover

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	quay = "http://quay.example/oai"
	atom = "http://atom.example/;oai"
	pier = "http://pier.example/feed" // nothing in it says that it is an endpoint
)

// lists all hold quay, atom and pier. Q, A and P stand for them.
var lists = map[string]string{
	"plain":           "Q\nA\nP",
	"untidy":          "# Café list\n\nURL\n quay.example/oai?verb=Identify \n- <A> (AtoM)\nHTTPS://www.Quay.example/oai/\nPier: P. # see http://x.example/oai\n",
	"on one line":     "Q, A\nP",
	"fenced":          "```\nQ\nA\nP\n```",
	"csv":             "Name,Home,OAI URL\n\"Café,\nQuay\",http://quay.example,Q\nAtoM,http://atom.example,A\nPier,http://pier.example,P",
	"semicolons":      "Our sources (from http://x.example/list);;\n;;\nName;Endpoint;Home\nCafé;Q;http://quay.example\n;;\nAtoM;A;\nPier;P;http://pier.example",
	"no header":       "http://quay.example/,Q\nhttp://atom.example/,A\nhttp://pier.example/,P",
	"foreign":         "Nom\tPage\tService\n\"Quai\thttp://quay.example\tQ\nAtoM\thttp://atom.example\tA\nPier\thttp://pier.example\tP",
	"ragged":          "#,name,home,oai\n1,Quay, Wales,http://quay.example,Q\n2,AtoM,,A\n# closed\n3,Pier,,P",
	"markdown":        "| Name | Base URL |\n|---|---|\n| Quay | Q |\n| AtoM | A |\n| Pier | P |",
	"ListFriends":     "<?xml version='1.0'?><BaseURLs number='3'>\n<baseURL id='é.org' mirror='x'>Q</baseURL><baseURL>\nA\n</baseURL><baseURL>P</baseURL></BaseURLs>",
	"friends":         "<Identify><baseURL>http://self.example/oai</baseURL><f:friends><f:baseURL>Q</f:baseURL><f:baseURL>A</f:baseURL><f:baseURL>P</f:baseURL></f:friends></Identify>",
	"attributes":      "<providers><provider url='Q'/><provider url='A'/><provider url='P'/></providers>",
	"json strings":    `// sources` + "\n" + `["Q", "A", "P"]`,
	"json objects":    `{"next": "http://x.example/2", "items": [{"url": "http://quay.example", "m": {"oai_url": "Q"}}, {"m": {"oai_url": "A"}}, {"m": {"oai_url": "P"}}]}`,
	"json mixed keys": `[{"url": "Q", "home": "http://quay.example"}, {"baseURL": "A"}, {"baseURL": "P"}]`,
	"json rows":       `[["Quay", "http://quay.example", "Q"], ["AtoM", null, "A"], ["Pier", "http://pier.example", "P"]]`,
	"json keys":       `{"Q": {"n": 1}, "A": {}, "P": {}}`,
	"json lines":      `{"home": "http://quay.example", "url": "Q"}` + "\n\n" + `{"url": "A"}` + "\n" + `{"url": "P"}`,
	"html":            `<!DOCTYPE html><a href="/about">About</a><script>"http://s.example/oai"</script><a href="Q?verb=Identify&amp;x">?</a> A <a href="P">OAI-PMH</a>`,
	"html in table":   `<table><tr><th>Name<th>Base URL<tr><td><a href="http://quay.example">Quay</a><td>Q<tr><td>AtoM<td><a href="A">go</a><tr><td>Pier<td>P</table>`,
}

func expand(list string) string {
	var text strings.Builder
	isWord := func(i int) bool {
		return i >= 0 && i < len(list) && (list[i]|0x20 >= 'a' && list[i]|0x20 <= 'z')
	}
	for i, r := range list {
		if url, ok := map[rune]string{'Q': quay, 'A': atom, 'P': pier}[r]; ok && !isWord(i-1) && !isWord(i+1) {
			text.WriteString(url)
		} else {
			text.WriteRune(r)
		}
	}
	return strings.ReplaceAll(text.String(), "&amp;x", "")
}

func TestEveryFormatHoweverSaved(t *testing.T) {
	for saved, enc := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "BOM": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252, "Mac": charmap.Macintosh,
		"UTF-16LE":      unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"bare UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		for name, list := range lists {
			for _, end := range []string{"\n", "\r\n", "\r"} {
				data, err := enc.NewEncoder().Bytes([]byte(strings.ReplaceAll(expand(list), "\n", end)))
				if err != nil {
					t.Fatal(err)
				}
				got, err := ReadList(data, "http://lists.example/all")
				diff := cmp.Diff([]string{quay, atom, pier}, got.URLs)
				if err != nil || diff != "" || got.Skipped != nil {
					t.Errorf("%s as %s with %q: error %v, skipped %v\n%s", name, saved, end, err, got.Skipped, diff)
				}
			}
		}
	}
}

func TestURLsKeepTheirOwnPunctuation(t *testing.T) {
	for text, want := range map[string]string{
		atom:                                     atom,
		"http://a.example/csw?mode=oai&sets=a,b": "http://a.example/csw?mode=oai&sets=a,b",
		"http://a.example/index.php/my journal/oai": "http://a.example/index.php/my%20journal/oai",
		"[Quay](" + quay + ")":                      quay,
		"localhost:8080/oai":                        "http://localhost:8080/oai",
		"http://reader:sesame@quay.example/oai":     quay,
	} {
		if got, err := ReadList([]byte(text), ""); err != nil || !cmp.Equal(got.URLs, []string{want}) {
			t.Errorf("%q gives %v, %v", text, got.URLs, err)
		}
	}
}

func TestSkippedLinesAreReported(t *testing.T) {
	for list, want := range map[string]string{
		"Q\n\nask Jo, e.g. by phone\nftp://a.example/oai\nQ/":          "[line 3: no URL line 4: not an http or https URL] 1",
		"name,oai\n\"a\nb\",Q\nc,\nd,n/a":                              "[line 4: its URL is empty line 5: no URL] 0",
		"# list\n{\"url\": \"Q\"}\n{\"url\": \n{\"url\": null}":        "[line 3: not valid JSON line 4: no URL] 0",
		"<BaseURLs>\n<baseURL>Q</baseURL>\n<baseURL>http://a.exam":     "[line 3: the XML is malformed or cut off here, and the rest was not read] 0",
		"<html>\n<a href='Q'>a</a>\n<a href='http://b.example/'>b</a>": "[line 3: a link that does not look like an OAI-PMH endpoint] 0",
	} {
		got, err := ReadList([]byte(expand(list)), "")
		if report := fmt.Sprint(got.Skipped, got.Duplicates); err != nil || report != want || len(got.URLs) != 1 {
			t.Errorf("%q: %v, %s, %v; want %s", list, got.URLs, report, err, want)
		}
	}
}

func TestWhatIsNoList(t *testing.T) {
	for data, want := range map[string]string{
		" \n": "empty", "%PDF-1.7": "PDF", "\x89PNG\r\n\x00\x00\x00\x01x": "binary", "PK\x03\x04junk": "ZIP",
		"\xd0\xcf\x11\xe0":        "xlsx",
		"Dear Jo,\nsee notes.txt": "line 1: no URL", "[\n\"" + quay + "\",\n]": "line 3", "{\"a\": [": "cut off",
		"<html><title>Not found</title>": "HTML", "name,homepage\nQuay,http://quay.example": "discover",
	} {
		if _, err := ReadList([]byte(data), ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v, want %q in it", data, err, want)
		}
	}
}

func TestWorkbook(t *testing.T) {
	book := excelize.NewFile()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	must(book.SetCellStr("Sheet1", "A1", "http://notes.example/"))
	_, err := book.NewSheet("Sources")
	must(err)
	for cell, cells := range map[string][]string{"A1": {"Our sources"}, "A3": {"Name", "Home", "OAI"},
		"A4": {"Quay", "quay.example", quay},
		"A6": {"Dock", "dock.example"}, "A7": {"Pier", "", "link"}} {
		must(book.SetSheetRow("Sources", cell, &cells))
	}
	must(book.SetCellHyperLink("Sources", "C7", pier, "External"))
	data, err := book.WriteToBuffer()
	must(err)
	got, err := ReadList(data.Bytes(), "")
	must(err)
	diff := cmp.Diff(
		List{Format: "xlsx", URLs: []string{quay, pier}, Skipped: []Skip{{"Sources", 6, "its URL is empty"}}}, got)
	if diff != "" {
		t.Error(diff)
	}
}

func TestHomePages(t *testing.T) {
	for _, list := range []string{
		lists["csv"], lists["no header"], lists["foreign"], "quay.example\natom.example\npier.example",
	} {
		got, err := ReadHomePages([]byte(expand(list)), "")
		urls := strings.ReplaceAll(fmt.Sprint(got.URLs), "example/", "example")
		if err != nil || urls != "[http://quay.example http://atom.example http://pier.example]" {
			t.Errorf("%q gives %v, %v", list, urls, err)
		}
	}
}

func FuzzReadList(f *testing.F) {
	for _, list := range lists {
		f.Add([]byte(expand(list)))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		list, err := ReadList(data, "http://lists.example/")
		if (err == nil) == (len(list.URLs) == 0) {
			t.Errorf("%d URLs with the error %v", len(list.URLs), err)
		}
		for _, url := range list.URLs {
			if registry.Key(url) == "" || !strings.HasPrefix(url, "http") {
				t.Errorf("%q is no base URL", url)
			}
		}
	})
}
