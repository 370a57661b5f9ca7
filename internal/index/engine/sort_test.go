package engine_test

import (
	"cmp"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

var sortedDocuments = flag.Int("sorted", 300_000, "the number of documents that BenchmarkSortByKey sorts")

// namedDocuments indexes documents that have only a name, in segments of some size.
func namedDocuments(t testing.TB, documents, segment int, name func(document int) string) *engine.Snapshot {
	named := *schema
	named.Keys = []query.Attribute{query.Name}
	index := must(engine.Create(t.TempDir(), &named, cpulimit.NewPool()))
	for from := 0; from < documents; from += segment {
		batch := engine.NewBatch(&named)
		for i := from; i < min(documents, from+segment); i++ {
			batch.Add(&engine.Document{ID: fmt.Sprint(i), Keys: []engine.Key{{Attribute: query.Name, Value: name(i)}}})
		}
		if err := cmp.Or(batch.Finish(), index.Apply(batch)); err != nil {
			t.Fatal(err)
		}
	}
	snapshot := must(index.Snapshot())
	t.Cleanup(func() {
		if err := cmp.Or(snapshot.Close(), index.Close()); err != nil {
			t.Error(err)
		}
	})
	return snapshot
}

func firstByName(e *engine.Evaluation, descending bool, n int) []engine.Ranked {
	order := engine.Order{
		Keys: []query.SortKey{{Attribute: query.Name, Descending: descending}}, By: e.ByKey, Ties: cmp.Compare[uint32],
	}
	return order.Page(e.Score(e.NoDocuments()).Among(e.Live()), 0, n)
}

func TestSortingByAKeyAgreesWithSortingItsValues(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	names := make([]string, 3*640) // no segment leaves a gap in the numbers
	for i := range names {
		if random.IntN(9) > 0 {
			names[i] = fmt.Sprint(random.IntN(150))
		}
	}
	e := namedDocuments(t, len(names), 640, func(i int) string { return names[i] }).Evaluate(t.Context())
	defer e.Release()
	for _, descending := range []bool{false, true} {
		want := make([]engine.Ranked, len(names))
		for i := range want {
			want[i].Item = uint32(i)
		}
		slices.SortStableFunc(want, func(a, b engine.Ranked) int {
			x, y := names[a.Item], names[b.Item]
			return engine.Direct(strings.Compare(x, y), x != "", y != "", descending)
		})
		for _, n := range []int{1, 5, 20, 1800} {
			if got := firstByName(e, descending, n); !slices.Equal(got, want[:n]) {
				t.Errorf("the first %d, descending %t: got %v, want %v", n, descending, got, want[:n])
			}
		}
	}
}

func BenchmarkSortByKey(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 1))
	name := func(int) string { return fmt.Sprintf("%x %x", random.Uint32(), random.Uint64()) }
	e := namedDocuments(b, *sortedDocuments, 400_000, name).Evaluate(b.Context())
	defer e.Release()
	must(e.Keys(query.Name))
	for b.Loop() {
		firstByName(e, false, 20)
	}
}
