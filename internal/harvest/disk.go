package harvest

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// FreeSpaceIn returns a function for Config.FreeSpace that measures the disk of a directory.
func FreeSpaceIn(dir string) func() (uint64, error) {
	return func() (uint64, error) { return kv.FreeSpace(dir) }
}

// Reserve keeps writers from filling a disk, since Pebble ends the process when a write fails.
type Reserve struct {
	FreeSpace func() (uint64, error) // if it is nil or fails, nobody waits
	Poll      time.Duration          // defaults to five seconds
}

// Await waits until the bytes needed are free. If it has to wait, it first calls onPause.
func (r Reserve) Await(ctx context.Context, needed uint64, onPause func(free uint64)) error {
	for paused := false; r.FreeSpace != nil && ctx.Err() == nil; paused = true {
		free, err := r.FreeSpace()
		if err != nil || free >= needed {
			break
		}
		if !paused {
			onPause(free)
		}
		select {
		case <-time.After(cmp.Or(r.Poll, 5*time.Second)):
		case <-ctx.Done():
		}
	}
	return ctx.Err()
}

// awaitDisk reports one pause, however many visits wait.
func (r *run) awaitDisk(ctx context.Context, needed uint64) error {
	paused := false
	err := Reserve{r.config.FreeSpace, r.config.DiskPoll}.Await(ctx, needed, func(free uint64) {
		paused = true
		r.pause(free)
	})
	if paused {
		r.resume(ctx)
	}
	return err
}

func (r *run) pause(free uint64) {
	r.reporting.Lock()
	defer r.reporting.Unlock()
	r.stalled++
	if r.stalled == 1 {
		r.count(&r.paused, 1)
		r.emitLocked(Event{Kind: Paused, Reason: fmt.Sprintf(
			"Harvesting is paused: the disk has only %d MiB free. It goes on when there are %d MiB.",
			free>>20, r.config.MinFree>>20)})
	}
}

func (r *run) resume(ctx context.Context) {
	r.reporting.Lock()
	defer r.reporting.Unlock()
	r.stalled--
	if r.stalled == 0 {
		r.count(&r.paused, -1)
		if ctx.Err() == nil {
			r.emitLocked(Event{Kind: Resumed})
		}
	}
}
