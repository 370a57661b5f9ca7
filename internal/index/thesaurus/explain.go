package thesaurus

import (
	"cmp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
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
	s := query.Subject{Words: m.Words, Name: m.Concepts[0].Name(m.Language)}
	var own, narrower []string
	for _, c := range m.Concepts {
		s.Concepts = append(s.Concepts, query.ConceptID{Thesaurus: c.Thesaurus.Name, ID: c.ID})
		s.Broader, s.Related = m.appendNames(s.Broader, c.Broader), m.appendNames(s.Related, c.Related)
		s.Narrower = m.appendNames(s.Narrower, c.Narrower)
		own = append(own, c.labelsToShow(m.Language)...)
	}
	for _, text := range marked {
		if label, isOwn := m.labelBehind(text); isOwn {
			s.Labels = append(s.Labels, label)
		} else if label != "" {
			narrower = append(narrower, label)
		}
	}
	labels, seen := slices.Concat(s.Labels, narrower, own), map[string]bool{strings.ReplaceAll(m.Words, " ", ""): true}
	s.Labels = []string{}
	for _, label := range labels {
		if key := strings.ReplaceAll(analysis.Fold(label), " ", ""); !seen[key] && len(s.Labels) < maxNamed {
			seen[key], s.Labels = true, append(s.Labels, label)
		}
	}
	return s
}

// labelBehind returns the label of the concepts, or of one directly below them, that a marked text is a form of.
func (m Meaning) labelBehind(text string) (label string, isOwn bool) {
	words := wordsOf(text)
	if len(words) == 0 {
		return "", false
	}
	for _, c := range m.Concepts {
		for _, found := range c.Thesaurus.index().longest(words) {
			if found.concept == c || slices.Contains(found.concept.Broader, c) {
				return withoutQualifier(found.Text), found.concept == c
			}
		}
	}
	return "", false
}

// labelsToShow returns the name in each language before the synonyms, but all of one language first.
func (c *Concept) labelsToShow(language string) []string {
	spellings := slices.Clone(c.Thesaurus.index().byConcept[c])
	slices.SortStableFunc(spellings, func(a, b *spelling) int {
		return cmp.Or(compareBool(b.Language == language, a.Language == language),
			compareBool(b.preferred, a.preferred))
	})
	var labels []string
	for _, s := range spellings {
		if !s.keyword && len(c.Thesaurus.index().formsOf(s)[0]) > 0 {
			labels = append(labels, withoutQualifier(s.Text))
		}
	}
	return labels
}

func (m Meaning) appendNames(names []string, concepts []*Concept) []string {
	for _, c := range concepts {
		name := withoutQualifier(c.Name(m.Language))
		repeated := slices.ContainsFunc(names, func(other string) bool { return strings.EqualFold(name, other) })
		if !repeated && len(names) < maxNamed {
			names = append(names, name)
		}
	}
	return names
}
