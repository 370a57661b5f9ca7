// Package cores bounds how much background work computes at once. Go's scheduler knows no
// priorities: a request that finds every core busy queues behind each goroutine that can run.
package cores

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

// Use is one goroutine's share in a pool.
type Use struct {
	Pool  Pool
	held  bool
	taken time.Time
}

// Compute runs work on a core. If work waits for the network, or for another user of the pool, it must do so inside Away.
func (u *Use) Compute(work func() error) error {
	u.take()
	defer u.give()
	return work()
}

// Away gives the core up, if one is held, for as long as wait runs.
func (u *Use) Away(wait func()) {
	if u.held {
		u.give()
		defer u.take()
	}
	wait()
}

// turn is about what a queue of visits needs for one answer each, so long work and they share a core evenly.
const turn = 200 * time.Millisecond

// Yield lets those who are waiting go first, if the core has been held for a whole turn. Long work calls it often.
func (u *Use) Yield() {
	if time.Since(u.taken) >= turn {
		u.Away(func() {})
	}
}

func (u *Use) take() { u.Pool <- struct{}{}; u.held, u.taken = true, time.Now() }
func (u *Use) give() { <-u.Pool; u.held = false }
