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
	config *Config
	prober *prober
	visits *VisitQueue
	mu     sync.Mutex // makes counting the queue and adding to it one step
}

// Open reports whether suggestions need no approval.
func (s *Suggestions) Open() bool { return s.config.OpenSuggestions }

// Add takes a URL that answers Identify now, and fails with a Refusal for any other.
func (s *Suggestions) Add(ctx context.Context, typed string) (registry.Receipt, error) {
	url, err := CleanURL(typed)
	if err != nil {
		return registry.Receipt{}, err
	}
	if receipt, err := s.known(url); err != nil || receipt.State != "" {
		return receipt, err
	}
	var endpoint oaipmh.Endpoint
	err = s.prober.ask(ctx, func(ctx context.Context, session *fetch.Session) (err error) {
		if endpoint, err = oaipmh.Probe(ctx, session, url); err != nil {
			return fmt.Errorf("The address did not answer Identify. %w", err) //nolint:staticcheck // a sentence for the visitor
		}
		return nil
	})
	if err != nil {
		return registry.Receipt{}, err
	}
	// It may have moved to a URL that the registry knows.
	if receipt, err := s.known(endpoint.BaseURL); err != nil || receipt.State != "" {
		return receipt, err
	}
	name := fetch.Excerpt(profile.Identify(endpoint.Identify).Name, 200)
	return s.keep(registry.Suggestion{
		ID: registry.IDFor(endpoint.BaseURL), BaseURL: endpoint.BaseURL, Name: cmp.Or(name, endpoint.BaseURL),
		At: time.Now().UTC(),
	})
}

var errRemoved = registry.Refuse("This repository was removed from the registry. Only the registry's operator can let it in again.")

// known answers for a URL that is listed or was removed, and returns the zero Receipt for any other.
func (s *Suggestions) known(url string) (registry.Receipt, error) {
	if removed, err := s.config.Store.Removed(url); err != nil || removed {
		return registry.Receipt{}, cmp.Or(err, errRemoved)
	}
	repository, err := registry.OrZero(s.config.Store.Lookup(url))
	if err != nil || repository == nil || !repository.Listed() {
		return registry.Receipt{}, err
	}
	return registry.Receipt{State: registry.SuggestionRegistered, BaseURL: repository.BaseURL, Name: repository.Name(),
		ID: repository.ID}, nil
}

func (s *Suggestions) keep(suggestion registry.Suggestion) (registry.Receipt, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	states, err := s.states()
	if err != nil {
		return registry.Receipt{}, err
	}
	receipt := registry.Receipt{State: states[suggestion.ID], BaseURL: suggestion.BaseURL, Name: suggestion.Name}
	switch {
	case receipt.State == "" && len(states) >= maxSuggestions:
		return registry.Receipt{}, registry.Overloaded("Too many suggestions are waiting.", time.Hour)
	case receipt.State != registry.SuggestionQueued && s.Open():
		receipt.State, err = registry.SuggestionQueued, s.queue(suggestion)
	case receipt.State == "":
		receipt.State, err = registry.SuggestionWaiting,
			s.config.Store.Suggestions().Put(string(suggestion.ID), suggestion)
	}
	return receipt, err
}

// states returns the state of every suggestion that has not been visited yet.
func (s *Suggestions) states() (map[registry.ID]registry.SuggestionState, error) {
	waiting, err := s.Waiting()
	if err != nil {
		return nil, err
	}
	states := map[registry.ID]registry.SuggestionState{}
	for _, suggestion := range waiting {
		states[suggestion.ID] = registry.SuggestionWaiting
	}
	for request, err := range s.config.Store.VisitRequests().All() {
		if err != nil {
			return nil, err
		}
		if request.Origin.Kind == registry.OriginSuggestion {
			states[registry.IDFor(request.URL)] = registry.SuggestionQueued
		}
	}
	return states, nil
}

// Waiting lists the suggestions that wait for approval, oldest first.
// It deletes those whose repository has meanwhile been listed or removed.
func (s *Suggestions) Waiting() ([]registry.Suggestion, error) {
	waiting := []registry.Suggestion{}
	for suggestion, err := range s.config.Store.Suggestions().All() {
		if err != nil {
			return nil, err
		}
		receipt, err := s.known(suggestion.BaseURL)
		if errors.Is(err, errRemoved) || receipt.State == registry.SuggestionRegistered {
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
	target := harvest.Target{URL: suggestion.BaseURL, Origin: registry.Origin{Kind: registry.OriginSuggestion}}
	if err := s.visits.Add(target); err != nil {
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
