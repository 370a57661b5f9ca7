package kv_test

import (
	"errors"
	"fmt"
	"log/slog"
	"math/rand/v2"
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

func TestACursorGetsWhatALookupDoes(t *testing.T) {
	db, err := kv.Open(t.TempDir(), kv.Options{Format: 1, Log: slog.New(slog.DiscardHandler), MemTable: 1 << 20})
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	random := rand.New(rand.NewPCG(1, 1))
	key := func(n int) string { return fmt.Sprintf("k%04d", n) }
	err = db.Write(func(batch *kv.Batch) error {
		for range 300 {
			stored := key(random.IntN(500))
			batch.Put(stored, []byte(stored))
		}
		return nil
	})
	if err := errors.Join(err, db.Compact()); err != nil {
		t.Fatal(err)
	}
	cursor := kv.NewCursor(db, "k")
	defer cursor.Close()
	for n := 0; n < 600; n = max(0, n+[]int{0, 1, 1, 2, 3, 40, -25}[random.IntN(7)]) {
		got, gotErr := kv.Get(cursor, key(n), text)
		want, wantErr := kv.Get(db, key(n), text)
		if got != want || !errors.Is(gotErr, wantErr) {
			t.Fatalf("%s: got %q, %v; want %q, %v", key(n), got, gotErr, want, wantErr)
		}
	}
}
