package normal

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
)

const (
	maxDateBytes = 300
	maxListBytes = 3000 // of a date that is only a list of years
	maxYearsOn   = 5    // a date further in the future is a mistake, a placeholder or of another calendar
)

// thisYear decides what is in the future, and so the century of a year with two digits.
var thisYear = time.Now().Year()

// Years is a span of Gregorian years, with both ends included. Those before the common era are negative.
type Years struct {
	From int `json:"from"`
	To   int `json:"to"`
}

// String gives "1920", "1920–1929" or "500 BCE".
func (y Years) String() string {
	if y.From == y.To {
		return yearText(y.From)
	}
	return yearText(y.From) + "–" + yearText(y.To)
}

func yearText(year int) string {
	if year < 0 {
		return strconv.Itoa(-year) + " BCE"
	}
	return strconv.Itoa(year)
}

func oneYear(year int) Years { return Years{year, year} }

// Date reads the years of a date as people write it. An open range gives its one known year.
// The calendar is that of years without a marker; those from 1500 on are always Gregorian.
func Date(text string, calendar Calendar) (Years, bool) {
	if year, ok := isoYear(text); ok {
		return oneYear(year), true
	}
	if isNoDate(text) {
		return Years{}, false
	}
	date := tokenize(withoutPeriodName(analysis.Fold(text)))
	era := date.era()
	found := date.mentions(era)
	if len(found) == 0 {
		return Years{}, false
	}
	if era.before {
		return span(beforeCommonEra(found, era)), true
	}
	found = preferred(withoutHijriTwins(found, date, era))
	switch {
	case era.hijri != "":
		calendar = era.hijri
	case era.common:
		calendar = Gregorian
	}
	return convert(found, calendar, hasEasternDigits(text))
}

// isNoDate recognises notes, addresses and codes such as "MONTHS_WITHHELD:1200", whose numbers may be anything.
func isNoDate(text string) bool {
	name, _, labelled := strings.Cut(text, ":")
	return len(text) > maxListBytes || len(text) > maxDateBytes && plaintext.HasLetter(text) ||
		strings.Contains(text, "://") || labelled && (name == "info" || strings.Contains(name, "_"))
}

// isoYear is the quick way for "2019" and "2019-05-01", which most dates are.
func isoYear(text string) (int, bool) {
	if len(text) != 4 && (len(text) != 10 || text[4] != '-' || text[7] != '-') {
		return 0, false
	}
	year, err := strconv.Atoi(text[:4])
	return year, err == nil && year >= firstCommonYear && year <= thisYear
}

// withoutPeriodName keeps the start and end of a DCMI Period: "name=The 1914 war; start=1914; end=1918".
func withoutPeriodName(text string) string {
	if !strings.Contains(text, "start=") && !strings.Contains(text, "end=") {
		return text
	}
	var limits []string
	for part := range strings.SplitSeq(text, ";") {
		if key, value, _ := strings.Cut(strings.TrimSpace(part), "="); key == "start" || key == "end" {
			limits = append(limits, value)
		}
	}
	return strings.Join(limits, " ; ")
}

func hasEasternDigits(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return '٠' <= r && r <= '٩' || '۰' <= r && r <= '۹' })
}

// era is what the markers in a date say.
type era struct {
	hijri          Calendar
	month          int // of the solar calendar, by name
	common, before bool
	beforeAt       int // the token of that marker
}

func (e era) marked() bool { return e.hijri != "" || e.common || e.before }

func (t tokens) era() era {
	var e era
	for i, token := range t {
		switch {
		case !token.word:
		case t.abbreviation(i, beforeMarkers):
			e.before, e.beforeAt = true, i
		case t.abbreviation(i, solarMarkers):
			e.hijri = SolarHijri
		case solarMonths[token.text] > 0:
			e.hijri, e.month = SolarHijri, solarMonths[token.text]
		case t.abbreviation(i, commonMarkers):
			e.common = true
		case e.hijri == "" && (lunarMonths[token.text] || t.isLunarMarker(i)):
			e.hijri = LunarHijri
		}
	}
	return e
}

// isLunarMarker tells "873 H" from the German "H. 3" (an issue) and "2. H. 15. Jh." (a half).
func (t tokens) isLunarMarker(i int) bool {
	if t[i].text == "h" && t.at(i-1).digits < 3 && t.at(i-2).digits < 3 {
		return false
	}
	return t.abbreviation(i, lunarMarkers)
}

// beforeCommonEra negates all years, or only those before the marker in "50 BC - 20 AD".
func beforeCommonEra(found []mention, e era) []mention {
	for i, m := range found {
		if e.common && m.at > e.beforeAt {
			continue
		}
		if m.century {
			m.From, m.To = m.From+1, m.To+1 // the fifth century BCE is 500 to 401
		}
		found[i].Years = Years{-m.To, -m.From}
	}
	return found
}

// withoutHijriTwins drops the Hijri years of a date that gives both calendars, as "1322 [1904]" does.
func withoutHijriTwins(found []mention, date tokens, e era) []mention {
	equated := e.hijri != "" || slices.ContainsFunc(date, func(t token) bool { return t.text == "=" })
	var kept []mention
	for _, m := range found {
		isTwin := func(other mention) bool {
			const leastGap = 450 // between the calendars, with room for a range in either
			if e.hijri != "" {
				return other.From-m.To > leastGap
			}
			return (equated || other.brackets != m.brackets) && sameTime(m.Years, other.Years)
		}
		if m.To >= firstCommonYear || !slices.ContainsFunc(found, isTwin) {
			kept = append(kept, m)
		}
	}
	if len(kept) < len(found) {
		for i := range kept {
			kept[i].common = true
		}
	}
	return kept
}

// preferred keeps a cataloguer's correction, or else the years outside parentheses: "1765 (reprinted 1980)".
func preferred(found []mention) []mention {
	if slices.ContainsFunc(found, func(m mention) bool { return m.corrects }) {
		return slices.DeleteFunc(found, func(m mention) bool { return !m.corrects })
	}
	if found[0].brackets != '(' {
		return slices.DeleteFunc(found, func(m mention) bool { return m.brackets == '(' })
	}
	return found
}

func convert(found []mention, calendar Calendar, easternDigits bool) (Years, bool) {
	for i, m := range found {
		switch {
		case m.common || m.From >= firstCommonYear || m.From < 0:
		case calendar.isHijri():
			if m.century {
				m.From, m.To = m.From+1, m.To+1
			}
			found[i].Years = calendar.toCommonEra(m.Years, m.month)
		case calendar == "" && easternDigits:
			return Years{}, false // surely a Hijri year, but of either calendar
		}
	}
	years := span(found)
	return years, years.From <= thisYear+maxYearsOn
}

func span(found []mention) Years {
	years := found[0].Years
	for _, m := range found[1:] {
		years = Years{min(years.From, m.From), max(years.To, m.To)}
	}
	return years
}
