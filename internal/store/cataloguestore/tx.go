package cataloguestore

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
	"github.com/oaiscout/oaiscout/internal/store/rowcodec"
)

// batchSize bounds the records of one write, and so its memory and the wait of other writers.
const batchSize = 500

// tx is one write. It holds the rows that it has read, and writes each that has changed once, at its end.
type tx struct {
	store    *Store
	batch    *kv.Batch
	now      time.Time
	counters counters
	buffer   rowcodec.Writer

	sources  map[catalogue.SourceID]*SourceState // all of these are written
	records  map[catalogue.RecordID]*recordRow
	works    map[catalogue.WorkID]*workRow
	postings map[matchKey]*posting
	unread   map[string]int64 // by key, what to add to a count

	changedRecords map[catalogue.RecordID]bool
	changedWorks   map[catalogue.WorkID]bool
}

// write runs change under the write lock. It fails with registry.ErrNotFound while there is no catalogue.
func (s *Store) write(change func(*tx) error) error {
	if !s.Exists() {
		return registry.ErrNotFound
	}
	logged := false
	err := s.DB().Write(func(batch *kv.Batch) error {
		before, err := readCounters(batch)
		if err == nil {
			err = s.filter.prepare(batch, before.Records)
		}
		if err != nil {
			return err
		}
		t := &tx{
			store: s, batch: batch, now: time.Now().UTC().Truncate(time.Second), counters: before,
			sources:        map[catalogue.SourceID]*SourceState{},
			records:        map[catalogue.RecordID]*recordRow{},
			works:          map[catalogue.WorkID]*workRow{},
			postings:       map[matchKey]*posting{},
			unread:         map[string]int64{},
			changedRecords: map[catalogue.RecordID]bool{},
			changedWorks:   map[catalogue.WorkID]bool{},
		}
		if err := change(t); err != nil {
			return err
		}
		err = t.flush()
		logged = t.counters.Sequence != before.Sequence
		return err
	})
	if err == nil && logged {
		s.signal()
	}
	return err
}

func (t *tx) flush() error {
	for _, id := range slices.Sorted(maps.Keys(t.changedRecords)) {
		row := t.records[id]
		t.log(prefixRecordLog, &row.Sequence, uint64(id))
		t.putRow(numberKey(prefixRecord, id), func(w *rowcodec.Writer) { encodeRecord(w, row) })
	}
	for _, id := range slices.Sorted(maps.Keys(t.changedWorks)) {
		row := t.works[id]
		t.log(prefixWorkLog, &row.sequence, uint64(id))
		t.putRow(numberKey(prefixWork, id), func(w *rowcodec.Writer) { encodeWork(w, row) })
	}
	t.flushPostings()
	for id, state := range t.sources {
		t.batch.PutJSON(prefixSource+string(id), state)
	}
	t.batch.PutJSON(keyCounters, t.counters)
	return t.flushUnread()
}

// log moves a row's entry to the end of a log.
func (t *tx) log(prefix string, sequence *uint64, id uint64) {
	if *sequence != 0 {
		t.batch.Delete(numberKey(prefix, *sequence))
	}
	t.counters.Sequence++
	*sequence = t.counters.Sequence
	t.putNumber(numberKey(prefix, *sequence), id)
}

func (t *tx) putRow(key string, encode func(*rowcodec.Writer)) {
	t.buffer = t.buffer[:0]
	encode(&t.buffer)
	t.batch.Put(key, t.buffer)
}

func (t *tx) putNumber(key string, n uint64) {
	t.putRow(key, func(w *rowcodec.Writer) { w.Uint(n) })
}

func (t *tx) nextID() uint64 {
	t.counters.ID++
	return t.counters.ID
}

// cached returns what rows has under id, after reading it from key if need be.
func cached[ID cmp.Ordered, Row any](
	t *tx, rows map[ID]*Row, id ID, key func() string, decode kv.Decoder[*Row],
) (*Row, error) {
	if row := rows[id]; row != nil {
		return row, nil
	}
	row, err := kv.Get(t.batch, key(), decode)
	if err == nil {
		rows[id] = row
	}
	return row, err
}

func (t *tx) source(id catalogue.SourceID) (*SourceState, error) {
	return cached(t, t.sources, id, func() string { return prefixSource + string(id) }, kv.FromJSON[*SourceState])
}

func (t *tx) record(id catalogue.RecordID) (*recordRow, error) {
	row, err := cached(t, t.records, id, func() string { return numberKey(prefixRecord, id) }, decodeRecord)
	if err == nil && row.BaseURL == "" {
		t.store.nameRepository(row)
	}
	return row, err
}

func (t *tx) work(id catalogue.WorkID) (*workRow, error) {
	return cached(t, t.works, id, func() string { return numberKey(prefixWork, id) }, decodeWork)
}
