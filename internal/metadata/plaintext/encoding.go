package plaintext

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// fromWindows1252 restores the quotation marks, dashes and letters that a server took for the controls of Latin-1.
func fromWindows1252(text string) string {
	return strings.Map(func(r rune) rune {
		if isControl(r) {
			if meant := charmap.Windows1252.DecodeByte(byte(r)); meant != utf8.RuneError {
				return meant
			}
		}
		return r
	}, text)
}

func isControl(r rune) bool { return 0x80 <= r && r < 0xa0 }

// misreading is a run of characters whose bytes in Windows-1252 or Latin-1 are one character in UTF-8, such as "Ã©".
type misreading struct {
	start, end int
	meant      rune
	certain    bool // correct text would not have these characters here
}

// decodeAgain mends UTF-8 that was read as Windows-1252 or Latin-1 and encoded again, once or twice.
func decodeAgain(text string) string {
	for range 2 {
		decoded := decodeOnce(text)
		if decoded == text {
			break
		}
		text = decoded
	}
	return text
}

// decodeOnce mends the certain misreadings. It also mends the doubtful ones, if the text has a certain one
// and no character that survived whole.
func decodeOnce(text string) string {
	found, survivors := findMisreadings(text)
	anyCertain := false
	for i := range found {
		m := &found[i]
		if i > 0 && found[i-1].end == m.start && inOneScript(found[i-1].meant, m.meant) {
			found[i-1].certain, m.certain = true, true
		}
		anyCertain = anyCertain || m.certain
	}
	if !anyCertain {
		return text
	}
	var out strings.Builder
	copied := 0
	for _, m := range found {
		if m.certain || !survivors {
			out.WriteString(text[copied:m.start])
			out.WriteRune(m.meant)
			copied = m.end
		}
	}
	return out.String() + text[copied:]
}

func findMisreadings(text string) (found []misreading, survivors bool) {
	end := 0
	for i, r := range text {
		if r < utf8.RuneSelf || i < end {
			continue
		}
		m, ok := misreadingAt(text, i)
		if !ok {
			survivors = true
			continue
		}
		found, end = append(found, m), m.end
	}
	return found, survivors
}

func misreadingAt(text string, start int) (misreading, bool) {
	if lead := runeAt(text, start); lead < 0xc2 || lead > 0xf4 {
		return misreading{}, false
	}
	encoded := make([]byte, 0, utf8.UTFMax)
	end := start
	for !utf8.FullRune(encoded) {
		r, size := utf8.DecodeRuneInString(text[end:])
		b, ok := charmap.Windows1252.EncodeRune(r)
		if isControl(r) {
			b, ok = byte(r), true
		}
		if !ok {
			return misreading{}, false
		}
		encoded, end = append(encoded, b), end+size
	}
	meant, size := utf8.DecodeRune(encoded)
	if size < 2 {
		return misreading{}, false
	}
	m := misreading{start: start, end: end, meant: meant}
	m.certain = isCommon(meant) && !couldBeRight(text, m)
	return m, true
}

// isCommon reports whether r is likely to stand alone among ASCII. Other scripts come in runs.
func isCommon(r rune) bool {
	return r <= 0x17f || // Latin
		0x1a0 <= r && r <= 0x1b0 || 0x1ea0 <= r && r <= 0x1ef9 || // Vietnamese
		0x218 <= r && r <= 0x21b || // Romanian
		0x300 <= r && r <= 0x30c || // combining accents
		0x386 <= r && r <= 0x3ce || 0x410 <= r && r <= 0x44f || // Greek, Cyrillic
		0x2000 <= r && r <= 0x27bf || // punctuation and symbols
		0xfb00 <= r && r <= 0xfb06 || r == 0xfeff || r == utf8.RuneError || // ligatures, and marks of earlier trouble
		0x1f300 <= r && r <= 0x1faff // emoji
}

func inOneScript(a, b rune) bool {
	isEastAsian := func(r rune) bool { return 0x3000 <= r && r <= 0xd7a3 }
	return a>>8 == b>>8 || isEastAsian(a) && isEastAsian(b)
}

// couldBeRight recognises a word that ends in an accented capital and is followed by punctuation, as in “IRMÃ”,
// and the unit in "2 Å²".
func couldBeRight(text string, m misreading) bool {
	lead, last := runeAt(text, m.start), runeBefore(text, m.end)
	before, after := runeBefore(text, m.start), runeAt(text, m.end)
	followsNumber := unicode.IsDigit(lastVisible(text[:m.start]))
	if lead == 'Å' && followsNumber && !unicode.IsLetter(last) && !unicode.IsLower(after) {
		return true
	}
	joins := strings.ContainsRune("\u00a0\u00ad’´–—·•…", last)
	closes := strings.ContainsRune("”“‘»«›‹™®©°†‡¹²³", last)
	switch {
	case lead == 'â': // "â€" is no word's ending, but "â…”" may be
		return strings.ContainsRune("\u00a0…’”»", runeAt(text, m.start+len("â")))
	case m.meant >= 0x800 || unicode.IsLower(before) || !joins && !closes:
		return false
	case unicode.IsUpper(before):
		return joins || !unicode.IsLetter(after)
	}
	// These stand alone as words, letters or units.
	return (lead == 'Å' || lead == 'Ä') && !unicode.IsLetter(after) || lead == 'Ã' && closes && isOpeningQuote(before)
}

func isOpeningQuote(r rune) bool { return strings.ContainsRune("“„‘«", r) }

func lastVisible(text string) rune {
	text = strings.TrimRight(text, " \u00a0")
	return runeBefore(text, len(text))
}
