package harvest

import (
	"context"
	"fmt"
	"time"
)

// FreeSpaceIn returns a function for Config.FreeSpace that measures the disk of a directory.
func FreeSpaceIn(dir string) func() (uint64, error) {
	return func() (uint64, error) { return freeSpace(dir) }
}

// awaitDisk pauses for as long as fewer bytes are free than needed. Pebble ends the process when a write fails.
func (r *run) awaitDisk(ctx context.Context, needed uint64) error {
	free, low := r.lowOnDisk(needed)
	if !low {
		return ctx.Err()
	}
	r.pause(free)
	defer r.resume(ctx)
	for ; low; _, low = r.lowOnDisk(needed) {
		select {
		case <-time.After(r.config.DiskPoll):
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	return ctx.Err()
}

// lowOnDisk does not stop harvesting for a disk that cannot be measured.
func (h *Harvester) lowOnDisk(needed uint64) (free uint64, low bool) {
	if h.config.FreeSpace == nil {
		return 0, false
	}
	free, err := h.config.FreeSpace()
	return free, err == nil && free < needed
}

func (r *run) pause(free uint64) {
	r.reporting.Lock()
	defer r.reporting.Unlock()
	if r.stalled++; r.stalled == 1 {
		r.count(&r.paused, 1)
		r.emitLocked(Event{Kind: Paused, Reason: fmt.Sprintf(
			"Harvesting is paused: the disk has only %d MiB free. It goes on when there are %d MiB.", free>>20, r.config.MinFree>>20)})
	}
}

func (r *run) resume(ctx context.Context) {
	r.reporting.Lock()
	defer r.reporting.Unlock()
	if r.stalled--; r.stalled == 0 {
		if r.count(&r.paused, -1); ctx.Err() == nil {
			r.emitLocked(Event{Kind: Resumed})
		}
	}
}
