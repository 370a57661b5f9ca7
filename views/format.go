package views

import (
	"net/url"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// number writes a count with commas between its thousands.
func number[N int | int64](n N) string {
	digits := strconv.FormatInt(int64(n), 10)
	for i := len(digits) - 3; i > 0 && digits[i-1] != '-'; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// counted writes "1 set", "2 sets" or "2 repositories".
func counted[N int | int64](n N, noun string) string {
	return number(n) + " " + plural(n, noun)
}

func plural[N int | int64](n N, noun string) string {
	if n == 1 {
		return noun
	}
	if stem, ok := strings.CutSuffix(noun, "ry"); ok {
		return stem + "ries"
	}
	return noun + "s"
}

func setCount(n int) string {
	if n == 0 {
		return "no sets"
	}
	return counted(n, "set")
}

// fieldLabel spells an element's name as words: "sampleIdentifier" as "sample identifier".
func fieldLabel(name string) string {
	if strings.ToLower(name) == name {
		return name
	}
	var label []rune
	runes := []rune(name)
	for i, r := range runes {
		if i > 0 && unicode.IsUpper(r) && unicode.IsLower(runes[i-1]) {
			label = append(label, ' ')
			if i+1 < len(runes) && unicode.IsLower(runes[i+1]) {
				r = unicode.ToLower(r)
			}
		}
		label = append(label, r)
	}
	return string(label)
}

// records says in words how many records there are, and how far that can be trusted.
func records(c registry.Count) string {
	switch c.Precision {
	case registry.Exact:
		return counted(c.N, "record")
	case registry.Claimed:
		return counted(c.N, "record") + " claimed"
	case registry.AtLeast:
		return "at least " + counted(c.N, "record")
	}
	return "records not counted"
}

func day(t time.Time) string { return t.UTC().Format("2 January 2006") }

func isWebURL(text string) bool {
	if !strings.HasPrefix(text, "http://") && !strings.HasPrefix(text, "https://") || strings.ContainsAny(text, " \t\n") {
		return false
	}
	u, err := url.Parse(text)
	return err == nil && u.Host != ""
}

func statusLabel(status registry.Status) string {
	switch status {
	case registry.StatusUp:
		return "Up"
	case registry.StatusPartial:
		return "Partly harvested"
	case registry.StatusBlocked:
		return "Blocked"
	case registry.StatusNotOAI:
		return "Not OAI-PMH"
	}
	return "Down"
}

func statusTone(status registry.Status) string {
	switch status {
	case registry.StatusUp:
		return "good"
	case registry.StatusPartial:
		return "warn"
	}
	return "bad"
}
