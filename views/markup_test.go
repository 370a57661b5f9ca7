package views

import (
	"html"
	"testing"
)

func TestMarkupEscapesAsTheLibraryDoes(t *testing.T) {
	var everyByte []byte
	for b := range 256 {
		everyByte = append(everyByte, byte(b))
	}
	for _, text := range []string{"", "100% %", `"><script>'&amp;`, "χάρτες", string(everyByte)} {
		var m markup
		m.add(`<a title="%">%</a>`, text, text)
		escaped := html.EscapeString(text)
		if want := `<a title="` + escaped + `">` + escaped + "</a>"; string(m.html) != want {
			t.Errorf("got %q, want %q", m.html, want)
		}
	}
}
