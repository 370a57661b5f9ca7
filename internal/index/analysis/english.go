package analysis

import (
	"slices"
	"strings"

	"github.com/blevesearch/snowballstem"
	"github.com/blevesearch/snowballstem/english"
)

// isCommonEnglish reports whether a folded word is an everyday English one, or the plural of one.
func isCommonEnglish(word string) bool {
	words := languages().english
	singular, isPlural := strings.CutSuffix(word, "s")
	return words[word] || isPlural && words[singular] && LanguageOf("en").irregular[singular] == nil
}

// englishForms returns a word with its inflections as a noun and as a verb.
// The stemmer checks each guess, which keeps "new" from "news" and "car" from "cares".
func englishForms(word string) []string {
	irregular := LanguageOf("en").irregular
	if forms := irregular[word]; forms != nil {
		return forms
	}
	forms := []string{word}
	if !isLowerASCII(word) {
		return forms
	}
	want := englishStem(word)
	for _, base := range englishBases(word) {
		inflections := englishInflections(base)
		if !slices.Contains(inflections, word) || englishStem(base) != want {
			continue
		}
		for _, form := range inflections {
			if irregular[form] == nil && !slices.Contains(forms, form) && englishStem(form) == want {
				forms = append(forms, form)
			}
		}
	}
	return forms
}

func isLowerASCII[T string | []byte](word T) bool {
	for i := range len(word) {
		if word[i] < 'a' || word[i] > 'z' {
			return false
		}
	}
	return true
}

var englishEndings = []struct{ inflected, base string }{
	{"s", ""}, {"es", ""}, {"ies", "y"}, {"ed", ""}, {"ed", "e"}, {"ied", "y"}, {"ing", ""}, {"ing", "e"},
}

// englishBases guesses the words of which this one could be an inflection, itself among them.
func englishBases(word string) []string {
	guesses := []string{word}
	for _, ending := range englishEndings {
		root, found := strings.CutSuffix(word, ending.inflected)
		if !found || len(root)+len(ending.base) < minStem {
			continue
		}
		guesses = append(guesses, root+ending.base)
		if n := len(root); ending.base == "" && root[n-1] == root[n-2] {
			guesses = append(guesses, root[:n-1])
		}
	}
	return guesses
}

func englishInflections(base string) []string {
	root, last := base[:len(base)-1], base[len(base)-1:]
	forms := []string{base, base + "s"}
	switch last {
	case "y":
		return append(forms, root+"ies", root+"ied", base+"ed", base+"ing")
	case "e":
		return append(forms, root+"ed", root+"ing")
	case "s", "x", "z", "h", "o":
		return append(forms, base+"es", base+"ed", base+"ing")
	default:
		return append(forms, base+"ed", base+"ing", base+last+"ed", base+last+"ing")
	}
}

func englishStem(word string) string {
	// The stemmer takes the s of "atlas" and "census" for a plural's, and so separates them from their real plurals.
	if root, found := strings.CutSuffix(word, "ses"); found {
		latin := len(root) > 3 && strings.HasSuffix(root, "u") && !strings.HasSuffix(root, "ou")
		if latin || strings.HasSuffix(root, "la") {
			word = root + "s"
		}
	}
	env := snowballstem.NewEnv(word)
	english.Stem(env)
	return env.Current()
}
