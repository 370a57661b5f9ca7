package search

import (
	"math/rand/v2"
	"testing"
)

func TestNoRepositoryScoresAboveItsUpperBound(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	// Its empty name equals the empty query, which gives the highest score.
	e := &evaluation{view: &view{entries: []*entry{{}}}, findings: &findings{}}
	for range 10_000 {
		best := 20 * random.Float32()
		sum := func() []float32 { return []float32{best * random.Float32() * float32(random.IntN(3)*random.IntN(50))} }
		e.holdings = &holdings{best: []float32{best}, identify: sum(), sets: sum(), samples: sum()}
		if score, bound := e.scoreOf(0).Total, e.holdings.upperBound(0); score > bound {
			t.Fatalf("%+v scores %v, above its bound of %v", e.holdings, score, bound)
		}
	}
}
