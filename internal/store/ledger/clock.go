package ledger

import (
	"sync"
	"time"
)

// Clock gives an endpoint its datestamps and its responseDates, in whole seconds, and never goes back.
// No change can bear a datestamp before the responseDate of an answer that did not show it.
type Clock struct {
	Source func() time.Time // time.Now, but in tests

	mu   sync.Mutex
	last time.Time
}

// Now returns a responseDate. Read the ledger after the call, not before.
func (c *Clock) Now() time.Time {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.advance(c.Source())
}

// Stamp runs commit with a datestamp. Now waits meanwhile.
func (c *Clock) Stamp(commit func(now time.Time) error) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	return commit(c.advance(c.Source()))
}

// NotBefore tells the clock of a time that was given out before a restart.
func (c *Clock) NotBefore(t time.Time) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.advance(t)
}

func (c *Clock) advance(t time.Time) time.Time {
	if t.Unix() > c.last.Unix() {
		c.last = t.UTC().Truncate(time.Second)
	}
	return c.last
}
