package analysis

import (
	"regexp"
	"slices"
	"strings"
)

const (
	minFirstPart = 3
	minLastPart  = 4
)

// MayBeCompound reports whether a folded word is long enough to be a German or Dutch compound, and in their letters.
func MayBeCompound(word []byte) bool {
	return len(word) >= minFirstPart+minLastPart && isLowerASCII(word)
}

// IsCompoundOf reports whether a word is a compound with this last part.
func IsCompoundOf(word, last string) bool {
	first, found := strings.CutSuffix(word, last)
	return found && len(first) >= minFirstPart && isLowerASCII(first) && strings.ContainsAny(first, "aeiouy") &&
		!slices.Contains(names, word)
}

// names lists words that only look like compounds.
var names = []string{"albrecht", "dordrecht", "engelbrecht", "lamprecht", "ruprecht", "aufrecht", "senkrecht"}

// nativeSpelling finds what nearly all German and Dutch nouns have: a cluster of letters, or a weak ending.
var nativeSpelling = regexp.MustCompile(`[^aeiou]{2}|[aeiou]{2}|e[nrl]?$`)

// foreignSpelling finds letters that are common in English and Romance words, and rare in German and Dutch ones.
var foreignSpelling = regexp.MustCompile(`c[^hk]|[yqx]|[stpwg]h|ea|o[wa]|(c|tions?|ments?|ness|less|ble|[aio]s?)$`)

// LastParts returns the forms in which a folded word of no given language may end a German or Dutch compound.
// A word that seems to be in another language has none: "story" must not find "history".
func LastParts(word string) []string {
	if len(word) < minLastPart || !isLowerASCII(word) || IsStopWord(word) {
		return nil
	}
	plausible := nativeSpelling.MatchString(word) && !foreignSpelling.MatchString(word) &&
		!LanguageOf("en").read(word).isKnown()
	var parts []string
	for _, l := range []*Language{LanguageOf("de"), LanguageOf("nl")} {
		if plausible || l.read(word).isKnown() {
			parts = append(parts, l.LastParts(word)...)
		}
	}
	slices.Sort(parts)
	return slices.Compact(parts)
}

// LastParts returns the forms in which a folded word of this language may end a compound.
func (l *Language) LastParts(word string) []string {
	if !l.JoinsCompounds() || !isLowerASCII(word) {
		return nil
	}
	forms := l.Inflect(word)
	listed := slices.ContainsFunc(forms, func(form string) bool { return slices.Contains(l.lastParts, form) })
	if !listed && isCommonEnglish(word) {
		return nil
	}
	return slices.DeleteFunc(forms, func(form string) bool {
		// The shortest parts end too many other words by chance, unless they are real words.
		tooShort := len(form) < minLastPart || len(form) == minLastPart && form != word && !l.IsCommon(form)
		return tooShort || !listed && isCommonEnglish(form)
	})
}
