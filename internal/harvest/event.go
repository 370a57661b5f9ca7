package harvest

import (
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// EventKind says what happened.
type EventKind string

// The kinds of event. Every URL of a run that is not interrupted ends in one Visited or Skipped.
const (
	Queued  EventKind = "queued"  // the first event; it has only Total
	Started EventKind = "started" // a visit
	Working EventKind = "working" // a visit's counts so far, about once a second; for a display, not for the log
	Visited EventKind = "visited" // and committed, whatever its Status
	Skipped EventKind = "skipped" // for the Reason given; nothing was stored
	Found   EventKind = "found"   // by a link, and queued
	Paused  EventKind = "paused"  // for lack of disk space
	Resumed EventKind = "resumed"
)

// Event is one line of the activity log. It holds no credentials.
type Event struct {
	Time  time.Time `json:"time"`
	Kind  EventKind `json:"event"`
	Done  int       `json:"done"`  // URLs visited or skipped so far
	Total int       `json:"total"` // grows as links are followed

	URL    string          `json:"url,omitempty"`
	Origin registry.Origin `json:"origin,omitzero"` // of Found; of Visited and Skipped if a link named the URL
	Reason string          `json:"reason,omitempty"`

	// The rest is for Visited, and the counts for Working too.
	ID       registry.ID        `json:"id,omitempty"`
	Name     string             `json:"name,omitempty"`
	MovedTo  string             `json:"movedTo,omitempty"`
	Status   registry.Status    `json:"status,omitempty"`
	Warnings []registry.Warning `json:"warnings,omitempty"`
	Sets     int                `json:"sets,omitempty"` // read in this visit, as are the cells and samples
	Cells    int                `json:"cells,omitempty"`
	Samples  int                `json:"samples,omitempty"`
	Requests int                `json:"requests,omitempty"`
	Seconds  float64            `json:"seconds,omitempty"`
}

// Summary is what a run did, up to its end or interruption.
type Summary struct {
	Total    int                     `json:"total"`
	Statuses map[registry.Status]int `json:"statuses"` // of the visits
	Skipped  int                     `json:"skipped"`
	Found    int                     `json:"found"`
	Sets     int                     `json:"sets"`
	Samples  int                     `json:"samples"`
	Requests int                     `json:"requests"`
	Duration time.Duration           `json:"duration"`
	Problems []Problem               `json:"problems,omitempty"` // in the order of their URLs
}

// Problem is a URL that did not end as up.
type Problem struct {
	URL    string          `json:"url"`
	Status registry.Status `json:"status,omitempty"` // none if it was skipped
	Reason string          `json:"reason"`
}

// AllFailed reports whether there were URLs, and none gave an Identify.
func (s Summary) AllFailed() bool {
	return s.Total > 0 && s.Statuses[registry.StatusUp]+s.Statuses[registry.StatusPartial] == 0
}

// Done counts the URLs that were visited or skipped.
func (s Summary) Done() int {
	done := s.Skipped
	for _, visits := range s.Statuses {
		done += visits
	}
	return done
}

func (s *Summary) add(event Event) {
	switch event.Kind {
	case Found:
		s.Found++
		s.Total++
		return
	case Skipped:
		s.Skipped++
	case Visited:
		s.Statuses[event.Status]++
		s.Sets += event.Sets
		s.Samples += event.Samples
		s.Requests += event.Requests
	default:
		return
	}
	if event.Status != registry.StatusUp {
		s.Problems = append(s.Problems, Problem{URL: event.URL, Status: event.Status, Reason: event.Reason})
	}
}
