package query

import (
	"strings"
	"testing"
)

func TestUnknownNamesAreAnsweredWithThoseThatExist(t *testing.T) {
	for text, want := range map[string]string{
		`bath.title = maps`:              "The context sets are cql, dc, set,",
		`> x = "urn:x" x.title = maps`:   "dc (info:srw/cql-context-set/1/dc-v1.1)",
		`dc.author = ash`:                "dc.title, ",
		`maps sortBy oai.noSuchProperty`: "oai.recordCount",
	} {
		if _, _, err := ParseCQL(text, Repositories); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want it to name %s", text, err, want)
		}
	}
}
