package citation

import (
	"io"
	"strings"
)

func (r *Reference) writeRIS(w io.Writer) error {
	var out strings.Builder
	field := func(tag string, values ...string) {
		for _, value := range values {
			if value != "" {
				out.WriteString(tag + "  - " + oneLine(value) + "\r\n")
			}
		}
	}
	field("TY", r.kind().ris)
	field("TI", r.Title)
	for _, creator := range r.Creators {
		field("AU", creator.Label)
	}
	field("PY", r.year())
	field("T2", r.Host.Title)
	field("VL", r.Host.Volume)
	field("IS", r.Host.Issue)
	field("SP", r.Host.FirstPage)
	field("EP", r.Host.LastPage)
	field("PB", r.Publisher)
	field("AB", r.Abstract)
	field("KW", r.Subjects...)
	field("LA", r.Language)
	field("DO", r.DOI)
	field("SN", r.ISBN)
	field("UR", r.URL)
	field("N1", r.datingNote())
	out.WriteString("ER  - \r\n")
	_, err := io.WriteString(w, out.String())
	return err
}
