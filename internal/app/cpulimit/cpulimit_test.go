package cpulimit

import (
	"context"
	"sync"
	"testing"
	"testing/synctest"
	"time"
)

func TestUsersTakeTurnsToComputeButWaitTogether(t *testing.T) {
	for _, c := range []struct {
		cpus      int
		reserve   bool
		computing time.Duration
	}{{2, false, 5 * time.Second}, {3, true, 5 * time.Second}, {1, true, 10 * time.Second}} {
		synctest.Test(t, func(t *testing.T) {
			pool, start := make(Pool, c.cpus), time.Now()
			if c.reserve {
				pool.Reserve()
			}
			reserved := len(pool)
			var users sync.WaitGroup
			for range 10 {
				users.Go(func() {
					slot := Slot{Pool: pool}
					_ = slot.Compute(func() error {
						// as a wait for a host lies inside a request
						slot.WhileReleased(func() { slot.WhileReleased(func() { time.Sleep(time.Hour) }) })
						time.Sleep(time.Second)
						return nil
					})
				})
			}
			users.Wait()
			if took := time.Since(start); took != time.Hour+c.computing || len(pool) != reserved {
				t.Errorf("%+v: they took %s, and kept %d CPU slots", c, took, len(pool)-reserved)
			}
		})
	}
}

func TestLongWorkSharesACoreEvenlyWithACrowd(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		one, start := make(Pool, 1), time.Now()
		ctx, stop := context.WithCancel(t.Context())
		var crowd sync.WaitGroup
		for range 50 {
			crowd.Go(func() {
				for brief := (Slot{Pool: one}); ctx.Err() == nil; {
					_ = brief.Compute(func() error { time.Sleep(20 * time.Millisecond); return nil })
				}
			})
		}
		long := Slot{Pool: one}
		_ = long.Compute(func() error {
			for range 6000 {
				time.Sleep(10 * time.Millisecond)
				long.Yield()
			}
			return nil
		})
		if took := time.Since(start); took < 115*time.Second || took > 125*time.Second {
			t.Errorf("a minute's work took %s, want about two", took)
		}
		stop()
		crowd.Wait()
	})
}
