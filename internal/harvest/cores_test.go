package harvest

import (
	"sync"
	"testing"
	"testing/synctest"
	"time"
)

func TestVisitsTakeTurnsToComputeButWaitTogether(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		two, start := make(cores, 2), time.Now()
		var visits sync.WaitGroup
		for range 10 {
			visits.Go(func() {
				use := coreUse{cores: two}
				_ = use.compute(func() error {
					use.away(func() { use.away(func() { time.Sleep(time.Hour) }) }) // as a wait for a host lies inside a request
					time.Sleep(time.Second)
					return nil
				})
			})
		}
		visits.Wait()
		if took := time.Since(start); took != time.Hour+5*time.Second || len(two) != 0 {
			t.Errorf("they took %s, and kept %d cores", took, len(two))
		}
	})
}
