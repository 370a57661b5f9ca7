package contribution

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/harvest/discover"
	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// maxSuggestions bounds those that wait, for approval or for their visit.
const maxSuggestions = 1000

// maxJoinedNotes bounds the notes of all who suggest one repository, in characters.
const maxJoinedNotes = 5 * registry.MaxSuggestionNote

const homePageDeadline = liveDeadline - 5*time.Second

// Suggestions takes the endpoints that visitors name.
type Suggestions struct {
	config *Config
	prober *prober
	visits *VisitQueue
	mu     sync.Mutex // makes counting the queue and adding to it atomic
}

// Open reports whether suggestions need no approval.
func (s *Suggestions) Open() bool { return s.config.OpenSuggestions }

// Add takes a base URL, or a home page that leads to one, with a note for the operator.
// It fails with a Refusal unless the endpoint answers Identify now.
func (s *Suggestions) Add(ctx context.Context, typed, note string) (registry.Receipt, error) {
	note = plainText(note)
	if n := utf8.RuneCountInString(note); n > registry.MaxSuggestionNote {
		return registry.Receipt{}, registry.Refuse(
			"The note has %d characters, and may have at most %d.", n, registry.MaxSuggestionNote)
	}
	url, err := CleanURL(typed)
	if err != nil {
		return registry.Receipt{}, err
	}
	if receipt, err := s.known(url); err != nil || receipt.State != "" {
		return receipt, err
	}
	var endpoint oaipmh.Endpoint
	err = s.prober.ask(ctx, func(ctx context.Context, session *fetch.Session) (err error) {
		endpoint, err = s.findEndpoint(ctx, session, url)
		return err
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
		Note: note, At: time.Now().UTC(),
	})
}

// findEndpoint asks a URL for Identify. Failing that, it takes the URL for a home page.
// Of several endpoints it prefers one that the registry does not have.
func (s *Suggestions) findEndpoint(ctx context.Context, session *fetch.Session, url string) (oaipmh.Endpoint, error) {
	endpoint, probeErr := oaipmh.Probe(ctx, session, url)
	if probeErr == nil || ctx.Err() != nil {
		return endpoint, probeErr
	}
	// The search stops early, so that there is time to ask what it found.
	searching, cancel := context.WithTimeout(ctx, homePageDeadline)
	defer cancel()
	var found string
	request := discover.Request{Listed: []string{url}}
	searchErr := discover.Find(searching, s.config.Client, s.prober.options(), request, func(result discover.Result) {
		receipt, err := s.known(result.BaseURL)
		if result.Err == nil && (found == "" || err == nil && receipt.State == "") {
			found = result.BaseURL
		}
	})
	switch {
	case found != "":
		return oaipmh.Probe(ctx, session, found)
	case searchErr != nil:
		return endpoint, registry.Refuse(
			"The address did not answer Identify. %v The search of its site for an endpoint ran out of time.", probeErr)
	}
	return endpoint, registry.Refuse(
		"The address did not answer Identify. %v Its links and the usual paths lead to no endpoint either.", probeErr)
}

var errRemoved = registry.Refuse("This repository was removed from the registry. " +
	"Only the registry's operator can let it in again.")

// known returns the receipt for a URL that is listed or was removed, and the zero Receipt for any other.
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
		if suggestion.Note != "" { // nobody approves it, so only the log can show the note
			s.config.Log.Info("a suggestion came with a note", "url", suggestion.BaseURL, "note", suggestion.Note)
		}
	case receipt.State == registry.SuggestionWaiting && suggestion.Note != "":
		err = s.config.Store.Suggestions().Update(string(suggestion.ID), func(earlier *registry.Suggestion) error {
			if !strings.Contains(earlier.Note, suggestion.Note) {
				earlier.Note = registry.Shorten(strings.TrimSpace(earlier.Note+"\n"+suggestion.Note), maxJoinedNotes)
			}
			return nil
		})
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
