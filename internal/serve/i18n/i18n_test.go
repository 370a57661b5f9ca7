package i18n

import (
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

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/serve/api"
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
	used := regexp.MustCompile(`(?:\bt\(ctx, |\btr\(r, |@(?:say|sayWithCode|fact|actionButton|scrolling)\()("(?:\\.|[^"\\])*")`)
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

// isSaid reports whether some words stand in the source, in one literal or in several.
func isSaid(source, words string) bool {
	if strings.Contains(source, words) {
		return true
	}
	for i := len(words) - 1; i > 0; i-- {
		if words[i] != ' ' {
			continue
		}
		head, tail := words[:i], words[i+1:]
		isSeam := func(seam string) bool { return strings.Contains(source, seam) }
		if slices.ContainsFunc([]string{head + ` "`, head + `"`, head + " %"}, isSeam) && isSaid(source, tail) {
			return true
		}
	}
	return false
}

func TestNoMessageIsUnused(t *testing.T) {
	reference := builtin(t).find(complete)
	source := strings.Join(slices.Collect(maps.Values(sources(t, "views", "internal", "search", "cql"))), "")
	source = strings.ReplaceAll(source, `\"`, `"`)
	source = regexp.MustCompile(`"\s*\+\s*"`).ReplaceAllString(source, "") // a long text in two literals
	source += strings.Join(apiTexts(t), "\n")
	for status := range 600 {
		source += http.StatusText(status)
	}
	source = strings.ToLower(source) // package cql starts its messages in lower case
	texts := slices.AppendSeq(slices.Collect(maps.Keys(reference.messages)), maps.Keys(reference.sentences))
	seams := regexp.MustCompile(placeholder.String() + "|;")
	for _, english := range texts {
		for _, words := range seams.Split(strings.ToLower(withoutKinds(english)), -1) {
			if !isSaid(source, strings.Trim(words, " .,“”()")) {
				t.Errorf("nothing says %q", english)
			}
		}
	}
}

// apiTexts returns what the page on the API takes from the OpenAPI description.
func apiTexts(t *testing.T) []string {
	topics, err := api.Topics()
	if err != nil {
		t.Fatal(err)
	}
	var texts []string
	for _, topic := range topics {
		texts = append(texts, topic.Name, topic.Description)
		for _, route := range topic.Routes {
			texts = append(texts, route.Summary, route.Description)
			for _, parameter := range route.Parameters {
				texts = append(texts, parameter.Description)
			}
		}
	}
	return texts
}

func TestTheHelpPagesLackNoMessage(t *testing.T) {
	texts := apiTexts(t)
	for _, target := range []query.Target{query.Repositories, query.Sets, query.Works} {
		for _, index := range query.Indexes(target) {
			texts = append(texts, index.Title, string(index.Kind))
		}
	}
	reference := builtin(t).find(complete)
	for _, english := range texts {
		if english != "" && reference.messages[english] == "" {
			t.Errorf("no translation of %q", english)
		}
	}
}

func TestLocales(t *testing.T) {
	all := builtin(t)
	german, persian, portuguese := all.Match("de-CH,en;q=0.5"), all.Match("fa-IR"), all.Match("pt-BR")
	day := time.Date(2025, 3, 4, 0, 0, 0, 0, time.UTC)
	for _, c := range [][2]string{
		{german.Counted(1, "record"), "1 Datensatz"}, {german.Counted(10_000_001, "record"), "10.000.001 Datensätze"},
		{persian.Number(12), "۱۲"}, {german.Date(day), "4. März 2025"}, {persian.Date(day), "۱۴ اسفند ۱۴۰۳"},
		{portuguese.Date(day), "4 de março de 2025"}, {persian.Digits("09:30"), "۰۹:۳۰"},
		{german.Percent(29), "29\u00a0%"}, {persian.Percent(7), "۷٪"}, {persian.Comma(), "، "},
		{german.CountryName("GR"), "Griechenland"}, {portuguese.LanguageName("de"), "alemão"},
		{german.Text("Set {0} of {1}", "{1}", "B"), "Set {1} von B"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
	if all.Match("xx") != nil || all.Match("ja") != nil {
		t.Error("a language that the portal does not speak was matched")
	}
}

// The days around two new years, the first after a leap year, and the change from long months to short ones.
func TestSolarHijri(t *testing.T) {
	for gregorian, want := range map[string][3]int{
		"2025-03-20": {1403, 12, 30}, "2025-03-21": {1404, 1, 1}, "2026-03-20": {1404, 12, 29},
		"2026-03-21": {1405, 1, 1}, "2026-09-22": {1405, 6, 31}, "2026-09-23": {1405, 7, 1},
		"1979-02-11": {1357, 11, 22},
	} {
		at, err := time.Parse(time.DateOnly, gregorian)
		if err != nil {
			t.Fatal(err)
		}
		if year, month, day := solarHijri(at); [3]int{year, month, day} != want {
			t.Errorf("%s is %d-%d-%d, want %v", gregorian, year, month, day, want)
		}
	}
}

func TestAFaultInALanguageFileNamesItsLine(t *testing.T) {
	for text, want := range map[string]string{
		"messages:\n  Serch: Chercher":        "2: the portal has no such text",
		"messages:\n  \"about {0}\": environ": "2: the translation must have the same placeholders",
		"counts:\n  set: {one: \"{0} lot\"}":  "2: a count needs the form other",
		"months: [janvier, février]":          "1: months must be a list of twelve",
		"calendar: julian":                    "1: calendar must be",
		"name: Français\nmesages: {}":         "2: unknown key",
	} {
		if err := builtin(t).Add("fr", []byte(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: %v, want %s", text, err, want)
		}
	}
}
