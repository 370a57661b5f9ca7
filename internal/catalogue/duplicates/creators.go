package duplicates

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/oaiscout/oaiscout/internal/metadata/normal"
)

// maxCompared bounds the creators that are looked for in the other list.
const maxCompared = 12

var nameSuffixes = wordSet(`jr sr ii iii iv`)

// person is a name in folded words.
type person struct {
	family string // the last word of the family name
	words  []string
}

func parsePerson(name normal.Name) person {
	words := wordsOf(name.Label)
	if name.Family != "" {
		words = append(wordsOf(name.Given), wordsOf(name.Family)...)
	}
	words = slices.DeleteFunc(words, func(word string) bool { return nameSuffixes[word] })
	p := person{words: words}
	for _, word := range words {
		if !isInitial(word) || p.family == "" {
			p.family = word
		}
	}
	// Medical databases write "Smith JA".
	if last := name.Label[strings.LastIndexByte(name.Label, ' ')+1:]; name.Family == "" && len(words) > 1 {
		if len(last) == 2 && last == strings.ToUpper(last) && name.Label != strings.ToUpper(name.Label) {
			p.family = words[len(words)-2]
		}
	}
	return p
}

func isInitial(word string) bool { return utf8.RuneCountInString(word) == 1 }

// leastFamilyName returns the first family name in the alphabet, which the order of the creators does not change.
func leastFamilyName(names []normal.Name) string {
	var least string
	for _, name := range names {
		if family := parsePerson(name).family; family != "" && (least == "" || family < least) {
			least = family
		}
	}
	return least
}

// isSame reports whether one's family name is in the other's name, and the rest of the names do not disagree.
func (p person) isSame(other person) bool {
	return p.isWithin(other) || other.isWithin(p) || strings.Join(p.words, "") == strings.Join(other.words, "")
}

func (p person) isWithin(other person) bool {
	at := slices.IndexFunc(other.words, func(word string) bool { return word == p.family || isTypo(word, p.family) })
	if at < 0 {
		return false
	}
	if len(p.words) == 1 || len(other.words) == 1 {
		return true
	}
	for _, word := range p.words {
		for i, otherWord := range other.words {
			if word != p.family && i != at && isSameGivenName(word, otherWord) {
				return true
			}
		}
	}
	return false
}

// isSameGivenName goes by the first letter, which initials and most short forms keep.
func isSameGivenName(a, b string) bool {
	first, _ := utf8.DecodeRuneInString(a)
	return strings.HasPrefix(b, string(first))
}

// agreement says how far two lists of creators agree.
type agreement struct {
	shared, fewer, more int // the creators in both, and the lengths of the lists
}

func agreementOf(a, b []normal.Name) agreement {
	if len(a) > len(b) {
		a, b = b, a
	}
	result := agreement{fewer: min(len(a), maxCompared), more: len(b)}
	others := make([]person, len(b))
	for i, name := range b {
		others[i] = parsePerson(name)
	}
	for _, name := range a[:result.fewer] {
		if at := slices.IndexFunc(others, parsePerson(name).isSame); at >= 0 {
			others = slices.Delete(others, at, at+1)
			result.shared++
		}
	}
	return result
}

// agree reports whether at least half of the shorter list is in the longer.
func (a agreement) agree() bool { return a.shared > 0 && 2*a.shared >= a.fewer }

// complete reports whether the lists name the same people.
func (a agreement) complete() bool { return a.shared > 0 && a.shared == min(a.more, maxCompared) }

func (a agreement) disjoint() bool { return a.shared == 0 && a.fewer > 0 }
