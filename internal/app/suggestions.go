package app

import (
	"context"
	"fmt"
	"slices"

	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/curation/contribution"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// The commands on visitors' suggestions.
const (
	// Suggestions gives those that wait for approval, oldest first.
	Suggestions control.Command[none, none, []registry.Suggestion] = "suggestions"
	// Decide approves or rejects one.
	Decide control.Command[Decision, none, Decided] = "decide"
)

// Decision is the operator's answer to a suggestion.
type Decision struct {
	Suggestion string // an ID or a URL
	Approve    bool
}

// Decided is a suggestion that waits no more.
type Decided struct {
	registry.Suggestion
	Serving bool // if not, an approved one is visited when a server next runs
}

func (a *App) suggestions(context.Context, none, func(none)) (waiting []registry.Suggestion, err error) {
	err = a.atDesk(func(d *contribution.Desk, _ bool) error {
		waiting, err = d.Suggestions.Waiting()
		return err
	})
	return waiting, err
}

func (a *App) decide(_ context.Context, decision Decision, _ func(none)) (decided Decided, err error) {
	err = a.atDesk(func(d *contribution.Desk, serving bool) error {
		waiting, err := d.Suggestions.Waiting()
		if err != nil {
			return err
		}
		at := slices.IndexFunc(waiting, func(s registry.Suggestion) bool {
			return string(s.ID) == decision.Suggestion || s.ID == registry.IDFor(decision.Suggestion)
		})
		if at < 0 {
			return fmt.Errorf("no suggestion with the id or URL %s is waiting", decision.Suggestion)
		}
		decided = Decided{Suggestion: waiting[at], Serving: serving}
		if decision.Approve {
			return d.Suggestions.Approve(decided.ID)
		}
		return d.Suggestions.Reject(decided.ID)
	})
	return decided, err
}

// atDesk gives work the server's desk, or else one that only stores what it is asked to do.
// No server starts meanwhile, so none can miss an errand.
func (a *App) atDesk(work func(d *contribution.Desk, serving bool) error) error {
	a.deskMu.Lock()
	defer a.deskMu.Unlock()
	if a.desk != nil {
		return work(a.desk, true)
	}
	idle, err := a.newDesk(ServeConfig{Harvest: harvest.DefaultOptions()})
	if err != nil {
		return err
	}
	return work(idle, false)
}
