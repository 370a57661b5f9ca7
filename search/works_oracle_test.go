package search_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
)

// randomRecord returns a record, and the plain item that its work is.
func randomRecord(g generator, identifier string) (record, *plainItem) {
	r, part := record{identifier}, plainPart{}
	item := &plainItem{name: identifier, facets: map[query.Facet][]string{}, numbers: map[query.Attribute]int64{}}
	add := func(element string, field query.Fields, value string) {
		r = append(r, element, value)
		part.add(field, value)
	}
	for field := range (query.InWorks &^ query.WorkOther &^ query.WorkCreator).Each() {
		for i := range g.IntN(4) - 1 {
			value := g.text(pick(g, 2, 9)) + strings.Repeat(" again", i)
			add(field.String(), field, value)
			if field == query.WorkTitle && i == 0 {
				item.title = value
			}
		}
	}
	for range g.IntN(3) { // so many names that few works are counted along their lists, and many by the lists
		name := fmt.Sprintf("%s, %c%cna", pick(g, "Ko", "Muk", "Chart"), 'A'+g.IntN(26), 'a'+g.IntN(4))
		add("creator", query.WorkCreator, name)
		item.facets[query.FacetCreator] = append(item.facets[query.FacetCreator], normal.NameKey(name))
	}
	kind := pick(g, "book", "map", "thesis")
	add("type", query.WorkOther, kind)
	item.facets[query.FacetType] = []string{kind}
	if g.IntN(5) > 0 {
		from := 1800 + g.IntN(200)
		to := from + pick(g, 0, 0, 15)
		add("date", query.WorkOther, fmt.Sprintf("%d/%d", from, to))
		item.numbers[query.Year], item.numbers[query.LastYear] = int64(from), int64(to)
		for decade := from / 10 * 10; decade <= to; decade += 10 {
			item.facets[query.FacetDecade] = append(item.facets[query.FacetDecade], fmt.Sprint(decade))
		}
	}
	part.add(query.WorkIdentifier, identifier)
	item.parts = []plainPart{part}
	return r, item
}

// randomCatalogue has several segments with deleted documents. Its records are of one repository, and so no duplicates.
func randomCatalogue(t *testing.T, size int) (*testCatalogue, *oracle) {
	c, g, items := newCatalogue(t), newGenerator(11, query.InWorks), map[string]*plainItem{}
	for step := range 5 {
		var records []record
		for _, number := range g.Perm(size)[:size/(1+step)] {
			r, item := randomRecord(g, fmt.Sprint("id", number))
			items[item.name] = item
			if g.IntN(8) == 0 {
				r = r[:1]
				delete(items, item.name)
			}
			records = append(records, r)
		}
		c.commit("Archive", records...)
		c.sync()
	}
	o := &oracle{
		generator: g, t: t, search: c.Search, target: query.Works,
		facets: []query.Facet{query.FacetType, query.FacetDecade, query.FacetCreator},
		sorts:  []query.Attribute{query.Title, query.Year, query.LastYear},
		nameOf: func(hit query.Hit) string { return hit.Work.Lead().Identifier },
	}
	for _, name := range slices.Sorted(maps.Keys(items)) {
		o.items = append(o.items, items[name])
	}
	return c, o
}

func TestWorksAgreeWithPlainReading(t *testing.T) {
	c, o := randomCatalogue(t, 150)
	o.checkRandom(150)
	_, err := c.indexer.Rebuild(t.Context())
	check(t, err)
	o.checkRandom(50)

	bars := 0
	for _, bounds := range []query.YearBounds{{}, {From: new(1853)}, {From: new(1900), To: new(1917)}} {
		request := query.Request{Target: query.Works, Query: o.phrase(query.InWorks, 1), Years: bounds, Histogram: true}
		results, _ := o.run(request)
		for _, bar := range results.Years {
			request.Years = query.YearBounds{From: &bar.From, To: &bar.To}
			if narrowed, _ := o.run(request); narrowed.Total != bar.Count {
				t.Errorf("the bar %v narrows the search to %d", bar, narrowed.Total)
			}
			bars++
		}
	}
	if bars < 50 {
		t.Errorf("only %d bars were checked", bars)
	}
}

func TestAMatcherSelectsWhatTheSearchFinds(t *testing.T) {
	c, o := randomCatalogue(t, 80)
	var records []*catalogue.Record
	for r, err := range c.store.Records(0) {
		check(t, err)
		records = append(records, r)
	}
	records = append(records, records[0]) // as two copies of a work would, they share its ID
	queries := []query.Query{nil, query.HasProperty{Property: query.PropertyID, Pattern: records[0].Work.String()}}
	for range 120 {
		queries = append(queries, o.query(2, o.leaf))
	}
	for some := range slices.Chunk(queries, 2) { // few at a time, so that only some fields are indexed
		matches, err := c.Match(t.Context(), some, records)
		check(t, err)
		for number, q := range some {
			_, found := o.run(query.Request{Target: query.Works, Query: q, Limit: len(records)})
			for i, r := range records {
				if matches[i][number] != slices.Contains(found, r.Identifier) {
					t.Fatalf("%s: the matcher says %v of %s, and the search finds %s",
						q, matches[i][number], r.Identifier, found)
				}
			}
		}
	}
}
