package search_test

import (
	"flag"
	"testing"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	rt "github.com/oaiscout/oaiscout/internal/testkit/registrytest"
	"github.com/oaiscout/oaiscout/internal/testkit/synthetic"
)

var benchSize = flag.Int("repositories", 1000, "the size of the benchmarks' generated registry")

func generated(b *testing.B) *rt.Registry { return generatedFrom(b, 0) }

func generatedFrom(b *testing.B, first int) *rt.Registry {
	r := rt.New(b)
	for number := range *benchSize {
		source := synthetic.Repository(first + number)
		visit := rt.Visit(source.BaseURL, source.Name)
		for i := range source.Sets.Len {
			set := source.Sets.At(i)
			visit.Sets = append(visit.Sets, rt.Set(set.Spec, set.Name, set.Description))
		}
		if _, err := r.Store.Commit(visit); err != nil {
			b.Fatal(err)
		}
	}
	return r
}

func rebuild(b *testing.B, r *rt.Registry) {
	if _, err := r.Indexer.Rebuild(b.Context()); err != nil {
		b.Fatal(err)
	}
}

func BenchmarkRebuild(b *testing.B) {
	r := generated(b)
	for b.Loop() {
		rebuild(b, r)
	}
}

// BenchmarkSearch asks for what SRU does of sets, and what the results page does of repositories.
func BenchmarkSearch(b *testing.B) {
	r := generated(b)
	rebuild(b, r)
	var facets []query.FacetRequest
	for _, facet := range query.Facets() {
		facets = append(facets, query.FacetRequest{Facet: facet, Limit: 8})
	}
	for _, kind := range synthetic.Kinds() {
		var sets, repositories []query.Request
		for _, q := range synthetic.Queries() {
			if q.Kind != kind {
				continue
			}
			bySRU, err := query.Selection{CQL: q.CQL, Target: query.Sets, PerPage: 10}.Request()
			if err != nil {
				b.Fatal(err)
			}
			byPage, err := query.Selection{Words: q.Box}.Request()
			if err != nil {
				b.Fatal(err)
			}
			byPage.Facets = facets
			sets, repositories = append(sets, bySRU), append(repositories, byPage)
		}
		b.Run("sets/"+kind, func(b *testing.B) { cycle(b, r, sets) })
		b.Run("repositories/"+kind, func(b *testing.B) { cycle(b, r, repositories) })
	}
}

// BenchmarkWidening asks for the widest subjects, among sets that are all named by some subject.
func BenchmarkWidening(b *testing.B) {
	r := generatedFrom(b, synthetic.Labelled)
	rebuild(b, r)
	for name, literal := range map[string]bool{"literal": true, "widened": false} {
		var requests []query.Request
		for _, concept := range thesaurus.Builtin().Tops() {
			request, err := query.Selection{Words: concept.Name("en"), Literal: literal}.Request()
			if err != nil {
				b.Fatal(err)
			}
			requests = append(requests, request)
		}
		b.Run(name, func(b *testing.B) { cycle(b, r, requests) })
	}
}

func cycle(b *testing.B, r *rt.Registry, requests []query.Request) {
	for i := 0; b.Loop(); i++ {
		if _, err := r.Searcher.Search(b.Context(), requests[i%len(requests)]); err != nil {
			b.Fatal(err)
		}
	}
}
