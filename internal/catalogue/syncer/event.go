package syncer

import (
	"time"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// EventKind says what happened.
type EventKind string

// The kinds of event. Every source of a run that is not interrupted ends in one Synced.
const (
	Started EventKind = "sync-started"
	Page    EventKind = "page" // was stored
	Synced  EventKind = "synced"
	Paused  EventKind = "paused" // for lack of disk space
	Resumed EventKind = "resumed"
)

// Event is one line of the activity log. It holds no credentials.
type Event struct {
	Time     time.Time `json:"time"`
	Kind     EventKind `json:"event"`
	Done     int       `json:"done"` // sources
	Total    int       `json:"total"`
	Listed   int64     `json:"listed"`   // records, of all sources so far
	Expected int64     `json:"expected"` // the sum of completeListSize so far

	Source catalogue.SourceID `json:"source,omitempty"`
	URL    string             `json:"url,omitempty"`
	Set    string             `json:"set,omitempty"`
	Format string             `json:"format,omitempty"`

	// The rest is for Synced, and Reason also for Paused.
	Status registry.Status  `json:"status,omitempty"`
	Reason string           `json:"reason,omitempty"`
	Counts catalogue.Counts `json:"counts,omitzero"`
}

// Summary is what a run did.
type Summary struct {
	Sources int              `json:"sources"`
	Failed  int              `json:"failed"` // those that gave nothing
	Counts  catalogue.Counts `json:"counts"`
}

// AllFailed reports whether there were sources, and none gave anything.
func (s Summary) AllFailed() bool { return s.Sources > 0 && s.Failed == s.Sources }
