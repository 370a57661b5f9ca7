// Package ledger stores what an OAI-PMH endpoint has shown in one format.
//
// Items are listed by datestamp, once for the whole endpoint and once for each of their
// sets. So a page costs the same at any depth, and however small its set is.
package ledger

import (
	"encoding/binary"
	"errors"
	"iter"
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// Ledger is one ledger. Its keys are
//
//	ITEMS identifier                          → registry.LedgerItem, as JSON
//	INDEX "list/" set 0x00 second identifier  → nothing
//	INDEX "count/" set 0x00 second            → how many list keys have that set and second
//
// where set is "" for the whole endpoint, and numbers are 8 bytes, big-endian.
type Ledger struct {
	db           *kv.DB
	items, index string
}

// New returns the ledger under two key prefixes, of which neither starts the other.
func New(db *kv.DB, itemsPrefix, indexPrefix string) *Ledger {
	return &Ledger{db: db, items: itemsPrefix, index: indexPrefix}
}

const (
	listKeys  = "list/"
	countKeys = "count/"
)

func (l *Ledger) indexKey(kind, set string, at time.Time) string {
	return string(binary.BigEndian.AppendUint64([]byte(l.index+kind+set+"\x00"), uint64(max(at.Unix(), 0))))
}

func (l *Ledger) span(kind string, r registry.LedgerRange) kv.Span {
	return kv.Span{Lower: l.indexKey(kind, r.Set, r.From), Upper: l.indexKey(kind, r.Set, r.Until.Add(time.Second))}
}

func decodeCount(value []byte) (int, error) {
	if len(value) != 8 {
		return 0, errors.New("a ledger's count is damaged")
	}
	return int(binary.BigEndian.Uint64(value)), nil
}

// Item returns the item with this identifier, or registry.ErrNotFound.
func (l *Ledger) Item(identifier string) (registry.LedgerItem, error) {
	return kv.Get(l.db, l.items+identifier, kv.FromJSON[registry.LedgerItem])
}

// Items is Item for many identifiers, and much quicker. It leaves out those that the ledger does not have.
func (l *Ledger) Items(identifiers []string) (map[string]registry.LedgerItem, error) {
	cursor := kv.NewCursor(l.db, l.items)
	defer cursor.Close()
	items := map[string]registry.LedgerItem{}
	for _, identifier := range slices.Sorted(slices.Values(identifiers)) {
		item, err := kv.Get(cursor, l.items+identifier, kv.FromJSON[registry.LedgerItem])
		if err == nil {
			items[identifier] = item
		} else if !errors.Is(err, registry.ErrNotFound) {
			return nil, err
		}
	}
	return items, nil
}

// All yields the items by identifier, the deleted ones too.
func (l *Ledger) All() iter.Seq2[registry.LedgerItem, error] {
	return kv.Scan(l.db, kv.Under(l.items), kv.FromJSON[registry.LedgerItem])
}

// List returns up to limit items of a range, from those that come after a position.
func (l *Ledger) List(r registry.LedgerRange, after registry.LedgerPosition, limit int) ([]registry.LedgerItem, error) {
	span := l.span(listKeys, r)
	identifierAt := len(span.Lower)
	span.Lower = max(span.Lower, l.indexKey(listKeys, r.Set, after.Datestamp)+after.Identifier+"\x00")
	if span.Lower >= span.Upper {
		return nil, nil
	}
	snapshot := l.db.Snapshot()
	defer snapshot.Close()
	read := func(entry kv.Entry) (registry.LedgerItem, error) {
		return kv.Get(snapshot, l.items+string(entry.Key[identifierAt:]), kv.FromJSON[registry.LedgerItem])
	}
	return kv.Collect(kv.ScanEntries(snapshot, span, read), limit)
}

// Count returns the number of items in a range, the deleted ones too.
func (l *Ledger) Count(r registry.LedgerRange) (int, error) {
	total := 0
	for count, err := range kv.Scan(l.db, l.span(countKeys, r), decodeCount) {
		if err != nil {
			return 0, err
		}
		total += count
	}
	return total, nil
}

// Change puts an item in the place of the one that the ledger holds under its identifier.
type Change struct {
	Old registry.LedgerItem // zero if there is none
	New registry.LedgerItem
}

// Put stores items, each in place of any with its identifier. No two may share an identifier.
func (l *Ledger) Put(items []registry.LedgerItem) error {
	return l.db.Write(func(batch *kv.Batch) error {
		changes := make([]Change, len(items))
		for i, item := range items {
			old, err := registry.OrZero(l.Item(item.Identifier))
			if err != nil {
				return err
			}
			changes[i] = Change{Old: old, New: item}
		}
		l.Apply(batch, changes)
		return nil
	})
}

// Apply is Put as a part of a larger write, for a caller that has read the old items.
// A batch takes one call for each ledger.
func (l *Ledger) Apply(batch *kv.Batch, changes []Change) {
	counts := map[string]int{}
	for _, change := range changes {
		if old := change.Old; old.Identifier != "" {
			for _, set := range withAncestors(old.Sets) {
				batch.Delete(l.indexKey(listKeys, set, old.Datestamp) + old.Identifier)
				counts[l.indexKey(countKeys, set, old.Datestamp)]--
			}
		}
		batch.PutJSON(l.items+change.New.Identifier, change.New)
		l.enter(batch, change.New, counts)
	}
	for key, change := range counts {
		count, err := registry.OrZero(kv.Get(l.db, key, decodeCount))
		batch.Fail(err)
		putCount(batch, key, count+change)
	}
}

// enter adds an item to its lists, and to counts.
func (l *Ledger) enter(batch *kv.Batch, item registry.LedgerItem, counts map[string]int) {
	for _, set := range withAncestors(item.Sets) {
		batch.Put(l.indexKey(listKeys, set, item.Datestamp)+item.Identifier, nil)
		counts[l.indexKey(countKeys, set, item.Datestamp)]++
	}
}

func putCount(batch *kv.Batch, key string, count int) {
	if count == 0 {
		batch.Delete(key)
	} else {
		batch.Put(key, binary.BigEndian.AppendUint64(nil, uint64(count)))
	}
}

// withAncestors returns the sets, those above them, and "".
func withAncestors(specs []string) []string {
	sets := append([]string{""}, specs...)
	for _, spec := range specs {
		for i := range len(spec) {
			if spec[i] == ':' {
				sets = append(sets, spec[:i])
			}
		}
	}
	slices.Sort(sets)
	return slices.Compact(sets)
}

// Reindex makes the lists anew from the items.
func (l *Ledger) Reindex() error {
	return l.db.Write(func(batch *kv.Batch) error {
		batch.DeleteUnder(l.index)
		counts := map[string]int{}
		for item, err := range l.All() {
			if err != nil {
				return err
			}
			l.enter(batch, item, counts)
		}
		for key, count := range counts {
			putCount(batch, key, count)
		}
		return nil
	})
}
