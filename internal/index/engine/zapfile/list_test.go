package zapfile

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/RoaringBitmap/roaring/v2"
	"github.com/bits-and-blooms/bitset"
)

func TestBitmapsAreReadAndWrittenAsByTheLibrary(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for round := range 40 {
		want := roaring.BitmapOf(random.Uint32N(9))
		for key := range uint32(1 + round%6) { // each container is empty, an array, a bit set, ranges or full
			base, kind := key<<16, random.IntN(5)
			for range []int{0, 300, 9000, 0, 0}[kind] {
				want.Add(base + random.Uint32N(1<<16))
			}
			for range []int{0, 0, 0, 9, 0}[kind] {
				from := uint64(base + random.Uint32N(60_000))
				want.AddRange(from, from+random.Uint64N(700))
			}
			if kind == 4 {
				want.AddRange(uint64(base), uint64(base)+1<<16)
			}
		}
		serialized, err := want.ToBytes()
		if err != nil {
			t.Fatal(err)
		}
		written := roaring.New()
		if _, err := written.FromBuffer(appendBitmap(nil, want.ToArray())); err != nil || !written.Equals(want) {
			t.Fatalf("round %d: the library reads %d of what was written: %v", round, written.GetCardinality(), err)
		}
		b, set := bitmap(serialized), bitset.New(uint(want.Maximum())+1)
		var listed []uint32
		b.each(func(c container) {
			c.eachRun(new(Run), func(run []uint32) { listed = append(listed, run...) })
			c.addTo(set.Words()[c.base/64:])
		})
		if !slices.Equal(listed, want.ToArray()) || !roaring.FromBitSet(set).Equals(want) || b.count() != len(listed) {
			t.Fatalf("round %d: %d documents are listed, %d set and %d counted",
				round, len(listed), set.Count(), b.count())
		}
		for range 50 {
			if d := 1 + random.Uint32N(want.Maximum()+9); b.before(d) != int(want.Rank(d-1)) {
				t.Fatalf("round %d: %d come before %d, want %d", round, b.before(d), d, want.Rank(d-1))
			}
		}
	}
}
