package citation

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/metadata"
)

const page = "https://portal.example/works/w7"

// reference describes a work of one record, whose values are pairs of term and text.
func reference(pairs ...string) *Reference {
	record := &catalogue.Record{}
	for pair := range slices.Chunk(pairs, 2) {
		record.Values = append(record.Values, metadata.Value{Term: metadata.Term(pair[0]), Text: pair[1]})
	}
	record.Normal = record.Normalise("")
	return Of(&catalogue.Work{ID: 7, Copies: []*catalogue.Record{record}}, page)
}

func written(t *testing.T, r *Reference) (ris, bibTeX string) {
	t.Helper()
	var files [2]strings.Builder
	for i, format := range Formats() {
		if err := format.Write(r, &files[i]); err != nil {
			t.Fatal(err)
		}
	}
	return files[0].String(), files[1].String()
}

func TestAnArticleInEveryForm(t *testing.T) {
	r := reference("dc:title", "Salt & herring", "dc:creator", "Müller, Jörg, 1950-",
		"dc:creator", "Society for Ports and Harbours", "dc:date", "2020-03-01", "dc:type", "Text",
		"dc:type", "info:eu-repo/semantics/article", "dc:source", "2049-3630",
		"dc:source", "Tides; Vol. 3 No. 1 (2020); 11-29", "dc:subject", "Fisheries", "dc:language", "eng",
		"dc:identifier", "https://tides.example/a_1?x=50%25", "dc:identifier", "doi:10.5555/T_1")
	r.URL = "https://tides.example/a_1?x=50%25"
	ris, bibTeX := written(t, r)
	wantRIS := []string{
		"TY  - JOUR", "TI  - Salt & herring", "AU  - Müller, Jörg", "AU  - Society for Ports and Harbours",
		"PY  - 2020", "T2  - Tides", "VL  - 3", "IS  - 1", "SP  - 11", "EP  - 29", "KW  - Fisheries", "LA  - en",
		"DO  - 10.5555/t_1", "UR  - https://tides.example/a_1?x=50%25", "ER  - ", "",
	}
	if diff := cmp.Diff(wantRIS, strings.Split(ris, "\r\n")); diff != "" {
		t.Errorf("RIS (-want +got):\n%s", diff)
	}
	const wantBibTeX = `@article{muller2020-w7,
  title = {{Salt \& herring}},
  author = {Müller, Jörg and {Society for Ports and Harbours}},
  year = {2020},
  journal = {Tides},
  volume = {3},
  number = {1},
  pages = {11--29},
  keywords = {Fisheries},
  language = {en},
  doi = {10.5555/t_1},
  url = {https://tides.example/a_1?x=50%25}
}
`
	if diff := cmp.Diff(wantBibTeX, bibTeX); diff != "" {
		t.Errorf("BibTeX (-want +got):\n%s", diff)
	}
	for _, tag := range []Tag{
		{"citation_title", "Salt & herring"}, {"citation_author", "Müller, Jörg"}, {"citation_journal_title", "Tides"},
		{"citation_publication_date", "2020"}, {"citation_doi", "10.5555/t_1"}, {"DC.type", "journalArticle"},
	} {
		if !slices.Contains(r.Tags(), tag) {
			t.Errorf("no tag %v in %v", tag, r.Tags())
		}
	}
}

func TestHarvestedTextStaysText(t *testing.T) {
	r := reference("dc:title", "}\r\nER  - \u2028@misc{x, \\input{/etc/hosts} 100% ^^5c")
	r.URL = `https://a.example/}\input{x}^^5c`
	ris, bibTeX := written(t, r)
	if lines := strings.FieldsFunc(ris, func(r rune) bool { return r == '\n' || r == '\u2028' }); len(lines) != 4 {
		t.Errorf("RIS has the lines %q", lines)
	}
	if strings.Count(bibTeX, "{") != strings.Count(bibTeX, "}") || strings.Count(bibTeX, "\n") != 4 ||
		strings.Contains(bibTeX, `\input`) || strings.Contains(bibTeX, "^^") {
		t.Errorf("BibTeX:\n%s", bibTeX)
	}
}

func TestWhatIsSaidOfOtherWorks(t *testing.T) {
	for want, pairs := range map[string][]string{
		"@misc{w7,\n  url = {" + page + "}\n}":                {},
		"school = {Eastwold},\n  type = {Thesis}":             {"dc:type", "Thesis", "dc:publisher", "Eastwold"},
		"@misc{1850-w7,\n  author = {Βλάχου, Ελένη}":          {"dc:creator", "Βλάχου, Ελένη", "dc:date", "1850"},
		"year = {1850},\n  url = {" + page + "},\n  note = {": {"dc:date", "1850-1859"},
		"booktitle = {Ports; a history},":                     {"dc:type", "bookPart", "dc:source", "Ports; a history"},
		"volume = {3},\n  number = {2}":                       {"dc:type", "article", "dc:source", "Tides; 3(2)"},
		"keywords = {Ash, Ann; Ports}":                        {"dc:subject", "Ash, Ann", "dc:subject", "Ports"},
		"@book{w7,\n  url":                                    {"dc:type", "book", "dc:source", "Shelf 12, row B"},
	} {
		if _, bibTeX := written(t, reference(pairs...)); !strings.Contains(bibTeX, want) {
			t.Errorf("%q gives\n%swhich lacks\n%s", pairs, bibTeX, want)
		}
	}
}
