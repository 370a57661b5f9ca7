package i18n

import (
	"strconv"
	"strings"
	"time"
)

// dateFormat is how a language writes a day. It is in the language's file, since x/text has no dates.
type dateFormat struct {
	pattern    string   // with {day}, {year}, and {month} or {monthName}
	months     []string // all twelve, or none
	solarHijri bool
}

// Date writes a day in the language's calendar.
func (l *Locale) Date(at time.Time) string {
	if l.IsEnglish() {
		return at.Format("2 January 2006")
	}
	year, month, day := at.Year(), int(at.Month()), at.Day()
	if l.date.solarHijri {
		year, month, day = solarHijri(at)
	}
	monthName := l.Digits(strconv.Itoa(month))
	if l.date.months != nil {
		monthName = l.date.months[month-1]
	}
	return strings.NewReplacer(
		"{day}", l.Number(int64(day)), "{month}", l.Number(int64(month)), "{monthName}", monthName,
		"{year}", l.Digits(strconv.Itoa(year)),
	).Replace(l.date.pattern)
}

// solarHijri gives a day in the calendar of Iran, by its cycle of 8 leap years in 33.
func solarHijri(at time.Time) (year, month, day int) {
	const daysBeforeUnixEpoch, daysInCycle, daysInLongMonths = 492_268, 33*365 + 8, 6 * 31
	midnight := time.Date(at.Year(), at.Month(), at.Day(), 0, 0, 0, 0, time.UTC)
	days := max(0, int(midnight.Unix()/(24*60*60))+daysBeforeUnixEpoch)
	year = 1 + (33*days+3)/daysInCycle
	dayOfYear := days - 365*(year-1) - (8*year+21)/33
	if dayOfYear < daysInLongMonths {
		return year, 1 + dayOfYear/31, 1 + dayOfYear%31
	}
	dayOfYear -= daysInLongMonths
	return year, 7 + dayOfYear/30, 1 + dayOfYear%30
}
