package profile

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata/normal"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const maxLanguages = 20

// Language reads a language as records give it. The code is ISO 639-1 where there is one, and the label is English.
func Language(text string) (code, label string, ok bool) {
	code, ok = normal.Language(text)
	if !ok {
		return "", "", false
	}
	return code, normal.LanguageName(code), true
}

// languageTally counts the records and descriptions in which a language occurs.
type languageTally struct {
	label          string
	stated, marked int // in a language field; only by xml:lang
}

func languages(identify *registry.Identify, sets []registry.Set, records []record) []registry.Finding {
	counter := languageCounter{tallies: map[string]*languageTally{}, codes: map[string]string{}}
	counter.count(identify.Fields())
	for i := range sets {
		counter.count(sets[i].Fields)
	}
	for _, record := range records {
		counter.count(record.fields)
	}
	tallies := counter.tallies
	codes := slices.SortedFunc(maps.Keys(tallies), func(a, b string) int {
		// A stated language counts double: some platforms mark every field as English.
		return cmp.Or(2*tallies[b].stated+tallies[b].marked-2*tallies[a].stated-tallies[a].marked, cmp.Compare(a, b))
	})
	var findings []registry.Finding
	for _, code := range codes[:min(len(codes), maxLanguages)] {
		findings = append(findings, registry.Finding{Value: code, Label: tallies[code].label, Evidence: tallies[code].evidence()})
	}
	return findings
}

type languageCounter struct {
	tallies map[string]*languageTally
	codes   map[string]string // by spelling; "" for what is no language
}

func (c *languageCounter) count(fields registry.Fields) {
	var stated, marked []string
	for _, field := range fields {
		if field.Role == registry.RoleLanguage {
			for value := range strings.FieldsFuncSeq(field.Value, func(r rune) bool { return r == ';' || r == ',' || r == '|' }) {
				stated = appendNew(stated, c.code(value))
			}
		} else if field.Lang != "" {
			marked = appendNew(marked, c.code(field.Lang))
		}
	}
	for _, code := range stated {
		c.tallies[code].stated++
	}
	for _, code := range marked {
		if !slices.Contains(stated, code) {
			c.tallies[code].marked++
		}
	}
}

func (c *languageCounter) code(spelling string) string {
	code, seen := c.codes[spelling]
	if !seen {
		var label string
		code, label, _ = Language(spelling)
		c.codes[spelling] = code
		if code != "" && c.tallies[code] == nil {
			c.tallies[code] = &languageTally{label: label}
		}
	}
	return code
}

func (t *languageTally) evidence() string {
	stated := "Given as the language of " + countOf(t.stated, "record or description", "records or descriptions")
	switch {
	case t.marked == 0:
		return stated + "."
	case t.stated == 0:
		return "Marked by xml:lang in " + countOf(t.marked, "record or description", "records or descriptions") + "."
	}
	return fmt.Sprintf("%s, and marked by xml:lang in %d more.", stated, t.marked)
}

func countOf(n int, singular, plural string) string {
	if n == 1 {
		return "1 " + singular
	}
	return fmt.Sprintf("%d %s", n, plural)
}
