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

// Line writes one line through Plain. Write errors are ignored.
func Line(w io.Writer, format string, args ...any) {
	_, _ = fmt.Fprintln(w, Plain(fmt.Sprintf(format, args...)))
}

// joined joins the texts that are not empty.
func joined(separator string, texts ...string) string {
	var kept []string
	for _, text := range texts {
		if text != "" {
			kept = append(kept, text)
		}
	}
	return strings.Join(kept, separator)
}
