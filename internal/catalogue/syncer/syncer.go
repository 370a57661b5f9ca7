// Package syncer keeps the catalogue in step with its sources. It adds and removes them, harvests them page by page
// into the catalogue's store, and says when each is due.
package syncer

import (
	"context"
	"errors"
	"maps"
	"slices"
	"sync"

	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

// Config is what a Syncer works with.
type Config struct {
	Registry  *store.Store
	Catalogue *cataloguestore.Store
	Harvester *harvest.Harvester // visits the repositories that are new, or have moved
	Client    *fetch.Client
	CPUs      cpulimit.Pool
	Reserve   harvest.Reserve // no page is stored while less than harvest.DefaultMinFree is free
}

// Syncer runs all of a process's syncs. It is safe for concurrent use.
type Syncer struct {
	config Config

	mu     sync.Mutex
	claims map[catalogue.SourceID]*claim
}

// claim is a lock on a source, held while it is synced or removed.
type claim struct {
	interrupt context.CancelCauseFunc
	released  chan struct{}
}

var errRemoved = errors.New("the source was removed")

// New returns a syncer.
func New(config Config) *Syncer {
	return &Syncer{config: config, claims: map[catalogue.SourceID]*claim{}}
}

// Running lists the sources that are being synced or removed.
func (s *Syncer) Running() []catalogue.SourceID {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Sorted(maps.Keys(s.claims))
}

// exclusively runs work while holding the source's claim. A cause that is not nil cancels the present holder.
func (s *Syncer) exclusively(
	ctx context.Context, id catalogue.SourceID, cause error, work func(context.Context) error,
) error {
	ctx, interrupt := context.WithCancelCause(ctx)
	defer interrupt(nil)
	own := &claim{interrupt: interrupt, released: make(chan struct{})}
	for other := s.tryClaim(id, own); other != nil; other = s.tryClaim(id, own) {
		if cause != nil {
			other.interrupt(cause)
		}
		select {
		case <-other.released:
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	defer func() {
		s.mu.Lock()
		defer s.mu.Unlock()
		delete(s.claims, id)
		close(own.released)
	}()
	err := work(ctx)
	if err != nil && errors.Is(context.Cause(ctx), errRemoved) {
		return errRemoved
	}
	return err
}

// tryClaim installs own and returns nil, or returns the claim that someone else holds.
func (s *Syncer) tryClaim(id catalogue.SourceID, own *claim) *claim {
	s.mu.Lock()
	defer s.mu.Unlock()
	other := s.claims[id]
	if other == nil {
		s.claims[id] = own
	}
	return other
}

// Remove ends any sync of a source, and deletes it with the records that no other source brings.
func (s *Syncer) Remove(ctx context.Context, id catalogue.SourceID) error {
	return s.exclusively(ctx, id, errRemoved, func(ctx context.Context) error {
		return s.config.Catalogue.RemoveSource(ctx, id)
	})
}

// Select returns the sources that the references name, each a source's ID or a repository's URL or ID.
// With no reference it returns all.
func (s *Syncer) Select(references []string) ([]catalogue.Source, error) {
	all, err := s.config.Catalogue.Sources()
	if err != nil || len(references) == 0 {
		return all, err
	}
	chosen := map[catalogue.SourceID]bool{}
	for _, reference := range references {
		found := false
		for _, source := range all {
			named, err := s.names(reference, &source)
			if err != nil {
				return nil, err
			}
			if named {
				found, chosen[source.ID] = true, true
			}
		}
		if !found {
			return nil, registry.Refuse("The catalogue has no source with the id or URL %s.", reference)
		}
	}
	return slices.DeleteFunc(all, func(source catalogue.Source) bool { return !chosen[source.ID] }), nil
}

func (s *Syncer) names(reference string, source *catalogue.Source) (bool, error) {
	if reference == string(source.ID) || registry.Key(reference) == registry.Key(source.BaseURL) {
		return true, nil
	}
	named, err := registry.OrZero(s.config.Registry.Find(reference))
	if named == nil {
		return false, err
	}
	own, err := registry.OrZero(s.config.Registry.Repository(source.Repository))
	return own != nil && own.ID == named.ID, err
}
