package duplicates

import (
	"slices"
	"strings"
)

// likeness says how far two titles agree.
type likeness int

const (
	unlike    likeness = iota
	similar            // most words agree
	extended           // one adds a subtitle to the other
	misspelt           // they differ by typos and stop words
	identical          // but for case, accents, spaces and punctuation
)

func (t title) likeness(other title) likeness {
	switch {
	case len(t.words) == 0 || len(other.words) == 0:
		return unlike
	case t.letters == other.letters:
		return identical
	case max(len(t.words), len(other.words)) > maxAlignedWords:
		return unlike
	}
	d := differences(t.words, other.words)
	words := significant(t.words) + significant(other.words)
	switch {
	case d.isSlight(words / 2):
		return misspelt
	case t.extends(other) || other.extends(t):
		return extended
	case d.unmatched*10 <= words*3 || t.isStartOf(other) || other.isStartOf(t):
		return similar
	}
	return unlike
}

func (t title) isStartOf(other title) bool {
	return strings.HasPrefix(other.letters, t.letters) && t.isDistinctive()
}

// extends reports whether t is the other title with a subtitle after it, or with a heading before it.
func (t title) extends(other title) bool {
	if other.isGeneric() {
		return false
	}
	words := significant(other.words)
	return slices.ContainsFunc(t.breaks(), func(at int) bool {
		return differences(t.words[:at], other.words).isSlight(words) ||
			other.isDistinctive() && differences(t.words[at:], other.words).isSlight(words)
	})
}

// difference counts the significant words that only one title has, and the words that are spelt differently.
type difference struct{ unmatched, typos int }

func (d difference) cost() int { return 2*d.unmatched + d.typos }

func (d difference) isSlight(words int) bool { return d.unmatched == 0 && d.typos <= 1+words/4 }

// differences aligns two lists of words, in their order, with as few differences as it can.
func differences(a, b []string) difference {
	width := len(b) + 1
	table := make([]difference, (len(a)+1)*width)
	for i := range len(a) + 1 {
		for j := range width {
			best := difference{unmatched: len(a) + len(b) + 1000}
			try := func(fromA, fromB, unmatched, typos int) {
				d := table[(i-fromA)*width+j-fromB]
				d.unmatched += unmatched
				d.typos += typos
				if d.cost() < best.cost() {
					best = d
				}
			}
			if i == 0 && j == 0 {
				continue
			}
			if i > 0 {
				try(1, 0, significant(a[i-1:i]), 0)
			}
			if j > 0 {
				try(0, 1, significant(b[j-1:j]), 0)
			}
			if i > 0 && j > 0 {
				switch {
				case isSameWord(a[i-1], b[j-1]):
					try(1, 1, 0, 0)
				case isTypo(a[i-1], b[j-1]) || isInflection(a[i-1], b[j-1]):
					try(1, 1, 0, 1)
				case isJoined(a[i-1], b[:j]):
					try(1, 2, 0, 0)
				case isJoined(b[j-1], a[:i]):
					try(2, 1, 0, 0)
				}
			}
			table[i*width+j] = best
		}
	}
	return table[len(table)-1]
}

func isSameWord(a, b string) bool {
	return a == b || greekLetters[a] == b || greekLetters[b] == a ||
		numberWords[a]+numberWords[b] > 0 && number(a) == number(b)
}

// isInflection reports whether one long word is the other with a short ending: "process", "processes".
func isInflection(a, b string) bool {
	const minStemBytes, maxEndingBytes = 6, 3
	if len(a) < len(b) {
		a, b = b, a
	}
	return len(b) >= minStemBytes && len(a)-len(b) <= maxEndingBytes && strings.HasPrefix(a, b) && !isUnspaced(a)
}

// isJoined reports whether word is the last two of the others, written as one.
func isJoined(word string, others []string) bool {
	if len(others) < 2 {
		return false
	}
	rest, ok := strings.CutPrefix(word, others[len(others)-2])
	return ok && rest == others[len(others)-1]
}

// isTypo reports whether one word is the other with one letter added, changed or swapped with its neighbour.
// In short words that makes another word ("Iran", "Iraq"), unless it only adds a plural's s.
func isTypo(a, b string) bool {
	const minLetters, maxBytesApart = 5, 4
	if len(a) < len(b) {
		a, b = b, a
	}
	if len(a)-len(b) > maxBytesApart || len(b) < 3 || isUnspaced(a) {
		return false
	}
	long, short := []rune(a), []rune(b)
	letters := len(long)
	for len(short) > 0 && len(long) > 0 && long[0] == short[0] {
		long, short = long[1:], short[1:]
	}
	atStart := len(long) == letters
	for len(short) > 0 && len(long) > 0 && long[len(long)-1] == short[len(short)-1] {
		long, short = long[:len(long)-1], short[:len(short)-1]
	}
	switch {
	case len(long) == 1 && len(short) == 0 && atStart && long[0] == 'a':
		return false // "atypical"
	case len(long) == 1 && len(short) == 0:
		return letters >= minLetters || long[0] == 's'
	case len(long) == 2 && len(short) == 2:
		return letters >= minLetters-1 && long[0] == short[1] && long[1] == short[0]
	}
	isScale := strings.HasPrefix(a[1:], "icro") && strings.HasPrefix(b[1:], "acro") ||
		strings.HasPrefix(a[1:], "acro") && strings.HasPrefix(b[1:], "icro")
	return len(long) == 1 && len(short) == 1 && letters >= minLetters && !isScale
}
