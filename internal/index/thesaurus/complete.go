package thesaurus

import (
	"cmp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
)

// Set is the thesauri that a search uses together.
type Set []*Thesaurus

// Complete returns up to n labels that start with what is being typed, one for each concept. Those in the given
// language come first, then English ones; and among them preferred labels and short ones.
func (s Set) Complete(prefix, language string, n int) []string {
	language = analysis.LanguageOf(cmp.Or(language, "en")).Code()
	var found []*spelling
	for _, t := range s {
		found = append(found, t.index().startingWith(wordsOf(prefix))...)
	}
	slices.SortFunc(found, func(a, b *spelling) int {
		return cmp.Or(
			compareBool(b.Language == language, a.Language == language),
			compareBool(b.Language == "en", a.Language == "en"),
			compareBool(b.preferred, a.preferred),
			cmp.Compare(len(a.Text), len(b.Text)),
			strings.Compare(a.Text, b.Text),
			strings.Compare(a.concept.ID, b.concept.ID))
	})
	var labels []string
	offered := map[*Concept]bool{}
	for _, f := range found {
		if len(labels) >= n {
			break
		}
		text := withoutQualifier(f.Text)
		repeated := slices.ContainsFunc(labels, func(label string) bool { return strings.EqualFold(label, text) })
		if !offered[f.concept] && !repeated {
			labels = append(labels, text)
		}
		offered[f.concept] = true
	}
	return labels
}

// startingWith returns the labels that start with these words, of which the last may be unfinished.
func (x *labelIndex) startingWith(words []string) []*spelling {
	if len(words) == 0 {
		return nil
	}
	var found []*spelling
	last := len(words) - 1
	for _, spellings := range x.byConcept {
		for _, s := range spellings {
			if !s.keyword && len(s.words) > last && strings.HasPrefix(s.words[last], words[last]) &&
				slices.Equal(s.words[:last], words[:last]) {
				found = append(found, s)
			}
		}
	}
	return found
}
