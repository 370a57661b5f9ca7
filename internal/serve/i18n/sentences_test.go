package i18n

import (
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// shown writes a translation with its English in brackets.
func shown(l *Locale, english string) string {
	var text strings.Builder
	for _, piece := range l.Sentences(english) {
		if piece.English {
			piece.Text = "[" + piece.Text + "]"
		}
		text.WriteString(piece.Text)
	}
	return text.String()
}

func TestSentences(t *testing.T) {
	all := builtin(t)
	for _, c := range []struct{ language, english, want string }{
		{"de", "The repository has been down since 2025-03-04. It is odd.",
			"Das Repositorium ist seit dem 4. März 2025 nicht erreichbar. [It is odd.]"},
		{"de", `There is no index "a. B". Did you mean dc.title? The indexes are dc.title, dc.date.`,
			`Es gibt keinen Index "a. B". Meinten Sie dc.title? Die Indizes sind dc.title, dc.date.`},
		{"de", "Expected a search term, but the query ends.",
			"Die Anfrage endet zu früh. Erwartet wird: ein Suchbegriff."},
		{"de", "After a redirect, it answers HTTP 404 Not Found, titled “Gone. Sorry”.",
			"Nach einer Weiterleitung: Es antwortet mit [HTTP 404 Not Found], unter dem Titel „Gone. Sorry“."},
		{"de", "ListSets: <b> is not closed.", "ListSets: <b> ist nicht geschlossen."},
		{"de", "Univ. of Kiel has no set “a. b”.", "Univ. of Kiel hat kein Set “a. b”."},
		{"es", "1 record cannot be had: oai:a.b:1. It answers with the OAI-PMH error idDoesNotExist.",
			"No es posible obtener 1 registro: oai:a.b:1. Responde con el error OAI-PMH idDoesNotExist."},
		{"es", "12,000 records cannot be had: a, b and 11,998 more.",
			"No es posible obtener 12.000 registros: a, b y 11.998 más."},
		{"pt", "Given as the language of 1 record or description.", "Consta como idioma de 1 registro ou descrição."},
		{"fa", "Try again in 12 minutes.", "\u2068۱۲ دقیقه\u2069 دیگر دوباره بکوشید."},
		{"de", "Try again in 99999999999999999999 seconds.",
			"Versuchen Sie es in 99999999999999999999 Sekunden erneut."},
		{"en", "Try again in 1200 seconds. It is odd.", "Try again in 1200 seconds. It is odd."},
	} {
		if got := shown(all.Match(c.language), c.english); got != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.english, got, c.want)
		}
	}
}

// example fills a template's placeholders.
func example(template string) string {
	return valuePlaceholder.ReplaceAllStringFunc(template, func(placeholder string) string {
		switch kind := valueKind(valuePlaceholder.FindStringSubmatch(placeholder)[2]); kind {
		case verbatimValue, textValue:
			return "x.y"
		case numberValue:
			return "7"
		case dateValue:
			return "2025-03-04"
		default:
			return registry.Counted(7, string(kind))
		}
	})
}

func TestEachTemplateRecognisesItsOwnSentence(t *testing.T) {
	german := builtin(t).find(complete)
	for template, translation := range german.sentences {
		const next = "Name a format."
		known, _, rest := german.recognise(example(template) + " " + next)
		if known == nil || known.translation != translation || rest != next {
			t.Errorf("%q is taken for another sentence", template)
			continue
		}
		for i, match := range valuePlaceholder.FindAllStringSubmatch(template, -1) {
			kind := valueKind(match[2])
			isNoun := !slices.Contains([]valueKind{verbatimValue, textValue, numberValue, dateValue}, kind)
			if match[1] != strconv.Itoa(i) || isNoun && german.counts[string(kind)] == nil {
				t.Errorf("%q: %s is out of order, or counts an unknown noun", template, match[0])
			}
		}
	}
}

func TestAnOperatorMayLeaveOutTheKinds(t *testing.T) {
	all := builtin(t)
	if err := all.Add("fr", []byte(`sentences: {"Try again in {0} seconds.": "Réessayez dans {0} s."}`)); err != nil {
		t.Fatal(err)
	}
	got := shown(all.Match("fr"), "Try again in 5 seconds. Name a format.")
	if want := "Réessayez dans 5 s. [Name a format.]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// speakers are the files whose sentences can reach a visitor's page.
var speakers = []string{
	"cql/parse.go", "internal/catalogue/duplicates/*.go", "internal/catalogue/syncer/*.go",
	"internal/curation/bag/*.go", "internal/curation/bag/export/xml.go", "internal/curation/bag/export/export.go",
	"internal/curation/collection/*.go",
	"internal/curation/contribution/*.go", "internal/fetch/*.go", "internal/harvest/*.go", "internal/index/query/*.go",
	"internal/metadata/profile/*.go", "internal/oaipmh/*.go", "internal/oaipmh/xmltree/*.go",
	"internal/registry/refusal.go", "internal/serve/web/*.go", "search/*.go",
}

// What only commands, admin pages, the API and the protocols say stays English.
var (
	englishFiles = regexp.MustCompile(`_test\.go|admin|metrics|api\.go|feeds\.go|crawlers\.go|cql_scan\.go|` +
		`harvest/(disk|run)\.go|syncer/(add|run|syncer)\.go|curators\.go`)
	englishSentences = []string{
		"Give either sortBy", "Records cannot be sorted in the schema", "A sort key's direction", "Its host asks",
		"It is not in the registry", "There is already a collection", "has collections inside it", "cannot be a slug",
		"Slugs that start", "can hold no other", "it would be inside itself", "to be the parent",
		"Withdrawn by its owner",
		"(?i)", "GET /", "oai_openaire", // a pattern, a route, and a case of a template
	}
)

// value stands for what a sentence in the source takes from elsewhere.
const value = "\x00"

var formatVerb = regexp.MustCompile(`%[a-z]`)

// wording returns the text of a string literal, or of a sum that holds some.
func wording(node ast.Node) string {
	switch node := node.(type) {
	case *ast.BasicLit:
		if text, err := strconv.Unquote(node.Value); err == nil {
			return formatVerb.ReplaceAllString(text, value)
		}
	case *ast.BinaryExpr:
		if node.Op == token.ADD {
			return wording(node.X) + wording(node.Y)
		}
	}
	return value
}

// sentencesIn returns a Go file's texts that are sentences, which are those with a full stop after a word or a value.
func sentencesIn(t *testing.T, path string) []string {
	file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	isSentence := regexp.MustCompile(`[A-Za-z]{2} .*[.?]( |$)`)
	if strings.HasSuffix(path, "parse.go") && file.Name.Name == "cql" {
		isSentence = regexp.MustCompile(`[a-z] [a-z\x00]`) // its messages have no full stop
	}
	var sentences []string
	ast.Inspect(file, func(node ast.Node) bool {
		text := wording(node)
		if isSentence.MatchString(text) {
			sentences = append(sentences, text)
			return false
		}
		return true
	})
	return sentences
}

func TestNoSentenceIsMissing(t *testing.T) {
	reference := builtin(t).find(complete)
	known := slices.Collect(maps.Keys(reference.messages))
	for template := range reference.sentences {
		known = append(known, example(template))
	}
	templates := strings.ToLower(strings.Join(known, "\n"))
	seams := regexp.MustCompile(`\x00|[.?] `)
	found := 0
	for _, files := range speakers {
		paths, err := filepath.Glob(filepath.Join("../../..", files))
		if err != nil || len(paths) == 0 {
			t.Fatalf("%s names no file: %v", files, err)
		}
		for _, path := range paths {
			if englishFiles.MatchString(filepath.ToSlash(path)) {
				continue
			}
			for _, sentence := range sentencesIn(t, path) {
				found++
				isUnknown := func(words string) bool {
					return !strings.Contains(templates, strings.Trim(words, " .:“”"))
				}
				isPart := func(part string) bool { return strings.Contains(sentence, part) }
				if slices.ContainsFunc(seams.Split(strings.ToLower(sentence), -1), isUnknown) &&
					!slices.ContainsFunc(englishSentences, isPart) {
					t.Errorf("%s: no translation of %q", path, strings.ReplaceAll(sentence, value, "…"))
				}
			}
		}
	}
	if found < 200 {
		t.Errorf("found only %d sentences", found)
	}
}
