package cataloguestore

import (
	"hash/maphash"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// filterWords makes the filter 16 MB. It then spares nearly all lookups of absent keys at 500,000 records,
// and about nine in ten at five million.
const filterWords = 2 << 20

// filteredPrefixes are those of the keys that each new record looks for, nearly always in vain.
var filteredPrefixes = []string{prefixIdentity, prefixMatch}

// keyFilter is an in-memory Bloom filter over those keys. Pebble's filters, one for each table, are a hundred times as
// slow. It is built only after enough lookups to repay that, so a small sync never builds it. Only writes use it, so it
// needs no lock.
type keyFilter struct {
	seed    maphash.Seed
	words   []uint64 // nil until it is built
	lookups int64    // that found nothing, so far
}

func (f *keyFilter) place(hash uint64) (word *uint64, bits uint64) {
	for shift := 40; shift < 64; shift += 6 {
		bits |= 1 << (hash >> shift & 63)
	}
	return &f.words[hash%filterWords], bits
}

func (f *keyFilter) add(key string) {
	if f.words != nil {
		word, bits := f.place(maphash.String(f.seed, key))
		*word |= bits
	}
}

func (f *keyFilter) excludes(key string) bool {
	if f.words == nil {
		return false
	}
	word, bits := f.place(maphash.String(f.seed, key))
	return *word&bits != bits
}

// prepare builds the filter once there have been enough lookups. Call it at the start of a write.
func (f *keyFilter) prepare(from kv.Reader, records int64) error {
	const leastLookups, recordsPerLookup = 2000, 5 // to read the keys of so many records costs about one lookup
	if f.words != nil || f.lookups < leastLookups+records/recordsPerLookup {
		return nil
	}
	f.seed, f.words = maphash.MakeSeed(), make([]uint64, filterWords)
	for _, prefix := range filteredPrefixes {
		for entry, err := range kv.Entries(from, kv.Under(prefix)) {
			if err != nil {
				f.words = nil
				return err
			}
			f.add(string(entry.Key))
		}
	}
	return nil
}

// getFiltered is kv.Get for a key with one of the filteredPrefixes.
func getFiltered[T any](t *tx, key string, decode kv.Decoder[T]) (value T, err error) {
	if t.store.filter.excludes(key) {
		return value, registry.ErrNotFound
	}
	if value, err = kv.Get(t.batch, key, decode); err != nil {
		t.store.filter.lookups++
	}
	return value, err
}
