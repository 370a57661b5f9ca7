package registry

import (
	"strconv"
	"strings"
)

// Number writes a count with commas between its thousands.
func Number[N int | int64](n N) string {
	digits := strconv.FormatInt(int64(n), 10)
	for i := len(digits) - 3; i > 0 && digits[i-1] != '-'; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// Counted writes a number with its English noun: "1 set", "1,200 repositories".
func Counted[N int | int64](n N, noun string) string { return Number(n) + " " + Plural(n, noun) }

// Plural returns the form of a regular English noun that goes with n.
func Plural[N int | int64](n N, noun string) string {
	if n == 1 {
		return noun
	}
	stem, endsInY := strings.CutSuffix(noun, "y")
	if endsInY && strings.TrimRight(stem, "aeiou") == stem {
		return stem + "ies"
	}
	return noun + "s"
}

// Statuses lists all statuses, the best first.
func Statuses() []Status {
	return []Status{StatusUp, StatusPartial, StatusDown, StatusBlocked, StatusNotOAI}
}

var statusLabels = map[Status]string{
	StatusUp:      "Up",
	StatusPartial: "Partly harvested",
	StatusDown:    "Down",
	StatusBlocked: "Blocked",
	StatusNotOAI:  "Not OAI-PMH",
}

// Label names a status for people.
func (s Status) Label() string { return statusLabels[s] }

var verdictLabels = map[Result]string{
	Pass: "Passes", Warn: "Passes with warnings", Fail: "Fails", Unverified: "Could not be tested",
}

// VerdictLabel names the result of a whole report for people.
func (r Result) VerdictLabel() string { return verdictLabels[r] }

// Words says how many records there are and how far that can be trusted. It is "" if none were counted.
func (c Count) Words() string {
	switch c.Precision {
	case Exact:
		return Counted(c.N, "record")
	case Claimed:
		return Counted(c.N, "record") + " claimed"
	case AtLeast:
		return "at least " + Counted(c.N, "record")
	}
	return ""
}
