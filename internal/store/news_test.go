package store

import (
	"fmt"
	"slices"
	"testing"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

func TestNewsIsPrunedAndFoundByRepository(t *testing.T) {
	s := newStore(t)
	quietID, busyID := must(s.Commit(visitTo(urlA))).ID, registry.IDFor(urlB)
	for i := range newsKept + 20 {
		visit := visitTo(urlB)
		visit.Repository.Identify.Name = fmt.Sprint(i)
		must(s.Commit(visit))
	}
	names := func(limit int, ids ...registry.ID) (names []string) {
		wanted := map[registry.ID]bool{}
		for _, id := range ids {
			wanted[id] = true
		}
		for _, news := range must(s.News(wanted, limit)) {
			names = append(names, news.Name)
		}
		return names
	}
	verify := func(when string) {
		t.Helper()
		both := names(1000, quietID, busyID)
		if len(both) != newsKept+1 || both[0] != "119" || both[newsKept-1] != "20" || both[newsKept] != "Archive" {
			t.Errorf("%s, both have %v", when, both)
		}
		got := slices.Concat(names(2, quietID), names(2, busyID))
		if !slices.Equal(got, []string{"Archive", "119", "118"}) {
			t.Errorf("%s, each alone has %v", when, got)
		}
	}
	verify("as written")

	check(t, s.db.Write(func(batch *kv.Batch) error {
		batch.DeleteUnder(prefixNewsOf)
		batch.Delete(keyNewsIndexed)
		return nil
	}))
	check(t, s.indexNews())
	verify("as an earlier release wrote it")

	check(t, s.Remove(busyID, ""))
	for _, prefix := range []string{prefixNews, prefixNewsOf} {
		if left := must(Collect(kv.Entries(s.db, kv.Under(prefix)), NoLimit)); len(left) != 1 {
			t.Errorf("%d keys are left under %s", len(left), prefix)
		}
	}
}
