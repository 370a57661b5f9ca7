package ledger

import (
	"cmp"
	"fmt"
	"log/slog"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/cockroachdb/pebble/vfs"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestListsAndCountsEqualAPlainScan(t *testing.T) {
	db, err := kv.Open("db",
		kv.Options{Format: 1, Files: vfs.NewMem(), Log: slog.New(slog.DiscardHandler), MemTable: 1 << 20})
	must(t, err)
	defer db.Close()
	ledger, model := New(db, "items/", "index/"), map[string]registry.LedgerItem{}
	random := rand.New(rand.NewPCG(1, 2))
	second := func() time.Time { return time.Unix(int64(1000+random.IntN(8)), 0).UTC() }
	specs := []string{"a", "a:b", "a:b:c", "ab", "z"}
	for round := range 60 {
		var items []registry.LedgerItem
		for _, n := range random.Perm(30)[:5] {
			sets := []string{specs[random.IntN(len(specs))], specs[random.IntN(len(specs))]}
			item := registry.LedgerItem{Identifier: fmt.Sprint("id", n), Datestamp: second(), Sets: sets[:n%3]}
			items, model[item.Identifier] = append(items, item), item
		}
		must(t, ledger.Put(items))
		if round%20 == 10 {
			must(t, ledger.Reindex())
		}
		for _, set := range append(specs, "") {
			r := registry.LedgerRange{Set: set, From: second()}
			r.Until = r.From.Add(time.Duration(random.IntN(8)) * time.Second)
			want := scan(model, r)
			count, err := ledger.Count(r)
			must(t, err)
			if got := pageThrough(t, ledger, r); !reflect.DeepEqual(got, want) || count != len(want) {
				t.Fatalf("%+v: counted %d, listed %v, want %v", r, count, got, want)
			}
		}
	}
}

func scan(model map[string]registry.LedgerItem, r registry.LedgerRange) (selected []registry.LedgerItem) {
	inSet := func(spec string) bool { return strings.HasPrefix(spec+":", r.Set+":") }
	for _, item := range slices.SortedFunc(maps.Values(model), func(a, b registry.LedgerItem) int {
		return cmp.Or(a.Datestamp.Compare(b.Datestamp), strings.Compare(a.Identifier, b.Identifier))
	}) {
		inTime := !item.Datestamp.Before(r.From) && !item.Datestamp.After(r.Until)
		if inTime && (r.Set == "" || slices.ContainsFunc(item.Sets, inSet)) {
			selected = append(selected, item)
		}
	}
	return selected
}

func pageThrough(t *testing.T, ledger *Ledger, r registry.LedgerRange) (all []registry.LedgerItem) {
	var after registry.LedgerPosition
	for {
		page, err := ledger.List(r, after, 3)
		must(t, err)
		if len(page) == 0 {
			return all
		}
		all = append(all, page...)
		last := page[len(page)-1]
		after = registry.LedgerPosition{Datestamp: last.Datestamp, Identifier: last.Identifier}
	}
}
