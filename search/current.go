package search

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"sync"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// ErrStarting reports a search that came before the first Sync had ended.
var ErrStarting = query.ErrStarting

// shared is a reference-counted state of an index: it stays open until all its readers have closed it.
type shared interface {
	comparable
	Retain()
	Close() error
}

// current hands the latest state of an index to searches, and bounds their number and their time.
type current[S shared] struct {
	slots chan struct{} // bounds the memory of searches under way

	mu    sync.Mutex
	state S
	ready bool
}

func newCurrent[S shared]() *current[S] {
	return &current[S]{slots: make(chan struct{}, 4*runtime.GOMAXPROCS(0))}
}

// peek returns the state without keeping it open. It is the zero value before the first one and after the last.
func (c *current[S]) peek() (state S, ready bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.state, c.ready
}

func (c *current[S]) setReady() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.ready = true
}

// replace closes the state that it replaces. The zero value ends all searching.
func (c *current[S]) replace(next S) error {
	var none S
	c.mu.Lock()
	old := c.state
	c.state, c.ready = next, c.ready && next != none
	c.mu.Unlock()
	if old == none {
		return nil
	}
	return old.Close()
}

// use runs work on the state, which stays open and unchanged meanwhile. There is no time limit.
func (c *current[S]) use(work func(S) error) error {
	c.mu.Lock()
	state, ready := c.state, c.ready
	if ready {
		state.Retain()
		defer state.Close()
	}
	c.mu.Unlock()
	if !ready {
		return ErrStarting
	}
	return work(state)
}

// read is current.use for a search: it waits for a slot, and has the time limit.
func read[S shared, T any](ctx context.Context, c *current[S], search func(context.Context, S) (T, error)) (T, error) {
	limited, cancel := context.WithTimeout(ctx, query.MaxTime)
	defer cancel()
	var result T
	var err error
	select {
	case c.slots <- struct{}{}:
		defer func() { <-c.slots }()
		err = c.use(func(state S) error {
			result, err = search(limited, state)
			return err
		})
	case <-limited.Done():
		err = limited.Err()
	}
	return result, nameTimeout(ctx, err)
}

// nameTimeout turns the search's own timeout, but not the end of the caller's context, into a *query.Error.
func nameTimeout(ctx context.Context, err error) error {
	if errors.Is(err, context.DeadlineExceeded) && ctx.Err() == nil {
		message := fmt.Sprintf("The search took longer than the limit of %s. Try fewer or rarer words.", query.MaxTime)
		return &query.Error{Code: query.CodeTooSlow, Details: query.MaxTime.String(), Message: message}
	}
	return err
}
