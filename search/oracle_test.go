package search_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	rt "github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

// dice makes random texts and queries over so few words that most queries match something.
type dice struct{ *rand.Rand }

func (d dice) words(most int, masks bool) []string {
	vocabulary := []string{"ka", "kab", "ko", "mu", "muk"}
	if masks {
		vocabulary = append(vocabulary, "k"+analysis.AnyRun, analysis.AnyRun+"k", "k"+analysis.AnyOne)
	}
	words := make([]string, 1+d.IntN(most))
	for i := range words {
		words[i] = vocabulary[d.IntN(len(vocabulary))]
	}
	return words
}

func (d dice) text(most int) string { return strings.Join(d.words(most, false), " ") }

func (d dice) query(depth int, inPart bool) query.Query {
	fields := []query.Fields{query.SetName, query.SetDescription, query.SetName | query.SetDescription}[d.IntN(3)]
	phrase := func(most int) query.Phrase {
		return query.Phrase{Fields: fields, Spellings: [][]string{d.words(most, true)}, First: d.IntN(6) == 0, Last: d.IntN(6) == 0}
	}
	switch kind := d.IntN(5 + 4*min(depth, 1)); {
	case kind < 2:
		return phrase(3)
	case kind == 2:
		return query.Near{Left: phrase(2), Right: phrase(1), Min: d.IntN(3), Max: 1 + d.IntN(4), Ordered: d.IntN(2) == 0}
	case kind == 3:
		return query.Value{Fields: fields, Pattern: strings.Join(d.words(3, true), " ")}
	case kind == 4:
		return query.Present{Fields: fields}
	case kind == 5:
		return query.Or{d.query(depth-1, inPart), d.query(depth-1, inPart)}
	case kind == 6:
		return query.And{d.query(depth-1, inPart), query.Not{Query: d.query(depth-1, inPart)}}
	case kind == 7 && !inPart:
		return query.OnePart{Query: d.query(depth, true)}
	}
	return query.And{d.query(depth-1, inPart), d.query(depth-1, inPart)}
}

// holds is the meaning of a query, by plain reading of a record's sets.
func holds(q query.Query, sets []registry.Set) bool {
	switch q := q.(type) {
	case query.And:
		return holds(q[0], sets) && holds(q[1], sets)
	case query.Or:
		return holds(q[0], sets) || holds(q[1], sets)
	case query.Not:
		return !holds(q.Query, sets)
	case query.OnePart:
		return slices.ContainsFunc(sets, func(set registry.Set) bool { return holds(q.Query, []registry.Set{set}) })
	}
	return slices.ContainsFunc(sets, func(set registry.Set) bool {
		return holdsIn(q, query.SetName, set.Name) || set.Description() != "" && holdsIn(q, query.SetDescription, set.Description())
	})
}

func holdsIn(q query.Query, field query.Fields, text string) bool {
	starts := func(p query.Phrase) (found []int) {
		words := strings.Fields(text)
		for i := 0; i+p.Len() <= len(words) && p.Fields&field != 0; i++ {
			if slices.EqualFunc(p.Spellings[0], words[i:i+p.Len()], analysis.Matches) && (!p.First || i == 0) && (!p.Last || i+p.Len() == len(words)) {
				found = append(found, i)
			}
		}
		return found
	}
	switch q := q.(type) {
	case query.Phrase:
		return len(starts(q)) > 0
	case query.Value:
		return q.Fields&field != 0 && analysis.Matches(q.Pattern, text)
	case query.Present:
		return q.Fields&field != 0
	case query.Near:
		within := func(distance int) bool { return distance >= max(1, q.Min) && distance <= q.Max }
		for _, left := range starts(q.Left) {
			for _, right := range starts(q.Right) {
				if within(right-left-q.Left.Len()+1) || !q.Ordered && within(left-right-q.Right.Len()+1) {
					return true
				}
			}
		}
	}
	return false
}

func TestAgreesWithPlainReading(t *testing.T) {
	t.Run("many queries", func(t *testing.T) { compareWithPlainReading(t, 20, 9, 1200) })
	t.Run("postings of several chunks", func(t *testing.T) { compareWithPlainReading(t, 8, 1200, 45) })
}

func compareWithPlainReading(t *testing.T, visits, mostSets, queries int) {
	d := dice{rand.New(rand.NewPCG(7, 7))}
	r := rt.New(t)
	held := map[string][]registry.Set{}
	for range visits { // visits that overwrite each other leave several segments, with deleted documents
		name := fmt.Sprint("r", d.IntN(8))
		held[name] = nil
		for i := range d.IntN(mostSets) {
			held[name] = append(held[name], rt.Set(fmt.Sprint(name, "-", i), d.text(3), []string{"", d.text(9)}[d.IntN(2)]))
		}
		r.Add(rt.Visit("http://"+name+".example/oai", name, held[name]...))
	}
	matched := 0
	for i := range queries {
		if i == queries*2/3 {
			if _, err := r.Indexer.Rebuild(t.Context()); err != nil {
				t.Fatal(err)
			}
		}
		q := d.query(2, false)
		want := map[query.Target][]string{}
		for name, sets := range held {
			if holds(q, sets) {
				want[query.Repositories] = append(want[query.Repositories], name)
			}
			for _, set := range sets {
				if holds(q, []registry.Set{set}) {
					want[query.Sets] = append(want[query.Sets], set.Spec)
				}
			}
		}
		for _, target := range []query.Target{query.Repositories, query.Sets} {
			results := run(t, r, query.Request{Target: target, Query: q, Limit: visits * mostSets})
			got := strings.Split(names(results), ", ")[:results.Total]
			offset := d.IntN(min(results.Total, 40) + 1)
			if page := names(run(t, r, query.Request{Target: target, Query: q, Offset: offset, Limit: 3})); page != strings.Join(got[offset:min(offset+3, len(got))], ", ") {
				t.Fatalf("%s: from %d the page is %s, of %s", q, offset, page, got)
			}
			slices.Sort(got)
			if slices.Sort(want[target]); !slices.Equal(got, want[target]) {
				t.Fatalf("%s gives %s, want %s", q, got, want[target])
			}
			matched += min(1, len(got))
		}
	}
	if matched < queries*5/6 {
		t.Errorf("only %d searches matched anything", matched)
	}
}
