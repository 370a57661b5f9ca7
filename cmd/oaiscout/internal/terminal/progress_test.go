package terminal

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func TestProgressNamesHostsAndSumsUpDeadLinks(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var out strings.Builder
		progress := NewProgress(&out)
		friend, done := registry.Origin{Kind: registry.OriginFriend}, 0
		report := func(event harvest.Event) {
			if event.Kind == harvest.Visited || event.Kind == harvest.Skipped {
				done++
			}
			event.Done, event.Total = done, 5
			progress.Report(event)
		}
		for _, host := range []string{"a", "b", "c"} {
			report(harvest.Event{Kind: harvest.Started, URL: "http://" + host + ".example/oai"})
		}
		report(harvest.Event{
			Kind: harvest.Visited, URL: "http://a.example/oai", Status: registry.StatusDown, Reason: "No.",
		})
		time.Sleep(time.Minute)
		report(harvest.Event{Kind: harvest.Working, URL: "http://b.example/oai", Sets: 120, Samples: 1, Requests: 7})
		report(harvest.Event{Kind: harvest.Visited, URL: "http://b.example/oai", Status: registry.StatusUp})
		report(harvest.Event{
			Kind: harvest.Visited, URL: "http://c.example/oai", Status: registry.StatusDown, Origin: friend,
		})
		report(harvest.Event{
			Kind: harvest.Visited, URL: "http://d.example/oai", Status: registry.StatusDown, Origin: friend,
		})
		report(harvest.Event{Kind: harvest.Skipped, URL: "http://e.example/oai", Origin: friend})
		progress.Close(&out)
		want := `1 of 5 done. Under way: b.example (120 sets, 1 sample, 7 requests); c.example (waiting for an answer).
down     http://a.example/oai: No.
3 links that repositories gave to others led to no endpoint: 2 down, 1 skipped. --log names each.
5 repositories in 1m0s: 1 up, 3 down, 1 skipped. Read 0 sets and 0 sample records.
`
		if out.String() != want {
			t.Errorf("got\n%s\nwant\n%s", &out, want)
		}
	})
}
