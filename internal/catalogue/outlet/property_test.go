package outlet_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

type generator struct{ *rand.Rand }

func (g generator) pick(choices string) string {
	all := strings.Split(choices, "|")
	return all[g.IntN(len(all))]
}

func (g generator) words() string {
	const words = "old|map|maps|harbour|Häfen|of|Paris|κάρτα|地図"
	return g.pick(words) + " " + g.pick(words) + " " + g.pick(words)
}

func (g generator) record(n int) string {
	return dc("title", g.words(), "subject", g.pick("Harbours|Maps|Farms|"), "description", g.words(),
		"creator", g.pick("Ash, Ann|Ann Ash|Berg, Bo|"), "date", g.pick("1921|1950-1965|ca. 1890|2004-05-06|"),
		"type", g.pick("Photograph|Text|Map|"), "language", g.pick("ger|en|"),
		"identifier", g.pick(fmt.Sprint("|https://a.example/", n)),
		"rights", g.pick("CC BY 4.0|info:eu-repo/semantics/closedAccess|"))
}

func (g generator) cql(depth int) string {
	if depth > 0 && g.IntN(3) > 0 {
		return "(" + g.cql(depth-1) + ") " + g.pick("and|or|not") + " (" + g.cql(depth-1) + ")"
	}
	switch g.IntN(4) {
	case 0:
		index := g.pick("dc.title|dc.description|cql.serverChoice|dc.subject")
		return index + " " + g.pick("=|all|any|adj|=/stem") + " " +
			"" + g.pick(`"old map"|maps|hafen|har*|"of paris"|地図|"^old"`)
	case 1:
		return "dc.date " + g.pick("<|>|=|<>|>=") + " " + g.pick("1921|1955|1900")
	case 2:
		return g.pick(`dc.type = image|dc.type <> map|dc.language = de|dc.language = eng|oai.access = closed|` +
			`oai.decade = 1920|oai.creator = "Ann Ash"|dc.creator = berg|cql.allRecords = 1|oai.subject = maps`)
	}
	return g.pick(`dc.title = old prox/distance<=2 dc.title = map|dc.subject == harbours|dc.title =/oai.related maps`)
}

func TestAFilterSelectsWhatTheSameCQLFinds(t *testing.T) {
	f, g := newFixture(t), generator{rand.New(rand.NewPCG(1, 2))}
	a := f.addDC("a.example") // records of one repository stay works of their own
	var arrivals []cataloguestore.Arrival
	for n := range 60 {
		arrivals = append(arrivals, a.arrival(fmt.Sprint(n), g.record(n), ""))
	}
	a.commit(arrivals...)
	f.ok(f.index.Sync(t.Context()))
	f.apply("name: out")
	h, selective := f.harvester("out", "oai_dc"), 0
	for range 60 {
		text := g.cql(2)
		q, _, err := query.ParseCQL(text, query.Works)
		f.ok(err)
		results, err := f.works.Search(t.Context(), query.Request{Target: query.Works, Query: q, Limit: len(arrivals)})
		f.ok(err)
		var found []string
		for _, hit := range results.Hits {
			found = append(found, hit.Work.Lead().Identifier)
		}
		slices.Sort(found)
		f.apply("name: out\nfilter: |\n  " + text)
		h.harvest()
		same(t, text, strings.Join(found, " "), h.String())
		if len(found) > 0 && len(found) < len(arrivals) {
			selective++
		}
	}
	if selective < 30 {
		t.Errorf("only %d queries select some of the records", selective)
	}
}

func TestIncrementalHarvestsEqualAFullOne(t *testing.T) {
	f, g := newFixture(t), generator{rand.New(rand.NewPCG(3, 4))}
	sources := []source{f.addDC("a.example"), f.addDC("b.example")}
	file := func() string {
		return fmt.Sprintf(`name: out
filter: '%s'
duplicates: %s
sets: [{spec: "a:b", filter: '%s'}]
modifiers:
  - {set: "edm:provider", value: %s}
  - {drop: "dc:description", when: '%s'}`, g.cql(0), g.pick("keep|drop"), g.cql(0), g.pick("A|B"), g.cql(0))
	}
	f.apply(file())
	harvesters := []*harvester{
		f.harvester("out", "oai_dc"), f.harvester("out", "edm"), f.harvester(catalogue.AllRecords, "oai_dc"),
	}
	for round := range 40 {
		for range 4 {
			s, n := sources[g.IntN(2)], g.IntN(12)
			switch g.IntN(8) {
			case 0:
				s.delete(fmt.Sprint(s.Name, n))
			case 1:
				f.apply(file())
			case 2: // the same paper in both
				s.put(fmt.Sprint(s.Name, n),
					dc("title", fmt.Sprint("Old map of the harbour, sheet ", n), "creator", "Ash, Ann",
						"date", "1921", "type", "Map", "identifier", fmt.Sprint("https://doi.org/10.5555/", n),
						"rights",
						"CC BY 4.0"))
			default:
				s.put(fmt.Sprint(s.Name, n), g.record(n))
			}
		}
		for _, h := range harvesters {
			h.harvest()
			same(t, fmt.Sprint("round ", round, " of ", h.name, " in ", h.list), f.harvester(h.name, h.list).held,
				h.held)
		}
	}
}
