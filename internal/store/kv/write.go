package kv

import (
	"encoding/json"
	"errors"

	"github.com/cockroachdb/pebble"
)

// Batch gathers one atomic change. Its first error sticks, and fails the change.
// Unless it can be read, a large one keeps its values on disk.
type Batch struct {
	db     *DB
	pebble *pebble.Batch
	spill  *spill // nil while the change is small
	err    error
}

// Write runs change under the write lock, and commits its batch.
func (db *DB) Write(change func(*Batch) error) error {
	db.writing.Lock()
	defer db.writing.Unlock()
	batch := &Batch{db: db}
	if db.options.ReadOwnWrites {
		batch.pebble = db.pebble.NewIndexedBatch()
	} else {
		batch.pebble = db.pebble.NewBatch()
	}
	defer batch.close()
	if err := change(batch); err != nil || batch.err != nil {
		return errors.Join(err, batch.err)
	}
	if batch.spill == nil {
		return batch.pebble.Commit(pebble.Sync)
	}
	if err := batch.spill.absorb(batch.pebble); err != nil {
		return err
	}
	return batch.spill.commit()
}

func (b *Batch) close() {
	_ = b.pebble.Close() // it only returns the batch to a pool
	if b.spill != nil {
		b.spill.discard()
	}
}

// spillIfLarge moves to disk a batch that Pebble could no longer take into its memory table.
func (b *Batch) spillIfLarge() {
	if b.err != nil || b.db.options.ReadOwnWrites || uint64(b.pebble.Len()) < b.db.engine.MemTableSize/2 {
		return
	}
	if b.spill == nil {
		b.spill, b.err = b.db.newSpill()
	}
	if b.err == nil {
		b.err = b.spill.absorb(b.pebble)
	}
}

func (b *Batch) reader() pebble.Reader { return b.pebble }

// Fail makes the change fail, unless err is nil.
func (b *Batch) Fail(err error) {
	if b.err == nil {
		b.err = err
	}
}

// Put stores a copy of value under key.
func (b *Batch) Put(key string, value []byte) {
	b.Fail(b.pebble.Set([]byte(key), value, nil))
	b.spillIfLarge()
}

// PutJSON stores a value as JSON.
func (b *Batch) PutJSON(key string, v any) {
	value, err := json.Marshal(v)
	b.Fail(err)
	b.Put(key, value)
}

// Delete removes a key, if it is there.
func (b *Batch) Delete(key string) {
	b.Fail(b.pebble.Delete([]byte(key), nil))
}

// DeleteUnder removes the keys that start with prefix.
func (b *Batch) DeleteUnder(prefix string) {
	span := Under(prefix)
	b.Fail(b.pebble.DeleteRange([]byte(span.Lower), []byte(span.Upper), nil))
}
