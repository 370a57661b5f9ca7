package bag

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

const (
	library = "http://library.example/oai"
	museum  = "http://museum.example/oai"
	union   = "http://union.example/oai"
)

type fixture struct {
	*registrytest.Registry
	*Bags
	t *testing.T
}

func exact(n int64) registry.Count   { return registry.Count{N: n, Precision: registry.Exact} }
func claimed(n int64) registry.Count { return registry.Count{N: n, Precision: registry.Claimed} }
func atLeast(n int64) registry.Count { return registry.Count{N: n, Precision: registry.AtLeast} }

func libraryVisit() *registry.Visit {
	var sets []registry.Set
	for _, spec := range []string{
		"maps", "maps:sea", "maps:sea:north", "mapsets", "music", "art", "art:oil", "prints",
	} {
		sets = append(sets, registrytest.Set(spec, "The "+spec, ""))
	}
	visit := registrytest.Visit(library, "Library", sets...)
	visit.Repository.Formats = append(visit.Repository.Formats, registry.Format{Prefix: "mods"})
	visit.Repository.Records = exact(100)
	for spec, count := range map[string]registry.Count{
		"": exact(100), "maps": exact(60), "maps:sea": exact(20), "mapsets": exact(5), "music": claimed(70),
		"art:oil": exact(7), "prints": atLeast(3),
	} {
		visit.Cells = append(visit.Cells, registry.Cell{Set: spec, Format: registry.DublinCore, Count: count})
	}
	return visit
}

func countedVisit(url, name string, n int64) *registry.Visit {
	visit := registrytest.Visit(url, name)
	visit.Cells = []registry.Cell{{Format: registry.DublinCore, Count: exact(n)}}
	return visit
}

func newFixture(t *testing.T) fixture {
	r := registrytest.New(t)
	aggregator := countedVisit(union, "Union", 1000)
	aggregator.Repository.Links = []registry.Link{
		{Kind: registry.LinkProvenance, BaseURL: "https://www.museum.example/oai/"},
		{Kind: registry.LinkFriend, BaseURL: library},
	}
	r.Add(libraryVisit(), countedVisit(museum, "Museum", 9), aggregator)
	return fixture{r, New(r.Store.Bags(), r.Store, r.Searcher), t}
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func (f fixture) fill(requests ...ItemRequest) Secret {
	secret := must(f.Create())
	for _, request := range requests {
		must(f.Bags.Add(secret, must(f.Check(request))))
	}
	return secret
}

// lines gives each item as "name set format warning…".
func (f fixture) lines(secret Secret) []string {
	var lines []string
	for _, item := range must(f.Contents(secret.Share())).Items {
		words := []string{item.Name, item.Set, item.Format}
		for _, warning := range item.Warnings {
			words = append(words, warning.Code)
		}
		lines = append(lines, strings.Join(strings.Fields(strings.Join(words, " ")), " "))
	}
	return lines
}

func (f fixture) expect(secret Secret, want ...string) {
	f.t.Helper()
	if diff := cmp.Diff(want, f.lines(secret)); diff != "" {
		f.t.Errorf("items (-want +got):\n%s", diff)
	}
}

func TestIDsOpenOnlyWhatTheyShould(t *testing.T) {
	f := newFixture(t)
	secret := f.fill(ItemRequest{Repository: museum})
	stored := must(store.Collect(f.Store.Bags().All(), store.NoLimit))[0]
	text := fmt.Sprint(stored)
	if strings.Contains(text, string(secret)) || strings.Contains(text, string(secret.Share())) {
		t.Errorf("the store holds an id in the clear: %s", text)
	}
	for _, guess := range []string{string(secret.Share()), stored.Key, ""} {
		if err := f.Empty(Secret(guess)); !errors.Is(err, ErrNoBag) {
			t.Errorf("Empty(%q) = %v, want ErrNoBag", guess, err)
		}
	}
	if _, err := f.Contents(Share(stored.Key)); !errors.Is(err, ErrNoBag) {
		t.Errorf("the stored key reads the bag: %v", err)
	}
	f.expect(secret, "Museum oai_dc")
}

func TestWarnsOfWhatHarvestersCannotRead(t *testing.T) {
	f := newFixture(t)
	file, old := countedVisit("http://file.example/oai.xml", "File", 2),
		countedVisit("http://old.example/oai", "Old", 3)
	file.Repository.Identify.Static, old.Repository.Identify.Protocol = true, "1.1"
	f.Registry.Add(file, old)
	secret := f.fill(ItemRequest{Repository: file.Repository.BaseURL}, ItemRequest{Repository: old.Repository.BaseURL},
		ItemRequest{Repository: museum})
	f.expect(secret, "File oai_dc protocol", "Old oai_dc protocol", "Museum oai_dc")
	if got := must(f.Contents(secret.Share())).Records.Count; got != exact(14) {
		t.Errorf("the bag expects %+v, want all 14 records", got)
	}
}

func TestChanges(t *testing.T) {
	f := newFixture(t)
	secret := f.fill(ItemRequest{library, "maps", "mods"}, ItemRequest{"https://LIBRARY.example/oai/", "maps", ""},
		ItemRequest{library, "maps", "oai_dc"}, ItemRequest{Repository: string(registry.IDFor(museum))})
	f.expect(secret, "Library maps mods", "Library maps oai_dc", "Museum oai_dc")
	for _, c := range [][3]string{
		{"1", "oai_dc", "already holds"}, {"3", "mods", "does not offer"}, {"3", "", "Name a format"},
		{"9", "mods", "item not found"},
	} {
		if err := f.SetFormat(secret, c[0], c[1]); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("SetFormat(%s, %q) = %v, want %q", c[0], c[1], err, c[2])
		}
	}
	err := errors.Join(f.Remove(secret, "1"), f.SetFormat(secret, "2", "mods"),
		f.RemovePlace(secret, Place{Repository: registry.IDFor(museum)}))
	if err != nil {
		t.Fatal(err)
	}
	f.expect(secret, "Library maps mods")
	if err := f.Empty(secret); err != nil {
		t.Fatal(err)
	}
	f.expect(secret)
}

func TestRefusedWishes(t *testing.T) {
	f := newFixture(t)
	f.Registry.Add(&registry.Visit{
		Repository: registry.Repository{BaseURL: "http://dead.example/oai", Status: registry.StatusDown},
	})
	accepted, refused, err := f.CheckEach([]ItemRequest{
		{}, {Repository: "no such"}, {library, "absent", ""}, {library, "", "marc"},
		{Repository: "http://dead.example/oai"}, {Repository: museum},
	})
	want := []string{
		"Name a repository, by its id or its base URL.",
		"The registry has no repository “no such”.",
		"Library has no set “absent”.",
		"Library does not offer the format “marc”. It offers oai_dc, mods.",
		"http://dead.example/oai has never answered as an OAI-PMH repository.",
	}
	if diff := cmp.Diff(want, refused); diff != "" || len(accepted) != 1 || err != nil {
		t.Errorf("accepted %d, error %v, refused (-want +got):\n%s", len(accepted), err, diff)
	}
}

func TestFullBagTakesNothingMore(t *testing.T) {
	f := newFixture(t)
	secret, many := f.fill(), make([]Checked, MaxItems-1)
	for i := range many {
		many[i].item = registry.BagItem{
			Repository: registry.IDFor(library), Set: fmt.Sprint(i), Format: registry.DublinCore,
		}
	}
	must(f.Bags.Add(secret, many...))
	two := []Checked{must(f.Check(ItemRequest{Repository: museum})), must(f.Check(ItemRequest{Repository: union}))}
	if _, err := f.Bags.Add(secret, two...); !errors.As(err, new(*registry.Refusal)) {
		t.Errorf("overfilling gives %v, want a refusal", err)
	}
	if added := must(f.Bags.Add(secret, two[0], many[0])); added != 1 {
		t.Errorf("added %d to fill the last place, want 1", added)
	}
}

func TestWholeResult(t *testing.T) {
	f := newFixture(t)
	for parameters, want := range map[string][]string{
		"sort=name&per_page=1&page=2":                  {"Library oai_dc", "Museum oai_dc", "Union oai_dc aggregator"},
		"view=sets&q=sea&format=mods&sort=name":        {"Library maps:sea mods", "Library maps:sea:north mods covered"},
		"format=mods&format=oai_dc&q=-union&sort=name": {"Library mods", "Museum oai_dc"},
	} {
		secret := f.fill()
		must(f.Bags.Add(secret, must(f.CheckResult(t.Context(), must(query.ParseSaved(parameters))))...))
		f.expect(secret, want...)
	}
}

func TestTotals(t *testing.T) {
	f := newFixture(t)
	in := func(specs ...string) (requests []ItemRequest) {
		for _, spec := range specs {
			requests = append(requests, ItemRequest{library, spec, registry.DublinCore})
		}
		return requests
	}
	for name, c := range map[string]struct {
		requests []ItemRequest
		want     Total
	}{
		"empty":                         {nil, Total{Count: exact(0)}},
		"two repositories":              {append(in("maps"), ItemRequest{Repository: museum}), Total{Count: exact(69)}},
		"descendants count once":        {in("maps:sea", "maps:sea:north", "maps"), Total{Count: exact(60)}},
		"sets and their repository":     {in("music", "", "art"), Total{Count: exact(100)}},
		"a prefix is no parent":         {in("maps", "mapsets"), Total{Count: claimed(65)}},
		"no more than the repository":   {in("maps", "music"), Total{Count: claimed(100)}},
		"not counted to the end":        {in("maps", "prints"), Total{Count: atLeast(63)}},
		"a child bounds its parent":     {in("art", "art:oil"), Total{atLeast(7), 1}},
		"another format is an estimate": {[]ItemRequest{{library, "maps", "mods"}}, Total{Count: claimed(60)}},
		"formats do not cover":          {append(in(""), ItemRequest{library, "maps", "mods"}), Total{Count: claimed(160)}},
		"an aggregator makes it unsure": {[]ItemRequest{{Repository: union}, {Repository: museum}},
			Total{Count: claimed(1009)}},
		"a friend is not what it copies": {append(in(""), ItemRequest{Repository: union}), Total{Count: exact(1100)}},
	} {
		if got := must(f.Contents(f.fill(c.requests...).Share())).Records; got != c.want {
			t.Errorf("%s: got %+v, want %+v", name, got, c.want)
		}
	}
}

func TestWarningsFollowTheRegistry(t *testing.T) {
	f := newFixture(t)
	secret := f.fill(ItemRequest{library, "maps", ""}, ItemRequest{library, "maps:sea", ""},
		ItemRequest{library, "music", "mods"}, ItemRequest{Repository: museum}, ItemRequest{Repository: union})
	f.expect(secret, "Library maps oai_dc", "Library maps:sea oai_dc covered", "Library music mods", "Museum oai_dc",
		"Union oai_dc aggregator")

	smaller, down := libraryVisit(), countedVisit(union, "Union", 1000)
	smaller.Sets, smaller.Cells, smaller.Repository.Formats = smaller.Sets[1:], nil, smaller.Repository.Formats[:1]
	down.Repository.Status = registry.StatusBlocked
	if err := f.Store.Remove(registry.IDFor(museum), ""); err != nil {
		t.Fatal(err)
	}
	f.Registry.Add(smaller, down)
	f.expect(secret, "Library maps oai_dc set-gone", "Library maps:sea oai_dc", "Library music mods format-gone",
		museum+" oai_dc removed", "Union oai_dc down")
	if got := must(f.Contents(secret.Share())).Records; got != (Total{Count: exact(1020)}) {
		t.Errorf("total = %+v, want exactly 1020", got)
	}
}

func TestAggregatorKnownByIdentifiers(t *testing.T) {
	f := newFixture(t)
	origin, aggregator := countedVisit(museum, "Museum", 9), countedVisit(union, "Union", 1000)
	origin.Repository.Identify.Identifier = "museum.example"
	aggregator.Repository.Profile = registry.Profile{
		Aggregator: registry.Finding{Value: "yes"}, Identifiers: []string{"Museum.example"},
	}
	must(f.Store.Commit(aggregator))
	f.Registry.Add(origin)
	f.expect(f.fill(ItemRequest{Repository: museum}, ItemRequest{Repository: union}), "Museum oai_dc",
		"Union oai_dc aggregator")
}

func TestMergedRepositoriesResolve(t *testing.T) {
	f := newFixture(t)
	one, both := f.fill(ItemRequest{Repository: museum}),
		f.fill(ItemRequest{Repository: museum}, ItemRequest{Repository: library})
	if err := f.Store.Merge(registry.IDFor(museum), registry.IDFor(library)); err != nil {
		t.Fatal(err)
	}
	f.Sync()
	if added := must(f.Bags.Add(one, must(f.Check(ItemRequest{Repository: library})))); added != 0 {
		t.Error("the kept repository was added beside its duplicate")
	}
	f.expect(one, "Library oai_dc")
	f.expect(both, "Library oai_dc", "Library oai_dc covered")
	if err := f.RemoveCovered(both); err != nil {
		t.Fatal(err)
	}
	f.expect(both, "Library oai_dc")
}

func TestOnlyIdleBagsExpire(t *testing.T) {
	f := newFixture(t)
	now := registrytest.Day
	f.now = func() time.Time { return now }
	idle, read, changed := f.fill(), f.fill(), f.fill()
	now = now.AddDate(0, 11, 0)
	must(f.Contents(read.Share()))
	must(f.Bags.Add(changed, must(f.Check(ItemRequest{Repository: museum}))))
	if n := must(f.Store.DeleteIdleBags(now.Add(-MaxIdle))); n != 0 {
		t.Errorf("%d bags expired within a year", n)
	}
	if n := must(f.Store.DeleteIdleBags(now.AddDate(0, 2, 0).Add(-MaxIdle))); n != 1 {
		t.Errorf("%d bags expired, want 1", n)
	}
	if _, err := f.Places(idle.Share()); !errors.Is(err, ErrNoBag) {
		t.Errorf("the idle bag: %v, want ErrNoBag", err)
	}
}
