package normal

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// mention is a year, decade or century within a date, in whatever calendar that uses.
type mention struct {
	Years
	at       int // its token
	month    int // 0 if unknown
	brackets byte
	century  bool
	corrects bool // it follows "i.e."
	common   bool // known to be Gregorian
}

// mentions finds the years of a date. It tries the surest forms first, and stops at the first that gives any.
func (t tokens) mentions(e era) []mention {
	found := t.fullYears(e)
	if len(found) == 0 {
		found = t.centuries()
	}
	if len(found) == 0 {
		found = t.shortYears(e)
	}
	if len(found) == 0 {
		found = t.romanYears()
	}
	for i := range found {
		m := &found[i]
		m.brackets, m.month = t[m.at].brackets, cmp.Or(m.month, e.month)
		for before := max(0, m.at-6); before < m.at; before++ {
			m.corrects = m.corrects || t.abbreviation(before, correctionWords)
		}
	}
	return found
}

// fullYears finds the years of three digits or more, and those with placeholders, such as "19--".
func (t tokens) fullYears(e era) []mention {
	var found []mention
	for i, token := range t {
		m := mention{at: i}
		switch unknown := t.placeholders(i); {
		case token.digits == 0:
			continue
		case token.digits == 3 && unknown > 0 && token.value <= thisYear/10 && !e.marked():
			m.Years = Years{token.value * 10, token.value*10 + 9}
		case token.digits == 2 && unknown > 1 && token.value >= 10:
			m.Years = Years{token.value * 100, token.value*100 + 99}
		case token.digits == 4 && t.isNegative(i):
			m.Years = oneYear(-token.value)
		case token.digits == 4 && token.value >= 100 && !t.isShortEnd(i),
			token.digits == 3 && token.value >= 100 && t.takesThreeDigits(e):
			m.Years, m.month = t.yearAt(i, e), t.monthOf(i)
		case token.digits > 4:
			m.Years, m.month = compactDate(token.text)
		}
		if m.From != 0 && (m.From <= thisYear+maxYearsOn || e.before) {
			found = append(found, m)
		}
	}
	return found
}

// placeholders counts the signs for unknown digits after a number.
func (t tokens) placeholders(i int) int {
	var signs string
	for i++; !t.at(i).spaced && t.at(i).text != "" && strings.Trim(t.at(i).text, "-?ux_.*") == ""; i++ {
		signs += t.at(i).text
	}
	startsRange := signs == "-" && t.at(i).digits > 0 && !t.at(i).spaced
	if startsRange || strings.HasPrefix(signs, ".") && !strings.HasPrefix(signs, "..") {
		return 0
	}
	return len(signs)
}

// isNegative recognises ISO 8601's "-0500". With no leading zero the dash is more likely an open range.
func (t tokens) isNegative(i int) bool {
	return t[i].text[0] == '0' && t.at(i-1).text == "-" && (i == 1 || t.at(i-2).text == "/")
}

// isShortEnd recognises the "0405" in "1998-0405".
func (t tokens) isShortEnd(i int) bool {
	return t[i].text[0] == '0' && t.at(i-2).digits == 4 && t[i-2].value > 999
}

// takesThreeDigits reports whether such numbers are years here: beside a marker, or with nothing else around.
func (t tokens) takesThreeDigits(e era) bool {
	return e.marked() || !slices.ContainsFunc(t, func(t token) bool {
		return t.word && !rangeWords[t.text] || t.digits > 0 && t.digits != 3 && (t.digits != 4 || t.value > 1200)
	})
}

// yearAt reads a year with what makes it a decade ("1950s") or a range ("1918-20").
func (t tokens) yearAt(i int, e era) Years {
	year := t[i].value
	if year%10 == 0 && t.isDecade(i) {
		// "1900s" and "2000s" stand among other decades; Nordic "1900-talet" is always the century.
		nordic := strings.HasPrefix(t.at(i+2).text, "tal") || strings.HasPrefix(t.at(i+2).text, "lu")
		if year%100 == 0 && (nordic || year < 1900 && t.endsInS(i)) {
			return t.narrow(Years{year, year + 99}, i)
		}
		return t.narrow(Years{year, year + 9}, i)
	}
	if e.before {
		return oneYear(year)
	}
	return Years{year, t.rangeEnd(i)}
}

func (t tokens) endsInS(i int) bool { return t.at(i+1).text == "s" || t.at(i+2).text == "s" }

func (t tokens) isDecade(i int) bool {
	ending := i + 1
	if joiner := t.at(ending).text; joiner == "'" || joiner == "-" || joiner == "´" || joiner == "`" {
		ending++
	}
	if decadeEndings[t.at(ending).text] && !t.at(ending).spaced {
		return true
	}
	// "années 1950" and "década de 1950" are decades, but "années 1950-1953" is a range.
	if t.at(i+1).text == "." && decadeWords[t.at(i+2).text] {
		return true // "60. léta"
	}
	before := t.at(i - 1).text
	if before == "'" || before == "de" || before == "del" || before == "του" {
		before = t.at(i - 2).text
	}
	return decadeWords[before] && (t.at(i+1).text != "-" || t.at(i+2).value%10 == 0)
}

// rangeEnd returns the year that a short second number stands for, or else the year itself.
func (t tokens) rangeEnd(i int) int {
	year, joiner, short, after := t[i].value, t.at(i+1).text, t.at(i+2), t.at(i+3)
	if joiner != "-" && joiner != "/" || short.digits == 0 || short.digits >= t[i].digits {
		return year
	}
	startsDate := t.at(i+4).digits > 0 && !t.at(i+4).spaced && strings.ContainsAny(after.text, "-/.")
	isVolume := after.text == "." && t.at(i+4).text == "["
	if startsDate || isVolume || t.isMonthName(i+3) || t.isMonthName(i+4) || ordinalEndings[after.text] {
		return year
	}
	unit := [...]int{1: 10, 2: 100, 3: 1000}[short.digits]
	end := year - year%unit + short.value
	if end <= year {
		end += unit
	}
	couldBeMonth := short.digits == 2 && short.value <= 12 || short.digits == 1 && end-year > 3
	nextYear := end == year+1 && (joiner == "/" || short.value == 0)
	wrapsTooFar := end/unit > year/unit && (short.digits != 2 || end-year > 30)
	if couldBeMonth && !nextYear || wrapsTooFar || end > thisYear+maxYearsOn {
		return year
	}
	return end
}

func (t tokens) isMonthName(i int) bool {
	word := t.at(i).text
	return t.at(i).word && len(word) >= 3 && monthStarts[word[:3]]
}

// monthOf reads the month of "1390/05/12" or "12/05/1390".
func (t tokens) monthOf(i int) int {
	for _, step := range []int{1, -1} {
		joiner, month := t.at(i+step).text, t.at(i+2*step)
		if strings.ContainsAny(joiner, "-/.") && month.digits > 0 && month.value <= 12 {
			return month.value
		}
	}
	return 0
}

// compactDate reads 201905, 20190501 with or without a time, 01052019, and the range 19141918.
func compactDate(digits string) (years Years, month int) {
	part := func(from, to int) int {
		n, _ := strconv.Atoi(digits[from:to]) // they are digits
		return n
	}
	size, year := len(digits), part(0, 4)
	switch {
	case size != 6 && size != 8 && size != 12 && size != 14:
	case year >= 1000 && part(4, 6) <= 12 && (size == 6 || part(6, 8) <= 31) && year <= thisYear+maxYearsOn:
		return oneYear(year), part(4, 6)
	case size != 8 || part(4, 8) < 1000 || part(4, 8) > thisYear+maxYearsOn:
	case year >= firstCommonYear && year < part(4, 8) && part(2, 4) > 12:
		return Years{year, part(4, 8)}, 0
	case part(0, 2) <= 31 && part(2, 4) <= 31 && min(part(0, 2), part(2, 4)) <= 12:
		return oneYear(part(4, 8)), 0
	}
	return Years{}, 0
}

// shortYears finds years of one or two digits: in a whole date, after an apostrophe, or beside a marker.
func (t tokens) shortYears(e era) []mention {
	var found []mention
	for i, token := range t {
		switch {
		case t.shortDecade(i) > 0 && !e.marked():
			start := 1900 + t.shortDecade(i)
			found = append(found, mention{Years: t.narrow(Years{start, start + 9}, i), at: i})
		case token.digits == 0 || token.digits > 2:
		case e.before || e.common:
			if token.value > 0 && !t.isMonthName(i+1) {
				found = append(found, mention{Years: oneYear(token.value), at: i})
			}
		case token.digits != 2 || e.hijri != "":
		case token.value%10 == 0 && t.isDecade(i): // "the '10s" may be of either century
		case t.isShortYear(i):
			year := thisYear - thisYear%100 + token.value
			if year > thisYear {
				year -= 100
			}
			found = append(found, mention{Years: oneYear(year), at: i})
		}
	}
	return found
}

// shortDecade returns 60 for "anni '60" and "the sixties", and 0 for a token that names no decade from 20 on.
func (t tokens) shortDecade(i int) int {
	if place := namedDecades[t[i].text]; place > 0 {
		return 10 * (place + 1)
	}
	if t[i].digits == 2 && t[i].value >= 20 && t[i].value%10 == 0 && t.isDecade(i) {
		return t[i].value
	}
	return 0
}

func (t tokens) isShortYear(i int) bool {
	isPart := func(i int) bool { return t.at(i).digits > 0 && t.at(i).digits <= 2 && t.at(i).value <= 31 }
	isJoiner := func(i int) bool { return strings.ContainsAny(t.at(i).text, "-/.,") }
	// previous finds the part of the date before the one at i.
	previous := func(i int) int {
		if isJoiner(i - 1) {
			return i - 2
		}
		return i - 1
	}
	before := previous(i)
	switch {
	case t.at(i-1).text == "'":
		return true
	case t[i].value > 31 && isJoiner(i+1) && isPart(i+2) && t.at(i+3).text == t[i+1].text && isPart(i+4):
		return true // 98-03-12
	case t.isMonthName(before):
		return t[i].value > 31 || isPart(previous(before))
	case !isPart(before) || t.at(i+1).text == t.at(i-1).text && !t.at(i+1).spaced && t.at(i+2).digits > 0:
		return false
	}
	first := previous(before)
	if t.isMonthName(first) {
		return t[i-1].text != "-" // "May 4-10" is a range of days
	}
	numeric := isJoiner(i-1) && t.at(before-1).text == t[i-1].text && isPart(first)
	return numeric && t[first].value+t[before].value > 0 && min(t[first].value, t[before].value) <= 12
}

// romanYears reads "MDCXXXV" and "M.DC.XXXV.".
func (t tokens) romanYears() []mention {
	var found []mention
	for i := 0; i < len(t); i++ {
		if !strings.HasPrefix(t[i].text, "m") {
			continue
		}
		start, numeral := i, ""
		for ; t.at(i).text == "." || t.at(i).word && roman(numeral+t[i].text) > 0; i++ {
			numeral += strings.Trim(t[i].text, ".")
		}
		const earliest = 1100 // below it lie "mi" and "mix"
		if year := roman(numeral); year >= earliest && year <= thisYear && len(numeral) > 2 {
			found = append(found, mention{Years: oneYear(year), at: start})
		}
	}
	return found
}
