package metadata

import (
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata/normal"
)

// dateRanks orders the dates that can be a work's. Those of availability, submission and change cannot.
var dateRanks = map[Term]int{Issued: 1, Created: 1, Date: 2, DateCopyrighted: 2, DateAccepted: 3}

// DatesWork reports whether a term can give the date of the work itself.
func (t Term) DatesWork() bool { return dateRanks[t] > 0 }

// readYears takes the earliest date of issue or creation, or else the earliest date that is not one of deposit.
func (n *Normal) readYears(record *Record, calendar normal.Calendar) {
	best := 0
	for _, value := range record.Values {
		rank := dateRanks[value.Term]
		if rank == 0 || namesDeposit(value.Text) || record.isDeposit(value) {
			continue
		}
		years, ok := normal.Date(value.Text, calendar)
		switch {
		case !ok:
			n.addUnread(Date, value.Text)
		case best == 0 || rank < best || rank == best && isEarlier(years, *n.Years):
			n.Years, best = &years, rank
		}
	}
}

// isEarlier prefers the narrower of two spans of which one holds the other: 1923 says more than "1920s".
func isEarlier(a, b normal.Years) bool {
	if a.From >= b.From && a.To <= b.To {
		return true
	}
	return a.From < b.From && a.To < b.To
}

// depositLabels start, in lower case, the dates that say they are not the work's.
var depositLabels = strings.Fields(`info:eu-repo/date/ deposit digitiz digitis scanned upload accession embargo
	digitalis digitaliz numéris gescannt`)

// namesDeposit recognises "Digitized: 2004" and "Date deposited 2012".
func namesDeposit(date string) bool {
	label := strings.TrimPrefix(strings.ToLower(date), "date ")
	return slices.ContainsFunc(depositLabels, func(start string) bool { return strings.HasPrefix(label, start) })
}

// isDeposit recognises the dates that software adds to plain Dublin Core. DSpace gives the time of deposit to the
// second, twice; CONTENTdm repeats the datestamp. A record's only date is taken to be the work's.
func (r *Record) isDeposit(date Value) bool {
	if date.Term != Date || !hasTime(date.Text) && date.Text != r.Datestamp {
		return false
	}
	others := r.Values.Texts(Date)
	at := slices.Index(others, date.Text)
	others = slices.Delete(others, at, at+1)
	return slices.ContainsFunc(others, func(other string) bool {
		if !hasTime(date.Text) {
			return other != date.Text && !strings.HasPrefix(other, "info:")
		}
		const day = len("2006-01-02")
		return !hasTime(other) && !strings.HasPrefix(other, "info:") || strings.HasPrefix(other, date.Text[:day])
	})
}

// hasTime reports whether a date is a timestamp. Midnight is only a date that a database has padded.
func hasTime(date string) bool {
	return len(date) >= len("2006-01-02T15:04") && (date[10] == 'T' || date[10] == ' ') && date[13] == ':' &&
		!strings.HasPrefix(date[11:], "00:00:00")
}
