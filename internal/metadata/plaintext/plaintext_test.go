package plaintext

import (
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

func TestRepair(t *testing.T) {
	for damaged, want := range map[string]string{
		"\u0098Les \u009cphares":                      "Les phares",
		"\u0098Die\u009c Welt : \u0098ein\u009c Bild": "Die Welt : ein Bild",
		"\u0098L'\u009c\u009cuvre":                    "L'œuvre",
		"\u0088Le \u0089port":                         "Le port",
		"˜Dieœ Welt":                                  "Die Welt",
		"The \u009charbour":                           "The harbour",
		"\u0098The harbour":                           "The harbour",
		"le c\u009cur des \u009cuvres":                "le cœur des œuvres",
		"\u0093tides\u0094 \u0096 5\u0089":            "“tides” – 5‰",

		`Schr\"odinger, Poincar\'e, G{\"o}del, M\"{u}ller, {\"{O}}berg`: "Schrödinger, Poincaré, Gödel, Müller, Öberg",
		`Erd\H{o}s, Fran\c cois, \v{S}koda, Espa\~na, \'Ecole`:          "Erdős, François, Škoda, España, École",
		`Garc\'{\i}a, Mart\'\i n, na\"{\i}ve, \"Uber`:                   "García, Martín, naïve, Über",
		`Bj\o rn, Gau\ss, {\L}\'od\'z, \AA{}ngstr\"om, Wa{\l}\k{e}sa`:   "Bjørn, Gauß, Łódź, Ångström, Wałęsa",

		"NavegaciÃ³n atlÃ¡ntica":              "Navegación atlántica",
		"déjà vu and cafÃ©":                   "déjà vu and café",
		"cafÃƒÂ©":                             "café",
		"Navegaci&Atilde;&sup3;n":             "Navegación",
		"&Bgr;&oacgr;&lgr;&ogr;&sfgr;":        "Βόλος",
		"&THgr;&eeacgr;&rgr;&agr; &EEacgr;":   "Θήρα Ή",
		"&amp;agr;-helix, &b.beta;, &idiagr;": "α-helix, β, ΐ",
	} {
		if got := Repair(damaged); got != want {
			t.Errorf("Repair(%q) = %q, want %q", damaged, got, want)
		}
	}
}

func TestTextEncodedTwiceIsRestored(t *testing.T) {
	for _, want := range []string{
		"Österreich", "EDUCACIÓN", "voilà tout", "à Paris", "It’s “so” – 5 €", "Łódź, škola, ţară", "Βόλος και Θήρα",
		"Морские карты и порты", "نقشه های دریایی", "海図の歴史", "한국어", "Việt Nam học", "β-cell", "© 2001", "Straße",
	} {
		var asLatin1, asWindows []rune
		for _, b := range []byte(want) {
			r := charmap.Windows1252.DecodeByte(b)
			if r == utf8.RuneError {
				r = rune(b)
			}
			asLatin1, asWindows = append(asLatin1, rune(b)), append(asWindows, r)
		}
		for _, damaged := range []string{string(asLatin1), string(asWindows)} {
			if got := Repair(damaged); got != want {
				t.Errorf("Repair(%q) = %q, want %q", damaged, got, want)
			}
		}
	}
}

func TestRightTextStays(t *testing.T) {
	for _, text := range []string{
		"SÃO PAULO", "“IRMÃ”", "AMANHÃ…", "IRMÃ” E", "«CAFÉ»", "NESTLÉ®", "CAFÉ’s", "„Fuß“", "Spaß…", "“café…”",
		"NÍŽE", "Úžas",
		"VÝŠKA", "UMEÅ–LULEÅ", "an area of 20 Å²", "2 ű", "1.5 Å±0.1", "Ångström", "3×½", "ÂGE", "cœur", "˜5 œufs",
		"the letter “Ã”",
		`C:\users\o\~ann`, `\\host\l`, `he said \"over there\"`, `it\'s O\'Neil`, `example\.com`,
		`$\alpha + \beta \leq \omega$`,
		`$\vec{x} \cdot \hat{u} \in \ell^2$`, `\d+\.\d`, `a \ b`, `\`, `\"`, `\v{`, "AT&T; R&D;", "&agr",
		"http://x.example/?a&agr;b",
	} {
		if got := Repair(text); got != text {
			t.Errorf("Repair(%q) = %q", text, got)
		}
	}
}

func FuzzRepair(f *testing.F) {
	f.Add("\u0098a\u009c {\\\"\\i} Ã© &agr; <b>")
	f.Fuzz(func(t *testing.T, text string) {
		if got := Repair(text); utf8.ValidString(text) && (!utf8.ValidString(got) || got != Squash(got)) {
			t.Errorf("Repair(%q) = %q", text, got)
		}
	})
}
