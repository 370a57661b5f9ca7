package memlimit

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"os"
	"runtime/debug"
	"sync"
	"testing"
	"testing/synctest"
	"time"
)

func runAtOnce(wait func()) { wait() }

func TestTasksAllEndWithinTheBound(t *testing.T) {
	const budget, tasks, step, mostSteps = 8 << 20, 30, 256 << 10, 60
	synctest.Test(t, func(t *testing.T) {
		b := NewBudget(budget)
		var mu sync.Mutex
		total, peak := 0, 0
		hold := func(bytes int) {
			mu.Lock()
			defer mu.Unlock()
			total += bytes
			peak = max(peak, total)
		}
		var all sync.WaitGroup
		for task := range uint64(tasks) {
			all.Go(func() {
				random, account := rand.New(rand.NewPCG(1, task)), b.Open(runAtOnce)
				defer account.Close()
				for range 1 + random.IntN(mostSteps) {
					if err := account.Keep(t.Context(), step); err != nil {
						t.Error(err)
					}
					hold(step)
					time.Sleep(time.Duration(random.IntN(1000)))
				}
				hold(-account.Kept())
			})
		}
		all.Wait()
		if bound := budget + tasks*allowance + mostSteps*step; peak > bound || peak < budget {
			t.Errorf("the peak is %d, with a bound of %d", peak, bound)
		}
		if b.free != budget || b.overdrawn != nil {
			t.Errorf("%d bytes are free at the end", b.free)
		}
	})
}

func TestOnlyOneTaskOverdraws(t *testing.T) {
	b := NewBudget(1 << 20)
	first, second := b.Open(runAtOnce), b.Open(runAtOnce)
	if !first.TryScratch(9<<20) || second.TryScratch(9<<20) || !second.TryScratch(1<<20) {
		t.Fatal("the first must overdraw, and leave the budget to the second")
	}
	ended, end := context.WithCancel(t.Context())
	end()
	if err := second.AwaitScratch(ended, 9<<20); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	first.DropScratch()
	if !second.TryScratch(9 << 20) {
		t.Error("the second cannot overdraw after the first")
	}
}

func TestLimitHeapFollowsTheLargestTarget(t *testing.T) {
	if os.Getenv("GOMEMLIMIT") != "" {
		t.Skip("GOMEMLIMIT is set")
	}
	stopSmall, stopLarge := LimitHeap(1<<30), LimitHeap(2<<30-1)
	got := [3]int64{debug.SetMemoryLimit(-1)}
	stopLarge()
	got[1] = debug.SetMemoryLimit(-1)
	stopSmall()
	got[2] = debug.SetMemoryLimit(-1)
	if want := [3]int64{2<<30 - 1, 1 << 30, math.MaxInt64}; got != want {
		t.Errorf("got the limits %v, want %v", got, want)
	}
}

func TestSize(t *testing.T) {
	for text, want := range map[string]string{
		"1GB": "1GB", "1.5g": "1536MB", "512 MiB": "512MB", "1024": "", "-1GB": "", "1TB": "", "": "",
	} {
		var size Size
		if err := size.Set(text); (err != nil) != (want == "") || err == nil && size.String() != want {
			t.Errorf("%q gives %v, %v", text, size, err)
		}
	}
}
