package cataloguestore

import (
	"errors"
	"hash/fnv"
	"maps"
	"slices"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
	"github.com/oaiscout/oaiscout/internal/store/rowcodec"
)

// matchKey is the hash of a key for finding duplicates. A collision only adds a candidate.
type matchKey uint64

func hashKey(key string) matchKey {
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(key)) // a hash takes anything
	return matchKey(hash.Sum64())
}

// postingRoom is the most records in one posting row, so that a key which thousands share stays cheap to write.
const postingRoom = 32

// posting lists the records that have a key. It is one row, since a lookup is far cheaper than a scan.
type posting struct {
	records   []catalogue.RecordID
	overflows bool // there may be more under prefixOverflow
	changed   bool
}

func decodePosting(value []byte) (*posting, error) {
	r := rowcodec.NewReader(value)
	return &posting{overflows: r.Bool(), records: readNumbers[catalogue.RecordID](r)}, r.Err()
}

func (t *tx) posting(key matchKey) (*posting, error) {
	if p := t.postings[key]; p != nil {
		return p, nil
	}
	p, err := getFiltered(t, numberKey(prefixMatch, key), decodePosting)
	if errors.Is(err, registry.ErrNotFound) {
		p = &posting{}
	} else if err != nil {
		return nil, err
	}
	t.postings[key] = p
	return p, nil
}

func (t *tx) flushPostings() {
	for _, key := range slices.Sorted(maps.Keys(t.postings)) {
		p, stored := t.postings[key], numberKey(prefixMatch, key)
		switch {
		case !p.changed:
		case len(p.records) == 0 && !p.overflows:
			t.batch.Delete(stored)
		default:
			t.store.filter.add(stored)
			t.putRow(stored, func(w *rowcodec.Writer) {
				w.Bool(p.overflows)
				encodeNumbers(w, p.records)
			})
		}
	}
}

func overflowKey(key matchKey, id catalogue.RecordID) string {
	return numberKey(numberKey(prefixOverflow, key), id)
}

// rekey lists a record under other keys, and reports whether any other record has one of those that are new.
func (t *tx) rekey(id catalogue.RecordID, before, after []matchKey) (shared bool, err error) {
	for _, key := range before {
		if slices.Contains(after, key) {
			continue
		}
		p, err := t.posting(key)
		if err != nil {
			return false, err
		}
		if at := slices.Index(p.records, id); at >= 0 {
			p.records, p.changed = slices.Delete(p.records, at, at+1), true
		} else {
			t.batch.Delete(overflowKey(key, id))
		}
	}
	for _, key := range after {
		if slices.Contains(before, key) {
			continue
		}
		p, err := t.posting(key)
		if err != nil {
			return false, err
		}
		shared = shared || len(p.records) > 0 || p.overflows
		if len(p.records) < postingRoom {
			p.records, p.changed = append(p.records, id), true
		} else {
			p.changed, p.overflows = p.changed || !p.overflows, true
			t.batch.Put(overflowKey(key, id), nil)
		}
	}
	return shared, nil
}

// withKey returns up to limit of the records that have a key.
func (t *tx) withKey(key matchKey, limit int) ([]catalogue.RecordID, error) {
	p, err := t.posting(key)
	if err != nil {
		return nil, err
	}
	ids := slices.Clip(p.records[:min(limit, len(p.records))])
	if !p.overflows || len(ids) == limit {
		return ids, nil
	}
	overflow := kv.ScanEntries(t.batch, kv.Under(numberKey(prefixOverflow, key)), recordIDIn)
	more, err := kv.Collect(overflow, limit-len(ids))
	return append(ids, more...), err
}

func recordIDIn(entry kv.Entry) (catalogue.RecordID, error) {
	return lastNumber[catalogue.RecordID](entry.Key), nil
}
