package profile

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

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
	stated, marked int // in a language field; only by xml:lang
}

func languages(identify *registry.Identify, sets []registry.Set, records []record) []registry.Finding {
	counter := languageCounter{tallies: map[string]languageTally{}, codes: map[string][]string{}}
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
		label := normal.LanguageName(code)
		findings = append(findings, registry.Finding{Value: code, Label: label, Evidence: tallies[code].evidence()})
	}
	return findings
}

type languageCounter struct {
	tallies map[string]languageTally // by code
	codes   map[string][]string      // by spelling
}

func (c *languageCounter) count(fields registry.Fields) {
	stated := map[string]bool{} // false for a language that is only marked
	for _, field := range fields {
		isLanguage, spelling := field.Role == registry.RoleLanguage, field.Lang
		if isLanguage {
			spelling = field.Value
		}
		codes, seen := c.codes[spelling]
		if !seen {
			codes = normal.Languages(spelling)
			c.codes[spelling] = codes
		}
		for _, code := range codes {
			stated[code] = stated[code] || isLanguage
		}
	}
	for code, isStated := range stated {
		tally := c.tallies[code]
		if isStated {
			tally.stated++
		} else {
			tally.marked++
		}
		c.tallies[code] = tally
	}
}

func (t languageTally) evidence() string {
	places := func(n int) string { return registry.Counted(n, "record") + " or " + registry.Plural(n, "description") }
	switch {
	case t.marked == 0:
		return "Given as the language of " + places(t.stated) + "."
	case t.stated == 0:
		return "Marked by xml:lang in " + places(t.marked) + "."
	}
	return fmt.Sprintf("Given as the language of %s, and marked by xml:lang in %d more.", places(t.stated), t.marked)
}
