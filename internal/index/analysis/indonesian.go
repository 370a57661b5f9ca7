package analysis

import (
	"slices"
	"strings"
)

const minIndonesianRoot = 4

// indonesianAffixes are the prefixes and suffixes that make nouns and verbs of a root. N stands for a nasal.
var indonesianAffixes = []struct{ prefix, suffix string }{
	{"", ""}, {"", "an"}, {"peN", "an"}, {"per", "an"}, {"ke", "an"}, {"ber", ""}, {"meN", ""}, {"meN", "kan"},
	{"di", "kan"},
}

// indonesianForms returns a word and those that share its root: "peta", "petanya" and "pemetaan".
func indonesianForms(word string) []string {
	forms := []string{word}
	bare := word
	if len(word) >= minIndonesianRoot+len("nya") {
		bare = strings.TrimSuffix(word, "nya")
	}
	for _, root := range indonesianRoots(bare) {
		for _, affix := range indonesianAffixes {
			form := withPrefix(affix.prefix, root) + affix.suffix
			forms = append(forms, form, form+"nya")
		}
	}
	return forms
}

// indonesianRoots returns the roots from which the affixes can make this word, the word itself among them.
func indonesianRoots(word string) []string {
	const longestPrefix = len("peng")
	var roots []string
	for _, affix := range indonesianAffixes {
		rest, found := strings.CutSuffix(word, affix.suffix)
		if !found || !strings.HasPrefix(rest, strings.TrimSuffix(affix.prefix, "N")) {
			continue
		}
		for cut := range min(longestPrefix+1, len(rest)) {
			for _, lost := range []string{"", "p", "t", "k", "s"} {
				root := lost + rest[cut:]
				fits := len(root) >= minIndonesianRoot && withPrefix(affix.prefix, root) == rest
				if fits && !slices.Contains(roots, root) {
					roots = append(roots, root)
				}
			}
		}
	}
	return roots
}

// withPrefix joins a prefix to a root. A nasal adapts to the root's first letter, and replaces p, t, k and s.
func withPrefix(prefix, root string) string {
	prefix, nasal := strings.CutSuffix(prefix, "N")
	if !nasal {
		return prefix + root
	}
	switch root[0] {
	case 'p':
		return prefix + "m" + root[1:]
	case 't':
		return prefix + "n" + root[1:]
	case 'k':
		return prefix + "ng" + root[1:]
	case 's':
		return prefix + "ny" + root[1:]
	case 'b', 'f':
		return prefix + "m" + root
	case 'c', 'd', 'j':
		return prefix + "n" + root
	case 'a', 'e', 'i', 'o', 'u', 'g', 'h':
		return prefix + "ng" + root
	}
	return prefix + root
}
