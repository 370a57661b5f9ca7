package duplicates

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

// copyOf makes a copy in a repository from "Its title|date 1901|creator Ash". "origin" names a record of repository a.
func copyOf(repository, id, values string) *Copy {
	var xml, about string
	for value := range strings.SplitSeq("title "+values, "|") {
		name, text, _ := strings.Cut(value, " ")
		if name == "origin" {
			about = "<originDescription><baseURL>https://a.example/oai/</baseURL><identifier>" + text +
				"</identifier></originDescription>"
		} else {
			xml += "<" + name + ">" + text + "</" + name + ">"
		}
	}
	record := metadata.Read(xmltree.ParseString(fmt.Sprintf(`<record><header><identifier>%s</identifier></header>
		<metadata><dc>%s</dc></metadata><about>%s</about></record>`, id, xml, about)))
	forms := record.Normalise("")
	return NewCopy(id, "http://"+repository+".example/oai", &record, &forms)
}

const (
	by    = "|creator Example, Ada|creator Sample, Ben|date 2019"
	tides = "Tides of the northern estuaries in winter"
	doi   = "|identifier 10.5555/a"
)

// reasonFor compares both ways, and checks that a match can be found by a key.
func reasonFor(t *testing.T, a, b *Copy) Reason {
	t.Helper()
	reason := compare(a, b).reason
	if reverse := compare(b, a).reason; reverse != reason {
		t.Errorf("%q and %q give %q one way and %q the other", a.title.text, b.title.text, reason, reverse)
	}
	if reason != "" && (!shares(a.Keys(), b.Keys()) || reason.Sentence() == "") {
		t.Errorf("%q and %q match by %q, but share no key or have no sentence", a.title.text, b.title.text, reason)
	}
	return reason
}

func TestJoined(t *testing.T) {
	for _, test := range []struct {
		a, b string
		want Reason
	}{
		{tides + by, strings.ToUpper(tides) + ".|creator B. Sample|creator Ada Exámple|date 2019-05-01", ByTitle},
		{"Η ναυτιλία των Κυκλάδων|creator Παράδειγμα, Άννα|date 2004",
			"Η ΝΑΥΤΙΛΙΑ ΤΩΝ ΚΥΚΛΑΔΩΝ|creator Άννα Παράδειγμα|date 2004", ByTitle},
		{"海図の歴史と測量技術|creator 山田, 太郎|date 2004", "海図の歴史と測量技術|creator 山田 太郎|date 2004", ByTitle},
		{tides + by, "[" + tides + "]. [Swedish] [Erratum appears in Tides 4(2):7 [added]]|creator Example A|date 2019",
			ByTitle},
		{tides + by + "|type Text", tides + by + "|type Article", ByTitle},
		{tides + by + doi, tides + by + "|identifier 10.7777/own", ByTitle},
		{tides + by, "Tides of the northrn estuaries in winter" + by, ByLikeTitle},
		{tides + by, "Tdies of northern estuaries in winter" + by, ByLikeTitle},
		{"Water policy of Zambia since the war" + by, "Water policy of Zambja since the war" + by, ByLikeTitle},
		{"Modelling harbour tides in C++" + by, "Modelling Harbour Tides in C ++." + by, ByTitle},
		{"Modelling harbour tides with FlOWS" + by, "Modelling harbour tides with FIOWS" + by, ByLikeTitle},
		{tides + by, tides + ": a survey" + by, ByLikeTitle},
		{tides + ", part II" + by, tides + ". Part 2" + by, ByLikeTitle},
		{"Tides of estuaries, part II" + by, "Tides of estuaries. Part 2" + by, ByLikeTitle},
		{"Tides and β-blockers in winter" + by, "Tides and beta-blockers in winter" + by, ByLikeTitle},
		{"Sea level: " + tides + by, tides + by, ByLikeTitle},
		{"Über Gezeiten an Küsten" + by, "Ueber Gezeiten an Kuesten" + by, ByTitle},
		{tides + by, tides + "|date 2019", ByTitleAlone},
		{tides + by, tides + "|creator Ada Example|creator Ben Sample", ByUndated},
		{tides + by + "|source Tides; 3(1); 5-9",
			tides + "|creator Example, A.|date 2020|source Tides, vol. 3, pp. 5-9", ByCitation},
		{"Editorial" + by + "|source Harbour Review; 3(1)",
			"Editorial" + by + "|source Harb. Rev.; Vol. 3 No. 1 (2019)", ByIssue},
		{tides + by + "|source Tides; 3(1); 5", tides + " [comment] [2]" + by + "|source Tides; 3(1); 5-6", ByCitation},
		{tides + by + "|source Tides",
			tides + "|creator A. Example|creator B. Sample|date 2020|source Tides; 3(1); 5", ByJournal},
		{"Lighthouse keeping: a social history" + doi,
			"Lighthouse keeping|identifier https://doi.org/10.5555/A", ByDOI},
		{"Main Street|type Image|identifier hdl:1/2",
			"Main Street|type Image|identifier http://hdl.handle.net/1/2", ByHandle},
		{"Tides|identifier ISBN 0-306-40615-2", "Tides|identifier 9780306406157", ByISBN},
		{"Tides", "Gezeiten|origin 1", ByProvenance},
	} {
		if got := reasonFor(t, copyOf("a", "1", test.a), copyOf("b", "2", test.b)); got != test.want {
			t.Errorf("%+v gives %q", test, got)
		}
	}
}

func TestKeptApart(t *testing.T) {
	for _, pair := range [][2]string{
		{"Editorial" + by, "Editorial" + by},
		{"Vorwort der Redaktion" + by, "Vorwort der Redaktion" + by},
		{"Editorial" + by + "|source Harbour Review; 3(1)", "Editorial" + by + "|source Harbour Review; 3(2)"},
		{tides + ", part 1" + by, tides + ", part 2" + by},
		{tides + " I" + by, tides + " II" + by},
		{tides + ": part A" + by, tides + ": part B" + by},
		{tides + by, tides + ": II. The south" + by},
		{tides + by, tides + " (2nd edition)" + by},
		{tides + " 2017" + by, tides + " 2018" + by},
		{"海図の歴史と測量技術 上" + by, "海図の歴史と測量技術 下" + by},
		{tides + by, "Correction to: " + tides + by},
		{tides + by, tides + ": a reply" + by},
		{tides + by + doi, "Erratum: " + tides + by + doi},
		{tides + by, "Comment on “" + tides + "”" + by},
		{tides + by, "Data from: " + tides + by},
		{tides + by, "Book review: " + tides + by},
		{tides + by, "Expression of concern: " + tides + by},
		{tides + by, "Oprava: " + tides + by},
		{tides + by, tides + " (concluded)" + by},
		{"Vitamin A in northern harbour towns" + by, "Vitamin D in northern harbour towns" + by},
		{"From the editor's desk" + by, "From the editor's desk" + by},
		{"Zu diesem Heft" + by, "Zu diesem Heft" + by},
		{tides + by, "Author response: " + tides + by},
		{tides + by, "Tides of the southern estuaries in winter" + by},
		{"Water policy of Iran since the war" + by, "Water policy of Iraq since the war" + by},
		{"Water policy of Gambia since the war" + by, "Water policy of Zambia since the war" + by},
		{"Iceland and Its Harbour Towns" + by, "Ireland and its harbour towns" + by},
		{"Water policy of Prussia before the war" + by, "Water policy of Russia before the war" + by},
		{"Modelling harbour tides in C" + by, "Modelling harbour tides in C++" + by},
		{"Modelling harbour tides in C#" + by, "Modelling harbour tides in C++" + by},
		{"Hepatitis B in northern harbour towns" + by, "Hepatitis C in northern harbour towns" + by},
		{tides + ": Wales" + by, tides + ": Scotland" + by},
		{tides + by, tides + "|creator Other, Cy|date 2019"},
		{tides + by, tides + "|creator Example, Ada|date 2020"},
		{tides + by + "|type Thesis|type Text", tides + by + "|type Article|type Text"},
		{tides + by + "|type Dataset", tides + by + "|type Article"},
		{tides + by + doi, tides + by + "|identifier 10.5555/b"},
		{tides + by + "|source Tides; 3(1); 5-9", tides + by + "|source Tides; 3(1); 120"},
		{tides + " I" + by + "|source Tides; 3(1); 5", tides + " II" + by + "|source Tides; 3(1); 5"},
		{tides + by + "|source Tides; 3(1); 5", tides + ": reply|creator Elm, Cy|date 2019|source Tides; 3(1); 5"},
		{tides + by + "|type Photograph", tides + by + "|type Photograph"},
		{tides + by + "|format image/jpeg", tides + by + "|format image/jpeg"},
		{"Main Street|creator Studio|date 1910", "Main Street|creator Studio|date 1910"},
		{tides + "|date 1910", tides + "|date 1910"},
		{"Dredging costs in small ports" + by + doi, "Eel ladders at weirs" + by + doi},
		{tides + by + doi, "Tides of the southern estuaries in winter" + by + doi},
		{"Introduction|creator Ash, Ida" + doi, "Introduction|creator Elm, Ben" + doi},
		{tides + doi + "|type Book", tides + doi + "|type Book chapter"},
		{doi, doi},
	} {
		if got := reasonFor(t, copyOf("a", "1", pair[0]), copyOf("b", "2", pair[1])); got != "" {
			t.Errorf("%q are joined by %q", pair, got)
		}
	}
}

func TestOneRepositoryNeedsAnIdentifier(t *testing.T) {
	for values, want := range map[string]Reason{tides + by: "", tides + doi: ByDOI, tides + doi + "|type Image": ""} {
		if got := reasonFor(t, copyOf("a", "1", values), copyOf("a", "2", values)); got != want {
			t.Errorf("%q gives %q, want %q", values, got, want)
		}
	}
}

func TestAnAggregatorsCopyCountsAsItsRepositorys(t *testing.T) {
	passedOn := copyOf("b", "9", tides+by+"|origin 2")
	for _, other := range []*Copy{copyOf("a", "1", tides+by), copyOf("c", "8", tides+by+"|origin 1")} {
		if got := reasonFor(t, other, passedOn); got != "" {
			t.Errorf("two records of one repository are joined by %q", got)
		}
	}
}

func TestCitations(t *testing.T) {
	for source, want := range map[string][4]int{
		"Harbour Review; 10(9); 1844-59":                    {10, 9, 1844, 1859},
		"Harbour Review.; 15; e110":                         {15, 0, 110, 110},
		"Harbour Review; Vol. 3 No. 1 (2019); 5-9":          {3, 1, 5, 9},
		"Harbour Review 10(9):21-7":                         {10, 9, 21, 27},
		"Hafenrundschau, Bd. 3, H. 2, S. 5-9":               {3, 2, 5, 9},
		"Harbour Review; 5(Pt 1); 73-113":                   {5, 0, 73, 113},
		"Harbour Review; Vol. 3 No. 1 (2019): Tides 2":      {3, 1, 0, 0},
		"Harbour Review; Vol. 3 No. 1 (2019): 2019 issue":   {3, 1, 0, 0},
		"Small Photograph Collection, 1803-1810":            {},
		"Proceedings of the Harbour Conference 2019 (Kiel)": {},
		"1234-5678": {},
	} {
		c := parseCitation([]string{source})
		if got := []int{c.volume, c.issue, c.firstPage, c.lastPage}; !slices.Equal(got, want[:]) {
			t.Errorf("%q gives %v, want %v", source, got, want)
		}
	}
}

func FuzzCompare(f *testing.F) {
	f.Add(tides+" [1] (a: II"+by+"|source T; 3(1); 5-9"+doi, "Tutorial: "+tides+"... x;"+by+doi)
	f.Fuzz(func(t *testing.T, one, other string) {
		a, b := copyOf("a", "1", one), copyOf("b", "2", other)
		if len(a.Keys()) == 0 || compare(a, b) != compare(b, a) {
			t.Error("a copy has no key, or the comparison is not symmetric")
		}
		conflict(a, b)
	})
}
