package search_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	rt "github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

// shelf returns a repository whose sets have their names for specs.
func shelf(name string, sets ...string) *registry.Visit {
	visit := rt.Visit("http://"+name+".example/oai", name)
	for _, set := range sets {
		visit.Sets = append(visit.Sets, rt.Set(set, set, ""))
	}
	return visit
}

func withCount(visit *registry.Visit, spec string, records int64) {
	count := registry.Count{N: records, Precision: registry.Exact}
	visit.Cells = append(visit.Cells, registry.Cell{Set: spec, Format: registry.DublinCore, Count: count})
}

func TestASubjectIsFoundInAnyLanguage(t *testing.T) {
	r := rt.New(t)
	visit := shelf("a", "cartography", "atlases", "Seekarten", "χαρτών", "map", "maps", "carts", "Tageszeitungen",
		"Bürgerkrieg Briefe", "letters of the civil war", "Es war einmal", "Art gallery", "Die Art der Dinge")
	visit.Sets = append(visit.Sets, rt.Set("ddc:516", "Class A", ""))
	r.Add(visit)
	for parameters, want := range map[string]string{
		"q=maps":                           "maps, map, χαρτών, Seekarten, atlases, cartography",
		"q=maps&expand=false":              "maps, map",
		`q="maps"`:                         "maps",
		"q=maps -atlases":                  "maps, map, χαρτών, Seekarten, cartography",
		"q=Zeitung&expand=false":           "Tageszeitungen",
		"q=newspapers":                     "Tageszeitungen",
		"q=letters about the civil war":    "letters of the civil war, Bürgerkrieg Briefe",
		"q=guerre":                         "letters of the civil war, Bürgerkrieg Briefe",
		"q=Kunst":                          "Art gallery",
		"q=mathematics":                    "ddc:516",
		"cql=set.name = maps":              "maps",
		"cql=set.name =/oai.related atlas": "atlases",
		"cql=set.name ==/oai.related χάρτης": "χαρτών, map, maps, Seekarten, atlases, cartography",
	} {
		if got := names(run(t, r, request(t, "view=sets&"+parameters))); got != want {
			t.Errorf("%s finds %s, want %s", parameters, got, want)
		}
	}
	results := run(t, r, request(t, "view=sets&q=letters+civil+war"))
	got, want := show(results.Hits[1].Matches[0]), "set Bürgerkrieg Briefe name: [Bürgerkrieg] [Briefe]"
	if got != want {
		t.Errorf("the translations show as %s", got)
	}
	if len(results.Subjects) != 2 || results.Subjects[1].Labels[0] != "Bürgerkrieg" {
		t.Errorf("the results say that they were widened by %+v", results.Subjects)
	}
}

func TestARepositoryRanksByHowMuchItHas(t *testing.T) {
	r := rt.New(t)
	described := shelf("described")
	for i := range 12 {
		described.Sets = append(described.Sets,
			rt.Set(fmt.Sprint(i), "Series", "Printed and drawn maps of the county."))
	}
	large, small, empty := shelf("large", "maps", "maps:old"), shelf("small", "maps"), shelf("empty", "maps")
	padded, passing := shelf("padded", "maps", "baptisms", "burials"), shelf("passing")
	withCount(large, "maps", 12_345)
	withCount(large, "maps:old", 900)
	withCount(small, "maps", 5)
	withCount(padded, "maps", 5)
	withCount(empty, "maps", 0)
	rt.AddSample(passing, "", "Maps of meaning", "")
	r.Add(described, large, small, empty, padded, passing)

	results := run(t, r, request(t, "q=maps&explain=true"))
	if got, want := names(results), "large, padded, small, described, empty, passing"; got != want {
		t.Fatalf("the order is %s, want %s", got, want)
	}
	for i, want := range map[int]string{
		0: "2 sets, about 12,000 records", 3: "12 sets", 4: "1 set, no records", 5: "1 sample",
	} {
		if got := results.Hits[i].Evidence.String(); got != want {
			t.Errorf("the evidence of hit %d is %q, want %q", i, got, want)
		}
	}
	if padded, small := results.Hits[1].Score, results.Hits[2].Score; padded.Total != small.Total {
		t.Errorf("sets that do not match change a score from %g to %g", small.Total, padded.Total)
	}
	score := results.Hits[0].Score
	product := score.Words[0].Score * score.AmountFactor * score.NameFactor
	if score.Words[0].Words != "maps" || math.Abs(float64(product-score.Total)) > 1e-4 {
		t.Errorf("the parts of %+v do not make its total", score)
	}
}

func subjectFacet(t *testing.T, r *rt.Registry, parameters string) string {
	t.Helper()
	asked := request(t, parameters)
	asked.Facets = []query.FacetRequest{{Facet: query.FacetSubject, Limit: 10}}
	return fmt.Sprint(run(t, r, asked).Facets[0].Values)
}

func TestSubjectsAreConceptsAndSetsHaveTheirOwn(t *testing.T) {
	r := rt.New(t)
	mixed := shelf("mixed", "Harbour photographs", "Law", "Box", "Tide Gauges")
	r.Add(mixed, shelf("german", "Strafrecht", "Fotos"))
	if got, want := subjectFacet(t, r, "view=sets&q=photographs"), "[{photographs Photographs 2}]"; got != want {
		t.Errorf("the sets of photographs have the subjects %s", got)
	}
	rt.AddSample(mixed, "Box", "A map of the bay", "")
	r.Add(mixed)
	for parameters, want := range map[string]string{
		"subject=photographs": "german, mixed", "subject=photograph": "german, mixed", "subject=law": "mixed",
		"area=law": "german, mixed", "view=sets&area=law": "Strafrecht, Law", "view=sets&subject=maps": "Box",
		"view=sets&subject=tide gauge": "Tide Gauges", "cql=oai.subject = Fotos": "german, mixed",
	} {
		if got := names(run(t, r, request(t, parameters))); got != want {
			t.Errorf("%s selects %s, want %s", parameters, got, want)
		}
	}
}

func TestAHeadingsLabelComesFromThoseWhoHaveItNow(t *testing.T) {
	r := rt.New(t)
	r.Add(shelf("a", "Lighthouse"))
	r.Add(shelf("b", "Lighthouses"), shelf("c", "Lighthouses"))
	if got, want := subjectFacet(t, r, ""), "[{lighthouse Lighthouses 3}]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	r.Add(shelf("b", "LightHouses"), shelf("c"), shelf("a"))
	if got, want := subjectFacet(t, r, ""), "[{lighthouse LightHouses 1}]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
