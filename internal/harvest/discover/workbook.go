package discover

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"github.com/xuri/excelize/v2"
)

const (
	maxUnpackedBytes = 256 << 20
	// maxLinkedCells bounds the search for hyperlinks, whose cost grows with the square of their number.
	maxLinkedCells = 20000
)

// readWorkbook reads every sheet that holds endpoints, or else every sheet that holds URLs.
func (r *listReader) readWorkbook(data []byte) error {
	r.Format = "xlsx"
	// Equal limits keep everything in memory, so there are no temporary files to remove.
	limits := excelize.Options{UnzipSizeLimit: maxUnpackedBytes, UnzipXMLSizeLimit: maxUnpackedBytes}
	book, err := excelize.OpenReader(bytes.NewReader(data), limits)
	if err != nil {
		return fmt.Errorf("it is a ZIP archive but no readable xlsx workbook: %w", err)
	}
	sheets := book.GetSheetList()
	if len(sheets) == 0 {
		return errors.New("it is a ZIP archive but no xlsx workbook; save it as xlsx or CSV")
	}
	tables := make([]table, len(sheets))
	for i, sheet := range sheets {
		rows, err := sheetRows(book, sheet)
		if err != nil {
			return fmt.Errorf("sheet %q: %w", sheet, err)
		}
		tables[i] = newTable(rows, r.want)
	}
	onlyEndpoints := r.want == endpoints &&
		slices.ContainsFunc(tables, func(t table) bool { return t.column.holdsEndpoints() })
	for i, t := range tables {
		if onlyEndpoints && !t.column.holdsEndpoints() {
			continue
		}
		r.sheet = sheets[i]
		if err := r.readTable(t); err != nil {
			return err
		}
	}
	return nil
}

// sheetRows returns a sheet's cells. One that shows a name and links to an address counts as that address.
func sheetRows(book *excelize.File, sheet string) ([]row, error) {
	grid, err := book.GetRows(sheet)
	if err != nil {
		return nil, err
	}
	rows := make([]row, len(grid))
	width, searched := 0, 0
	for y, cells := range grid {
		for x, cell := range cells {
			if _, err := addresses(cell); err == nil || cell == "" || searched >= maxLinkedCells {
				continue
			}
			searched++
			name, _ := excelize.CoordinatesToCellName(x+1, y+1)
			linked, link, err := book.GetCellHyperLink(sheet, name)
			if err == nil && linked && scheme.MatchString(link) {
				cells[x] = link
			}
		}
		// Excel leaves out the empty cells at the end of a row.
		width = max(width, len(cells))
		rows[y] = row{y + 1, append(cells, make([]string, width-len(cells))...)}
	}
	return rows, nil
}
