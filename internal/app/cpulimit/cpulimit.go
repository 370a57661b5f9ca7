// Package cpulimit bounds how much background work computes at once. Go's scheduler knows no
// priorities: a request that finds every core busy queues behind each goroutine that can run.
package cpulimit

import (
	"runtime"
	"time"
)

// Pool holds a token for each core that is taken. Those who wait are served in order.
type Pool chan struct{}

// NewPool returns a pool of all the process's cores.
func NewPool() Pool { return make(Pool, runtime.GOMAXPROCS(0)) }

// Reserve takes one core out of the pool for good, unless it is the only one. Call it at most once.
func (p Pool) Reserve() {
	if cap(p) > 1 {
		p <- struct{}{}
	}
}

// Slot is one goroutine's share in a pool.
type Slot struct {
	Pool     Pool
	held     bool
	turnEnds time.Time
}

// Compute runs work on a core. If work waits for the network, or for another user of the pool, it must do so inside
// WhileReleased.
func (s *Slot) Compute(work func() error) error {
	s.acquire()
	defer s.release()
	return work()
}

// WhileReleased gives the core up, if one is held, for as long as wait runs.
func (s *Slot) WhileReleased(wait func()) {
	if s.held {
		s.release()
		defer s.acquire()
	}
	wait()
}

const shortestTurn = 100 * time.Millisecond

// Yield lets those who are waiting go first, once the core has been held for as long as it was
// waited for. So long work that calls it often gets half a core, however many others want it.
func (s *Slot) Yield() {
	if !time.Now().Before(s.turnEnds) {
		s.WhileReleased(func() {})
	}
}

func (s *Slot) acquire() {
	asked := time.Now()
	s.Pool <- struct{}{}
	s.held, s.turnEnds = true, time.Now().Add(max(shortestTurn, time.Since(asked)))
}

func (s *Slot) release() {
	<-s.Pool
	s.held = false
}
