// Package memlimit bounds the memory of work whose size is known only as it arrives.
package memlimit

import (
	"context"
	"sync"
)

// Budget is memory that many tasks share. A task that finds it spent waits, but one task at a time may go beyond it.
// So tasks that each hold a part can never all wait for one another, and the total is at most the budget, a small
// allowance for each task, and the largest task.
type Budget struct {
	mu        sync.Mutex
	free      int
	overdrawn *Account      // the task that may go beyond the budget, or nil
	freed     chan struct{} // closed and replaced whenever memory comes back
}

// allowance is what a task may hold outside the budget, so that small tasks never wait for large ones.
const allowance = 512 << 10

// NewBudget returns a budget of so many bytes.
func NewBudget(bytes int) *Budget { return &Budget{free: bytes, freed: make(chan struct{})} }

// Account is what one task holds. It is for one goroutine.
type Account struct {
	budget  *Budget
	idle    func(wait func())
	kept    int // until Close
	scratch int // until the next DropScratch
	drawn   int // from the budget
}

// Open starts a task's account, which must be closed. The account waits for memory inside idle, which must release any
// resource that other tasks need in order to finish.
func (b *Budget) Open(idle func(wait func())) *Account { return &Account{budget: b, idle: idle} }

// Kept returns the sum of all calls of Keep.
func (a *Account) Kept() int { return a.kept }

// Keep counts bytes that the task holds until it ends, and waits until there is room for them.
func (a *Account) Keep(ctx context.Context, bytes int) error {
	a.kept += bytes
	return a.await(ctx)
}

// TryScratch raises the task's short-lived memory to so many bytes, if that needs no wait.
func (a *Account) TryScratch(bytes int) bool {
	before := a.scratch
	a.scratch = max(before, bytes)
	if a.settle() != nil {
		a.scratch = before
		return false
	}
	return true
}

// AwaitScratch is TryScratch, but waits.
func (a *Account) AwaitScratch(ctx context.Context, bytes int) error {
	a.scratch = max(a.scratch, bytes)
	return a.await(ctx)
}

// DropScratch gives back the short-lived memory.
func (a *Account) DropScratch() {
	a.scratch = 0
	a.settle()
}

// Close gives back everything.
func (a *Account) Close() {
	a.kept = 0
	a.DropScratch()
}

func (a *Account) await(ctx context.Context) error {
	if a.settle() == nil {
		return nil
	}
	a.idle(func() {
		for freed := a.settle(); freed != nil && ctx.Err() == nil; freed = a.settle() {
			select {
			case <-freed:
			case <-ctx.Done():
			}
		}
	})
	return ctx.Err()
}

// settle adjusts the account's share of the budget to what it needs now. If there is no room, it changes nothing, and
// returns a channel that is closed when there may be.
func (a *Account) settle() (retry <-chan struct{}) {
	b, need := a.budget, max(0, a.kept+a.scratch-allowance)
	b.mu.Lock()
	defer b.mu.Unlock()
	drawnBefore, overdrawnBefore := a.drawn, b.overdrawn
	switch {
	case b.overdrawn == a && need > b.free/2: // it stays so until it fits with ease
	case b.overdrawn == a:
		b.overdrawn, a.drawn = nil, need
	case need <= b.free+a.drawn:
		a.drawn = need
	case b.overdrawn == nil:
		b.overdrawn, a.drawn = a, 0
	default:
		return b.freed
	}
	b.free += drawnBefore - a.drawn
	if a.drawn < drawnBefore || overdrawnBefore == a && b.overdrawn == nil {
		close(b.freed)
		b.freed = make(chan struct{})
	}
	return nil
}
