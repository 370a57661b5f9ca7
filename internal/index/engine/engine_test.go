package engine_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

const (
	heading, body             = query.WorkTitle, query.WorkDescription
	colour        query.Facet = "colour"
)

var schema = &engine.Schema{
	Fields:  []engine.Field{{ID: heading, Weight: 2, UsualLength: 4}, {ID: body, Weight: 1, UsualLength: 20}},
	Facets:  []query.Facet{colour},
	Scoring: engine.BM25F,
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func evaluate(t *testing.T, documents ...engine.Document) *engine.Evaluation {
	batch := engine.NewBatch(schema)
	for i, d := range documents {
		d.ID = fmt.Sprint(i)
		batch.Add(&d)
	}
	e := must(batch.InMemory()).Evaluate(t.Context())
	t.Cleanup(func() {
		check(t, e.Err())
		e.Release()
	})
	return e
}

func TestBM25FFollowsItsFormula(t *testing.T) {
	texts := [][2]string{
		{"tide tables", "tide " + strings.Repeat("low tide tables ", 12)},
		{"harbour", "the tide tables"},
		{"tide tide", ""},
		{"tables", "of logarithms"},
		{"lighthouses", "and their keepers"},
	}
	var documents []engine.Document
	for _, text := range texts {
		documents = append(documents, engine.Document{Texts: []engine.Text{
			{Field: heading, Value: text[0]}, {Field: body, Value: text[1]},
		}})
	}
	formula := func(phrase string, document int) float64 {
		var holding, frequency float64
		for _, text := range texts {
			holding += float64(min(1, strings.Count(text[0]+"|"+text[1], phrase)))
		}
		for i, field := range schema.Fields {
			length := float64(len(strings.Fields(texts[document][i]))) / float64(field.UsualLength)
			occurrences := float64(strings.Count(texts[document][i], phrase))
			frequency += float64(field.Weight) * occurrences / (0.25 + 0.75*length)
		}
		return math.Log(1+(float64(len(texts))-holding+0.5)/(holding+0.5)) * frequency * 2.2 / (frequency + 1.2)
	}
	for _, phrases := range [][]string{{"tide"}, {"tide", "tables"}, {"tide tables", "harbour"}} {
		var q query.Or
		for _, phrase := range phrases {
			q = append(q, query.NewPhrase(heading|body, phrase, query.Exact))
		}
		e := evaluate(t, documents...)
		scores := e.Score(e.Match(q, true))
		for d := range texts {
			want := 0.0
			for _, phrase := range phrases {
				want += formula(phrase, d)
			}
			if got := float64(scores.Of(uint32(d))); math.Abs(got-want) > 1e-4 {
				t.Errorf("%s gives document %d the score %g, want %g", q, d, got, want)
			}
		}
	}
}

func TestAValueWithSeveralLabelsIsOneValue(t *testing.T) {
	labelled := func(labels ...string) (d engine.Document) {
		for _, label := range labels {
			d.Facets = append(d.Facets, engine.FacetValue{Facet: colour, Value: "grey", Label: label})
		}
		return d
	}
	greyish := engine.Document{Facets: []engine.FacetValue{{Facet: colour, Value: "greyish"}}}
	e := evaluate(t, labelled("Gray"), labelled("Gray", "Grey", "Grey"), labelled("Grey"), greyish)
	counts := e.CountFacet(query.FacetRequest{Facet: colour, Limit: 5}, e.List(e.Live()))
	if got := fmt.Sprint(counts.Values); got != "[{grey Gray 3} {greyish greyish 1}]" {
		t.Errorf("the counts are %s", got)
	}
	for value, want := range map[string]uint{"grey": 3, "GREY": 3, "gray": 2, "gre": 0} {
		if got := e.MatchFilter(query.Filter{Facet: colour, Value: value}).Count(); got != want {
			t.Errorf("the filter %s selects %d, want %d", value, got, want)
		}
	}
}

func TestAnIndexMadeWithOtherRulesIsRefused(t *testing.T) {
	dir, checkpoint := t.TempDir(), engine.Checkpoint{Generation: "first"}
	index, batch := must(engine.Create(dir, schema, cpulimit.NewPool())), engine.NewBatch(schema)
	batch.SetCheckpoint(checkpoint)
	check(t, index.Apply(batch))
	check(t, index.Close())
	check(t, must(engine.Open(dir, schema, checkpoint, cpulimit.NewPool(), false)).Close())
	changed := *schema
	changed.Rules = "newer"
	if _, err := engine.Open(dir, &changed, checkpoint, cpulimit.NewPool(), true); err == nil {
		t.Error("it was opened")
	}
}

func TestReadingAColumnDoesNotOutdateTheOthers(t *testing.T) {
	index := must(engine.Create(t.TempDir(), schema, cpulimit.NewPool()))
	defer index.Close()
	var snapshots []*engine.Snapshot
	next := func() {
		snapshot := must(index.Snapshot())
		t.Cleanup(func() { check(t, snapshot.Close()) })
		snapshots = append(snapshots, snapshot)
	}
	for _, size := range []int{10, 15_000} { // the vocabulary grows a thousandfold, with no value going out of use
		batch := engine.NewBatch(schema)
		for i := range size {
			name := fmt.Sprint(size, " ", i)
			batch.Add(&engine.Document{ID: name, Facets: []engine.FacetValue{{Facet: colour, Value: name}}})
		}
		check(t, errors.Join(batch.Finish(), index.Apply(batch)))
		next()
		must(snapshots[len(snapshots)-1].FacetValues(colour))
	}
	next()
	if snapshots[2].Segments()[0].Segment != snapshots[0].Segments()[0].Segment {
		t.Error("a segment was opened anew, and must read its columns again")
	}
}
