package harvest

import "runtime"

// cores holds a token for each visit that is computing. Go's scheduler knows no priorities, so
// without this bound a search would queue behind every visit whose answer has just come in.
type cores chan struct{}

func newCores() cores { return make(cores, runtime.GOMAXPROCS(0)) }

// coreUse is one visit's share in the cores. Only that visit's goroutine may use it.
type coreUse struct {
	cores cores
	held  bool
}

// compute runs work on a core. Whatever work waits for, it must wait inside away.
func (u *coreUse) compute(work func() error) error {
	u.take()
	defer u.give()
	return work()
}

// away gives the core up, if one is held, for as long as wait runs.
func (u *coreUse) away(wait func()) {
	if u.held {
		u.give()
		defer u.take()
	}
	wait()
}

func (u *coreUse) take() { u.cores <- struct{}{}; u.held = true }
func (u *coreUse) give() { <-u.cores; u.held = false }
