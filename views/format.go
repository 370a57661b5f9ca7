package views

import (
	"context"
	"net/url"
	"strings"
	"time"
	"unicode"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/i18n"
)

func number[N int | int64](ctx context.Context, n N) string { return i18n.From(ctx).Number(int64(n)) }

func counted[N int | int64](ctx context.Context, n N, noun string) string {
	locale := i18n.From(ctx)
	return flagIf(locale.Lacks(noun), locale.Counted(int64(n), noun))
}

// plural is counted without the number, for where that stands apart.
func plural[N int | int64](ctx context.Context, n N, noun string) string {
	return strings.TrimSpace(strings.Replace(counted(ctx, n, noun), number(ctx, n), "", 1))
}

func setCount(ctx context.Context, n int) string {
	if n == 0 {
		return t(ctx, "no sets")
	}
	return counted(ctx, n, "set")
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

// records says how many records there are, and how far that can be trusted.
func records(ctx context.Context, c registry.Count) string {
	switch c.Precision {
	case registry.Exact:
		return counted(ctx, c.N, "record")
	case registry.Claimed:
		return t(ctx, "{0} claimed", counted(ctx, c.N, "record"))
	case registry.AtLeast:
		return t(ctx, "at least {0}", counted(ctx, c.N, "record"))
	}
	return t(ctx, "records not counted")
}

func day(ctx context.Context, at time.Time) string { return i18n.From(ctx).Date(at.UTC()) }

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
