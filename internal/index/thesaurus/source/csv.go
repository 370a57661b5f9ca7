package source

import (
	"cmp"
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// maxTitleLines is how many lines may stand above the header.
const maxTitleLines = 10

type columnKind int

const (
	ignoredColumn columnKind = iota
	idColumn
	deweyColumn
	broaderColumn
	narrowerColumn
	relatedColumn
	labelColumn
	synonymColumn
)

type column struct {
	kind     columnKind
	language string
}

var (
	namedColumns = map[string]columnKind{
		"id": idColumn, "uri": idColumn, "identifier": idColumn, "ddc": deweyColumn, "dewey": deweyColumn,
		"broader": broaderColumn, "narrower": narrowerColumn, "related": relatedColumn,
	}
	synonymHeading = regexp.MustCompile(`^(?:(?:alt|hidden)[ _]?label|synonym)`)
	labelHeading   = regexp.MustCompile(
		`^(?:((?:pref|alt|hidden)?[ _]?labels?|terms?|synonyms?)(?:$|[ _@:.(-]+))?(?:([a-z]{2,3})(?:[-_][a-z]+)?\)?)?$`)
)

func columnOf(heading string) column {
	heading = strings.TrimPrefix(strings.ToLower(strings.Join(strings.Fields(heading), " ")), "skos:")
	if kind, found := namedColumns[heading]; found {
		return column{kind: kind}
	}
	parts := labelHeading.FindStringSubmatch(heading)
	if heading == "" || parts == nil {
		return column{}
	}
	c := column{kind: labelColumn, language: languageCode(parts[2])}
	if synonymHeading.MatchString(heading) {
		c.kind = synonymColumn
	}
	// Too many three-letter words are codes of some language, so a bare heading must be that of a major one.
	if _, err := language.ParseBase(c.language); parts[1] == "" && (err != nil || len(c.language) != 2) {
		return column{}
	}
	return c
}

// csvTable reads one concept from each row.
type csvTable struct {
	columns  []column
	concepts []registry.Concept
	numbers  map[string]int // of the concepts, by ID
	links    []csvLink
}

// csvLink is resolved at the end of the file, since it may name a later row.
type csvLink struct {
	kind       columnKind
	from, line int
	to         string
}

func readCSV(text string) ([]registry.Concept, error) {
	reader, columns := findHeader(text)
	if reader == nil {
		return nil, faultAt(1, "this is not SKOS, and as CSV it lacks a header such as “uri,label_en,label_de,broader”")
	}
	table := csvTable{columns: columns, numbers: map[string]int{}}
	for {
		row, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return table.concepts, table.resolveLinks()
		}
		if fault, ok := errors.AsType[*csv.ParseError](err); ok {
			return nil, faultAt(fault.StartLine, "%v", fault.Err)
		} else if err != nil {
			return nil, err
		}
		line, _ := reader.FieldPos(0)
		if err := table.addRow(row, line); err != nil {
			return nil, err
		}
	}
}

// findHeader returns a reader that stands behind the header, with the separator that gives the most known columns.
func findHeader(text string) (best *csv.Reader, bestColumns []column) {
	mostKnown := 0
	for _, separator := range ",;\t|" {
		reader := csv.NewReader(strings.NewReader(text))
		reader.Comma, reader.FieldsPerRecord, reader.TrimLeadingSpace = separator, -1, separator != '\t'
		for range maxTitleLines {
			row, _ := reader.Read() // a row that cannot be read is no header
			columns, known := readHeader(row)
			if !slices.ContainsFunc(columns, func(c column) bool { return c.kind == labelColumn }) {
				continue
			}
			if known > mostKnown {
				best, bestColumns, mostKnown = reader, columns, known
			}
			break
		}
	}
	return best, bestColumns
}

func readHeader(row []string) (columns []column, known int) {
	for _, heading := range row {
		c := columnOf(heading)
		if c.kind == idColumn && slices.Contains(columns, c) { // a second one can only be Indonesian
			c = column{kind: labelColumn, language: "id"}
		}
		if c.kind != ignoredColumn {
			known++
		}
		columns = append(columns, c)
	}
	return columns, known
}

func isBlank(cells []string) bool { return strings.TrimSpace(strings.Join(cells, "")) == "" }

func (t *csvTable) addRow(row []string, line int) error {
	if isBlank(row) {
		return nil
	}
	if len(row) < len(t.columns) || !isBlank(row[len(t.columns):]) {
		cells := registry.Counted(len(row), "cell")
		return faultAt(line, "the row has %s, but the header has %d", cells, len(t.columns))
	}
	var c registry.Concept
	var synonyms []registry.Label
	for i, column := range t.columns {
		switch cell := strings.TrimSpace(row[i]); column.kind {
		case ignoredColumn:
		case idColumn:
			c.ID = strings.Trim(cell, "<>")
		case deweyColumn:
			c.Dewey = cell
			if cell != "" && !deweyNumber.MatchString(cell) {
				return faultAt(line, "%q is not a Dewey number, such as 004 or 516.3", cell)
			}
		case labelColumn:
			c.Labels = appendLabels(c.Labels, cell, column.language)
		case synonymColumn:
			synonyms = appendLabels(synonyms, cell, column.language)
		default:
			for _, to := range splitList(cell, ";|") {
				t.links = append(t.links, csvLink{kind: column.kind, from: len(t.concepts), line: line, to: to})
			}
		}
	}
	c.ID, c.Labels = cmp.Or(c.ID, "line-"+strconv.Itoa(line)), append(c.Labels, synonyms...)
	if _, repeated := t.numbers[c.ID]; repeated {
		return faultAt(line, "an earlier row has the id %q too", c.ID)
	}
	if len(c.Labels) == 0 {
		return faultAt(line, "the row has no label")
	}
	t.numbers[c.ID], t.concepts = len(t.concepts), append(t.concepts, c)
	return nil
}

func appendLabels(labels []registry.Label, cell, language string) []registry.Label {
	for _, text := range splitList(cell, ";|") {
		if label, ok := newLabel(text, language); ok {
			labels = append(labels, label)
		}
	}
	return labels
}

// resolveLinks finds the row that each link names, by its ID or else by its first label.
func (t *csvTable) resolveLinks() error {
	for i, c := range t.concepts {
		if _, taken := t.numbers[c.Labels[0].Text]; !taken {
			t.numbers[c.Labels[0].Text] = i
		}
	}
	for _, link := range t.links {
		number, found := t.numbers[strings.Trim(link.to, "<>")]
		if !found {
			return faultAt(link.line, "no row has the id or the first label %q", link.to)
		}
		from, to := &t.concepts[link.from], &t.concepts[number]
		switch link.kind {
		case broaderColumn:
			from.Broader = append(from.Broader, to.ID)
		case narrowerColumn:
			to.Broader = append(to.Broader, from.ID)
		default:
			from.Related = append(from.Related, to.ID)
		}
	}
	return nil
}
