package thesaurus

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// The key of a label in the index is the start of its first word's root, of this many bytes.
const minKey, maxKey = 2, 8

// labelIndex finds labels by any of their forms. It inflects a label only once a text comes close to it, since the
// forms of all labels would take long to make and much memory to keep.
type labelIndex struct {
	byKey     map[string][]*spelling
	byConcept map[*Concept][]*spelling
}

// spelling is a label as a sequence of folded words. A label with an apostrophe or a zero-width non-joiner has two.
type spelling struct {
	registry.Label
	concept   *Concept
	language  *analysis.Language
	words     []string
	keyword   bool
	preferred bool
	place     int    // among its concept's labels
	root      string // all forms of the first word start with it; "" for an irregular word

	inflect sync.Once
	forms   [][]string // see labelIndex.formsOf
}

func newLabelIndex(concepts []*Concept) *labelIndex {
	x := &labelIndex{byKey: map[string][]*spelling{}, byConcept: make(map[*Concept][]*spelling, len(concepts))}
	var tokens []analysis.Token
	for _, c := range concepts {
		for i, label := range slices.Concat(c.Labels, c.Keywords) {
			language := analysis.LanguageOf(cmp.Or(label.Language, "en"))
			tokens = analysis.AppendTokens(tokens[:0], analysis.Literal(withoutQualifier(label.Text)))
			for _, words := range analysis.Spellings(tokens) {
				x.add(&spelling{
					Label: label, concept: c, language: language, words: words,
					place: i, keyword: i >= len(c.Labels), preferred: c.nameIn(label.Language) == label.Text,
				})
			}
		}
	}
	return x
}

// withoutQualifier makes "Mercury" of "Mercury (planet)", which no text would have.
func withoutQualifier(label string) string {
	if before, _, found := strings.Cut(label, " ("); found && strings.HasSuffix(label, ")") {
		return before
	}
	return label
}

func (x *labelIndex) add(s *spelling) {
	if len(s.words) == 1 && isTooShort(s.words[0]) {
		return
	}
	x.byConcept[s.concept] = append(x.byConcept[s.concept], s)
	if s.keyword {
		return
	}
	roots := s.language.Roots(s.words[0])
	if len(roots) == 1 {
		s.root = roots[0]
	}
	for _, root := range roots {
		key := root[:min(len(root), maxKey)]
		if listed := x.byKey[key]; !slices.Contains(listed[max(len(listed)-1, 0):], s) {
			x.byKey[key] = append(listed, s)
		}
	}
}

// isTooShort is true of two Latin letters, and of one character of any script: they stand for too many things.
func isTooShort(word string) bool { return len(word) <= 2 || utf8.RuneCountInString(word) == 1 }

// eachCandidate visits the labels whose first word may be a form of this one.
func (x *labelIndex) eachCandidate(word string, visit func(*spelling)) {
	word = analysis.Unprefixed(word)
	for n := min(len(word), minKey); n <= min(len(word), maxKey); n++ {
		for _, s := range x.byKey[word[:n]] {
			if strings.HasPrefix(word, s.root) {
				visit(s)
			}
		}
	}
}

// formsOf returns the forms of each word of a label, by the rules of its own language.
// A label of one word has only the forms that cannot be taken for another word, and so may have none.
func (x *labelIndex) formsOf(s *spelling) [][]string {
	s.inflect.Do(func() {
		s.forms = make([][]string, len(s.words))
		for i, word := range s.words {
			if s.language.IsStopWord(word) {
				s.forms[i] = []string{word}
			} else {
				s.forms[i] = s.language.Inflect(word)
			}
		}
		if len(s.words) == 1 {
			s.forms[0] = slices.DeleteFunc(s.forms[0], func(form string) bool { return x.misleads(s, form) })
		}
	})
	return s.forms
}

// misleads reports whether a form of a one-word label more likely means something else.
func (x *labelIndex) misleads(s *spelling, form string) bool {
	if form != s.words[0] && (isTooShort(form) || x.namesOnlyOthers(form, s.concept)) {
		return true
	}
	// Most metadata is in English, so its words stay. They do not count in a text that shows the other language.
	return s.language.Code() != "en" && len(x.otherReadings(s, form)) > 0
}

// namesOnlyOthers reports whether a word, just as it is, is a label of some concepts but not of this one.
func (x *labelIndex) namesOnlyOthers(word string, c *Concept) bool {
	others, own := false, false
	x.eachCandidate(word, func(s *spelling) {
		if len(s.words) == 1 && s.words[0] == word {
			others, own = others || s.concept != c, own || s.concept == c
		}
	})
	return others && !own
}

// otherReadings returns the languages in which a form of a label is an everyday word that does not name its concept.
func (x *labelIndex) otherReadings(s *spelling, form string) []*analysis.Language {
	return slices.DeleteFunc(s.language.CommonElsewhere(form), func(language *analysis.Language) bool {
		return slices.ContainsFunc(x.byConcept[s.concept], func(other *spelling) bool {
			return other.language == language && len(other.words) == 1 &&
				slices.Contains(language.Inflect(other.words[0]), form)
		})
	})
}

// match is a label at the start of a sequence of words.
type match struct {
	*spelling
	length int  // in words of the text
	exact  bool // none of them is inflected
}

// longest returns the labels that cover the most words at the start of a sequence, one for each concept. If some fit
// exactly, it returns only those. English comes first, and then the order of the labels.
func (x *labelIndex) longest(words []string) []match {
	var best []match
	try := func(words []string, joined int) {
		x.eachCandidate(words[0], func(s *spelling) {
			m := x.matchAt(s, words)
			if m.length == 0 {
				return
			}
			m.length += joined
			switch order := compareMatches(m, best); {
			case order > 0:
				best = append(best[:0], m)
			case order == 0:
				best = append(best, m)
			}
		})
	}
	try(words, 0)
	// Persian writes the same compound as one word or as two.
	first, _ := utf8.DecodeRuneInString(words[0])
	if len(words) > 1 && first > utf8.RuneSelf && unicode.Is(unicode.Arabic, first) {
		const longestLabel = 8
		try(slices.Concat([]string{words[0] + words[1]}, words[2:min(len(words), longestLabel)]), 1)
	}
	if len(best) < 2 {
		return best
	}
	slices.SortStableFunc(best, func(a, b match) int {
		return cmp.Or(compareBool(b.Language == "en", a.Language == "en"), compareBool(b.preferred, a.preferred),
			a.place-b.place)
	})
	var distinct []match
	for _, m := range best {
		if !slices.ContainsFunc(distinct, func(other match) bool { return other.concept == m.concept }) {
			distinct = append(distinct, m)
		}
	}
	return distinct
}

func compareMatches(m match, best []match) int {
	if len(best) == 0 {
		return 1
	}
	return cmp.Or(cmp.Compare(m.length, best[0].length), compareBool(m.exact, best[0].exact))
}

func compareBool(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return 1
	}
	return -1
}

// matchAt allows the text to lack a stop word of the label, as where it has "&" for "and".
func (x *labelIndex) matchAt(s *spelling, words []string) match {
	m := match{spelling: s, exact: true}
	if len(s.words) > 1 && len(words) == 1 {
		return m
	}
	for i, forms := range x.formsOf(s) {
		switch {
		case m.length < len(words) && slices.Contains(forms, words[m.length]):
			m.exact = m.exact && words[m.length] == s.words[i]
			m.length++
		case i == 0 || i == len(s.words)-1 || !s.language.IsStopWord(s.words[i]):
			return match{}
		}
	}
	return m
}
