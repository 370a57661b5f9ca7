package kv

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"
	"io"

	"github.com/cockroachdb/pebble"
)

// A dump is each key and value behind its length, and then an empty key.
const (
	maxDumpItem = 1 << 30
	loadBatch   = 4 << 20
)

// Dump writes one state of the keys that wanted accepts. The writer keeps any error of its own for its Flush.
func Dump(from Reader, out *bufio.Writer, wanted func(key string) bool) error {
	writeItem := func(item []byte) {
		_, _ = out.Write(binary.AppendUvarint(out.AvailableBuffer(), uint64(len(item))))
		_, _ = out.Write(item)
	}
	for entry, err := range Entries(from, Everything()) {
		if err != nil {
			return err
		}
		if wanted(string(entry.Key)) {
			writeItem(entry.Key)
			writeItem(entry.Value)
		}
	}
	writeItem(nil)
	return nil
}

// Load reads one dump into a new database, and refuses one of a newer format.
func (db *DB) Load(in *bufio.Reader) error {
	for done := false; !done; {
		var err error
		batch := db.pebble.NewBatch()
		if done, err = fill(batch, in); err != nil {
			err = fmt.Errorf("the backup is damaged or cut short: %w", err)
		} else {
			err = batch.Commit(pebble.NoSync)
		}
		if err := errors.Join(err, batch.Close()); err != nil {
			return err
		}
	}
	return errors.Join(db.checkFormat(), db.Flush())
}

// fill reads pairs until the batch is large or the dump ends.
func fill(batch *pebble.Batch, in *bufio.Reader) (done bool, err error) {
	for batch.Len() < loadBatch {
		key, err := readItem(in)
		if err != nil {
			return false, err
		}
		if len(key) == 0 {
			return true, nil
		}
		value, err := readItem(in)
		if err != nil {
			return false, err
		}
		if err := batch.Set(key, value, nil); err != nil {
			return false, err
		}
	}
	return false, nil
}

func readItem(in *bufio.Reader) ([]byte, error) {
	n, err := binary.ReadUvarint(in)
	if err != nil {
		return nil, err
	}
	if n > maxDumpItem {
		return nil, errors.New("an entry is too long")
	}
	item := make([]byte, n)
	_, err = io.ReadFull(in, item)
	return item, err
}
