package contribution

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// maxSuggestions bounds those that wait, for approval or for their visit.
const maxSuggestions = 1000

// Suggestions takes the endpoints that visitors name.
type Suggestions struct {
	config  *Config
	live    *live
	errands *errands
	mu      sync.Mutex // makes counting the queue and adding to it one step
}

// State says what has become of a suggestion.
type State string

// The states, spelled as in JSON.
const (
	Waiting    State = "waiting"    // for the operator's approval
	Queued     State = "queued"     // for its first visit
	Registered State = "registered" // it was in the registry already
)

// Receipt answers a suggestion that was not refused.
type Receipt struct {
	State   State       `json:"state"`
	BaseURL string      `json:"baseURL"`
	Name    string      `json:"name"`
	ID      registry.ID `json:"id,omitempty"` // if it is Registered
}

// Open reports whether suggestions need no approval.
func (s *Suggestions) Open() bool { return s.config.OpenSuggestions }

// Add takes a URL that answers Identify now, and fails with a Refusal for any other.
func (s *Suggestions) Add(ctx context.Context, typed string) (Receipt, error) {
	url, err := cleanURL(typed)
	if err != nil {
		return Receipt{}, err
	}
	if receipt, err := s.known(url); err != nil || receipt.State != "" {
		return receipt, err
	}
	var endpoint oaipmh.Endpoint
	err = s.live.ask(ctx, func(ctx context.Context, session *fetch.Session) (err error) {
		if endpoint, err = oaipmh.Probe(ctx, session, url); err != nil {
			return fmt.Errorf("The address did not answer Identify. %w", err) //nolint:staticcheck // a sentence for the visitor
		}
		return nil
	})
	if err != nil {
		return Receipt{}, err
	}
	// It may have moved to a URL that the registry knows.
	if receipt, err := s.known(endpoint.BaseURL); err != nil || receipt.State != "" {
		return receipt, err
	}
	name := fetch.Excerpt(profile.Identify(endpoint.Identify).Name, 200)
	return s.keep(registry.Suggestion{
		ID: registry.IDFor(endpoint.BaseURL), BaseURL: endpoint.BaseURL, Name: cmp.Or(name, endpoint.BaseURL), At: time.Now().UTC(),
	})
}

var errKeptOut = registry.Refuse("This repository was removed from the registry. Only the registry's operator can let it in again.")

// known answers for a URL that is listed or kept out, and returns the zero Receipt for any other.
func (s *Suggestions) known(url string) (Receipt, error) {
	if removed, err := s.config.Store.Removed(url); err != nil || removed {
		return Receipt{}, cmp.Or(err, errKeptOut)
	}
	repository, err := registry.OrZero(s.config.Store.Lookup(url))
	if err != nil || repository == nil || !repository.Listed() {
		return Receipt{}, err
	}
	return Receipt{State: Registered, BaseURL: repository.BaseURL, Name: repository.Name(), ID: repository.ID}, nil
}

func (s *Suggestions) keep(suggestion registry.Suggestion) (Receipt, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	states, err := s.states()
	if err != nil {
		return Receipt{}, err
	}
	receipt := Receipt{State: states[suggestion.ID], BaseURL: suggestion.BaseURL, Name: suggestion.Name}
	switch {
	case receipt.State == "" && len(states) >= maxSuggestions:
		return Receipt{}, registry.Overloaded("Too many suggestions are waiting.", time.Hour)
	case receipt.State != Queued && s.Open():
		receipt.State, err = Queued, s.queue(suggestion)
	case receipt.State == "":
		receipt.State, err = Waiting, s.config.Store.Suggestions().Put(string(suggestion.ID), suggestion)
	}
	return receipt, err
}

// states has every suggestion that is not through yet.
func (s *Suggestions) states() (map[registry.ID]State, error) {
	waiting, err := s.Waiting()
	if err != nil {
		return nil, err
	}
	states := map[registry.ID]State{}
	for _, suggestion := range waiting {
		states[suggestion.ID] = Waiting
	}
	for errand, err := range s.config.Store.VisitRequests().All() {
		if err != nil {
			return nil, err
		}
		if errand.Origin.Kind == registry.OriginSuggestion {
			states[registry.IDFor(errand.URL)] = Queued
		}
	}
	return states, nil
}

// Waiting lists the suggestions that wait for approval, oldest first. It drops those that have come in, or been removed, by another way.
func (s *Suggestions) Waiting() ([]registry.Suggestion, error) {
	waiting := []registry.Suggestion{}
	for suggestion, err := range s.config.Store.Suggestions().All() {
		if err != nil {
			return nil, err
		}
		receipt, err := s.known(suggestion.BaseURL)
		if errors.Is(err, errKeptOut) || receipt.State == Registered {
			err = s.config.Store.Suggestions().Delete(string(suggestion.ID))
		} else {
			waiting = append(waiting, suggestion)
		}
		if err != nil {
			return nil, err
		}
	}
	slices.SortStableFunc(waiting, func(a, b registry.Suggestion) int { return a.At.Compare(b.At) })
	return waiting, nil
}

// Approve has a suggestion visited. It stays a stranger's URL, with no right to private addresses.
func (s *Suggestions) Approve(id registry.ID) error {
	suggestion, err := s.config.Store.Suggestions().Get(string(id))
	if err != nil {
		return err
	}
	return s.queue(suggestion)
}

func (s *Suggestions) queue(suggestion registry.Suggestion) error {
	if err := s.errands.add(harvest.Target{URL: suggestion.BaseURL, Origin: registry.Origin{Kind: registry.OriginSuggestion}}); err != nil {
		return err
	}
	return s.config.Store.Suggestions().Delete(string(suggestion.ID))
}

// Reject drops a suggestion. It may be made again.
func (s *Suggestions) Reject(id registry.ID) error {
	if _, err := s.config.Store.Suggestions().Get(string(id)); err != nil {
		return err
	}
	return s.config.Store.Suggestions().Delete(string(id))
}
