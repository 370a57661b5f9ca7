package conformance

import (
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	textWidth = 100
	indent    = "              "
)

// WriteText prints a report for a terminal: each failure and warning with its evidence and remedy, and
// the verdict last, where it stays in view. With all it also lists the checks that passed or were not verified.
func WriteText(w io.Writer, report registry.Report, all bool) error {
	var out strings.Builder
	if report.Name != "" {
		fmt.Fprintln(&out, fetch.Excerpt(report.Name, 200))
	}
	fmt.Fprintf(&out, "%s\nChecked %s\n", report.BaseURL, report.At.UTC().Format(time.DateTime+" MST"))
	counts, shown := map[registry.Result]int{}, map[string]bool{}
	var failures []string
	var previous registry.Check
	for _, check := range report.Checks {
		counts[check.Result]++
		if check.Result == registry.Fail {
			failures = append(failures, check.ID)
		}
		// An unverified verdict must say why, so it keeps its unverified checks.
		if !all && check.Result != registry.Fail && check.Result != registry.Warn &&
			(check.Result != registry.Unverified || report.Verdict != registry.Unverified) {
			continue
		}
		if check.Group != previous.Group {
			fmt.Fprintf(&out, "\n%s\n", strings.ToUpper(check.Group))
		}
		if shown[check.Example] {
			check.Example = ""
		}
		writeCheck(&out, check, previous)
		shown[check.Example], previous = true, check
	}
	out.WriteString("\n" + wrap("", report.Note))
	fmt.Fprintf(&out, "\nVerdict: %s (%d passed, %d warned, %d failed, %d unverified)\n",
		report.Verdict, counts[registry.Pass], counts[registry.Warn], counts[registry.Fail],
		counts[registry.Unverified])
	if failures != nil {
		out.WriteString(wrap("", "Failed: "+strings.Join(failures, ", ")))
	}
	_, err := io.WriteString(w, out.String())
	return err
}

func writeCheck(out *strings.Builder, check, previous registry.Check) {
	result := string(check.Result)
	if check.Result == registry.Fail || check.Result == registry.Warn {
		result = strings.ToUpper(result)
	}
	fmt.Fprintf(out, "  %-10s  %s [%s]\n", result, check.Title, check.ID)
	// One cause often leaves a whole run of checks unverified.
	if check.Result == registry.Pass || check.Result == registry.Unverified && check.Detail == previous.Detail {
		return
	}
	out.WriteString(wrap(indent, check.Detail))
	if check.Request != "" {
		fmt.Fprintf(out, "%sRequest: %s\n", indent, check.Request)
	}
	if check.Advice != "" {
		out.WriteString(wrap(indent, "To mend ("+check.Section+"): "+check.Advice))
	}
	for line := range strings.Lines(check.Example) {
		out.WriteString(indent + "  " + strings.TrimSuffix(line, "\n") + "\n")
	}
}

func wrap(margin, text string) string {
	var lines []string
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && len([]rune(lines[last]+word)) < textWidth {
			lines[last] += " " + word
		} else {
			lines = append(lines, margin+word)
		}
	}
	return strings.Join(lines, "\n") + "\n"
}
