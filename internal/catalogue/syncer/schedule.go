package syncer

import (
	"time"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

// The usual times between the syncs of a source, and between its full ones.
const (
	DefaultInterval     = 24 * time.Hour
	DefaultFullInterval = 30 * 24 * time.Hour
)

// Due returns the sources whose last sync is an interval ago, or was interrupted, but for those that are being synced
// and those on a host that is on hold.
func (s *Syncer) Due(now time.Time, interval time.Duration) ([]catalogue.Source, error) {
	states, err := s.config.Catalogue.SourceStates()
	s.mu.Lock()
	defer s.mu.Unlock()
	var due []catalogue.Source
	for _, state := range states {
		held := s.config.Client.HeldUntil(registry.Host(state.BaseURL)).After(now)
		if s.claims[state.ID] == nil && !held && !nextSync(state, interval).After(now) {
			due = append(due, state.Source)
		}
	}
	return due, err
}

func nextSync(state *cataloguestore.SourceState, interval time.Duration) time.Time {
	if state.Pass != nil && state.Pass.Status == "" {
		return time.Time{}
	}
	// A first failure gets an early second try, while a stored token may still be good.
	broke := state.Pass != nil || !state.Status.Answered()
	if broke && (len(state.Syncs) < 2 || state.Syncs[1].Status == registry.StatusUp) {
		interval /= 24
	}
	return state.LastSync.Add(interval)
}
