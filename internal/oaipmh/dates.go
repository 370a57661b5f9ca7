package oaipmh

import (
	"context"
	"net/http"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

const day = 24 * time.Hour

// calendar is what a client knows of its repository's dates.
type calendar struct {
	seconds   bool          // the granularity; otherwise days
	confirmed bool          // a request with dates in that granularity has worked
	earliest  time.Time     // Identify's earliestDatestamp, or zero
	skew      time.Duration // how far the server's clock is ahead of ours
	needed    bool          // a list that was empty without dates had entries with them
	useless   bool          // it ignores from and until
}

func calendarOf(identify *Response) calendar {
	element := identify.Element("Identify")
	c := calendar{
		seconds:  strings.Contains(strings.ToLower(element.ChildText("granularity")), "ss"),
		earliest: ParseDatestamp(element.ChildText("earliestDatestamp")),
	}
	if date := identify.Date(); !date.IsZero() {
		c.skew = time.Until(date)
	}
	return c
}

func (c *calendar) now() time.Time { return time.Now().Add(c.skew).UTC() }

func (c *calendar) unit() time.Duration {
	if c.seconds {
		return time.Second
	}
	return day
}

func (c *calendar) format(date time.Time) string {
	switch {
	case date.IsZero():
		return ""
	case c.seconds:
		return date.UTC().Format(time.RFC3339)
	}
	return date.UTC().Format(time.DateOnly)
}

// ParseDatestamp reads a date of the protocol, also with a fraction, an offset or no zone. It returns the
// zero time for anything else.
func ParseDatestamp(text string) time.Time {
	text = strings.Replace(strings.TrimSpace(text), " ", "T", 1)
	for _, layout := range []string{time.RFC3339, "2006-01-02T15:04:05Z0700",
		"2006-01-02T15:04:05", "2006-01-02Z07:00", time.DateOnly} {
		if date, err := time.Parse(layout, text); err == nil {
			return date.UTC()
		}
	}
	return time.Time{}
}

// Date returns the responseDate, or else the date of the HTTP response, or else the zero time.
func (r *Response) Date() time.Time {
	if date := ParseDatestamp(r.Root.ChildText("responseDate")); !date.IsZero() {
		return date
	}
	date, _ := http.ParseTime(r.HTTP.Header.Get("Date")) // zero if there is none
	return date.UTC()
}

// excludes reports whether an entry's datestamp lies outside the window, by more than any time zone explains.
func (w Window) excludes(entry *xmltree.Node) bool {
	date := ParseDatestamp(header(entry).ChildText("datestamp"))
	early := !w.From.IsZero() && date.Before(w.From.Add(-day))
	late := !w.Until.IsZero() && date.After(w.Until.Add(2*day))
	return !date.IsZero() && (early || late)
}

func (w Window) isSinceMidnight() bool { return w.Until.IsZero() && w.From.Equal(w.From.Truncate(day)) }

// askFirstPage tries the other granularity if the server refuses the one that it declared, or if it
// finds nothing since a time that a day says as well: some declare seconds, but match only days.
func (c *chain) askFirstPage(ctx context.Context) (*Response, error) {
	query := func() string {
		return Query(c.list.Verb, "metadataPrefix", c.list.Prefix, "set", c.list.Set,
			"from", c.dates.format(c.window.From), "until", c.dates.format(c.window.Until))
	}
	response, err := c.askChained(ctx, query())
	if c.window == (Window{}) || c.dates.confirmed {
		return response, err
	}
	c.dates.confirmed = answersList(err)
	doubtsNoMatch := Code(err) == NoRecordsMatch && c.dates.seconds && c.window.isSinceMidnight()
	if !refusesArguments(err) && !doubtsNoMatch {
		return response, err
	}
	c.dates.seconds = !c.dates.seconds
	other, otherErr := c.try(ctx, c.list.Verb, query())
	if !answersList(otherErr) || doubtsNoMatch && otherErr != nil {
		c.dates.seconds = !c.dates.seconds
		return response, err
	}
	c.dates.confirmed = true
	c.warn(WrongGranularity, "%s refuses dates in the granularity that Identify declares.", c.list.Verb)
	c.adoptWarnings(other, c.list.Verb)
	return other, otherErr
}

func answersList(err error) bool { return err == nil || Code(err) == NoRecordsMatch }
