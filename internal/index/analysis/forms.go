package analysis

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/blevesearch/snowballstem"
	"github.com/blevesearch/snowballstem/english"
)

// Forms returns other spellings under which a folded word may stand: its English
// inflections, or an Arabic word with and without the article. Most are no real
// words, and cost a failed look-up. They are made for the query, not the index,
// so that the typed form can rank first and CQL can match it alone.
func Forms(word string) []string {
	const article = "ال"
	first, _ := utf8.DecodeRuneInString(word)
	switch {
	case irregular(word) != "":
		return []string{irregular(word)}
	case utf8.RuneCountInString(word) < 3:
		return nil
	case unicode.Is(unicode.Arabic, first):
		if bare, ok := strings.CutPrefix(word, article); ok && utf8.RuneCountInString(bare) >= 3 {
			return []string{bare}
		}
		return []string{article + word}
	case strings.IndexFunc(word, func(r rune) bool { return r < 'a' || r > 'z' }) >= 0:
		return nil
	}
	// The stemmer has the last word, which keeps "new" from "news" and "car" from "cares".
	want := stem(word)
	var forms []string
	for _, base := range bases(word) {
		if stem(base) != want {
			continue
		}
		for _, form := range inflections(base) {
			if form != word && irregular(form) == "" && !slices.Contains(forms, form) && stem(form) == want {
				forms = append(forms, form)
			}
		}
	}
	return forms
}

// irregular returns the other number of a noun that catalogues use and no rule inflects, or "".
func irregular(word string) string {
	for _, pair := range [][2]string{
		{"thesis", "theses"}, {"analysis", "analyses"}, {"crisis", "crises"}, {"woman", "women"}, {"man", "men"},
		{"child", "children"}, {"corpus", "corpora"}, {"curriculum", "curricula"}, {"symposium", "symposia"}, {"herbarium", "herbaria"},
		{"codex", "codices"}, {"papyrus", "papyri"}, {"incunabulum", "incunabula"},
	} {
		if i := slices.Index(pair[:], word); i >= 0 {
			return pair[1-i]
		}
	}
	return ""
}

// bases guesses the words of which this one could be an inflection, itself among them.
func bases(word string) []string {
	guesses := []string{word}
	for _, ending := range [][2]string{{"s", ""}, {"es", ""}, {"ies", "y"}, {"ed", ""}, {"ed", "e"}, {"ied", "y"}, {"ing", ""}, {"ing", "e"}} {
		if root, ok := strings.CutSuffix(word, ending[0]); ok && len(root)+len(ending[1]) >= 3 {
			guesses = append(guesses, root+ending[1])
			if n := len(root); ending[1] == "" && root[n-1] == root[n-2] {
				guesses = append(guesses, root[:n-1])
			}
		}
	}
	return guesses
}

func inflections(base string) []string {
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

func stem(word string) string {
	// The stemmer takes the s of these for a plural's, and so parts them from their real plurals.
	if root, ok := strings.CutSuffix(word, "ses"); ok && (strings.HasSuffix(root, "la") || len(root) > 3 && strings.HasSuffix(root, "u") && !strings.HasSuffix(root, "ou")) {
		word = root + "s"
	}
	env := snowballstem.NewEnv(word)
	english.Stem(env)
	return env.Current()
}
