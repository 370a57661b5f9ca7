package thesaurus

import (
	"cmp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// maxNamed bounds each list of a subject's description.
const maxNamed = 60

// Subjects says what a query was widened by. Labels that are marked in the hits come first.
func Subjects(meanings []Meaning, hits []query.Hit) []query.Subject {
	if len(meanings) == 0 {
		return nil
	}
	marked := markedTexts(hits)
	var subjects []query.Subject
	for _, m := range meanings {
		if !slices.ContainsFunc(subjects, func(s query.Subject) bool { return s.Words == m.Words }) {
			subjects = append(subjects, m.subject(marked))
		}
	}
	return subjects
}

func markedTexts(hits []query.Hit) []string {
	var texts []string
	for _, hit := range hits {
		for _, context := range hit.Matches {
			for _, fragment := range context.Fragments {
				if fragment.Match && !slices.Contains(texts, fragment.Text) {
					texts = append(texts, fragment.Text)
				}
			}
		}
	}
	return texts
}

func (m Meaning) subject(marked []string) query.Subject {
	s := query.Subject{Words: m.Words, Labels: []string{}, Languages: map[string]string{}}
	name := m.Concepts[0].nameLabel(m.Language)
	s.Name, s.Languages[name.Text] = name.Text, name.Language
	var own, ownMarked, narrowerMarked []registry.Label
	for _, c := range m.Concepts {
		s.Concepts = append(s.Concepts, query.ConceptID{Thesaurus: c.Thesaurus.Name, ID: c.ID})
		s.Broader = m.appendNames(&s, s.Broader, c.Broader)
		s.Narrower = m.appendNames(&s, s.Narrower, c.Narrower)
		s.Related = m.appendNames(&s, s.Related, c.Related)
		own = append(own, c.labelsToShow(m.Language)...)
	}
	for _, text := range marked {
		if label, isOwn := m.labelBehind(text); isOwn {
			ownMarked = append(ownMarked, label)
		} else if label.Text != "" {
			narrowerMarked = append(narrowerMarked, label)
		}
	}
	seen := map[string]bool{strings.ReplaceAll(m.Words, " ", ""): true}
	for _, label := range slices.Concat(ownMarked, narrowerMarked, own) {
		text := withoutQualifier(label.Text)
		if key := strings.ReplaceAll(analysis.Fold(text), " ", ""); !seen[key] && len(s.Labels) < maxNamed {
			seen[key], s.Labels = true, append(s.Labels, text)
			s.Languages[text] = label.Language
		}
	}
	return s
}

// labelBehind returns the label of the concepts, or of one directly below them, that a marked text is a form of.
func (m Meaning) labelBehind(text string) (label registry.Label, isOwn bool) {
	words := wordsOf(text)
	if len(words) == 0 {
		return label, false
	}
	for _, c := range m.Concepts {
		for _, found := range c.Thesaurus.index().longest(words) {
			if found.concept == c || slices.Contains(found.concept.Broader, c) {
				return found.Label, found.concept == c
			}
		}
	}
	return label, false
}

// labelsToShow returns the name in each language before the synonyms, but all of one language first.
func (c *Concept) labelsToShow(language string) []registry.Label {
	spellings := slices.Clone(c.Thesaurus.index().byConcept[c])
	slices.SortStableFunc(spellings, func(a, b *spelling) int {
		return cmp.Or(compareBool(b.Language == language, a.Language == language),
			compareBool(b.preferred, a.preferred))
	})
	var labels []registry.Label
	for _, s := range spellings {
		if !s.keyword && len(c.Thesaurus.index().formsOf(s)[0]) > 0 {
			labels = append(labels, s.Label)
		}
	}
	return labels
}

func (m Meaning) appendNames(s *query.Subject, names []string, concepts []*Concept) []string {
	for _, c := range concepts {
		label := c.nameLabel(m.Language)
		name := withoutQualifier(label.Text)
		repeated := slices.ContainsFunc(names, func(other string) bool { return strings.EqualFold(name, other) })
		if !repeated && len(names) < maxNamed {
			names, s.Languages[name] = append(names, name), label.Language
		}
	}
	return names
}
