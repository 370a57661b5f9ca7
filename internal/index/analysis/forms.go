package analysis

import (
	"slices"
	"strings"
	"unicode/utf8"
)

const (
	minStem       = 3
	minUnprefixed = 2 // as in the Arabic for art and for medicine
	// minGuessedLength is how long the longer of two forms must be, if the language is only a guess.
	// Short words collide: "peru" is not a form of "per".
	minGuessedLength = 5
	// minBorrowedLength is the length from which an English word is also inflected by the rules of other languages.
	minBorrowedLength = 7
)

// Inflect returns a folded word and its other numbers, genders and cases in this language.
// Many are no real words, and cost only a failed look-up.
func (l *Language) Inflect(word string) []string {
	forms := l.inflections(word)
	others := forms[1:]
	slices.Sort(others)
	others = slices.DeleteFunc(slices.Compact(others), func(form string) bool { return form == word })
	return forms[:1+len(others)]
}

// inflections is Inflect, but with repeats.
func (l *Language) inflections(word string) []string {
	bare := l.withoutPrefix(word)
	forms := append(make([]string, 0, 16), word, bare)
	forms = append(forms, l.irregular[bare]...)
	if l.irregular[bare] == nil {
		l.eachStem(bare, func(stem string, endings []string) { forms = l.appendRegular(forms, stem, endings) })
	}
	for _, form := range forms[1:] {
		for _, prefix := range l.prefixes {
			forms = append(forms, prefix+form)
		}
	}
	return forms
}

// appendRegular appends a stem with each of some endings. The forms share one string, which spares most allocations.
func (l *Language) appendRegular(forms []string, stem string, endings []string) []string {
	text := make([]byte, 0, 512)
	for _, ending := range endings {
		text = append(append(text, stem...), ending...)
	}
	rest := string(text)
	forms = slices.Grow(forms, len(endings))
	for _, ending := range endings {
		size := len(stem) + len(ending)
		if form := rest[:size]; l.irregular[form] == nil {
			forms = append(forms, form)
		}
		rest = rest[size:]
	}
	return forms
}

func (l *Language) eachStem(word string, visit func(stem string, endings []string)) {
	if word == "" {
		return
	}
	for _, last := range [...]byte{0, word[len(word)-1]} {
		for _, e := range l.endings[last] {
			stem, found := strings.CutSuffix(word, e.ending)
			if found && utf8.RuneCountInString(stem) >= shortestStem(e.pattern) {
				visit(stem, e.pattern)
			}
		}
	}
}

// shortestStem allows for patterns whose endings include part of the stem, as in Finnish "lehti" and "lehdet".
func shortestStem(endings []string) int {
	if utf8.RuneCountInString(endings[0]) >= minStem {
		return minStem - 1
	}
	return minStem
}

func (l *Language) withoutPrefix(word string) string {
	for _, prefix := range l.prefixes {
		bare, found := strings.CutPrefix(word, prefix)
		if found && utf8.RuneCountInString(bare) >= minUnprefixed {
			return bare
		}
	}
	return word
}

// Roots returns prefixes, one of which starts each of a word's inflections after Unprefixed. It is much cheaper than
// Inflect.
func (l *Language) Roots(word string) []string {
	word = l.withoutPrefix(word)
	if forms := l.irregular[word]; forms != nil {
		return forms
	}
	root := word
	l.eachStem(word, func(stem string, _ []string) {
		if len(stem) < len(root) {
			root = stem
		}
	})
	return []string{root}
}

// Unprefixed returns a folded word without the article that Arabic writes as part of it.
func Unprefixed(word string) string {
	if word == "" || word[0] < utf8.RuneSelf {
		return word
	}
	return LanguageOf("ar").withoutPrefix(word)
}

// Forms returns the other forms of a folded word whose language is not given. It is inflected as in all languages of
// its script, but a short, everyday English word only as in those that have it too.
// Forms are made for the query, not the index, so that the typed form can rank first and CQL can match it alone.
func Forms(word string) []string {
	if utf8.RuneCountInString(word) < minStem || IsStopWord(word) || strings.ContainsAny(word, "0123456789") {
		return nil
	}
	english := len(word) < minBorrowedLength && isCommonEnglish(word)
	forms := make([]string, 0, 256)
	for _, l := range languages().all {
		if !l.writes(word) {
			continue
		}
		r := l.read(word)
		if english && l.code != "en" && !r.isKnown() {
			continue
		}
		for _, form := range r.forms {
			if form != word && r.accepts(word, form) {
				forms = append(forms, form)
			}
		}
	}
	slices.Sort(forms)
	return slices.Compact(forms)
}

// reading is a word taken as one of a certain language.
type reading struct {
	language *Language
	word     string
	forms    []string
}

func (l *Language) read(word string) reading {
	r := reading{language: l, word: word}
	switch l.code {
	case "en":
		r.forms = englishForms(word)
	case "id":
		r.forms = indonesianForms(word)
	default:
		r.forms = l.inflections(word)
	}
	return r
}

// isKnown reports whether the word is a form of an everyday word of the language.
func (r reading) isKnown() bool {
	isBase := func(form string) bool { return len(form) <= len(r.word) && r.language.IsCommon(form) }
	return r.language.irregular[r.word] != nil || slices.ContainsFunc(r.forms, isBase)
}

// accepts keeps a foreign ending from leading to an unrelated English word, as from "mark" to "market".
func (r reading) accepts(word, form string) bool {
	switch {
	case r.language.code == "en" || word[0] >= utf8.RuneSelf:
		return true
	case max(len(word), len(form)) < minGuessedLength && !r.isKnown():
		return false
	case isCommonEnglish(form):
		return r.language.IsCommon(form) && !isCommonEnglish(word)
	}
	return true
}
