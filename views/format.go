package views

import (
	"cmp"
	"net/url"
	"strings"
	"time"
	"unicode"

	"github.com/oaiscout/oaiscout/internal/registry"
)

func number[N int | int64](n N) string { return registry.Number(n) }

func counted[N int | int64](n N, noun string) string { return registry.Counted(n, noun) }

func plural[N int | int64](n N, noun string) string { return registry.Plural(n, noun) }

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

func records(c registry.Count) string { return cmp.Or(c.Words(), "records not counted") }

func day(t time.Time) string { return t.UTC().Format("2 January 2006") }

func isWebURL(text string) bool {
	if !strings.HasPrefix(text, "http://") && !strings.HasPrefix(text, "https://") || strings.ContainsAny(text, " \t\n") {
		return false
	}
	u, err := url.Parse(text)
	return err == nil && u.Host != ""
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
