package oaipmh

import (
	"cmp"
	"hash/maphash"
)

// rememberedKeys is the least number of keys that recentKeys holds before it forgets any; the most is twice that.
const rememberedKeys = 250_000

// digest stands for a key in little memory. It is long enough that two keys never share one.
type digest [2]uint64

var seeds = [2]maphash.Seed{maphash.MakeSeed(), maphash.MakeSeed()}

func digestOf(key string) digest {
	return digest{maphash.String(seeds[0], key), maphash.String(seeds[1], key)}
}

// recentKeys remembers in which pass the latest entries of a list came.
type recentKeys struct {
	newer, older map[digest]int
}

// mark notes that a key came in this pass, and returns the pass in which it came before, or 0.
func (r *recentKeys) mark(key string, pass int) int {
	d := digestOf(key)
	last := cmp.Or(r.newer[d], r.older[d])
	if r.newer == nil || len(r.newer) == rememberedKeys {
		r.newer, r.older = map[digest]int{}, r.newer
	}
	r.newer[d] = pass
	return last
}
