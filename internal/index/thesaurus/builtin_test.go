package thesaurus

import (
	"slices"
	"strings"
	"testing"

	"go.yaml.in/yaml/v4"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
)

var requiredLanguages = strings.Fields("en de fr es pt it nl pl ru uk tr id el fa ar zh ja")

func TestBuiltinShape(t *testing.T) {
	given, builtin := builtinConcepts(), Builtin()
	if len(given) < 600 {
		t.Errorf("only %d concepts", len(given))
	}
	for i, c := range builtin.Concepts {
		if builtin.Concept(c.ID) != c || strings.Trim(c.ID, "abcdefghijklmnopqrstuvwxyz0123456789-") != "" {
			t.Errorf("%s: the id is used twice, or is not in lower case with hyphens", c.ID)
		}
		if c.Dewey != "" && builtin.Classed(c.Dewey) != c {
			t.Errorf("%s and %s both have the number %s", c.ID, builtin.Classed(c.Dewey).ID, c.Dewey)
		}
		if len(c.Broader) != len(given[i].Broader) || len(c.Related) != len(given[i].Related) {
			t.Errorf("%s: one of %q and %q is no other concept", c.ID, given[i].Broader, given[i].Related)
		}
		if slices.ContainsFunc(c.Ancestors(), func(above *Concept) bool { return slices.Contains(above.Broader, c) }) {
			t.Errorf("%s is broader than itself", c.ID)
		}
		for _, language := range requiredLanguages {
			if c.nameIn(language) == "" {
				t.Errorf("%s has no label in %s", c.ID, language)
			}
		}
	}
	if tops := builtin.Tops(); len(tops) > 20 {
		t.Errorf("%d concepts have no broader one", len(tops))
	}
}

func TestBuiltinFilesAreYAML(t *testing.T) {
	eachFile(conceptFiles, func(name string, text []byte) {
		var concepts map[string]yaml.Node
		if err := yaml.Unmarshal(text, &concepts); err != nil || !strings.Contains(string(text), "\n# Model-written") {
			t.Errorf("%s is not YAML, or does not say who wrote it: %v", name, err)
		}
	})
}

func TestEachLabelNamesOneConceptInItsLanguage(t *testing.T) {
	owners := map[string]*Concept{}
	for _, c := range Builtin().Concepts {
		for _, label := range c.Labels {
			key := label.Language + " " + analysis.Fold(label.Text)
			if other := owners[key]; other != nil && other != c {
				t.Errorf("%s: %s names both %s and %s", label.Language, label.Text, other.ID, c.ID)
			}
			owners[key] = c
		}
	}
}

func TestNoLabelIsACommonWordOfAnotherLanguage(t *testing.T) {
	x := Builtin().index()
	for _, c := range Builtin().Concepts {
		for _, label := range c.Labels {
			if words := wordsOf(label.Text); len(words) == 1 && isTooShort(words[0]) {
				t.Errorf("%s: %s: %s is too short to be searched for", c.ID, label.Language, label.Text)
			}
		}
		for _, s := range x.byConcept[c] {
			if len(s.words) == 1 && x.misleads(s, s.words[0]) {
				t.Errorf("%s: %s: %s is a common word in %s", c.ID, s.Language, s.Text,
					x.otherReadings(s, s.words[0])[0].Code())
			}
		}
	}
}

func BenchmarkLoadBuiltin(b *testing.B) {
	for b.Loop() {
		New(BuiltinName, builtinConcepts()).Named("maps")
	}
}
