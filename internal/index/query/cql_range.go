package query

import (
	"math"
	"strconv"
	"strings"
	"time"
)

// known selects the items that have a value for the attribute.
func known(attribute Attribute) Range { return Range{attribute, math.MinInt64, math.MaxInt64} }

// ranges is like operands, for a number or a date. For "<>" it returns the ranges to exclude.
func (c clause) ranges() ([]Query, error) {
	words := []string{strings.TrimSpace(c.Term)}
	if c.relation == "within" || c.relation == "any" {
		words = strings.Fields(c.Term)
	}
	if c.relation == "within" {
		return c.within(words)
	}
	var ranges []Query
	for _, word := range words {
		r, err := c.span(word)
		if err != nil {
			return nil, err
		}
		switch c.relation {
		case "<":
			r.Min, r.Max = math.MinInt64, r.Min-1
		case "<=":
			r.Min = math.MinInt64
		case ">":
			r.Min, r.Max = r.Max+1, math.MaxInt64
		case ">=":
			r.Max = math.MaxInt64
		}
		ranges = append(ranges, overlapping(r))
	}
	return ranges, nil
}

// overlapping turns a range of years into a test for overlap with a work's years. Other ranges stay as they are.
func overlapping(r Range) Query {
	if r.Attribute == Year {
		return DuringYears(r.Min, r.Max)
	}
	return r
}

func (c clause) within(ends []string) ([]Query, error) {
	misfit := cqlError(codeRelationAndTerm, c.TermPos, c.Term, `"within" needs two values in quotes, the lower first.`)
	if len(ends) != 2 {
		return nil, misfit
	}
	from, err := c.span(ends[0])
	if err != nil {
		return nil, err
	}
	to, err := c.span(ends[1])
	if err != nil {
		return nil, err
	}
	if from.Min > to.Max {
		return nil, misfit
	}
	return []Query{overlapping(Range{c.index.Sort, from.Min, to.Max})}, nil
}

// dateLayouts say how long a date lasts. One that has a time lasts a second.
var dateLayouts = []struct {
	layout              string
	years, months, days int
}{
	{"2006", 1, 0, 0},
	{"2006-01", 0, 1, 0},
	{time.DateOnly, 0, 0, 1},
	{layout: time.RFC3339},
	{layout: "2006-01-02T15:04:05"},
	{layout: time.DateTime},
}

// span returns the values that one number or date stands for.
func (c clause) span(word string) (Range, error) {
	if c.index.Kind == NumberIndex {
		n, err := strconv.ParseInt(word, 10, 63) // a bit short, so that the next number exists
		if err != nil && c.index.Sort == Year {
			return Range{}, cqlError(codeTermFormat, c.TermPos, word,
				"%s takes a year such as 1920, not %q.", c.index.Name(), word)
		}
		if err != nil {
			return Range{}, cqlError(codeTermFormat, c.TermPos, word,
				"%s takes a whole number of at most 18 digits, not %q.", c.index.Name(), word)
		}
		return Range{c.index.Sort, n, n}, nil
	}
	for _, form := range dateLayouts {
		if start, err := time.Parse(form.layout, word); err == nil {
			next := start.AddDate(form.years, form.months, form.days)
			return Range{c.index.Sort, start.Unix(), max(start.Unix(), next.Unix()-1)}, nil
		}
	}
	return Range{}, cqlError(codeTermFormat, c.TermPos, word,
		"%s takes a date such as 2024, 2024-05, 2024-05-31 or 2024-05-31T12:00:00Z, not %q.", c.index.Name(), word)
}
