package cataloguestore

import (
	"errors"
	"fmt"
	"iter"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// counters are the last numbers given out, and the size of the catalogue.
type counters struct {
	ID       uint64 `json:"id"`              // records and works draw on one series
	Sequence uint64 `json:"sequence"`        // and so do both logs
	Ruled    bool   `json:"ruled,omitempty"` // the operator has split or joined; until then no ruling is looked for
	Size
}

// Size counts what is live.
type Size struct {
	Records int64 `json:"records"`
	Works   int64 `json:"works"`
}

func readCounters(from kv.Reader) (counters, error) {
	return registry.OrZero(kv.Get(from, keyCounters, kv.FromJSON[counters]))
}

// Size counts the live records and the works.
func (s *Store) Size() (Size, error) {
	counters, err := readCounters(s.DB())
	return counters.Size, err
}

// Sequence returns a number that no change so far exceeds, and that every later one will.
func (s *Store) Sequence() (uint64, error) {
	counters, err := readCounters(s.DB())
	return counters.Sequence, err
}

// Record returns a record, which may be a deleted one.
func (s *Store) Record(id catalogue.RecordID) (*catalogue.Record, error) { return s.record(s.DB(), id) }

func (s *Store) record(from kv.Getter, id catalogue.RecordID) (*catalogue.Record, error) {
	return kv.Get(from, numberKey(prefixRecord, id), s.decodeRecord)
}

func (s *Store) decodeRecord(value []byte) (*catalogue.Record, error) {
	row, err := decodeRecord(value)
	s.nameRepository(row)
	return &row.Record, err
}

func (s *Store) nameRepository(row *recordRow) {
	if stored, ok := s.repositories.Load(row.Repository); ok {
		repository := stored.(repositoryRow)
		row.BaseURL, row.RepositoryName = repository.BaseURL, repository.Name
	}
}

// RepositoryName returns the present name of a source's repository, or "" if there is none with this ID.
func (s *Store) RepositoryName(id registry.ID) string {
	if stored, ok := s.repositories.Load(id); ok {
		return stored.(repositoryRow).Name
	}
	return ""
}

// Records yields the live records in the order of their IDs, from this one on.
func (s *Store) Records(from catalogue.RecordID) iter.Seq2[*catalogue.Record, error] {
	return func(yield func(*catalogue.Record, error) bool) {
		span := kv.Under(prefixRecord).From(numberKey(prefixRecord, from))
		for record, err := range kv.Scan(s.DB(), span, s.decodeRecord) {
			if (err != nil || !record.Deleted()) && !yield(record, err) {
				return
			}
		}
	}
}

// Lookup finds a record by its identifier at the source. It may be a deleted one.
func (s *Store) Lookup(repository registry.ID, format, identifier string) (*catalogue.Record, error) {
	id, err := kv.Get(s.DB(), identityKey(repository, format, identifier), decodeNumber[catalogue.RecordID])
	if err != nil {
		return nil, err
	}
	return s.Record(id)
}

// Work returns the work with this ID, or the one that it was merged into. It has at least one copy.
func (s *Store) Work(id catalogue.WorkID) (*catalogue.Work, error) {
	snapshot := s.DB().Snapshot()
	defer snapshot.Close()
	row, err := follow(id, func(id catalogue.WorkID) (*workRow, error) {
		return kv.Get(snapshot, numberKey(prefixWork, id), decodeWork)
	})
	if err != nil {
		return nil, err
	}
	return s.withCopies(snapshot, row)
}

// follow goes from a merged work to the live one. A work is only ever merged into a live one, so there is no loop.
func follow(id catalogue.WorkID, read func(catalogue.WorkID) (*workRow, error)) (*workRow, error) {
	for id != 0 {
		row, err := read(id)
		if err != nil || len(row.copies) > 0 {
			return row, err
		}
		id = row.mergedInto
	}
	return nil, registry.ErrNotFound
}

func (s *Store) withCopies(from kv.Getter, row *workRow) (*catalogue.Work, error) {
	work := &catalogue.Work{ID: row.id, Joins: row.joins, Sequence: row.sequence}
	for _, id := range row.copies {
		record, err := s.record(from, id)
		if err != nil {
			return nil, dangling(id, err)
		}
		work.Copies = append(work.Copies, record)
		if work.Added.IsZero() || record.Added.Before(work.Added) {
			work.Added = record.Added
		}
	}
	return work, nil
}

// dangling turns ErrNotFound for a row that must exist into an error that reports damage.
func dangling(id fmt.Stringer, err error) error {
	if errors.Is(err, registry.ErrNotFound) {
		return fmt.Errorf("the catalogue's store is damaged: it refers to %s, which it does not hold", id)
	}
	return err
}

// WorkChanges yields, from one state of the store, each work whose last change has a sequence above after, in the order
// of those. A work changes with its copies. One that is gone or merged comes without copies. After 0, all works come.
func (s *Store) WorkChanges(after uint64) iter.Seq2[*catalogue.Work, error] {
	return changes(s, prefixWorkLog, after, func(rows cursors, id catalogue.WorkID) (*catalogue.Work, error) {
		row, err := kv.Get(rows.works, numberKey(prefixWork, id), decodeWork)
		if err != nil {
			return nil, dangling(id, err)
		}
		if len(row.copies) > 1 { // they lie far apart
			return s.withCopies(rows.snapshot, row)
		}
		return s.withCopies(rows.records, row)
	})
}

// RecordChanges is WorkChanges for records, deleted ones too. Besides its XML, these are changes of a record:
// its normal forms, its sources, its repository's name or address, its work, and which copy leads that.
func (s *Store) RecordChanges(after uint64) iter.Seq2[*catalogue.Record, error] {
	return changes(s, prefixRecordLog, after, func(rows cursors, id catalogue.RecordID) (*catalogue.Record, error) {
		record, err := s.record(rows.records, id)
		return record, dangling(id, err)
	})
}

// cursors speed up reading the logs, in which new works and records come in the order of their IDs.
type cursors struct {
	snapshot       *kv.Snapshot
	works, records *kv.Cursor
}

func changes[ID ~uint64, T any](
	s *Store, log string, after uint64, read func(cursors, ID) (T, error),
) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		snapshot := s.DB().Snapshot()
		defer snapshot.Close()
		for more, reached := true, after; more; {
			more = readChanges(snapshot, log, &reached, read, yield)
		}
	}
}

const logPartSize = 2000

// readChanges yields a part of a log, moves after past it, and reports whether to go on. An iterator that lasted for
// the whole log would keep Pebble's old memory tables alive, which take their room from the block cache.
func readChanges[ID ~uint64, T any](
	snapshot *kv.Snapshot, log string, after *uint64, read func(cursors, ID) (T, error), yield func(T, error) bool,
) (more bool) {
	rows := cursors{snapshot, kv.NewCursor(snapshot, prefixWork), kv.NewCursor(snapshot, prefixRecord)}
	defer rows.works.Close()
	defer rows.records.Close()
	decode := func(entry kv.Entry) (ID, error) {
		*after = lastNumber[uint64](entry.Key)
		return decodeNumber[ID](entry.Value)
	}
	taken := 0
	for id, err := range kv.ScanEntries(snapshot, kv.Under(log).From(numberKey(log, *after+1)), decode) {
		var changed T
		if err == nil {
			changed, err = read(rows, id)
		}
		if !yield(changed, err) || err != nil {
			return false
		}
		taken++
		if taken == logPartSize {
			return true
		}
	}
	return false
}

// PendingWorks counts what WorkChanges would yield, up to enough. WorkChanges reports a failure to read.
func (s *Store) PendingWorks(after uint64, enough int) (works int) {
	for _, err := range kv.Entries(s.DB(), kv.Under(prefixWorkLog).From(numberKey(prefixWorkLog, after+1))) {
		if err != nil || works == enough {
			break
		}
		works++
	}
	return works
}
