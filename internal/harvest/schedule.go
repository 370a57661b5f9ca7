package harvest

import (
	"hash/fnv"
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// DefaultInterval is the time between visits to a healthy repository.
const DefaultInterval = 7 * 24 * time.Hour

// Due returns the repositories whose next visit has come, longest overdue first, but for those on a host that is on
// hold.
func (h *Harvester) Due(now time.Time) ([]Target, error) {
	type entry struct {
		url string
		at  time.Time
	}
	var due []entry
	for repository, err := range h.config.Store.Repositories() {
		if err != nil {
			return nil, err
		}
		if !repository.NextVisit.After(now) &&
			!h.config.Client.HeldUntil(registry.Host(repository.BaseURL)).After(now) {
			due = append(due, entry{repository.BaseURL, repository.NextVisit})
		}
	}
	slices.SortStableFunc(due, func(a, b entry) int { return a.at.Compare(b.at) })
	targets := make([]Target, len(due))
	for i, entry := range due {
		targets[i] = Target{URL: entry.url, Revisit: true}
	}
	return targets, nil
}

// nextVisit schedules a repository that has just been visited. heldBefore says that a Retry-After ended its previous
// visit too.
func nextVisit(r *registry.Repository, interval time.Duration, heldBefore bool) time.Time {
	if !r.NotBefore.IsZero() && !heldBefore {
		return r.NotBefore
	}
	next := regularSlot(r, interval)
	if !r.Status.Answered() {
		// A tenth either way keeps the repositories of one outage from coming back together.
		next = r.LastVisit.Add(time.Duration(float64(backOff(r, interval)) * (0.9 + phase(r.ID)/5)))
	}
	return slices.MaxFunc([]time.Time{next, r.NotBefore}, time.Time.Compare)
}

// regularSlot gives each repository a fixed moment in the interval, so that a list harvested
// in an hour is revisited over the week. It is the first such moment half an interval or more from now.
func regularSlot(r *registry.Repository, interval time.Duration) time.Time {
	offset := time.Duration(phase(r.ID) * float64(interval))
	return r.LastVisit.Add(interval/2 - offset).Truncate(interval).Add(interval + offset)
}

// backOff returns a short wait for a repository that has only just failed, and ever longer ones for a dead one.
func backOff(r *registry.Repository, interval time.Duration) time.Duration {
	first := interval / 7
	switch {
	case r.Status == registry.StatusBlocked:
		first = 4 * interval
	case !r.Listed():
		first = interval
	}
	return min(first<<min(max(r.Failures-1, 0), 6), 8*interval)
}

// phase is a number in [0, 1) that is fixed for each repository.
func phase(id registry.ID) float64 {
	hash := fnv.New32a()
	_, _ = hash.Write([]byte(id)) // a hash takes anything
	return float64(hash.Sum32()) / (1 << 32)
}
