package outlet

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// followPause lets changes gather, so that a running sync is followed in large writes.
const followPause = time.Second

// step makes one update of an outlet, and reports whether there is more to do.
func (s *Service) step(ctx context.Context, name string) (more bool, err error) {
	err = s.exclusively(ctx, func() error {
		opened, err := s.Open(name)
		if err != nil {
			return err
		}
		version, err := s.config.Version()
		if err != nil {
			return err
		}
		state := opened.state
		outdated := state.Version != version
		if outdated {
			state.Version, state.RecordCursor, state.WorkCursor = version, 0, 0
		}
		u := newUpdate(opened)
		if err := u.run(ctx); err != nil {
			return err
		}
		more = u.more
		if u.entries == 0 && !state.Building && !outdated {
			return nil
		}
		state.Building = state.Building && more
		return s.clock.Stamp(u.commit)
	})
	return more, err
}

// catchUp returns once an outlet shows every change made before the call.
func (s *Service) catchUp(ctx context.Context, name string) error {
	return s.catchUpBy(ctx, name, func(work func() error) error { return work() })
}

func (s *Service) catchUpBy(ctx context.Context, name string, compute func(work func() error) error) error {
	for more := true; more; {
		err := compute(func() (err error) {
			more, err = s.step(ctx, name)
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// CatchUp returns once all outlets show every change made before the call. A failing outlet does not block the others.
// compute runs each step, and may make it wait for a free CPU.
func (s *Service) CatchUp(ctx context.Context, compute func(work func() error) error) error {
	names, err := s.names()
	if err != nil {
		return err
	}
	var failures []error
	for _, name := range append([]string{catalogue.AllRecords}, names...) {
		err := s.catchUpBy(ctx, name, compute)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		// A refusal means that there is no catalogue, or that the outlet has just been removed.
		if _, gone := errors.AsType[*registry.Refusal](err); !gone {
			failures = append(failures, err)
		}
	}
	return errors.Join(failures...)
}

// Follow keeps all outlets current until the context ends.
func (s *Service) Follow(ctx context.Context, compute func(work func() error) error, log *slog.Logger) {
	changed := s.store.Subscribe()
	for {
		if err := s.CatchUp(ctx, compute); err != nil && ctx.Err() == nil {
			log.Error("an outlet cannot follow the catalogue", "error", err)
		}
		select {
		case <-changed:
		case <-ctx.Done():
			return
		}
		select {
		case <-time.After(followPause):
		case <-ctx.Done():
			return
		}
	}
}
