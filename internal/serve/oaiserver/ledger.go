package oaiserver

import (
	"cmp"
	"context"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
	"github.com/oaiscout/oaiscout/search"
)

type item = registry.LedgerItem

// edition is the ledger at one moment. Nothing in it ever changes.
type edition struct {
	items        []*item // by identifier
	repositories []*registry.Summary
	collections  collection.Tree
	earliest     time.Time // zero until the first reconciliation
}

// find returns the place that an identifier has, or would have.
func (e *edition) find(identifier string) (int, bool) {
	return slices.BinarySearchFunc(e.items, identifier, func(i *item, identifier string) int { return strings.Compare(i.Identifier, identifier) })
}

// ledger keeps the stored items in step with the registry. It does not follow events: it
// compares what harvesters were told with what is true, and stamps each difference with the
// present time. So a change can never bear a datestamp before an answer that did not show it.
type ledger struct {
	store    *store.Store
	searcher *search.Searcher
	now      func() time.Time
	latest   atomic.Pointer[edition]

	mu      sync.Mutex
	seen    storeState // as of latest
	clock   time.Time  // the last time given out, which is never set back
	digests digests
}

// storeState differs after any write that could change an item.
type storeState struct {
	sequence    uint64
	collections []registry.Collection
}

// reconcile returns an edition that shows every write so far, and a time
// that none of its datestamps exceeds and no later datestamp precedes.
func (l *ledger) reconcile(ctx context.Context) (*edition, time.Time, error) {
	if !l.searcher.Ready() {
		return nil, time.Time{}, search.ErrStarting
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	state := storeState{sequence: l.store.Sequence()}
	var err error
	if state.collections, err = store.Collect(l.store.Collections().All(), store.NoLimit); err != nil {
		return nil, time.Time{}, err
	}
	old := l.latest.Load()
	if old != nil && reflect.DeepEqual(state, l.seen) {
		return old, l.tick(l.now()), nil
	}
	if old == nil {
		if old, err = l.load(); err != nil {
			return nil, time.Time{}, err
		}
	}
	next, err := l.survey(ctx)
	if err != nil {
		return nil, time.Time{}, err
	}
	now := l.tick(l.now())
	if err := l.stamp(old, next, now); err != nil {
		return nil, time.Time{}, fmt.Errorf("writing the ledger: %w", err)
	}
	l.latest.Store(next)
	l.seen = state
	return next, now, nil
}

func (l *ledger) tick(t time.Time) time.Time {
	if t = t.UTC().Truncate(time.Second); t.After(l.clock) {
		l.clock = t
	}
	return l.clock
}

func (l *ledger) load() (*edition, error) {
	earliest, err := l.store.LedgerStart()
	if err != nil {
		return nil, err
	}
	l.tick(earliest)
	loaded := &edition{earliest: earliest}
	for stored, err := range l.store.Ledger().All() {
		if err != nil {
			return nil, err
		}
		l.tick(stored.Datestamp)
		loaded.items = append(loaded.items, &stored)
	}
	return loaded, nil
}

// stamp dates the items of next, adds the deleted ones, and stores what differs from old.
func (l *ledger) stamp(old, next *edition, now time.Time) error {
	changed, start := map[string]item{}, now
	for _, fresh := range next.items {
		if i, ok := old.find(fresh.Identifier); ok && sameItem(old.items[i], fresh) {
			fresh.Datestamp = old.items[i].Datestamp
			continue
		}
		// Before the first answer nobody has been told anything, so an item may keep its true date.
		if !old.earliest.IsZero() || fresh.Datestamp.IsZero() || fresh.Datestamp.After(now) {
			fresh.Datestamp = now
		}
		if fresh.Datestamp.Before(start) {
			start = fresh.Datestamp
		}
		changed[fresh.Identifier] = *fresh
	}
	var deleted []*item
	for _, known := range old.items {
		if _, ok := next.find(known.Identifier); ok {
			continue
		}
		if !known.Deleted {
			known = &item{Identifier: known.Identifier, Repository: known.Repository, Sets: known.Sets, Datestamp: now, Deleted: true}
			changed[known.Identifier] = *known
		}
		deleted = append(deleted, known)
	}
	next.items, next.earliest = sortItems(append(next.items, deleted...)), cmp.Or(old.earliest, start)
	if old.earliest.IsZero() {
		if err := l.store.StartLedger(start); err != nil {
			return err
		}
	}
	if len(changed) == 0 {
		return nil
	}
	return l.store.Ledger().PutAll(changed)
}

func sameItem(a, b *item) bool {
	return a.Deleted == b.Deleted && a.Repository == b.Repository && a.Digest == b.Digest && slices.Equal(a.Sets, b.Sets)
}

func sortItems(items []*item) []*item {
	slices.SortFunc(items, func(a, b *item) int { return strings.Compare(a.Identifier, b.Identifier) })
	return items
}
