package harvest

import (
	"fmt"
	"testing"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

const day = 24 * time.Hour

var monday = time.Date(2030, time.January, 7, 9, 0, 0, 0, time.UTC)

func TestVisitsSpreadOutAndThenKeepTheirSlot(t *testing.T) {
	perWeekday := map[time.Weekday]int{}
	for i := range 7000 {
		r := registry.Repository{
			ID: registry.IDFor(fmt.Sprintf("http://a.example/%d", i)), Status: registry.StatusUp, LastVisit: monday,
		}
		first := nextVisit(&r, DefaultInterval, false)
		perWeekday[first.Weekday()]++
		r.LastVisit = first.Add(3 * time.Hour)
		wait, period := first.Sub(monday), nextVisit(&r, DefaultInterval, false).Sub(first)
		if wait < 7*day/2 || wait > 21*day/2 || period != 7*day {
			t.Fatalf("due after %v, and then after %v", wait, period)
		}
	}
	for weekday := range time.Weekday(7) {
		if n := perWeekday[weekday]; n < 850 || n > 1150 {
			t.Errorf("%d of 7000 are due on %v", n, weekday)
		}
	}
}

func TestBackOff(t *testing.T) {
	for _, c := range []struct {
		status   registry.Status
		identify *registry.Identify
		failures int
		want     time.Duration
	}{
		{registry.StatusDown, &registry.Identify{}, 1, day},
		{registry.StatusNotOAI, &registry.Identify{}, 4, 8 * day},
		{registry.StatusDown, &registry.Identify{}, 500, 56 * day},
		{registry.StatusDown, nil, 1, 7 * day},
		{registry.StatusBlocked, &registry.Identify{}, 1, 28 * day},
		{registry.StatusBlocked, nil, 500, 56 * day},
	} {
		r := registry.Repository{
			ID: "a", Status: c.status, Identify: c.identify, Failures: c.failures, LastVisit: monday,
		}
		if got := nextVisit(&r, DefaultInterval, false).Sub(monday); (got - c.want).Abs() > c.want/10 {
			t.Errorf("%+v: due after %v", c, got)
		}
	}
}

func TestRetryAfterIsTakenUpOnlyOnce(t *testing.T) {
	r := registry.Repository{
		ID: "a", Status: registry.StatusPartial, LastVisit: monday, NotBefore: monday.Add(time.Hour),
	}
	first, second := nextVisit(&r, DefaultInterval, false), nextVisit(&r, DefaultInterval, true)
	if !first.Equal(r.NotBefore) || second.Sub(monday) < 3*day {
		t.Errorf("due at %v, and after a second Retry-After at %v", first, second)
	}
}

func TestDue(t *testing.T) {
	const dead = "http://dead.example/oai"
	w := newWorld(t)
	w.network.Handle(base, archive())
	w.network.Handle(dead, archive())
	w.run(Targets(operator, base, dead)...)
	w.network.Handle(dead, redirect(302, dead))
	w.visit(dead)
	for days, want := range map[int][]Target{
		0: {}, 2: {{URL: dead, Revisit: true}}, 11: {{URL: dead, Revisit: true}, {URL: base, Revisit: true}},
	} {
		due, err := w.Due(time.Now().AddDate(0, 0, days))
		w.must(err)
		w.equal(fmt.Sprint("due on day ", days), want, due)
	}
}
