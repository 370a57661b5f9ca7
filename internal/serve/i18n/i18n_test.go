package i18n

import (
	"fmt"
	"io/fs"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
)

func builtin(t *testing.T) *Languages {
	all, err := Load() // which fails on a placeholder that differs, and on a message that German lacks
	if err != nil {
		t.Fatal(err)
	}
	return all
}

// sources returns the text of the program's hand-written files under some directories.
func sources(t *testing.T, dirs ...string) map[string]string {
	texts := map[string]string{}
	for _, dir := range dirs {
		err := filepath.WalkDir(filepath.Join("../../..", dir), func(path string, _ fs.DirEntry, err error) error {
			isSource := slices.Contains([]string{".go", ".templ", ".tsv", ".txt"}, filepath.Ext(path))
			if err != nil || !isSource || strings.HasSuffix(path, "_test.go") || strings.HasSuffix(path, "_templ.go") {
				return err
			}
			text, err := os.ReadFile(path)
			texts[path] = string(text)
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return texts
}

func TestNoMessageIsMissing(t *testing.T) {
	all := builtin(t)
	reference := all.find(complete)
	for _, l := range all.All()[1:] {
		if len(l.messages) != len(reference.messages) || len(l.sentences) != len(reference.sentences) ||
			len(l.counts) != len(reference.counts) {
			t.Errorf("%s lacks something that %s has", l.Code, complete)
		}
	}
	used := regexp.MustCompile(`(?:\bt\(ctx, |\btr\(r, |@(?:say|fact|actionButton|scrolling)\()("(?:\\.|[^"\\])*")`)
	counted := regexp.MustCompile(`\b(?:counted|plural)\(ctx, [^"\n]*"([^"]+)"\)`)
	for path, text := range sources(t, "views", "internal/serve/web") {
		if strings.Contains(filepath.Base(path), "admin") {
			continue
		}
		for _, match := range used.FindAllStringSubmatch(text, -1) {
			if english, _ := strconv.Unquote(match[1]); reference.messages[english] == "" {
				t.Errorf("%s: no translation of %s", path, match[1])
			}
		}
		for _, match := range counted.FindAllStringSubmatch(text, -1) {
			if reference.counts[match[1]] == nil {
				t.Errorf("%s: no count of %s", path, match[1])
			}
		}
	}
}

func TestNoMessageIsUnused(t *testing.T) {
	reference := builtin(t).find(complete)
	source := strings.Join(slices.Collect(maps.Values(sources(t, "views", "internal", "search", "cql"))), "")
	source = strings.ReplaceAll(source, `\"`, `"`)
	source = regexp.MustCompile(`"\s*\+\s*"`).ReplaceAllString(source, "") // a long text in two literals
	for status := range 600 {
		source += http.StatusText(status)
	}
	for _, english := range slices.Concat(slices.Collect(maps.Keys(reference.messages)), slices.Collect(maps.Keys(reference.sentences))) {
		for _, words := range placeholder.Split(english, -1) {
			if !strings.Contains(source, strings.Trim(words, " .“”")) {
				t.Errorf("nothing says %q", english)
			}
		}
	}
}

func TestLocales(t *testing.T) {
	all := builtin(t)
	german, persian, portuguese := all.Match("de-CH,en;q=0.5"), all.Match("fa-IR"), all.Match("pt-BR")
	day := time.Date(2025, 3, 4, 0, 0, 0, 0, time.UTC)
	for _, c := range [][2]string{
		{german.Counted(1, "record"), "1 Datensatz"}, {german.Counted(10_000_001, "record"), "10.000.001 Datensätze"},
		{persian.Number(12), "۱۲"}, {german.Date(day), "4.3.2025"}, {persian.Date(day), "۲۰۲۵/۳/۴"},
		{german.CountryName("GR"), "Griechenland"}, {portuguese.LanguageName("de"), "alemão"},
		{german.Text("Set {0} of {1}", "{1}", "B"), "Set {1} von B"},
		{
			fmt.Sprint(german.Sentences("The repository has been down since 2025-03-04. It is odd.")),
			"[{Das Repositorium ist seit 2025-03-04 nicht erreichbar. false} {It is odd. true}]",
		},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
	if all.Match("xx") != nil || all.Match("ja") != nil {
		t.Error("a language that the portal does not speak was matched")
	}
}

func TestAFaultInALanguageFileNamesItsLine(t *testing.T) {
	for text, want := range map[string]string{
		"messages:\n  Serch: Chercher":        "2: the portal has no such text",
		"messages:\n  \"about {0}\": environ": "2: the translation must have the same placeholders",
		"counts:\n  set: {one: \"{0} lot\"}":  "2: a count needs the form other",
		"name: Français\nmesages: {}":         "2: unknown key",
	} {
		if err := builtin(t).Add("fr", []byte(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: %v, want %s", text, err, want)
		}
	}
}
