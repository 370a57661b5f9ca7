package export

import (
	"bytes"
	"io"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/spreadsheet"
)

func writeCSV(w io.Writer, contents *bag.Contents, _ Options) error {
	out := new(bytes.Buffer)
	out.WriteString(spreadsheet.ByteOrderMark)
	out.WriteString("repository,name,baseURL,set,setName,format,records,precision,warnings\r\n")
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
		out.WriteString(spreadsheet.Row(row...))
	}
	_, err := out.WriteTo(w)
	return err
}
