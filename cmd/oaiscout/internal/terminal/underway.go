package terminal

import (
	"fmt"
	"slices"
	"sync"

	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// underWay holds the latest event of each visit that has not ended, oldest first. The bar's goroutine reads it.
type underWay struct {
	mu     sync.Mutex
	visits []harvest.Event
}

func (u *underWay) update(event harvest.Event) {
	u.mu.Lock()
	defer u.mu.Unlock()
	i := slices.IndexFunc(u.visits, func(visit harvest.Event) bool { return visit.URL == event.URL })
	switch {
	case event.Kind == harvest.Started:
		u.visits = append(u.visits, event)
	case i >= 0 && event.Kind == harvest.Working:
		u.visits[i] = event
	case i >= 0 && (event.Kind == harvest.Visited || event.Kind == harvest.Skipped):
		u.visits = slices.Delete(u.visits, i, i+1)
	}
}

// lines describes the visits that have run longest, since those are what a run ends up waiting for.
func (u *underWay) lines(most int) (lines []string) {
	u.mu.Lock()
	defer u.mu.Unlock()
	for _, visit := range u.visits[:min(most, len(u.visits))] {
		counts := "waiting for an answer"
		if visit.Requests > 0 {
			counts = fmt.Sprintf("%s, %s, %s", registry.Counted(visit.Sets, "set"),
				registry.Counted(visit.Samples, "sample"), registry.Counted(visit.Requests, "request"))
		}
		lines = append(lines, fmt.Sprintf("%s (%s)", registry.Shorten(registry.Host(visit.URL), 36), counts))
	}
	if more := len(u.visits) - most; more > 0 {
		lines = append(lines, fmt.Sprintf("and %d more", more))
	}
	return lines
}
