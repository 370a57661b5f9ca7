package kv

import (
	"errors"
	"fmt"
	"log/slog"
	"maps"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/cockroachdb/pebble/vfs"
)

// Random changes of many times the memory table, some of them failing, each followed by a power cut.
func TestLargeChangesAreWholeAndDurable(t *testing.T) {
	files := vfs.NewStrictMem()
	options := Options{Format: 1, Log: slog.New(slog.DiscardHandler), Files: files, MemTable: 64 << 10, BlockSize: 4096}
	random, want := rand.New(rand.NewPCG(7, 7)), map[string]string{KeyFormat: "1"}
	db, err := Open("/", options)
	if err != nil {
		t.Fatal(err)
	}
	refused := errors.New("refused")
	for round := range 9 {
		next := maps.Clone(want)
		err := db.Write(func(batch *Batch) error {
			for range 1500 {
				prefix := fmt.Sprintf("%c/%d/", 'a'+random.IntN(3), random.IntN(4))
				key := fmt.Sprint(prefix, random.IntN(60))
				switch choice := random.IntN(200); {
				case choice == 0:
					batch.DeleteUnder(prefix)
					maps.DeleteFunc(next, func(key, _ string) bool { return strings.HasPrefix(key, prefix) })
				case choice < 30:
					batch.Delete(key)
					delete(next, key)
				default:
					next[key] = strings.Repeat(fmt.Sprint(random.Int()), random.IntN(20))
					batch.Put(key, []byte(next[key]))
				}
			}
			if batch.spill == nil {
				t.Error("the change stayed in memory")
			}
			if round%3 == 2 {
				return refused
			}
			want = next
			return nil
		})
		if err != nil && !errors.Is(err, refused) {
			t.Fatal(err)
		}
		files.SetIgnoreSyncs(true)
		err = db.Close()
		files.ResetToSyncedState()
		files.SetIgnoreSyncs(false)
		if err != nil {
			t.Fatal(err)
		}
		db, err = Open("/", options)
		if err != nil {
			t.Fatal(err)
		}
		if got := contents(t, db); !maps.Equal(got, want) {
			t.Fatalf("after round %d it holds %d keys, and should hold %d", round, len(got), len(want))
		}
	}
	if err := db.Close(); err != nil {
		t.Error(err)
	}
}

func contents(t *testing.T, db *DB) map[string]string {
	t.Helper()
	all := map[string]string{}
	for entry, err := range Entries(db, Span{Upper: "\xff"}) {
		if err != nil {
			t.Fatal(err)
		}
		all[string(entry.Key)] = string(entry.Value)
	}
	return all
}
