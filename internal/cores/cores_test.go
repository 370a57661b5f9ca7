package cores

import (
	"sync"
	"testing"
	"testing/synctest"
	"time"
)

func TestUsersTakeTurnsToComputeButWaitTogether(t *testing.T) {
	for _, c := range []struct {
		cores     int
		reserve   bool
		computing time.Duration
	}{{2, false, 5 * time.Second}, {3, true, 5 * time.Second}, {1, true, 10 * time.Second}} {
		synctest.Test(t, func(t *testing.T) {
			pool, start := make(Pool, c.cores), time.Now()
			if c.reserve {
				pool.Reserve()
			}
			reserved := len(pool)
			var users sync.WaitGroup
			for range 10 {
				users.Go(func() {
					use := Use{Pool: pool}
					_ = use.Compute(func() error {
						use.Away(func() { use.Away(func() { time.Sleep(time.Hour) }) }) // as a wait for a host lies inside a request
						time.Sleep(time.Second)
						return nil
					})
				})
			}
			users.Wait()
			if took := time.Since(start); took != time.Hour+c.computing || len(pool) != reserved {
				t.Errorf("%+v: they took %s, and kept %d cores", c, took, len(pool)-reserved)
			}
		})
	}
}

func TestLongWorkYieldsAfterItsTurn(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		one, start := make(Pool, 1), time.Now()
		long, brief := Use{Pool: one}, Use{Pool: one}
		var merging sync.WaitGroup
		defer merging.Wait()
		merging.Go(func() {
			_ = long.Compute(func() error {
				for range 60 {
					time.Sleep(turn / 10)
					long.Yield()
				}
				return nil
			})
		})
		synctest.Wait()
		_ = brief.Compute(func() error { return nil })
		if waited := time.Since(start); waited != turn {
			t.Errorf("brief work waited %s", waited)
		}
	})
}
