package analysis

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"
)

func terms(text string) string {
	var all []string
	for _, token := range Tokens(text) {
		all = append(all, token.Term)
	}
	return strings.Join(all, " ")
}

func TestTerms(t *testing.T) {
	for want, spellings := range map[string][]string{
		"cafe":                {"café", "CAFÉ", "cafe\u0301", "ｃａｆｅ", "ca\u00adfe"},
		"strasse":             {"Straße", "STRAẞE", "STRASSE"},
		"lodz istanbul":       {"Łódź İstanbul", "LODZ ıstanbul"},
		"viet nam":            {"Việt Nam", "VIỆT NAM"},
		"oeuvre final":        {"Œuvre ﬁnal"},
		"οδοσ ελληνικα":       {"οδός Ελληνικά", "ΟΔΟΣ ΕΛΛΗΝΙΚΑ", "ὁδὸς ἑλληνικά"},
		"елка":                {"Ёлка", "ЕЛКА", "ё\u0301лка"},
		"فارسي كتاب":          {"فارسی کتاب", "فارسي كِتَاب", "فارسـی ﻛﺘﺎﺏ"},
		"احمد مكتبه":          {"أحمد مكتبة", "احمد مکتبه"},
		"1398":                {"۱۳۹۸", "١٣٩٨", "１３９８", "१३९८"},
		"שלום":                {"שָׁלוֹם"},
		"図 書 館 2go":           {"図書館2go", "図書館２ＧＯ"},
		"が い ど":               {"ガイド", "ｶﾞｲﾄﾞ", "か\u3099いど"},
		"지 도":                 {"지도", "\u110c\u1175\u1103\u1169"},
		"हिन्दी":              {"हिन्दी"},
		"แ ผ น ที่":           {"แผนที่"},
		"women s womens":      {"Women's", "women’s", "'women's'"},
		"كتاب ها كتابها":      {"کتاب\u200cها"},
		"col 12 34 mit edu c": {"col_12_34 (mit.edu) C++"},
		"tide table":          {"tide \ufffd table", "tide\u200btable"},
	} {
		for _, text := range spellings {
			if got := terms(text); got != want {
				t.Errorf("terms(%q) = %q, want %q", text, got, want)
			}
		}
	}
}

func TestFoldKeepsPunctuation(t *testing.T) {
	if got, want := Fold("  L’Été,\n1914–18 "), "l'ete, 1914-18"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestMatchesAgreesWithRegexp(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	text := func(alphabet ...string) string {
		var s string
		for range random.IntN(7) {
			s += alphabet[random.IntN(len(alphabet))]
		}
		return s
	}
	for range 3000 {
		pattern, subject := text("a", "é", "è", AnyRun, AnyOne), text("a", "é", "è")
		want := regexp.MustCompile("^" + strings.NewReplacer(AnyRun, ".*", AnyOne, ".").Replace(pattern) +
			"$").MatchString(subject)
		if Matches(pattern, subject) != want {
			t.Fatalf("Matches(%q, %q) should be %v", pattern, subject, want)
		}
	}
}

func FuzzTokens(f *testing.F) {
	for _, seed := range []string{
		"Women's ½ ㍿ ﷺ", "\u0301a\xff図\u0301", strings.Repeat("é", 200), "a" + strings.Repeat("\u0301", 40) + "b",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		position := 0
		for _, token := range Tokens(text) {
			if token.Term == "" || !utf8.ValidString(token.Term) || token.Start >= token.End || token.End > len(text) {
				t.Fatalf("bad token %+v", token)
			}
			if token.Width == 1 {
				position++
			}
			if token.Position+token.Width != position {
				t.Fatalf("token %+v does not end at position %d", token, position)
			}
		}
	})
}

func BenchmarkTokens(b *testing.B) {
	for name, text := range map[string]string{
		"ASCII":    "Letters and maps of the northern coast, 1914-18. ",
		"accented": "Lettres et cartes de la côte, Ελληνικά. ",
	} {
		b.Run(name, func(b *testing.B) {
			text := strings.Repeat(text, 10)
			b.SetBytes(int64(len(text)))
			var tokens []Token
			for b.Loop() {
				tokens = AppendTokens(tokens[:0], text)
			}
		})
	}
}
