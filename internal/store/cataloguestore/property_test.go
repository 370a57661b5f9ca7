package cataloguestore

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/catalogue/duplicates"
)

type place struct{ host, identifier string }

// randomPaper draws from so few that most match some others, by title, by DOI, or nearly.
func randomPaper(random *rand.Rand) []string {
	titles := []string{tides, strings.ToUpper(tides), tides + ": a survey", eels, eels + "s", "Editorial"}
	fields := []string{
		"title", titles[random.IntN(len(titles))], "date", fmt.Sprint(2019 + random.IntN(2)),
		"creator", []string{"Example, Ada", "Ada Example", "Other, Cy"}[random.IntN(3)],
	}
	if random.IntN(3) == 0 {
		fields = append(fields, "identifier", fmt.Sprint("doi:10.5555/", random.IntN(4)))
	}
	return fields
}

// describe names a work by its copies, in their order, and not by any number.
func describe(work *catalogue.Work) string {
	var copies []string
	for _, record := range work.Copies {
		copies = append(copies, record.RepositoryName+"/"+record.Identifier+" "+record.Metadata)
	}
	return strings.Join(copies, "\n")
}

// mirror follows the two logs, as the index and the outlets do.
type mirror struct {
	works             map[catalogue.WorkID]string
	records           map[catalogue.RecordID]string
	workAt, recordsAt uint64
}

func (f *fixture) catchUp(m *mirror) *mirror {
	if m == nil {
		m = &mirror{works: map[catalogue.WorkID]string{}, records: map[catalogue.RecordID]string{}}
	}
	for work, err := range f.WorkChanges(m.workAt) {
		f.check(err)
		m.works[work.ID], m.workAt = describe(work), work.Sequence
	}
	for record, err := range f.RecordChanges(m.recordsAt) {
		f.check(err)
		m.records[record.ID], m.recordsAt = "", record.Sequence
		if !record.Deleted() {
			work, err := f.Work(record.Work)
			f.check(err)
			m.records[record.ID] = fmt.Sprint(record.Work, work.Lead().ID == record.ID, record.Metadata)
		}
	}
	maps.DeleteFunc(m.works, func(_ catalogue.WorkID, copies string) bool { return copies == "" })
	return m
}

func TestWorksDoNotDependOnTheOrderOfArrival(t *testing.T) {
	for seed := range uint64(6) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(seed, 17))
			churned, final := newFixture(t), map[place][]string{}
			var following *mirror
			for range 40 {
				host := fmt.Sprint("host", random.IntN(5))
				var page []Arrival
				for range 1 + random.IntN(4) {
					at := place{host, fmt.Sprint(random.IntN(5))}
					final[at] = nil
					if random.IntN(5) > 0 {
						final[at] = randomPaper(random)
					}
					page = append(page, churned.arrival(host, at.identifier, final[at]...))
				}
				churned.commit(host, page...)
				following = churned.catchUp(following)
			}
			churned.checkDerived()
			whole := churned.catchUp(nil)
			churned.same("works by the log", whole.works, following.works)
			churned.same("records by the log", whole.records, following.records)

			direct := newFixture(t)
			places := slices.SortedFunc(maps.Keys(final), func(a, b place) int {
				return strings.Compare(fmt.Sprint(a), fmt.Sprint(b))
			})
			random.Shuffle(len(places), func(i, j int) { places[i], places[j] = places[j], places[i] })
			for _, at := range places {
				direct.commit(at.host, direct.arrival(at.host, at.identifier, final[at]...))
			}
			want := slices.Sorted(maps.Values(direct.catchUp(nil).works))
			direct.same("works", want, slices.Sorted(maps.Values(whole.works)))
			if len(whole.works) < 3 || !slices.ContainsFunc(slices.Collect(maps.Values(whole.works)), hasCopies) {
				t.Errorf("the records make no test: %d works", len(whole.works))
			}
		})
	}
}

func hasCopies(description string) bool { return strings.Contains(description, "\n") }

func TestAKeyCountsAgainOnceFewRecordsShareIt(t *testing.T) {
	f := newFixture(t)
	shared := []string{"identifier", "doi:10.5555/volume"}
	var others, deletions []Arrival
	for i := range duplicates.MaxBlock {
		identifier := fmt.Sprint(i)
		others = append(others, f.arrival("c", identifier, append(shared, "title", fmt.Sprint("Chapter ", i))...))
		deletions = append(deletions, Withdrawn(identifier))
	}
	f.commit("c", others...)
	together := func() bool { return f.get("a", "1").Work == f.get("b", "1").Work }
	f.put("a", "1", append(shared, "title", "Lighthouse keeping")...)
	f.put("b", "1", append(shared, "title", "Lighthouse keeping: a social history")...)
	f.same("one work while the DOI is that of a volume", false, together())
	f.commit("c", deletions...)
	f.same("one work afterwards", true, together())
	f.checkDerived()
}

func TestTheFilterHidesNoKey(t *testing.T) {
	f := newFixture(t)
	early := f.put("a", "1", paper(tides)...)
	f.filter.lookups = 1 << 20
	late := f.put("a", "2", paper(eels)...)
	if f.filter.words == nil {
		t.Fatal("the filter is not built")
	}
	for _, record := range []*catalogue.Record{early, late} {
		f.same("the record again", record.ID, f.put("a", record.Identifier, paper(record.Normal.Title)...).ID)
		f.same("the work of a copy", record.Work, f.put("b", record.Identifier, paper(record.Normal.Title)...).Work)
	}
}

func TestALongLogIsReadWholeAndInOrder(t *testing.T) {
	const records = 2*logPartSize + 1
	f := newFixture(t)
	var arrivals []Arrival
	for i := range records {
		arrivals = append(arrivals, f.arrival("a", fmt.Sprint(i), "title", "Untitled"))
	}
	f.commit("a", arrivals...)
	var read int
	var last uint64
	for record, err := range f.RecordChanges(0) {
		f.check(err)
		if record.Sequence <= last {
			t.Fatalf("the sequence %d follows %d", record.Sequence, last)
		}
		read, last = read+1, record.Sequence
	}
	f.same("the records read", records, read)
}
