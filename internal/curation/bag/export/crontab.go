package export

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
)

// Schedule says how often a crontab harvests, and with what. The zero value is weekly, with metha.
type Schedule struct {
	Period    string // "daily", "weekly" or "monthly"
	Harvester string // "metha" or "catmandu"
}

type period struct {
	name    string
	minutes int
	days    func(day int) string // the last three time fields, for a day counted from 0
}

const minutesPerDay = 24 * 60

func periods() []period {
	return []period{
		{"daily", minutesPerDay, func(int) string { return "* * *" }},
		{"weekly", 7 * minutesPerDay, func(day int) string { return fmt.Sprintf("* * %d", day) }},
		{"monthly", 28 * minutesPerDay, func(day int) string { return fmt.Sprintf("%d * *", day+1) }},
	}
}

// cronQuote makes a text one word of a crontab's command. There a bare % ends the
// command and a newline the entry, and crons differ on what \\ means. None touches
// a backslash before a digit, so a text with either is spelled out for printf.
func cronQuote(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r == '\\' || unicode.IsControl(r) }) {
		return strings.ReplaceAll(shellQuote(text), "%", `\%`)
	}
	var octal strings.Builder
	for _, b := range []byte(text) {
		if 'a' <= b && b <= 'z' {
			octal.WriteByte(b)
		} else {
			fmt.Fprintf(&octal, `\%03o`, b)
		}
	}
	return `"$(printf '` + octal.String() + `')"`
}

// writeCrontab spreads the harvests evenly over the period, so that no server gets them all at once.
func writeCrontab(w io.Writer, contents *bag.Contents, options Options) error {
	const (
		firstMinute    = 3*60 + 17 // at night, after the hour that summer time skips, and off the full hour
		longestCommand = 990       // a longer one makes Vixie cron refuse the whole file
	)
	periodName := cmp.Or(options.Schedule.Period, "weekly")
	p, err := choose("schedule", periodName, periods(), func(p period) string { return p.name })
	if err != nil {
		return err
	}
	harvesterName, harvesters := cmp.Or(options.Schedule.Harvester, "metha"), []harvester{metha(), catmandu()}
	h, err := choose("harvester", harvesterName, harvesters, func(h harvester) string { return h.name })
	if err != nil {
		return err
	}
	out := new(bytes.Buffer)
	fmt.Fprintf(out,
		"# Harvests a bag from oaiscout %s, in ~/harvest. Add these lines to your own with \"crontab -e\".\n", p.name)
	fmt.Fprintf(out, "# cron's PATH must lead to %s.\n%s", h.program, h.about)
	items := jobs(contents)
	for i, item := range items {
		out.WriteString(h.heading(item))
		command := `mkdir -p "$HOME/harvest" && cd "$HOME/harvest" && ` + h.command(item, cronQuote)
		if len(command) > longestCommand {
			out.WriteString("# Warning: left out, since its command is too long for cron. The shell script has it.\n")
			continue
		}
		at := (firstMinute + i*p.minutes/len(items)) % p.minutes
		fmt.Fprintf(out, "%d %d %s %s\n", at%60, at%minutesPerDay/60, p.days(at/minutesPerDay), command)
	}
	_, err = out.WriteTo(w)
	return err
}
