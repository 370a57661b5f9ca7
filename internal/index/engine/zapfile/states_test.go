package zapfile

import (
	"bytes"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blevesearch/vellum"
)

func TestTermsAreFoundAsTheLibraryFindsThem(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for round := range 60 {
		letters, longest := []int{2, 26, 256}[round%3], 1+round%7
		terms := map[string]uint64{}
		for range []int{1, 40, 3000, 40}[round%4] {
			term := make([]byte, 1+random.IntN(longest))
			for i := range term {
				term[i] = byte('a' + random.IntN(letters))
			}
			terms[string(term)] = random.Uint64() >> random.IntN(65)
		}
		sought, want := slices.Sorted(maps.Keys(terms)), map[string]uint64{}
		var automaton bytes.Buffer
		builder, err := vellum.New(&automaton, nil)
		for i, term := range sought {
			if err == nil && (i == 0 || random.IntN(4) > 0 || len(term) == 1) {
				want[term], err = terms[term], builder.Insert([]byte(term), terms[term])
			}
		}
		if err != nil || builder.Close() != nil {
			t.Fatal(err)
		}
		d, err := loadDictionary(automaton.Bytes())
		if err != nil {
			t.Fatal(err)
		}
		got := map[string]uint64{}
		d.FindAll(sought, func(i int, entry Entry) { got[sought[i]] = uint64(entry) })
		if !maps.Equal(got, want) {
			t.Fatalf("round %d: %d terms are found, and %d are there, or their values differ", round, len(got), len(want))
		}
	}
}
