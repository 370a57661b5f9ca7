package harvest

import (
	"fmt"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/app/memlimit"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// largeSite has 100 sets of 5 KB, which a visit counts as 1 MB.
func largeSite(pageSize int) *oaitest.Repository {
	description := strings.Repeat("Charts of the harbour. ", 220)
	return &oaitest.Repository{SetPageSize: pageSize,
		Sets: oaitest.List[oaitest.Set]{Len: 100, At: func(i int) oaitest.Set {
			return oaitest.Set{Spec: fmt.Sprint("s", i), Name: "Charts", Description: description}
		}}}
}

func (w *world) runWithin(limits limits, urls ...string) Summary {
	w.Helper()
	w.options.Samples = 0
	r := w.newRun(w.options, limits, nil)
	summary, err := r.visitAll(w.Context(), Targets(operator, urls...))
	w.must(err)
	return summary
}

func TestVisitsThatShareTooLittleMemoryAllEndWhole(t *testing.T) {
	w := newWorld(t)
	w.options.Workers = 2
	var urls []string
	for i := range 6 {
		urls = append(urls, fmt.Sprintf("http://large%d.example/oai", i))
		w.network.Handle(urls[i], largeSite([]int{10, 100}[i%2]))
	}
	summary := w.runWithin(limits{shared: 100 << 10, sets: 10 << 20}, urls...)
	w.equal("visits and sets", []int{6, 600}, []int{summary.Statuses[registry.StatusUp], summary.Sets})
}

func TestAListBeyondTheMemorySaysSo(t *testing.T) {
	w := newWorld(t)
	w.network.Handle(base, largeSite(10))
	w.runWithin(limits{sets: 500 << 10}, base)
	stored := w.stored(base)
	if stored.Status != registry.StatusPartial || !strings.Contains(stored.Reason, "--memory") {
		t.Errorf("got %s: %s", stored.Status, stored.Reason)
	}
	w.options.Memory = memlimit.MB
	if w.options.Validate() == nil {
		t.Error("1 MB of memory is accepted")
	}
}

func TestAPanicSkipsTheVisitAndFreesItsCore(t *testing.T) {
	v := visit{cpu: cpulimit.Slot{Pool: cpulimit.NewPool()}}
	err := v.compute(func() error { panic("index out of range") })
	if !strings.Contains(fmt.Sprint(err), "index out of range") || len(v.cpu.Pool) != 0 {
		t.Errorf("got %v, with %d CPU slots held", err, len(v.cpu.Pool))
	}
}
