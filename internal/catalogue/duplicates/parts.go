package duplicates

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// contradiction grades the evidence that two titles name different things.
type contradiction int

const (
	none     contradiction = iota
	oneSided               // only one numbers a part, marks a correction or reply, or has a name
	twoSided               // each has a number or letter that the other lacks
)

func (t title) contradiction(other title) contradiction {
	if t.letters == other.letters {
		return none
	}
	if t.swapsLetter(other) {
		return twoSided
	}
	found := t.compareNumbers(other)
	if found == none && t.swapsName(other) {
		return oneSided
	}
	if found == none && (t.addsMarker(other) || other.addsMarker(t) || t.isAbout(other) || other.isAbout(t)) {
		return oneSided
	}
	return found
}

// swapsLetter reports whether a lone letter is another in the other title: "vitamin A", "vitamin D".
// Aligning would overlook that, since many letters are stop words.
func (t title) swapsLetter(other title) bool {
	isLetter := func(word string) bool { return len(word) == 1 && number(word) == "" }
	for i := range min(len(t.words), len(other.words)) {
		if own, others := t.words[i], other.words[i]; own != others {
			return i > 0 && isLetter(own) && isLetter(others)
		}
	}
	return false
}

// swapsName reports whether what looks like a typo is another name: "Gambia", "Zambia"; "Iceland", "Ireland".
func (t title) swapsName(other title) bool {
	others := other.namesNotIn(t)
	return slices.ContainsFunc(t.namesNotIn(other), func(name string) bool {
		return slices.ContainsFunc(others, func(otherName string) bool { return differAtStart(name, otherName) })
	})
}

// namesNotIn returns the short words with a capital that the other title lacks, folded.
func (t title) namesNotIn(other title) []string {
	allCapitals := !strings.ContainsFunc(t.text, unicode.IsLower)
	var names []string
	for word := range strings.FieldsFuncSeq(t.text, func(r rune) bool { return !unicode.In(r, unicode.L, unicode.M) }) {
		if !isShortName([]rune(word), allCapitals) {
			continue
		}
		if name := strings.Join(wordsOf(word), ""); !slices.Contains(other.words, name) {
			names = append(names, name)
		}
	}
	return names
}

// isShortName leaves out acronyms, which are misspelt anywhere, unless the whole title is in capitals.
func isShortName(word []rune, allCapitals bool) bool {
	const minLetters, maxLetters = 5, 8
	if len(word) < minLetters || len(word) > maxLetters || !unicode.IsUpper(word[0]) {
		return false
	}
	return allCapitals || !slices.ContainsFunc(word[1:], unicode.IsUpper)
}

// differAtStart reports whether one word is the other with a letter before it, or with one of its first two changed.
// Typos seldom fall there.
func differAtStart(a, b string) bool {
	x, y := []rune(a), []rune(b)
	if min(len(x), len(y)) < 2 {
		return false
	}
	return slices.Equal(x[1:], y) || slices.Equal(x, y[1:]) ||
		slices.Equal(x[2:], y[2:]) && (x[0] == y[0]) != (x[1] == y[1])
}

// isAbout reports whether a heading that the other title lacks makes this a piece about that one:
// "Book review: …", or any that leads up to the title, as "Data from: …" does.
func (t title) isAbout(other title) bool {
	heading := t.main()
	if len(heading) == 0 || strings.HasPrefix(other.letters, strings.Join(heading, "")) {
		return false
	}
	rest := t.words[len(heading):]
	if max(len(rest), len(other.words)) > maxAlignedWords || differences(rest, other.words).unmatched > 0 {
		return false
	}
	last := heading[len(heading)-1]
	return len(last) > 1 && stopWords[last] ||
		slices.ContainsFunc(heading, func(word string) bool { return aboutWords[word] })
}

func isMarker(word string) bool { return markerWords[word] }

func (t title) addsMarker(other title) bool {
	return slices.ContainsFunc(t.words, func(word string) bool { return isMarker(word) && !other.holds(word) })
}

// holds reports whether the title has a word, perhaps as a plural, misspelt or joined to its neighbour.
func (t title) holds(word string) bool {
	if len(word) < 3 {
		return slices.Contains(t.words, word)
	}
	return strings.Contains(t.letters, strings.TrimSuffix(word, "s")) ||
		slices.ContainsFunc(t.words, func(own string) bool { return isTypo(own, word) })
}

// compareNumbers ignores a number that only one title has in passing, such as a workshop's year in a subtitle.
func (t title) compareNumbers(other title) contradiction {
	own, others := numbersIn(t.words), numbersIn(other.words)
	if joinNumbers(own) == joinNumbers(others) {
		return none
	}
	longer, found := t, none
	if len(own) < len(others) {
		longer, own, others = other, others, own
	}
	for _, n := range own {
		if len(others) > 0 && others[0].digits == n.digits {
			others = others[1:]
		} else if longer.numbersPart(n.at) {
			found = oneSided
		}
	}
	if len(others) > 0 {
		return twoSided
	}
	return found
}

// numbersPart reports whether the number at this word stands where a part's would: beside a word such as "part",
// at either end of the title proper, or by itself.
func (t title) numbersPart(at int) bool {
	if at > 0 && partWords[t.words[at-1]] || at+1 < len(t.words) && partWords[t.words[at+1]] {
		return true
	}
	breaks := append(t.breaks(), len(t.words))
	isYear := len(t.words[at]) == 4 && number(t.words[at]) == t.words[at]
	return at+1 == breaks[0] || slices.Contains(breaks, at) || at+1 == len(t.words) && !isYear
}

// numbered is a number in a title, and the place of its word.
type numbered struct {
	digits string
	at     int
}

// numbersIn lists the numbers among words, however they are written, and the letter in "part B".
func numbersIn(words []string) []numbered {
	var numbers []numbered
	for i, word := range words {
		if digits := number(word); digits != "" {
			numbers = append(numbers, numbered{digits, i})
		} else if i > 0 && partWords[words[i-1]] && len(word) == 1 {
			numbers = append(numbers, numbered{word, i})
		}
	}
	return numbers
}

func joinNumbers(numbers []numbered) string {
	var all strings.Builder
	for _, n := range numbers {
		all.WriteString(n.digits)
	}
	return all.String()
}

// number returns the digits in a word, or those that it stands for, or "".
func number(word string) string {
	if n := numberWords[word]; n > 0 {
		return strconv.Itoa(n)
	}
	digits := strings.Map(func(r rune) rune {
		if r < '0' || r > '9' {
			return -1
		}
		return r
	}, word)
	return strings.TrimLeft(digits, "0")
}
