package normal

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
	"unicode"
)

const (
	maxTypeBytes = 200
	maxTypeWords = 5 // of the longest name in the table
)

// typeTable has a paragraph for each type: its value, its label, and its names. The narrowest types come first.
//
//go:embed types.txt
var typeTable string

type typeVocabulary struct {
	values []string          // narrowest first
	labels map[string]string // by value
	byName map[string]int    // a compacted name's place in values; -1 if it names no type
}

var knownTypes = sync.OnceValue(func() typeVocabulary {
	v := typeVocabulary{labels: map[string]string{}, byName: map[string]int{}}
	for paragraph := range strings.SplitSeq(typeTable, "\n\n") {
		heading, names, _ := strings.Cut(paragraph, "\n")
		value, label, _ := strings.Cut(heading, ": ")
		if strings.HasPrefix(value, "#") {
			continue
		}
		place := -1
		if value != "none" {
			place = len(v.values)
			v.values, v.labels[value] = append(v.values, value), label
			names += "," + value
		}
		for name := range foldedPhrases(names) {
			v.byName[name] = place
		}
	}
	return v
})

// AllTypes lists the values that Type gives, narrowest first.
func AllTypes() []string { return slices.Clone(knownTypes().values) }

// TypeLabel names a type for people.
func TypeLabel(value string) string {
	if label, ok := knownTypes().labels[value]; ok {
		return label
	}
	return value
}

// Type reads a kind of document from the terms of DCMI, COAR, info:eu-repo, DINI, DataCite and MODS, a media type, or
// words in many languages. It gives the narrowest type that fits.
func Type(text string) (string, bool) {
	place, _ := findType(text)
	if place < 0 {
		return "", false
	}
	return knownTypes().values[place], true
}

// IsTypeless reports whether a value is known to name no type, as "publishedVersion" and "Other" do.
func IsTypeless(text string) bool {
	place, known := findType(text)
	return known && place < 0
}

// Types reads a value that may list several types between semicolons. "Text" and "image" give way to narrower types.
func Types(text string) []string {
	var types []string
	for part := range strings.SplitSeq(text, ";") {
		if value, ok := Type(part); ok && !slices.Contains(types, value) {
			types = append(types, value)
		}
	}
	if slices.ContainsFunc(types, func(value string) bool { return value != "text" && IsText(value) }) {
		types = slices.DeleteFunc(types, func(value string) bool { return value == "text" })
	}
	if slices.Contains(types, "map") {
		types = slices.DeleteFunc(types, func(value string) bool { return value == "image" })
	}
	return types
}

// IsText reports whether this type is a kind of text.
func IsText(value string) bool {
	return !slices.Contains([]string{"map", "image", "sound", "video", "dataset", "software", "object"}, value)
}

func findType(text string) (place int, known bool) {
	if len(text) > maxTypeBytes {
		return -1, false
	}
	v := knownTypes()
	term := lastSegment(strings.TrimSpace(text))
	words := Words(term)
	place, known = v.lookUp(strings.Join(words, ""))
	if known {
		return place, true
	}
	if len(words) == 1 {
		words = Words(splitCamelCase(term))
	}
	// The longest name within the words decides, so "book review" is no book. Of equals the narrowest does.
	for size := min(len(words)-1, maxTypeWords); size > 0; size-- {
		for start := 0; start+size <= len(words); start++ {
			found, ok := v.lookUp(strings.Join(words[start:start+size], ""))
			if ok && found >= 0 && (place < 0 || found < place) {
				place = found
			}
		}
		if place >= 0 {
			return place, true
		}
	}
	return -1, false
}

func splitCamelCase(text string) string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range text {
		if unicode.IsUpper(r) && unicode.IsLower(previous) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(r)
		previous = r
	}
	return spaced.String()
}

// lookUp also finds the plural of a name, where that only adds an ending.
func (v typeVocabulary) lookUp(name string) (place int, known bool) {
	for _, ending := range []string{"", "s", "es", "en", "n", "e"} {
		singular, cut := strings.CutSuffix(name, ending)
		const minStemBytes = 3
		if !cut || ending != "" && (len(singular) < minStemBytes || ending != "s" && len(singular) == minStemBytes) {
			continue
		}
		place, known = v.byName[singular]
		if known {
			return place, true
		}
	}
	return -1, false
}
