package oaiserver

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Refresh implements Endpoint. It compares the ledger with the registry's present state, and stamps each difference
// with the present time.
func (r *Registry) Refresh(ctx context.Context, resumed bool) (time.Time, error) {
	if resumed && r.latest.Load() != nil {
		return r.clock.Now(), nil
	}
	// While the index is being built this fails at once, where Sync would wait.
	if _, err := r.searcher.Collections(ctx); err != nil {
		return time.Time{}, err
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	next := &registryState{sequence: r.store.Sequence()}
	err := r.searcher.Sync(ctx)
	if err != nil {
		return time.Time{}, err
	}
	if next.collections, err = r.searcher.Collections(ctx); err != nil {
		return time.Time{}, err
	}
	old := r.latest.Load()
	if old != nil && old.sequence == next.sequence && reflect.DeepEqual(old.collections, next.collections) {
		return r.clock.Now(), nil
	}
	if old == nil {
		if old, err = r.loadLedger(); err != nil {
			return time.Time{}, err
		}
	}
	if err := r.readItems(ctx, next); err != nil {
		return time.Time{}, err
	}
	if err := r.clock.Stamp(func(now time.Time) error { return r.storeChanges(old, next, now) }); err != nil {
		return time.Time{}, fmt.Errorf("writing the ledger: %w", err)
	}
	r.latest.Store(next)
	return r.clock.Now(), nil
}

// loadLedger reads what an earlier process showed. That may have been the first release,
// which wrote the items but no lists of them.
func (r *Registry) loadLedger() (*registryState, error) {
	earliest, err := r.store.LedgerStart()
	if err != nil {
		return nil, err
	}
	r.clock.NotBefore(earliest)
	state := &registryState{earliest: earliest, live: map[string]registry.LedgerItem{}}
	for item, err := range r.store.Ledger().All() {
		if err != nil {
			return nil, err
		}
		r.clock.NotBefore(item.Datestamp)
		if !item.Deleted {
			state.live[item.Identifier] = item
		}
	}
	return state, r.store.Ledger().Reindex()
}

// storeChanges writes to the ledger what differs between two states.
func (r *Registry) storeChanges(old, next *registryState, now time.Time) error {
	var changed []registry.LedgerItem
	firstAnswer, earliest := old.earliest.IsZero(), now
	for identifier, item := range next.live {
		shown := old.live[identifier]
		if shown.Repository == item.Repository && shown.Digest == item.Digest && slices.Equal(shown.Sets, item.Sets) {
			continue
		}
		// No harvester has seen the ledger before its first response, so an item may keep its repository's date.
		if !firstAnswer || item.Datestamp.IsZero() || item.Datestamp.After(now) {
			item.Datestamp = now
		}
		if item.Datestamp.Before(earliest) {
			earliest = item.Datestamp
		}
		changed = append(changed, item)
	}
	for identifier, item := range old.live {
		if _, stays := next.live[identifier]; !stays {
			item.Deleted, item.Digest, item.Datestamp = true, "", now
			changed = append(changed, item)
		}
	}
	next.earliest = old.earliest
	if firstAnswer {
		next.earliest = earliest
		if err := r.store.StartLedger(earliest); err != nil {
			return err
		}
	}
	if len(changed) == 0 {
		return nil
	}
	return r.store.Ledger().Put(changed)
}
