package search_test

import (
	"fmt"
	"net/url"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	rt "github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

func selection(t *testing.T, parameters string) query.Selection {
	t.Helper()
	params, err := url.ParseQuery(parameters)
	if err != nil {
		t.Fatal(err)
	}
	s, err := query.ParseSelection(params)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func request(t *testing.T, parameters string) query.Request {
	t.Helper()
	request, err := selection(t, parameters).Request()
	if err != nil {
		t.Fatal(err)
	}
	return request
}

func run(t *testing.T, r *rt.Registry, request query.Request) *query.Results {
	t.Helper()
	results, err := r.Searcher.Search(t.Context(), request)
	if err != nil {
		t.Fatal(err)
	}
	return results
}

// names joins the hits' names, or their specs for sets.
func names(results *query.Results) string {
	var all []string
	for _, hit := range results.Hits {
		if hit.Set != nil {
			all = append(all, hit.Set.Spec)
		} else {
			all = append(all, hit.Repository.Name)
		}
	}
	return strings.Join(all, ", ")
}

func show(c query.Context) string {
	return fmt.Sprintf("%s %s %s: %s", c.Part.Kind, c.SetSpec, c.Field, bracketed(c.Fragments))
}

func towns(t *testing.T) (*rt.Registry, []registry.ID) {
	r := rt.New(t)
	harbour := rt.Visit("http://harbour.example.edu/oai", "Harbour Archive",
		rt.Set("maps", "Old maps", "Sea charts of the northern coast."),
		rt.Set("letters", "Letters", "Women's letters from Paris."))
	rt.AddSample(harbour, "letters", "A lighthouse keeper writes", "On storms.")
	rt.AddSample(harbour, "letters", "Second letter", "")
	harbour.Repository.Formats = append(harbour.Repository.Formats, registry.Format{Prefix: "mods"})
	hill := rt.Visit("http://hill.ac.uk/oai", "Hill Library", rt.Set("maps", "Paris map", ""),
		rt.Set("music", "Music", ""))
	hill.Repository.Links = []registry.Link{
		{Kind: registry.LinkFriend, BaseURL: "https://www.harbour.example.edu/oai/"},
	}
	dead := &registry.Visit{
		Repository: registry.Repository{BaseURL: "http://dead.example.edu/oai", Status: registry.StatusDown},
	}
	return r, r.Add(harbour, hill, dead)
}

func TestSelections(t *testing.T) {
	r, ids := towns(t)
	for parameters, want := range map[string]string{
		"":                                       "Harbour Archive, Hill Library",
		"q=maps":                                 "Harbour Archive, Hill Library",
		"q=map":                                  "Hill Library, Harbour Archive",
		`q="old maps"`:                           "Harbour Archive",
		`q="maps old"`:                           "",
		`q="maps sea"`:                           "", // a phrase stays within one value
		"q=maps paris":                           "Hill Library",
		"q=paris -map":                           "Harbour Archive",
		"q=-music":                               "Harbour Archive",
		"q=music OR storms":                      "Hill Library, Harbour Archive",
		"q=lightho*":                             "Harbour Archive",
		`q="womens letters"`:                     "Harbour Archive",
		"q=storms&in=sets":                       "",
		"q=storms&in=records":                    "Harbour Archive",
		"q=hill&in=identify":                     "Hill Library",
		"q=storms&view=sets":                     "",
		"q=storms&view=sets&in=records":          "letters",
		"q=hill&view=sets&in=identify":           "maps, music",
		"view=sets&set=maps":                     "maps, maps",
		"view=sets&sort=name":                    "letters, music, maps, maps",
		"view=sets&sort=records&per_page=1":      "letters",
		"view=sets&per_page=3&page=2":            "music",
		"view=sets&repository=" + string(ids[1]): "maps, music",
		"format=mods":                            "Harbour Archive",
		"format=MODS":                            "Harbour Archive",
		"set=music&set=letters":                  "Harbour Archive, Hill Library",
		"set=music&format=mods":                  "",
		"domain=edu":                             "Harbour Archive",
		"domain=ac.uk":                           "Hill Library",
		"friend=" + string(ids[0]):               "Hill Library",
		"friend=" + string(ids[1]):               "Harbour Archive",
		"status=down":                            "http://dead.example.edu/oai",
	} {
		if got := names(run(t, r, request(t, parameters))); got != want {
			t.Errorf("%s gives %q, want %q", parameters, got, want)
		}
	}
}

func TestHitsSayWhereTheyMatched(t *testing.T) {
	r, _ := towns(t)
	long := rt.Visit("http://long.example/oai", "Long",
		rt.Set("a", "図書館の地図", "kelp "+strings.Repeat("filler ", 100)+"tide table "+strings.Repeat("filler ", 100)))
	r.Add(long)
	filler := func(n int) string { return strings.Repeat("filler ", n) }
	for parameters, want := range map[string][]string{
		"q=harbours":                    {"identify  name: [Harbour] Archive"},
		"q=old coast":                   {"set maps name: [Old] maps", "set maps description: Sea charts of the northern [coast]."},
		`q="sea charts"`:                {"set maps description: [Sea charts] of the northern coast."},
		"q=womens":                      {"set letters description: [Women's] letters from Paris."},
		"q=keeper":                      {"record letters title: A lighthouse [keeper] writes"},
		"q=keeper&view=sets&in=records": {"record letters title: A lighthouse [keeper] writes"},
		"q=図書":                          {"set a name: [図書]館の地図"},
		"q=tide":                        {"set a description: … " + filler(7) + "[tide] table " + filler(18) + "…"},
		"q=kelp tide": {"set a description: [kelp] " + filler(26) + "… " + filler(3) +
			"[tide] table " + filler(9) + "…"},
	} {
		var got []string
		for _, hit := range run(t, r, request(t, parameters)).Hits {
			for _, match := range hit.Matches {
				got = append(got, show(match))
			}
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", parameters, diff)
		}
	}
}

func TestScatteredWords(t *testing.T) {
	r, _ := towns(t)
	s := selection(t, "q=coast storms")
	scattered, ok := s.Scattered()
	if together := names(run(t, r, request(t, "q=coast storms"))); together != "" || !ok {
		t.Fatalf("in one part: %q; scattered: %v", together, ok)
	}
	results := run(t, r, scattered)
	if names(results) != "Harbour Archive" || len(results.Hits[0].Matches) != 2 {
		t.Errorf("scattered words give %+v", results.Hits)
	}
}

func TestFacetCountsEqualTheirFilters(t *testing.T) {
	r, _ := towns(t)
	counted := 0
	for _, parameters := range []string{
		"", "q=paris", "format=mods", "status=down", "view=sets", "view=sets&set=maps&domain=uk",
	} {
		base := request(t, parameters)
		for _, facet := range query.Facets() {
			base.Facets = append(base.Facets, query.FacetRequest{Facet: facet, Limit: 10})
		}
		for _, facet := range run(t, r, base).Facets {
			for _, value := range facet.Values {
				narrowed := request(t, parameters)
				for _, filter := range narrowed.Filters {
					if filter.Facet == facet.Facet {
						narrowed.Filters = narrowed.Filters.Without(filter)
					}
				}
				narrowed.Filters = narrowed.Filters.With(query.Filter{Facet: facet.Facet, Value: value.Value})
				if total := run(t, r, narrowed).Total; total != value.Count {
					t.Errorf("%s: %s=%s counts %d, its filter gives %d",
						parameters, facet.Facet, value.Value, value.Count, total)
				}
				counted++
			}
		}
	}
	if counted < 50 {
		t.Errorf("only %d values were counted", counted)
	}
}

func TestFacetPaging(t *testing.T) {
	r, _ := towns(t)
	for _, test := range []struct {
		ask  query.FacetRequest
		want string
	}{
		{query.FacetRequest{Limit: 2}, "maps 2, letters 1, more"},
		{query.FacetRequest{Offset: 2, Limit: 2}, "music 1, "},
		{query.FacetRequest{Limit: 3, Alphabetical: true}, "letters 1, maps 2, music 1, "},
		{query.FacetRequest{Limit: 3, Containing: "US"}, "music 1, "},
	} {
		test.ask.Facet = query.FacetSet
		counts, got := run(t, r, query.Request{Facets: []query.FacetRequest{test.ask}}).Facets[0], ""
		for _, value := range counts.Values {
			got += fmt.Sprintf("%s %d, ", value.Value, value.Count)
		}
		if counts.More {
			got += "more"
		}
		if got != test.want {
			t.Errorf("%+v gives %q, want %q", test.ask, got, test.want)
		}
	}
}

func TestSuggest(t *testing.T) {
	r, _ := towns(t)
	for typed, want := range map[string]string{
		"lighthuose":      "lighthouse",
		`"Sea chrats"`:    `"Sea charts"`,
		"nortern strms":   "northern storms",
		"zzzzzz":          "",
		"musik coast":     "", // respelled, it still finds nothing
		"music OR chrats": "music OR charts",
	} {
		if got, err := r.Searcher.Suggest(t.Context(), query.Selection{Words: typed}); got != want || err != nil {
			t.Errorf("Suggest(%q) = %q, %v; want %q", typed, got, err, want)
		}
	}
}

func TestScan(t *testing.T) {
	r, _ := towns(t)
	for _, test := range []struct {
		start         query.Query
		before, after int
		want          string
	}{
		{query.NewPhrase(query.SetName, "MAPS", query.Exact), 1, 2, "map 1, maps 1, music 1, "},
		{query.NewPhrase(query.SetName, "", query.Exact), 2, 1, "start letters 1, "},
		{query.NewPhrase(query.SetName, "zz", query.Exact), 2, 2, "old 1, paris 1, end"},
		{query.Value{Fields: query.SetName, Pattern: "n"}, 1, 5, "music 1, old maps 1, paris map 1, end"},
		{query.HasFacet{Facet: query.FacetFormat, Loose: true}, 0, 5, "start mods 1, oai_dc 2, end"},
		{query.HasProperty{Property: query.PropertyHost, Pattern: "hi"}, 5, 0, "start harbour.example.edu 1, "},
	} {
		scan, err := r.Searcher.Scan(t.Context(), query.Repositories, test.start, test.before, test.after)
		if err != nil {
			t.Fatal(err)
		}
		got := map[bool]string{true: "start "}[scan.AtStart]
		for _, term := range scan.Terms {
			got += fmt.Sprintf("%s %d, ", term.Value, term.Count)
		}
		got += map[bool]string{true: "end"}[scan.AtEnd]
		if got != test.want {
			t.Errorf("scan of %s gives %q, want %q", test.start, got, test.want)
		}
	}
}

func TestCollections(t *testing.T) {
	r, ids := towns(t)
	for _, c := range []registry.Collection{
		{Slug: "all", Name: "All"},
		{Slug: "picked", Name: "Picked", Parent: "all", Members: ids[:1]},
		{Slug: "music", Name: "Music", Parent: "all", Query: "q=music"},
	} {
		if err := r.Store.Collections().Put(c.Slug, c); err != nil {
			t.Fatal(err)
		}
	}
	later := rt.Visit("http://later.example/oai", "Later Music")
	later.Repository.Profile.Software = registry.Finding{Value: "dspace", Label: "DSpace"}
	r.Add(later)
	for slug, want := range map[string]string{
		"picked": "Harbour Archive", "music": "Hill Library, Later Music",
		"all": "Harbour Archive, Hill Library, Later Music", "platform-dspace": "Later Music",
	} {
		if got := names(run(t, r, request(t, "collection="+slug))); got != want {
			t.Errorf("collection %s holds %q, want %q", slug, got, want)
		}
	}
}

func TestSearchFollowsTheStore(t *testing.T) {
	r, ids := towns(t)
	r.Add(rt.Visit("http://hill.ac.uk/oai", "Hill Library", rt.Set("maps", "Lyon map", "")))
	if err := r.Store.SaveNote(registry.Note{Repository: ids[1], Set: "maps", Subjects: []string{"Silk"}}); err != nil {
		t.Fatal(err)
	}
	if err := r.Store.Remove(ids[0], ""); err != nil {
		t.Fatal(err)
	}
	r.Sync()
	for parameters, want := range map[string]string{
		"q=lyon": "Hill Library", "q=paris": "", "q=music": "", "set=music": "", "view=sets": "maps",
		"": "Hill Library",
	} {
		if got := names(run(t, r, request(t, parameters))); got != want {
			t.Errorf("%s gives %q, want %q", parameters, got, want)
		}
	}
	if got := show(run(t, r, request(t, "q=silk")).Hits[0].Matches[0]); got != "set maps owner's subject: [Silk]" {
		t.Errorf("the owner's note shows as %q", got)
	}
}

func TestSimilar(t *testing.T) {
	r := rt.New(t)
	about := func(name string, subjects ...string) *registry.Visit {
		visit := rt.Visit("http://"+name+".example/oai", name)
		for _, subject := range subjects {
			visit.Repository.Profile.Subjects = append(visit.Repository.Profile.Subjects,
				registry.Subject{Key: subject, Label: subject, Weight: 1})
		}
		return visit
	}
	ids := r.Add(about("a", "history", "whaling"), about("b", "history"), about("c", "history", "whaling"),
		about("d", "music"))
	similar, err := r.Searcher.Similar(t.Context(), ids[0], 5)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, like := range similar {
		got = append(got, like.Repository.Name+" "+like.Shared[0].Label)
	}
	if diff := cmp.Diff([]string{"c whaling", "b history"}, got); diff != "" {
		t.Error(diff)
	}
}
