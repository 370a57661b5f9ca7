// Package spreadsheet writes CSV in which harvested text stays text, whatever program opens it.
package spreadsheet

import (
	"regexp"
	"strings"
)

// ByteOrderMark starts a file. Without it, Excel reads UTF-8 as its local code page.
const ByteOrderMark = "\uFEFF"

// A spreadsheet that expects semicolons or tabs starts a cell after each of those and
// after each line break, whatever the quotes say. Some read full-width signs as signs too.
var formulaStart = regexp.MustCompile(`(^|[;\t\r\n])([\p{Z}"]*[=+\-@＝＋－＠])`)

// Row returns one line of CSV, with its end. An apostrophe keeps a spreadsheet from taking a text for a formula.
func Row(cells ...string) string {
	quoted := make([]string, len(cells))
	for i, text := range cells {
		quoted[i] = `"` + strings.ReplaceAll(formulaStart.ReplaceAllString(text, "$1'$2"), `"`, `""`) + `"`
	}
	return strings.Join(quoted, ",") + "\r\n"
}
