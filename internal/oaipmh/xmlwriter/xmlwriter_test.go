package xmlwriter

import (
	"encoding/xml"
	"strings"
	"testing"
)

func TestIndentedDocument(t *testing.T) {
	w := NewIndented(" ")
	w.Declaration()
	w.Open("a", "kept", "1", "empty", "")
	w.Open("b")
	w.Number("c", 2)
	w.Optional("d", "")
	w.Close("b")
	w.Element("e", "")
	w.Close("a")
	var out strings.Builder
	if err := w.Finish(&out); err != nil {
		t.Fatal(err)
	}
	want := xml.Header + "<a kept=\"1\">\n <b>\n  <c>2</c>\n </b>\n <e></e>\n</a>\n"
	if out.String() != want {
		t.Errorf("got\n%swant\n%s", &out, want)
	}
}

func FuzzTextSurvivesParsing(f *testing.F) {
	for _, seed := range []string{"<a>&\"']]>", "a\r\n\tb", "\x00\x0b\xff\uFFFE\uFFFF", "地図 𝔸 \uFFFD"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var w Writer
		w.Element("e", text, "a", text)
		var got struct {
			Attr string `xml:"a,attr"`
			Text string `xml:",chardata"`
		}
		if err := xml.Unmarshal(w.Bytes(), &got); err != nil {
			t.Fatalf("%q: %v", w.String(), err)
		}
		want := strings.Map(func(r rune) rune {
			if r < ' ' && !strings.ContainsRune("\t\r\n", r) || r == 0xFFFE || r == 0xFFFF {
				return '\uFFFD'
			}
			return r
		}, text)
		if got.Text != want || got.Attr != want {
			t.Errorf("got %q, want %q", got, want)
		}
	})
}
