package engine

import (
	"maps"
	"math/rand/v2"
	"slices"
	"testing"
)

// Few letters make many terms that share their head, and a zero byte makes some that only their length tells apart.
func TestLexiconAgreesWithAMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var l lexicon
	numbers := map[string]uint32{}
	for range 20_000 {
		term := make([]byte, 1+random.IntN(headBytes+4))
		for i := range term {
			term[i] = "\x00a\xff"[random.IntN(3)]
		}
		want, known := numbers[string(term)]
		if !known {
			want = uint32(len(numbers))
			numbers[string(term)] = want
		}
		if got := l.number(string(term)); got != want {
			t.Fatalf("%q has the number %d, want %d", term, got, want)
		}
	}
	var terms []string
	for _, s := range l.inOrder() {
		terms = append(terms, string(l.term(s)))
		if s.number != numbers[string(l.term(s))] {
			t.Fatalf("%q is listed with the number %d", l.term(s), s.number)
		}
	}
	if !slices.Equal(terms, slices.Sorted(maps.Keys(numbers))) {
		t.Error("the terms are not those given, in order")
	}
}
