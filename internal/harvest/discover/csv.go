package discover

import (
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"strings"
)

// sniffLines is how many lines show a table's delimiter.
const sniffLines = 200

// urlTail is what follows a semicolon inside a URL: AtoM's endpoints end in ";oai".
var urlTail = regexp.MustCompile(`^(oai($|[?/])|jsessionid=)`)

// splitTable returns the rows of delimited text and the format's name, or nil if the text is no table.
func splitTable(text string) ([]row, string) {
	lines := strings.SplitN(text, "\n", sniffLines+1)
	lines = lines[:min(len(lines), sniffLines)]
	var best rune
	most := 0
	for _, delimiter := range "\t;,|" {
		if n := countSplit(lines, delimiter); n > most {
			best, most = delimiter, n
		}
	}
	switch best {
	case 0:
		return nil, ""
	case '\t':
		return splitRows(text, best), "TSV"
	}
	return splitRows(text, best), "CSV"
}

// countSplit rates a delimiter by the lines in which it sets a URL apart. It gives 0 unless it does so in most lines
// that have one.
func countSplit(lines []string, delimiter rune) int {
	var withURL, split, clean int
	for _, line := range lines {
		if isComment(line) {
			continue
		}
		cells := splitLine(line, delimiter)
		found, alone := false, false
		for _, cell := range cells {
			if _, err := addresses(cell); err == nil {
				found = true
				alone = alone || !strings.ContainsAny(strings.TrimSpace(cell), " \t,|\"")
			}
		}
		if found {
			withURL++
		}
		if found && len(cells) > 1 && !isOneQuery(line, delimiter) {
			split++
			if alone {
				clean++
			}
		}
	}
	if 2*split <= withURL {
		return 0
	}
	return split + clean
}

var urlWithQuery = regexp.MustCompile(`^[^\s,;|?]+\?\S*=\S*$`)

// isOneQuery recognises a line that is one URL with a delimiter in the value of an argument, such as "?sets=a,b".
func isOneQuery(line string, delimiter rune) bool {
	before, _, _ := strings.Cut(line, string(delimiter))
	return urlWithQuery.MatchString(line) && !hasVerb(strings.ToLower(before)) && strings.Count(line, "://") < 2
}

// splitRows reads RFC 4180 if the text is that. If not, it reads line by line, so that a stray quote costs no other
// line.
func splitRows(text string, delimiter rune) []row {
	reader := newCSVReader(text, delimiter)
	var rows []row
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return rows
		}
		if err != nil {
			break
		}
		line, _ := reader.FieldPos(0)
		rows = append(rows, row{line, rejoin(cells, delimiter)})
	}
	rows = rows[:0]
	for i, line := range strings.Split(text, "\n") {
		rows = append(rows, row{i + 1, splitLine(line, delimiter)})
	}
	return rows
}

func newCSVReader(text string, delimiter rune) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.TrimLeadingSpace = delimiter, -1, delimiter != '\t'
	return reader
}

func splitLine(line string, delimiter rune) []string {
	if strings.Contains(line, `"`) {
		if cells, err := newCSVReader(line, delimiter).Read(); err == nil {
			return rejoin(cells, delimiter)
		}
	}
	return rejoin(strings.Split(line, string(delimiter)), delimiter)
}

// rejoin mends the URLs that were cut at a semicolon of their own.
func rejoin(cells []string, delimiter rune) []string {
	if delimiter != ';' {
		return cells
	}
	joined := cells[:1]
	for _, cell := range cells[1:] {
		last := &joined[len(joined)-1]
		if urlTail.MatchString(cell) && strings.Contains(*last, "/") && !looksLikeEndpoint(*last) {
			*last += ";" + cell
		} else {
			joined = append(joined, cell)
		}
	}
	return joined
}
