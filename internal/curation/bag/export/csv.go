package export

import (
	"bytes"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
)

// A spreadsheet that expects semicolons or tabs starts a cell after each of those and
// after each line break, whatever the quotes say. Some read full-width signs as signs too.
var formulaStart = regexp.MustCompile(`(^|[;\t\r\n])([\p{Z}"]*[=+\-@＝＋－＠])`)

// csvQuote makes a text one cell. An apostrophe keeps a spreadsheet from taking it for a formula.
func csvQuote(text string) string {
	return `"` + strings.ReplaceAll(formulaStart.ReplaceAllString(text, "$1'$2"), `"`, `""`) + `"`
}

func writeCSV(w io.Writer, contents *bag.Contents, _ Options) error {
	out := new(bytes.Buffer)
	// Without the byte-order mark, Excel reads UTF-8 as its local code page.
	out.WriteString("\uFEFFrepository,name,baseURL,set,setName,format,records,precision,warnings\r\n")
	for _, item := range contents.Items {
		var records string
		if item.Records.Known() {
			records = strconv.FormatInt(item.Records.N, 10)
		}
		var warnings []string
		for _, warning := range item.Warnings {
			warnings = append(warnings, warning.Detail)
		}
		row := []string{
			string(item.Repository), item.Name, item.BaseURL, item.Set, item.SetName, item.Format,
			records, string(item.Records.Precision), strings.Join(warnings, " "),
		}
		for i, cell := range row {
			row[i] = csvQuote(cell)
		}
		out.WriteString(strings.Join(row, ",") + "\r\n")
	}
	_, err := out.WriteTo(w)
	return err
}
