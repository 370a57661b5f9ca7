package normal

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// token is a number, a word or one other character of a date. The zero value stands beyond its ends.
type token struct {
	text     string
	digits   int // 0 unless it is a number
	value    int
	word     bool
	spaced   bool // white space comes before it
	brackets byte // the opening bracket that it stands in, or 0
}

type tokens []token

func (t tokens) at(i int) token {
	if i < 0 || i >= len(t) {
		return token{}
	}
	return t[i]
}

// tokenize cuts folded text. It leaves out times of day, and brackets within a year, as in "[18]91".
func tokenize(text string) tokens {
	list := make(tokens, 0, 12)
	var spaced bool
	var brackets byte
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		next := token{spaced: spaced, brackets: brackets}
		switch {
		case r == ' ':
			text, spaced = text[1:], true
			continue
		case isTime(text):
			text = afterTime(text)
			continue
		case isDigit(r):
			next.text, size = numberAt(text)
			next.digits = len(next.text)
			next.value, _ = strconv.Atoi(next.text) // too many digits for a date, if it fails
		case unicode.IsLetter(r):
			size = len(text) - len(strings.TrimLeftFunc(text, unicode.IsLetter))
			next.text, next.word = text[:size], true
		case r == '(' || r == '[':
			next.text, brackets = text[:size], byte(r)
		case r == ')' || r == ']':
			next.text, brackets = text[:size], 0
		default:
			next.text = text[:size]
		}
		list, text, spaced = append(list, next), text[size:], false
	}
	return list
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func leadingDigits(text string) string {
	return text[:len(text)-len(strings.TrimLeftFunc(text, isDigit))]
}

func numberAt(text string) (digits string, size int) {
	digits = leadingDigits(text)
	rest := text[len(digits):]
	if len(digits) <= 2 && (strings.HasPrefix(rest, ",") || strings.HasPrefix(rest, ".")) {
		if more := leadingDigits(rest[1:]); len(more) == 3 && strings.HasSuffix(more, "00") { // "2,500 BC"
			return digits + more, len(digits) + 4
		}
	}
	if len(digits) < 4 && (strings.HasPrefix(rest, "[") || strings.HasPrefix(rest, "]")) {
		if more := leadingDigits(rest[1:]); len(digits)+len(more) == 4 {
			return digits + more, 5
		}
	}
	return digits, len(digits)
}

// isTime reports whether text starts with a time such as "t19:20" or "9:05".
func isTime(text string) bool {
	text = strings.TrimPrefix(text, "t")
	hour := leadingDigits(text)
	minutes, ok := strings.CutPrefix(text[len(hour):], ":")
	return ok && hour != "" && len(hour) <= 2 && len(leadingDigits(minutes)) == 2
}

// afterTime skips a time and its zone.
func afterTime(text string) string {
	text = strings.TrimLeft(strings.TrimPrefix(text, "t"), "0123456789:.")
	zone := strings.TrimPrefix(text, " ")
	isWest := strings.HasPrefix(zone, "-0") || strings.HasPrefix(zone, "-1") && isTime(zone[1:])
	if isWest || strings.HasPrefix(zone, "+") {
		return strings.TrimLeft(zone[1:], "0123456789:")
	}
	return strings.TrimPrefix(text, "z")
}

// abbreviation joins the short words from i on, across full stops, so that "v. Chr." and "A.H." can be looked up.
// It reports whether the set holds any start of that.
func (t tokens) abbreviation(i int, set map[string]bool) bool {
	if !t.at(i).word || t.at(i-1).text == "." && !t.at(i).spaced && t.at(i-2).word {
		return false
	}
	var joined string
	for end := i + 6; i < end; i++ {
		next := t.at(i)
		if next.text == "." || next.text == "-" {
			continue
		}
		if !next.word {
			return false
		}
		joined += next.text
		continues := t.at(i+1).text == "." && t.at(i+2).word && !t.at(i+2).spaced
		if set[joined] && !continues {
			return true
		}
	}
	return false
}

// roman reads a Roman numeral, also in the additive form of old imprints (mcccclxxxx). It gives 0 for other words.
func roman(word string) int {
	total, previous, limit := 0, 0, 1000
	for _, letter := range word {
		at := strings.IndexRune("ivxlcdmj", letter)
		if at < 0 {
			return 0
		}
		value := [...]int{1, 5, 10, 50, 100, 500, 1000, 1}[at]
		subtracts := previous > 0 && (value == 5*previous || value == 10*previous) && previous != 5 && previous != 50
		switch {
		case subtracts && value <= limit*10:
			total, limit = total+value-2*previous, previous-1
		case value <= limit:
			total, limit = total+value, value
		default:
			return 0
		}
		previous = value
	}
	return total
}
