package web

import (
	"encoding/csv"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

// newFarms has a repository in which two of three sets match agriculture, one whose
// only set does, and one in which just a sample of a set does.
func newFarms(t *testing.T) *livePortal {
	farms := registrytest.Visit("https://farms.example.de/oai", "Farm College",
		registrytest.Set("choir", "Choir", ""), registrytest.Set("crops", "Agriculture", ""),
		registrytest.Set("soil", "Soil", "Agriculture of the plains."))
	farms.Cells = []registry.Cell{
		{Set: "crops", Format: registry.DublinCore, Count: registry.Count{N: 40, Precision: registry.Exact}},
		{Set: "soil", Format: registry.DublinCore, Count: registry.Count{N: 2, Precision: registry.Exact}},
	}
	atlas := registrytest.Visit("https://atlas.example/oai/request", "=Atlas Room",
		registrytest.Set("survey", "Agriculture maps", ""), registrytest.Set("open_access", "Free to read", ""))
	journal := registrytest.Visit("https://journal.example/oai", "Orchard Journal", registrytest.Set("choir", "Choir", ""))
	registrytest.AddSample(journal, "choir", "Agriculture of pears", "")
	p := newLivePortal(t)
	p.Add(farms, atlas, journal)
	return p
}

func TestTheBagGetsWhatMatched(t *testing.T) {
	p := newFarms(t)
	for search, want := range map[string][]string{
		"q=agriculture":                 {"Agriculture", "Agriculture maps", "Orchard Journal", "Soil"},
		"q=agriculture+NOT+maps":        {"Agriculture", "Orchard Journal", "Soil"},
		"q=agriculture&domain=de":       {"Agriculture", "Soil"},
		"q=soil+choir":                  {"Choir", "Soil"}, // scattered
		"q=college":                     {"Farm College"},
		"q=agriculture&in=records":      {"Orchard Journal"},
		"set=survey":                    {"Agriculture maps"},
		"subject=agriculture&domain=de": {"Agriculture", "Soil"},
		"cql=set.name%3Dsoil+and+oai.format%3Doai_dc+not+set.name%3Dmaps": {"Soil"},
	} {
		got := p.newTab("/search?"+search, http.StatusOK).send("#bag-matches", http.StatusOK).texts(".bag-item h2")
		slices.Sort(got)
		if !slices.Equal(got, want) {
			t.Errorf("%s adds %q, want %q", search, got, want)
		}
	}
	b := p.newTab("/search?q=agriculture&domain=de", http.StatusOK).send("#bag-matches", http.StatusOK)
	b.want("#added dd", "2", "0", "about 42 records")

	b = p.newTab("/search?q=agriculture&domain=de", http.StatusOK)
	b.send(`.places form[action*="set=soil"]`, http.StatusOK).send("#bag-all .bag-form", http.StatusOK)
	b.goTo("/bag", http.StatusOK).want(".bag-item h2", "Soil", "Farm College")
	p.open("/search?format=oai_dc").want("#bag-all button", "Add all 3 repositories to bag")
}

func readCSV(p *portal, target string) [][]string {
	body := strings.TrimPrefix(p.get(target, http.StatusOK).Body.String(), "\uFEFF")
	return must(csv.NewReader(strings.NewReader(body)).ReadAll())
}

func TestASelectionDownloadsAsCSV(t *testing.T) {
	p := newFarms(t)
	rows := readCSV(p.portal, p.open("/search?q=agriculture&sort=name&per_page=1&page=2").href("#csv"))
	cell := func(row int, column string) string { return rows[row][slices.Index(rows[0], column)] }
	if len(rows) != 4 || cell(1, "name") != "'=Atlas Room" || cell(1, "software") != "DSpace" ||
		cell(2, "country") != "Germany" || cell(2, "sets") != "3" || !strings.Contains(cell(2, "subjects"), "Agriculture") {
		t.Errorf("repositories: %q", rows)
	}
	rows = readCSV(p.portal, "/search.csv?view=sets&q=soil")
	if len(rows) < 2 || cell(1, "set") != "soil" || cell(1, "setRecords") != "2" || cell(1, "name") != "Farm College" {
		t.Errorf("sets: %q", rows)
	}
	if rows = readCSV(p.portal, "/search.csv?q=nothingatall"); len(rows) != 1 {
		t.Errorf("no hits: %q", rows)
	}
	p.get("/search.csv?cql=a+and", http.StatusBadRequest)
}

func TestALongListOfSetsIsWhole(t *testing.T) {
	const many = 10_050 // more than one search takes
	p, sets := newPortal(t, Config{}), make([]registry.Set, many)
	for i := range sets {
		sets[i].Spec = fmt.Sprint("s", i)
	}
	large := registrytest.Visit("https://large.example/oai", "Large", sets...)
	large.Repository.Profile.Software.Value = "none" // spares deriving a profile
	p.Add(large, registrytest.Visit("https://small.example/oai", "Small", registry.Set{Spec: "only"}))
	rows, specs := readCSV(p, "/search.csv?view=sets")[1:], map[string]bool{}
	for _, row := range rows {
		specs[row[0]] = true
	}
	if len(rows) != many+1 || len(specs) != many+1 {
		t.Errorf("%d rows with %d specs, want %d", len(rows), len(specs), many+1)
	}
}

func TestTheResultsPageOffersWhatWasMeant(t *testing.T) {
	p := newFarms(t)
	p.open("/search?q=agriculture+not+maps&sort=name").follow("#operators a").want(".hit h3", "Farm College", "Orchard Journal")
	p.open("/search?q=DSpace+agriculture").follow("#software a").want(".hit h3", "=Atlas Room")
	p.open("/search?q=eprints").want("#software")
	p.open("/search?q=agriculture+NOT+dspace").want("#software")
	p.parse(p.get("/search?sort=size", http.StatusBadRequest)).wantWithin("#error", "relevance, name, records")
}

func TestTheSetFacetHasNamesAndConventionsFirst(t *testing.T) {
	p := newFarms(t)
	for _, target := range []string{"/search", "/search?view=sets", "/browse/set"} {
		labels := p.open(target).texts(`[data-facet="set"] bdi, .columns bdi`)
		if len(labels) != 5 || labels[0] != "\u2068Free to read\u2069 (open_access)" || labels[1] != "Choir" {
			t.Errorf("%s: %q", target, labels)
		}
	}
	var paged []string
	for offset := range 5 {
		facet := query.FacetRequest{Facet: query.FacetSet, Offset: offset, Limit: 1, ConventionsFirst: true}
		counts := must(p.Searcher.Search(t.Context(), query.Request{Facets: []query.FacetRequest{facet}})).Facets[0]
		paged = append(paged, fmt.Sprint(counts.Values[0].Value, " ", counts.More))
	}
	if got := strings.Join(paged, ", "); got != "open_access true, choir true, crops true, soil true, survey false" {
		t.Errorf("one by one: %s", got)
	}
}

func TestCompletions(t *testing.T) {
	p := newFarms(t)
	complete := func(typed string) (texts []string) {
		for _, c := range getJSON[api.Completions](p.portal, "/api/v1/completions?q="+url.QueryEscape(typed)).Completions {
			texts = append(texts, c.Text)
		}
		return texts
	}
	if got := complete("AGRÍC"); len(got) == 0 || got[0] != "Agriculture" {
		t.Errorf("a subject: %q", got)
	}
	if got := complete("farm  co"); !slices.Contains(got, "Farm College") {
		t.Errorf("a name: %q", got)
	}
	for _, typed := range []string{"", "a", "**", "\"(", "zzzz"} {
		if got := complete(typed); got != nil {
			t.Errorf("%q: %q", typed, got)
		}
	}
}

func TestTheAdvancedFormWritesCQL(t *testing.T) {
	p := newFarms(t)
	b := p.newTab("/search/advanced?"+url.Values{
		"op": {"and", "or", "not", "and"}, "index": {"set.name", "dc.title", "set.name", "oai.country"},
		"relation": {"any", "all", "=", "all"}, "text": {"agri* choir", " ", `why "maps"?`, "Germany"},
	}.Encode(), http.StatusOK)
	b.want("#cql", `set.name any "agri* choir" not set.name = "why \"maps\"\?" and oai.country = Germany`)
	b.goTo(b.address.String()+"&do=search", http.StatusOK).want(".hit h3", "Farm College")
	b.goTo("/search/advanced?text=a&index=colour&do=search", http.StatusBadRequest).wantWithin("#error", "colour")

	// Every choice that the form offers is good CQL.
	form := p.open("/search?q=soil").follow(`a:contains("Advanced search")`)
	form.want("#cql", "cql.serverChoice all soil")
	first := form.Find(".condition").First()
	for _, index := range first.Find(`[name="index"] option`).EachIter() {
		for _, relation := range first.Find(`[name="relation"] option`).EachIter() {
			for _, view := range []string{"repositories", "sets"} {
				p.get("/search/advanced?"+url.Values{
					"view": {view}, "index": {index.AttrOr("value", "")}, "relation": {relation.AttrOr("value", "")}, "text": {"a b"},
				}.Encode(), http.StatusOK)
			}
		}
	}
}
