package outlet

import (
	"context"
	"errors"
	"iter"
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
	"github.com/oaiscout/oaiscout/internal/store/ledger"
)

// The most that one update reads of a log. That bounds memory, and how long others wait.
const (
	maxUpdateEntries = 1000
	maxUpdateBytes   = 8 << 20 // of XML
)

// update applies one batch of the catalogue's changes to an outlet's ledgers. It compares what a record would look like
// now with what the ledgers say, so that only real differences get a new datestamp.
type update struct {
	*Outlet
	ledgers    map[string][]ledger.Change                // by prefix; without datestamps until commit
	shown      map[string]map[string]registry.LedgerItem // what the ledgers hold of the batch, by prefix and identifier
	rejections []cataloguestore.RejectionChange
	entries    int  // read from the logs
	more       bool // whether a log has further entries

	// observe, if not nil, hears of each change to a ledger. after is nil for a record that goes.
	observe func(record *catalogue.Record, prefix string, wasLive bool, after *offer) error
}

func newUpdate(o *Outlet) *update { return &update{Outlet: o, ledgers: map[string][]ledger.Change{}} }

// run reads the next changes of the catalogue, and moves the cursors in the outlet's state past them.
func (u *update) run(ctx context.Context) error {
	byWorks := u.definition != nil && u.definition.dropDuplicates
	if byWorks {
		// Which copy is given depends on all copies, so live records are judged by their works.
		// An update reads only one of the logs, so that no record comes twice in it.
		works, err := readLog(u, u.service.store.WorkChanges(u.state.WorkCursor), func(work *catalogue.Work) int {
			u.state.WorkCursor = work.Sequence
			return sizeOf(work.Copies...)
		})
		if err != nil || len(works) > 0 {
			u.more = true
			return errors.Join(err, u.judgeWorks(ctx, works))
		}
	}
	records, err := readLog(u, u.service.store.RecordChanges(u.state.RecordCursor), func(record *catalogue.Record) int {
		u.state.RecordCursor = record.Sequence
		return sizeOf(record)
	})
	if err != nil {
		return err
	}
	if byWorks {
		records = slices.DeleteFunc(records, func(record *catalogue.Record) bool { return !record.Deleted() })
	}
	all, err := u.offersOf(ctx, records, everyFormat)
	if err != nil {
		return err
	}
	return u.enterAll(records, all)
}

// readLog reads as much of a log as an update takes. take is called for each entry, and returns its size.
func readLog[T any](u *update, log iter.Seq2[T, error], take func(T) int) ([]T, error) {
	var entries []T
	bytes := 0
	for entry, err := range log {
		if err != nil {
			return nil, err
		}
		if len(entries) == maxUpdateEntries || bytes > maxUpdateBytes {
			u.more = true
			break
		}
		bytes += take(entry)
		entries = append(entries, entry)
	}
	u.entries = len(entries)
	return entries, nil
}

func sizeOf(records ...*catalogue.Record) (bytes int) {
	for _, record := range records {
		bytes += len(record.Metadata)
	}
	return bytes
}

func (u *update) judgeWorks(ctx context.Context, works []*catalogue.Work) error {
	var records []*catalogue.Record
	for _, work := range works {
		records = append(records, work.Copies...)
	}
	all, err := u.offersOf(ctx, records, everyFormat)
	if err != nil {
		return err
	}
	rest := all
	for _, work := range works {
		for _, format := range u.state.Formats {
			keepOneCopy(rest[:len(work.Copies)], format.Prefix)
		}
		rest = rest[len(work.Copies):]
	}
	return u.enterAll(records, all)
}

// keepOneCopy keeps, for a format, only the first (fullest) copy of a work that passes the filter and meets the
// format's rules. If none meets them, the first that passes the filter is reported as rejected.
func keepOneCopy(copies []offers, prefix string) {
	chosen := slices.IndexFunc(copies, func(all offers) bool { return all[prefix].isLive() })
	if chosen < 0 {
		chosen = slices.IndexFunc(copies, func(all offers) bool { return all != nil })
	}
	for i, all := range copies {
		if i != chosen {
			delete(all, prefix)
		}
	}
}

func (u *update) enterAll(records []*catalogue.Record, all []offers) (err error) {
	identifiers := make([]string, len(records))
	for i, record := range records {
		identifiers[i] = u.identifier(record.ID)
	}
	u.shown = map[string]map[string]registry.LedgerItem{}
	for _, format := range u.state.Formats {
		if u.shown[format.Prefix], err = u.Ledger(format.Prefix).Items(identifiers); err != nil {
			return err
		}
	}
	for i, record := range records {
		if err := u.enter(record, all[i]); err != nil {
			return err
		}
	}
	return nil
}

// enter stages the differences between a record's offers and what is stored for it.
func (u *update) enter(record *catalogue.Record, all offers) error {
	var rejections []cataloguestore.Rejection
	for i := range u.state.Formats {
		format := &u.state.Formats[i]
		offered := all[format.Prefix]
		if offered != nil && !offered.isLive() {
			for _, rule := range offered.broken {
				rejections = append(rejections, cataloguestore.Rejection{Prefix: format.Prefix, Rule: rule.ID})
			}
			offered = nil
		}
		if err := u.enterInLedger(record, format, offered); err != nil {
			return err
		}
	}
	if u.definition == nil {
		return nil // its formats reject nothing
	}
	old, err := u.service.store.Rejections(u.state.Name, record.ID)
	if err == nil && !slices.Equal(old, rejections) {
		u.rejections = append(u.rejections,
			cataloguestore.RejectionChange{Record: record.ID, Old: old, New: rejections})
		u.countRejections(old, -1)
		u.countRejections(rejections, +1)
	}
	return err
}

// enterInLedger stages a change to one ledger. The offer is nil for a record that is not served in that format.
func (u *update) enterInLedger(record *catalogue.Record, format *cataloguestore.OutletFormat, offered *offer) error {
	identifier := u.identifier(record.ID)
	old := u.shown[format.Prefix][identifier]
	wasLive := old.Identifier != "" && !old.Deleted
	if !wasLive && offered == nil {
		return nil
	}
	// A deleted item keeps its sets, so that their harvesters hear of it.
	item := registry.LedgerItem{Identifier: identifier, Sets: old.Sets, Deleted: true}
	if offered != nil {
		item = registry.LedgerItem{Identifier: identifier, Sets: offered.sets, Digest: offered.digest()}
	}
	switch {
	case offered == nil:
		format.Offered--
	case !wasLive:
		format.Offered++
	case item.Digest == old.Digest && slices.Equal(item.Sets, old.Sets):
		return nil
	}
	u.ledgers[format.Prefix] = append(u.ledgers[format.Prefix], ledger.Change{Old: old, New: item})
	if u.observe != nil {
		return u.observe(record, format.Prefix, wasLive, offered)
	}
	return nil
}

func (u *update) countRejections(rejections []cataloguestore.Rejection, change int64) {
	for i := range u.state.Formats {
		format, rejected := &u.state.Formats[i], false
		for _, rejection := range rejections {
			if rejection.Prefix != format.Prefix {
				continue
			}
			if format.Broken == nil {
				format.Broken = map[string]int64{}
			}
			format.Broken[rejection.Rule] += change
			rejected = true
		}
		if rejected {
			format.Rejected += change
		}
	}
}

// commit stores the changes under one datestamp, together with the cursors.
func (u *update) commit(now time.Time) error {
	for _, changes := range u.ledgers {
		for i := range changes {
			changes[i].New.Datestamp = now
		}
	}
	u.state.Stamped = now
	return u.service.store.SaveOutlet(u.state, u.ledgers, u.rejections)
}
