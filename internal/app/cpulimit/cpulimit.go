// Package cpulimit bounds how much background work computes at once. Go's scheduler has no priorities: a request that
// finds every CPU busy queues behind each goroutine that can run.
package cpulimit

import (
	"runtime"
	"time"
)

// Pool is a semaphore with one token for each CPU. Waiters are served in order.
type Pool chan struct{}

// NewPool returns a pool with a token for each CPU that the process may use.
func NewPool() Pool { return make(Pool, runtime.GOMAXPROCS(0)) }

// Reserve permanently takes one CPU out of the pool, unless it is the only one. Call it at most once.
func (p Pool) Reserve() {
	if cap(p) > 1 {
		p <- struct{}{}
	}
}

// Slot is one goroutine's handle on a pool.
type Slot struct {
	Pool     Pool
	held     bool
	turnEnds time.Time
}

// Compute runs work while holding a CPU. If work waits for the network, or for another user of the pool, it must do so
// inside WhileReleased.
func (s *Slot) Compute(work func() error) error {
	s.acquire()
	defer s.release()
	return work()
}

// WhileReleased releases the CPU, if one is held, for as long as wait runs.
func (s *Slot) WhileReleased(wait func()) {
	if s.held {
		s.release()
		defer s.acquire()
	}
	wait()
}

const shortestTurn = 100 * time.Millisecond

// Yield lets waiters go first, once the CPU has been held for as long as it was waited for. Long work that calls it
// often therefore gets half a CPU, however many others are waiting.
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
