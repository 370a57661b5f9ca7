package engine_test

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/blevesearch/bleve/v2"
	blevequery "github.com/blevesearch/bleve/v2/search/query"

	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// twinQuery returns one random query twice: for us, and for Bleve.
// It has no phrase, since Bleve cannot read our places.
func twinQuery(random *rand.Rand, depth int) (query.Query, blevequery.Query) {
	if depth > 0 {
		left, bleveLeft := twinQuery(random, depth-1)
		right, bleveRight := twinQuery(random, random.IntN(depth))
		switch random.IntN(3) {
		case 0:
			return query.And{left, right}, bleve.NewConjunctionQuery(bleveLeft, bleveRight)
		case 1:
			return query.Or{left, right}, bleve.NewDisjunctionQuery(bleveLeft, bleveRight)
		}
		without := bleve.NewBooleanQuery()
		without.AddMust(bleveLeft)
		without.AddMustNot(bleveRight)
		return query.And{left, query.Not{Query: right}}, without
	}
	field, word := schema.Fields[random.IntN(len(schema.Fields))].ID, randomWord(random)
	ours, name := query.Query(query.NewPhrase(field, word, query.Exact)), field.String()
	var theirs blevequery.FieldableQuery = bleve.NewTermQuery(word)
	switch random.IntN(6) {
	case 0:
		ours, theirs = query.NewPhrase(field, word+analysis.AnyRun, query.Exact), bleve.NewPrefixQuery(word)
	case 1:
		ours, theirs = query.NewPhrase(field, word+analysis.AnyOne, query.Exact), bleve.NewWildcardQuery(word+"?")
	case 2:
		ours, name = query.HasFacet{Facet: colour, Value: word}, "facet."+string(colour)
	case 3:
		ours, theirs, name = query.Present{Fields: field}, bleve.NewTermQuery(name), "present"
	}
	theirs.SetField(name)
	return ours, theirs
}

// randomWord gives from words that most documents have to words that one has.
func randomWord(random *rand.Rand) string { return fmt.Sprint("w", random.IntN(1<<random.IntN(13))) }

func randomDocument(random *rand.Rand, id string) *engine.Document {
	d := &engine.Document{ID: id, Facets: []engine.FacetValue{{Facet: colour, Value: randomWord(random)}}}
	for range random.IntN(4) {
		words := make([]string, 1+random.IntN(8))
		for i := range words {
			words[i] = randomWord(random)
		}
		d.Texts = append(d.Texts, engine.Text{Field: schema.Fields[random.IntN(2)].ID, Value: strings.Join(words, " ")})
	}
	return d
}

func TestPlainBleveSelectsTheSameDocuments(t *testing.T) {
	const documents, queries = 3000, 150
	random, dir := rand.New(rand.NewPCG(5, 5)), filepath.Join(t.TempDir(), "index")
	check(t, must(bleve.New(dir, bleve.NewIndexMapping())).Close())
	index := must(engine.Create(filepath.Join(dir, "store"), schema, cpulimit.NewPool()))
	index.AllowMerges()
	for step := range 4 { // one merged segment and two of our own, all with deleted documents
		batch := engine.NewBatch(schema)
		for range documents / (step + 1) {
			if id := fmt.Sprint(random.IntN(documents)); batch.Remove(id) && random.IntN(9) > 0 {
				batch.Add(randomDocument(random, id))
			}
		}
		check(t, batch.Finish())
		check(t, index.Apply(batch))
		if step == 1 {
			check(t, index.MergeAll(t.Context()))
		}
	}
	snapshot := must(index.Snapshot())
	asked, found := make([]blevequery.Query, queries), make([][]string, queries)
	for i := range queries {
		var ours query.Query
		ours, asked[i] = twinQuery(random, i%3)
		e := snapshot.Evaluate(t.Context())
		for d := range e.Match(ours, false).Intersection(snapshot.Live()).EachSet() {
			found[i] = append(found[i], must(snapshot.ID(uint32(d))))
		}
		check(t, e.Err())
		e.Release()
		slices.Sort(found[i])
	}
	check(t, snapshot.Close())
	check(t, index.Close())

	plain := must(bleve.OpenUsing(dir, map[string]any{"read_only": true}))
	defer func() { check(t, plain.Close()) }()
	matched := 0
	for i, q := range asked {
		request := bleve.NewSearchRequestOptions(q, documents, 0, false)
		request.Score = "none"
		var ids []string
		for _, hit := range must(plain.Search(request)).Hits {
			ids = append(ids, hit.ID)
		}
		slices.Sort(ids)
		if !slices.Equal(ids, found[i]) {
			t.Fatalf("query %d: Bleve selects %d documents, and we %d", i, len(ids), len(found[i]))
		}
		matched += min(1, len(ids))
	}
	if matched < queries/2 {
		t.Errorf("only %d queries matched anything", matched)
	}
}
