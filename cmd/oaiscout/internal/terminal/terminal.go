// Package terminal writes results and progress for people. Harvested text
// reaches a terminal only through it, and never as a control sequence.
package terminal

import (
	"fmt"
	"io"
	"os"
	"strings"
	"unicode"

	"golang.org/x/term"
	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Plain replaces whatever a terminal would act on, line breaks and bidirectional overrides included.
func Plain(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			return ' '
		}
		return r
	}, text)
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
}

// Line writes one line, made plain. A terminal that has gone is not worth an error.
func Line(w io.Writer, format string, args ...any) {
	_, _ = fmt.Fprintln(w, Plain(fmt.Sprintf(format, args...)))
}

// Counted returns a number with its noun, such as "1 set" or "1,200 repositories".
func Counted[N int | int64](n N, noun string) string {
	if root, ok := strings.CutSuffix(noun, "y"); ok && n != 1 {
		noun = root + "ies"
	} else if n != 1 {
		noun += "s"
	}
	return message.NewPrinter(language.English).Sprintf("%d %s", n, noun)
}

func records(count registry.Count) string {
	text := Counted(count.N, "record")
	switch count.Precision {
	case registry.Exact:
		return text
	case registry.Claimed:
		return text + " claimed"
	case registry.AtLeast:
		return "at least " + text
	}
	return ""
}

// joined leaves out the empty texts.
func joined(separator string, texts ...string) string {
	var kept []string
	for _, text := range texts {
		if text != "" {
			kept = append(kept, text)
		}
	}
	return strings.Join(kept, separator)
}
