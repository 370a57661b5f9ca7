package memlimit

import (
	"math"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"slices"
	"sync"
	"time"
)

// collector holds the targets of all work that is under way, since the runtime has only one limit.
var collector struct {
	sync.Mutex
	targets []int
}

// LimitHeap has the garbage collector keep the heap near so many bytes until stop is called; left alone, it lets
// the heap grow to twice what is in use. If more than the target is in use, as in a very large registry, the limit
// follows that, so the collector never runs without pause. GOMEMLIMIT in the environment overrides it all.
func LimitHeap(bytes int) (stop func()) {
	if os.Getenv("GOMEMLIMIT") != "" {
		return func() {}
	}
	changeTargets(func(targets []int) []int { return append(targets, bytes) })
	stopped := make(chan struct{})
	go func() {
		for {
			select {
			case <-time.After(200 * time.Millisecond):
				changeTargets(func(targets []int) []int { return targets })
			case <-stopped:
				return
			}
		}
	}()
	return func() {
		close(stopped)
		changeTargets(func(targets []int) []int {
			i := slices.Index(targets, bytes)
			return slices.Delete(targets, i, i+1)
		})
	}
}

func changeTargets(change func([]int) []int) {
	collector.Lock()
	defer collector.Unlock()
	collector.targets = change(collector.targets)
	if len(collector.targets) == 0 {
		debug.SetMemoryLimit(math.MaxInt64)
		return
	}
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	const runtimeOverhead = 48 << 20 // stacks and the collector's own tables count against the limit
	floor := int64(live[0].Value.Uint64())*5/4 + runtimeOverhead
	debug.SetMemoryLimit(max(int64(slices.Max(collector.targets)), floor))
}
