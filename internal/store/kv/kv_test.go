package kv_test

import (
	"errors"
	"log/slog"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

func text(value []byte) (string, error) { return string(value), nil }

func TestUnderAPrefixThatEndsInTheLastByte(t *testing.T) {
	db, err := kv.Open(t.TempDir(), kv.Options{Format: 1, Log: slog.New(slog.DiscardHandler), MemTable: 1 << 20})
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	err = db.Write(func(batch *kv.Batch) error {
		for _, key := range []string{"a\xfe\xff", "a\xff", "a\xff\xff", "b"} {
			batch.Put(key, []byte(key))
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	got, err := kv.Collect(kv.Scan(db, kv.Under("a\xff"), text), kv.NoLimit)
	if diff := cmp.Diff([]string{"a\xff", "a\xff\xff"}, got); err != nil || diff != "" {
		t.Error(err, diff)
	}
}

func TestNoDatabaseReadsAsEmpty(t *testing.T) {
	var db *kv.DB
	snapshot := db.Snapshot()
	defer snapshot.Close()
	for _, from := range []kv.Reader{db, snapshot} {
		if _, err := kv.Get(from, "a", text); !errors.Is(err, registry.ErrNotFound) {
			t.Errorf("Get fails with %v", err)
		}
		for entry, err := range kv.Entries(from, kv.Everything()) {
			t.Errorf("Entries yields %q, %v", entry.Key, err)
		}
	}
}
