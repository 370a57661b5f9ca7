package app

import (
	"context"
	"fmt"
	"slices"

	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/curation/contribution"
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

// Decided is a suggestion that has been approved or rejected.
type Decided struct {
	registry.Suggestion
	Serving bool // if not, an approved one is visited when a server next runs
}

func (a *App) suggestions(context.Context, none, func(none)) (waiting []registry.Suggestion, err error) {
	err = a.withContributions(func(service *contribution.Service, _ bool) error {
		waiting, err = service.Suggestions.Waiting()
		return err
	})
	return waiting, err
}

func (a *App) decide(_ context.Context, decision Decision, _ func(none)) (decided Decided, err error) {
	err = a.withContributions(func(service *contribution.Service, serving bool) error {
		waiting, err := service.Suggestions.Waiting()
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
			return service.Suggestions.Approve(decided.ID)
		}
		return service.Suggestions.Reject(decided.ID)
	})
	return decided, err
}
