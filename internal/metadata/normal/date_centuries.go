package normal

import (
	"slices"
	"strings"
)

const maxCentury = 21

// centuries reads "17th or 18th century", "2. Hälfte 15. Jh.", "s. XIX" and "Ottocento".
// The nineteenth century is 1800 to 1899, so that it holds whole decades.
func (t tokens) centuries() []mention {
	spelledOut := slices.ContainsFunc(t, func(t token) bool { return centuryWords[t.text] })
	var found []mention
	var decades []int // of the century that follows: "60er Jahre des 19. Jahrhunderts"
	for i, token := range t {
		number := t.ordinal(i)
		switch {
		case t.shortDecade(i) > 0 && !t.isTwentieth(i, len(decades) > 0):
			decades = append(decades, t.shortDecade(i))
			continue
		case namedCenturies[token.text] > 0:
			number = namedCenturies[token.text] + 12
		case number == 0 || number > maxCentury || t.countsParts(i):
			continue
		case !spelledOut && !t.hasShortCenturyWord(i):
			continue
		}
		years := t.narrow(Years{(number - 1) * 100, number*100 - 1}, i)
		if len(decades) > 0 {
			start := (number - 1) * 100
			years, decades = Years{start + slices.Min(decades), start + slices.Max(decades) + 9}, nil
		}
		years.From = max(years.From, 1)
		found = append(found, mention{Years: years, at: i, century: true})
	}
	return found
}

// isTwentieth tells the century in "20te Jahrhundert" and "60. léta 20. století" from the twenties.
func (t tokens) isTwentieth(i int, afterDecade bool) bool {
	return t[i].value == 20 && (afterDecade || t.at(i+1).text == "te")
}

// ordinal reads a number in digits, in words or in Roman numerals, with its ending. It gives 0 for other tokens.
func (t tokens) ordinal(i int) int {
	token := t.at(i)
	switch {
	case token.digits > 0 && token.digits <= 2:
		return token.value
	case token.text == "first" && t.at(i-2).text == "twenty":
		return 21
	case ordinalWords[token.text] > 0:
		return ordinalWords[token.text]
	case !token.word || len(token.text) == 1 && (t.at(i-1).text == "." && !token.spaced || t.at(i+2).text == "chr"):
		return 0
	}
	ending := strings.TrimLeft(token.text, "ivx")
	if ending != "" && (ending[0] != 'e' || !ordinalEndings[ending]) {
		return 0
	}
	return roman(strings.TrimSuffix(token.text, ending))
}

// hasShortCenturyWord accepts a lone letter for "century" where the number is plainly an ordinal.
func (t tokens) hasShortCenturyWord(i int) bool {
	isOrdinal := t[i].word || ordinalEndings[t.at(i+1).text] && !t.at(i+1).spaced
	return isOrdinal && slices.ContainsFunc(t, func(t token) bool { return shortCenturyWords[t.text] })
}

// fractionAfter returns 2 if the ordinal at i counts halves, 3 for thirds, 4 for quarters, and otherwise 0.
func (t tokens) fractionAfter(i int) int {
	for next := i + 1; next <= i+3; next++ {
		switch word := t.at(next).text; {
		case fractionWords[word] > 0:
			return fractionWords[word] + 1
		case word == "h" && t.ordinal(i) <= 2:
			return 2
		case word == "third" && next == i+1 && (t.ordinal(i) > 0 || lastWords[t.at(i).text]):
			return 3
		case word != "." && !ordinalEndings[word]:
			return 0
		}
	}
	return 0
}

// countsParts reports whether the ordinal at i belongs to a fraction, as both words of "first third" do.
func (t tokens) countsParts(i int) bool {
	return t.fractionAfter(i) > 0 || t.at(i).text == "third" && t.fractionAfter(i-1) > 0
}

// narrow applies words such as "late" and "first half" to the decade or century at i.
// They stand before it, or after it where it is the last: "16. Jh. (Anfang)".
func (t tokens) narrow(years Years, i int) Years {
	for before := i - 1; before >= 0 && !t.isPeriod(before); before-- {
		if part, ok := t.part(years, before); ok {
			return part
		}
	}
	for after := i + 1; after < len(t); after++ {
		if t.isPeriod(after) {
			return years
		}
	}
	for after := i + 1; after < len(t); after++ {
		if part, ok := t.part(years, after); ok {
			return part
		}
	}
	return years
}

// isPeriod reports whether the token at i names a year, a decade or a century.
func (t tokens) isPeriod(i int) bool {
	return t[i].digits > 2 || t.ordinal(i) > 0 && !t.countsParts(i)
}

// part returns the part of a period that the words at i name.
func (t tokens) part(years Years, i int) (Years, bool) {
	length := years.To - years.From + 1
	percent := func(from, to int) (Years, bool) {
		return Years{years.From + length*from/100, years.From + (length*to+99)/100 - 1}, true
	}
	if parts := t.fractionAfter(i); parts > 0 {
		which := t.ordinal(i)
		if lastWords[t[i].text] {
			which = parts
		}
		if which > 0 && which <= parts {
			return percent(100*(which-1)/parts, 100*which/parts)
		}
	}
	if t.ordinal(i-1) > 0 && t.fractionAfter(i-1) > 0 {
		return Years{}, false // Italian "metà" is the middle only without an ordinal
	}
	switch phaseWords[t[i].text] {
	case 1:
		return percent(0, 25)
	case 2:
		return percent(35, 66)
	case 3:
		return percent(75, 100)
	}
	return Years{}, false
}
