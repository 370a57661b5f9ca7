package discover

import (
	"errors"
	"regexp"
	"slices"
	"strings"
)

const (
	maxTitleRows = 30   // above a header
	sampleRows   = 2000 // show what a column holds
)

var (
	endpointLabel = regexp.MustCompile(`(?i)oai|base.?ur[li]|end.?point|harvest`)
	homeLabel     = regexp.MustCompile(`(?i)home|web.?(site|page|seite)|^site|landing|accueil|startseite`)
	urlLabel      = regexp.MustCompile(`(?i)ur[li]|link|add?ress`)

	errOnlyHomePages = errors.New("it lists home pages, not endpoints; give it to \"oaiscout discover\"")
)

// column is what is known of one column of a table, or of one key in JSON or XML.
type column struct {
	label       string
	urls        int
	endpoints   int // URLs that look like endpoints
	identifiers int // URLs that are DOIs or handles
}

func (c *column) count(text string) {
	if urls, err := addresses(text); err == nil {
		c.urls++
		c.identifiers += toInt(isPersistentIdentifier(urls[0]))
		if looksLikeEndpoint(urls[0]) {
			c.endpoints++
		}
	}
}

// holdsEndpoints reports whether the label or most of the values say so.
func (c *column) holdsEndpoints() bool {
	return c.urls > 0 && endpointLabel.MatchString(c.label) || 2*c.endpoints > c.urls
}

func (c *column) holdsHomePages() bool { return homeLabel.MatchString(c.label) && !c.holdsEndpoints() }

// rank orders the columns: first by kind, however sparse, then by label, then by size.
func (c *column) rank(want target) []int {
	usable := toInt(c.urls > c.identifiers)
	if want == homePages {
		labelled := toInt(urlLabel.MatchString(c.label))
		return []int{usable, toInt(!c.holdsEndpoints()), toInt(c.holdsHomePages()), labelled, c.urls}
	}
	signs := toInt(2*c.endpoints > c.urls) + toInt(endpointLabel.MatchString(c.label))
	return []int{usable, signs, toInt(!c.holdsHomePages()), c.endpoints, c.urls}
}

func toInt(b bool) int {
	if b {
		return 1
	}
	return 0
}

// bestColumn returns the index of the wanted column, or -1 if none holds a URL.
func bestColumn(columns []column, want target) int {
	best := -1
	for i := range columns {
		if columns[i].urls > 0 && (best < 0 || slices.Compare(columns[i].rank(want), columns[best].rank(want)) > 0) {
			best = i
		}
	}
	return best
}

type row struct {
	line  int
	cells []string
}

func (r row) cell(i int) string {
	if i >= len(r.cells) {
		return ""
	}
	return strings.TrimSpace(r.cells[i])
}

// isBlank also recognises the rule under a Markdown table's header.
func (r row) isBlank() bool { return strings.Trim(strings.Join(r.cells, ""), " \t\u00a0-:") == "" }

// table is the rows below a header, with the column to read.
type table struct {
	rows   []row
	header []string // nil if it has none
	at     int      // the column's index, or -1
	column column
}

func newTable(rows []row, want target) table {
	rows = slices.DeleteFunc(rows, row.isBlank)
	t := table{rows: rows}
	if at := headerRow(rows); at >= 0 {
		t.header, t.rows = rows[at].cells, rows[at+1:]
	}
	t.rows = slices.DeleteFunc(t.rows, func(r row) bool { return isComment(r.cell(0)) })
	var columns []column
	for i := 0; i < len(t.rows); i += 1 + len(t.rows)/sampleRows {
		for j, cell := range t.rows[i].cells {
			if j == len(columns) {
				columns = append(columns, column{label: row{cells: t.header}.cell(j)})
			}
			columns[j].count(cell)
		}
	}
	t.at = bestColumn(columns, want)
	if t.at >= 0 {
		t.column = columns[t.at]
	}
	return t
}

// headerRow finds the row that labels the columns, or returns -1. Of the rows above the
// data it is the widest, and one that speaks of URLs if there is such a one.
func headerRow(rows []row) int {
	best, bestRank := -1, []int{0, 0}
	for i, r := range rows[:min(len(rows), maxTitleRows)] {
		filled, labelled, linked := 0, false, false
		for _, cell := range r.cells {
			filled += toInt(strings.TrimSpace(cell) != "")
			labelled = labelled || speaksOfURLs(cell)
			if urls, err := addresses(cell); err == nil && !isComment(r.cell(0)) {
				// A title may cite its source; data has an endpoint, or a URL in a cell of its own.
				if looksLikeEndpoint(urls[0]) || !strings.Contains(strings.TrimSpace(cell), " ") {
					return best
				}
				linked = true
			}
		}
		rank := []int{toInt(labelled && filled > 1), filled}
		if !linked && slices.Compare(rank, bestRank) > 0 {
			best, bestRank = i, rank
		}
	}
	return best
}

func speaksOfURLs(label string) bool {
	return endpointLabel.MatchString(label) || homeLabel.MatchString(label) || urlLabel.MatchString(label)
}

func (r *listReader) readTable(t table) error {
	if t.at < 0 {
		return nil
	}
	if r.want == endpoints && t.column.holdsHomePages() && t.column.endpoints == 0 {
		return errOnlyHomePages
	}
	for _, row := range t.rows {
		// With no header, or an unquoted delimiter in a name, the endpoint may be in any cell.
		if r.want == endpoints && len(row.cells) != len(t.header) && r.addFromAnyCell(row) {
			continue
		}
		if cell := row.cell(t.at); cell != "" {
			r.take(row.line, cell)
		} else {
			r.skip(row.line, "its URL is empty")
		}
	}
	return nil
}

func (r *listReader) addFromAnyCell(row row) (added bool) {
	for _, cell := range row.cells {
		if urls, err := addresses(cell); err == nil && strings.Contains(cell, "/") && r.addWanted(urls) {
			added = true
		}
	}
	return added
}
