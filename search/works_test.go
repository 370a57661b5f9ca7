package search_test

import (
	"errors"
	"fmt"
	"log/slog"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
	"github.com/oaiscout/oaiscout/search"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// testCatalogue is a real store with its index.
type testCatalogue struct {
	*search.WorkSearcher
	t       testing.TB
	dir     string // of the index
	store   *cataloguestore.Store
	indexer *indexer.Indexer
	index   *search.EmbeddedWorks
}

func newCatalogue(t testing.TB) *testCatalogue {
	dir := t.TempDir()
	store, err := cataloguestore.Open(filepath.Join(dir, "store"), slog.New(slog.DiscardHandler))
	check(t, err)
	c := &testCatalogue{t: t, dir: filepath.Join(dir, "index"), store: store}
	c.open()
	t.Cleanup(func() {
		c.close()
		check(t, c.store.Close())
	})
	return c
}

// open starts the index as a new process would.
func (c *testCatalogue) open() {
	c.indexer = indexer.NewWorks(c.dir, c.store, slog.New(slog.DiscardHandler))
	c.index = search.NewEmbeddedWorks(c.store, c.indexer)
	c.WorkSearcher = search.NewWorkSearcher(c.index, c.store)
	c.sync()
}

func (c *testCatalogue) close() { check(c.t, errors.Join(c.index.Close(), c.indexer.Close())) }

func (c *testCatalogue) sync() { check(c.t, c.index.Sync(c.t.Context())) }

// record is an identifier, and then pairs of an element of Dublin Core and its text. With none, it is deleted.
type record []string

// commit stores records of a repository's one source, but does not index them.
func (c *testCatalogue) commit(repository string, records ...record) {
	url := "http://" + strings.ToLower(repository) + ".example/oai"
	source := &catalogue.Source{Repository: registry.IDFor(url), BaseURL: url, Name: repository, Format: "oai_dc"}
	_, err := c.store.AddSources(source)
	check(c.t, err)
	_, err = c.store.UpdateSource(source.ID, func(state *cataloguestore.SourceState) {
		state.Passes++
		state.Pass = &cataloguestore.Pass{Number: state.Passes}
	})
	check(c.t, err)
	var arrivals []cataloguestore.Arrival
	for _, r := range records {
		if len(r) == 1 {
			arrivals = append(arrivals, cataloguestore.Withdrawn(r[0]))
			continue
		}
		xml := `<record xmlns="http://www.openarchives.org/OAI/2.0/"><header><identifier>` + r[0] +
			`</identifier></header>` +
			`<metadata><dc xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">`
		for pair := range slices.Chunk(r[1:], 2) {
			xml += fmt.Sprintf("<dc:%s>%s</dc:%[1]s>", pair[0], pair[1])
		}
		arrivals = append(arrivals,
			cataloguestore.Received(source, xmltree.ParseString(xml+"</dc></metadata></record>")))
	}
	_, err = c.store.Commit(source.ID, arrivals, nil)
	check(c.t, err)
}

func (c *testCatalogue) find(t *testing.T, parameters string, facets ...query.FacetRequest) (*query.Results, bool) {
	t.Helper()
	results, anyWord, err := c.Find(t.Context(), selection(t, "view=works&"+parameters), 20, facets)
	check(t, err)
	return results, anyWord
}

func identifiers(results *query.Results) string {
	var all []string
	for _, hit := range results.Hits {
		all = append(all, hit.Work.Lead().Identifier)
	}
	return strings.Join(all, " ")
}

func smallCatalogue(t *testing.T) *testCatalogue {
	c := newCatalogue(t)
	c.commit("Harbour",
		record{"a", "title", "Tide tables", "creator", "Quayle, Morwenna", "date", "1921", "type", "Book",
			"language", "eng", "subject", "Maps", "identifier", "ISBN 978-0-306-40615-7"},
		record{"b", "title", "“Lighthouses”", "creator", "Morwenna Quayle", "date", "1895-1925", "type", "Photograph",
			"description", "Keepers at low tide.", "rights", "https://creativecommons.org/licenses/by/4.0/"})
	c.commit("Hill",
		record{
			"c", "title", "Über Gezeiten", "date", "2004", "language", "ger", "subject", "Karten",
			"publisher", "Tide Press",
		},
		record{"d", "description", "Loose leaves."})
	c.sync()
	return c
}

func TestWorkSelections(t *testing.T) {
	c := smallCatalogue(t)
	for parameters, want := range map[string]string{
		"":                                   "a b c d",
		"q=tide&expand=false":                "a b c",
		"q=tide -keepers&expand=false":       "a c",
		"q=9780306406157":                    "a",
		"q=leaves gezeiten&match=any":        "c d",
		"q=leaves gezeiten -loose&match=any": "c",
		"sort=year":                          "c a b d",
		"sort=title":                         "b a c d",
		"sort=added":                         "d c b a",
		"year_from=1922":                     "b c",
		"year_from=1900&year_to=1910":        "b",
		"year_to=١٩٠٠":                       "b",
		"decade=1920":                        "a b",
		"creator=Morwenna Quayle":            "a b",
		"language=German":                    "c",
		"type=book&type=image":               "a b",
		"repository=hill":                    "c d",
		"subject=maps":                       "a c",
		"cql=dc.date = 1910":                 "b",
		"cql=dc.date > 1921":                 "b c",
		"cql=dc.date < 1921":                 "b",
		"cql=dc.date <> 1921":                "c",
		`cql=dc.date within "1926 2004"`:     "c",
		"cql=dc.language = ger":              "c",
		"cql=dc.type == Photograph":          "b",
		`cql=dc.title == "tide tables"`:      "a",
		`cql=dc.description == "loose*"`:     "d",
		`cql=dc.publisher == "tide"`:         "",
		"cql=oai.licence = \"CC BY 4.0\"":    "b",
		"cql=rec.id = w3":                    "c",
		"cql=cql.allRecords=1 sortBy dc.date/sort.missingOmit": "b a c",
	} {
		if results, _ := c.find(t, parameters); identifiers(results) != want || results.Total != len(results.Hits) {
			t.Errorf("%s gives %q of %d, want %q", parameters, identifiers(results), results.Total, want)
		}
	}
}

func TestWorksKnowARepositoryByItsURL(t *testing.T) {
	c := smallCatalogue(t)
	id := registry.IDFor("http://hill.example/oai")
	check(t, c.store.Follow(id, &registry.Repository{ID: id, BaseURL: "http://dale.example/?page=oai"}))
	for parameters, want := range map[string]string{
		`cql=oai.repository = "https://www.hill.example/oai/"`:  "c d",
		`cql=oai.repository == "http://dale.example/?page=oai"`: "c d",
		`cql=oai.repository = "http://dale.example/\?page=oai"`: "c d",
		`cql=oai.repository = "http://other.example/oai"`:       "",
		"repository=hill.example/oai":                           "c d",
	} {
		if results, _ := c.find(t, parameters); identifiers(results) != want {
			t.Errorf("%s gives %q, want %q", parameters, identifiers(results), want)
		}
	}
}

func TestWorksFallBackOnAnyWord(t *testing.T) {
	c := smallCatalogue(t)
	results, anyWord := c.find(t, "q=Quayle (1921): Tide tables. Saltmere, 2nd edition.&expand=false")
	if got := identifiers(results); got != "a b c" || !anyWord {
		t.Errorf("a citation finds %q, by any word: %v", got, anyWord)
	}
	if _, anyWord := c.find(t, "q=tide tables"); anyWord {
		t.Error("it fell back although a work has all the words")
	}
	got, err := c.Suggest(t.Context(), selection(t, "view=works&q=lighthuoses"))
	if got != "lighthouses" || err != nil {
		t.Errorf("the suggestion is %q, %v", got, err)
	}
}

func TestWorksShowTheirMatchesFacetsAndYears(t *testing.T) {
	c := smallCatalogue(t)
	results, _ := c.find(t, "q=lighthouses keeper")
	var got []string
	for _, match := range results.Hits[0].Matches {
		got = append(got, match.Field+": "+bracketed(match.Fragments))
	}
	var facets []query.FacetRequest
	for _, facet := range []query.Facet{query.FacetCreator, query.FacetSubject, query.FacetSource, query.FacetDecade} {
		facets = append(facets, query.FacetRequest{Facet: facet, Limit: 1})
	}
	results, _ = c.find(t, "year_from=1919&year_to=1922", facets...)
	for _, counts := range results.Facets {
		got = append(got, fmt.Sprint(counts.Values[0].Label, " ", counts.Values[0].Count))
	}
	got = append(got, fmt.Sprint(results.Years))
	want := []string{
		"title: “[Lighthouses]”", "description: [Keepers] at low tide.", "Morwenna Quayle 2", "Maps 1",
		"Harbour 2", "1920s 2",
		"[{1919 1919 1} {1920 1920 1} {1921 1921 2} {1922 1922 1}]",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestScanOfWorks(t *testing.T) {
	c := smallCatalogue(t)
	for clause, want := range map[string]string{
		"dc.title = tables": "[{tables tables 1} {tide tide 1}]",
		"dc.language = a":   "[{de German 1} {en English 1}]",
		"rec.id = w3":       "[{w3 w3 1} {w4 w4 1}]",
	} {
		start, _, err := query.ParseScanClause(clause, query.Works)
		check(t, err)
		scan, err := c.Scan(t.Context(), query.Works, start, 0, 2)
		check(t, err)
		if got := fmt.Sprint(scan.Terms); got != want {
			t.Errorf("%s gives %s, want %s", clause, got, want)
		}
	}
}

func TestNoCatalogueFindsNothingAndLeavesNothing(t *testing.T) {
	c := newCatalogue(t)
	results, _ := c.find(t, "q=tide", query.FacetRequest{Facet: query.FacetType})
	if results.Total != 0 || len(results.Facets) != 1 {
		t.Errorf("the results are %+v", results)
	}
	if _, err := os.Stat(c.dir); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("the index has a directory: %v", err)
	}
}

func TestTheIndexOfWorksGoesOnOrStartsAnew(t *testing.T) {
	c := smallCatalogue(t)
	position := filepath.Join(c.dir, "position.json")
	rewrite := func(old, replacement string) func() {
		return func() {
			content, err := os.ReadFile(position)
			check(t, errors.Join(err,
				os.WriteFile(position, []byte(strings.Replace(string(content), old, replacement, 1)), 0o600)))
		}
	}
	for _, test := range []struct {
		name    string
		change  func()
		indexed int64
	}{
		{"nothing", func() {}, 0},
		{"one changed and one deleted", func() {
			c.commit("Hill", record{"c", "title", "Ebb"}, record{"d"}, record{"e", "title", "Flood"})
		}, 2},
		{"another epoch", rewrite(`"epoch":"`, `"epoch":"x`), 4},
		{"ahead of the store", rewrite(`"sequence":`, `"sequence":999`), 4},
		{"damaged", rewrite("{", ""), 4},
		{"deleted", func() { check(t, os.RemoveAll(c.dir)) }, 4},
	} {
		c.close()
		test.change()
		c.open()
		results, _ := c.find(t, "")
		if results.Total != 4 || len(results.Hits) != 4 || c.indexer.Indexed() != test.indexed {
			t.Errorf("%s: %d works, %d indexed; want 4 and %d",
				test.name, results.Total, c.indexer.Indexed(), test.indexed)
		}
	}
}

func TestEachSearcherRefusesTheOthersTarget(t *testing.T) {
	r, _ := towns(t)
	_, registryErr := r.Searcher.Search(t.Context(), request(t, "view=works"))
	_, worksErr := newCatalogue(t).Search(t.Context(), request(t, "view=sets"))
	for _, err := range []error{registryErr, worksErr} {
		if fault, ok := errors.AsType[*query.Error](err); !ok || fault.Details != "view" {
			t.Errorf("the error is %v", err)
		}
	}
}

func TestAWorkIsFoundByAnyOfItsCopies(t *testing.T) {
	c := smallCatalogue(t)
	joined, err := c.store.Join(1, 3)
	check(t, err)
	c.sync()
	results, _ := c.find(t, "q=tables gezeiten&repository=Hill&language=en")
	if all, _ := c.find(t, ""); all.Total != 3 || results.Total != 1 || results.Hits[0].Work.ID != joined {
		t.Errorf("of %d works, the search finds %q", all.Total, identifiers(results))
	}
}

func TestACopyThatSaysTheSameAddsNothingToAScore(t *testing.T) {
	c := newCatalogue(t)
	c.commit("Hill", record{"1", "title", "Tides of Ostsee"}, record{"2", "title", "Tides of Nordsee"})
	c.commit("Dale", record{"3", "title", "TIDES OF NORDSEE"})
	_, err := c.store.Join(2, 3)
	check(t, err)
	c.sync()
	results, _ := c.find(t, "q=tides&explain=true")
	if len(results.Hits) != 2 {
		t.Fatalf("the search finds %q", identifiers(results))
	}
	first, second := results.Hits[0], results.Hits[1]
	if first.Score.Total != second.Score.Total || len(first.Matches) != 1 || len(second.Matches) != 1 {
		t.Errorf("they score %v and %v, with the matches %v and %v",
			first.Score.Total, second.Score.Total, first.Matches, second.Matches)
	}
}
