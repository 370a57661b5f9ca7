// Package outlet passes the catalogue on. An outlet is one YAML file: a filter, virtual sets and modifiers.
// The endpoint with all records is an outlet without a file.
//
// For each format an outlet keeps a ledger of what it has shown, which follows the catalogue's logs of changes.
// A new file or a new release only sets its cursors back to the start of those logs.
package outlet

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/metadata/crosswalk"
	"github.com/oaiscout/oaiscout/internal/metadata/dublincore"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
	"github.com/oaiscout/oaiscout/internal/store/ledger"
)

// Config is what a Service needs.
type Config struct {
	Store *cataloguestore.Store
	// Match says, for each record and each query on works, whether a search would find that record by it.
	Match func(ctx context.Context, queries []query.Query, records []*catalogue.Record) ([][]bool, error)
	// Version names all else that the output depends on: the release, and the thesauri.
	// When it changes, every record is judged again.
	Version func() (string, error)
	Now     func() time.Time // time.Now if nil
}

// Service runs the outlets of one catalogue. It is safe for concurrent use, and a store must have only one.
type Service struct {
	config  Config
	store   *cataloguestore.Store
	clock   ledger.Clock
	writing chan struct{} // a lock that can be waited for with a context; held for one update or change of state

	mu          sync.Mutex
	definitions map[string]*definition // by the outlet's name; saves parsing a file for each request
}

// New returns a service, which reads and writes nothing until it is used.
func New(config Config) *Service {
	s := &Service{
		config: config, store: config.Store, writing: make(chan struct{}, 1), definitions: map[string]*definition{},
	}
	s.clock.Source = config.Now
	if config.Now == nil {
		s.clock.Source = time.Now
	}
	return s
}

func (s *Service) definitionOf(state *cataloguestore.OutletState) (*definition, error) {
	if state.Name == catalogue.AllRecords {
		return nil, nil
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if known := s.definitions[state.Name]; known != nil && known.file == state.File {
		return known, nil
	}
	parsed, err := parse(state.File)
	if err != nil {
		return nil, fmt.Errorf("the stored file of the outlet %s: %w", state.Name, err)
	}
	s.definitions[state.Name] = parsed
	return parsed, nil
}

// Open returns an outlet by its name, or by catalogue.AllRecords. An unknown name gives a *registry.Refusal.
func (s *Service) Open(name string) (*Outlet, error) {
	if name == catalogue.AllRecords && !s.store.Exists() {
		return nil, registry.RefuseAs(http.StatusNotFound, "There is no catalogue yet, and so no records to harvest.")
	}
	state, err := s.stateOrNew(name)
	if err != nil {
		return nil, err
	}
	if name != catalogue.AllRecords && (state.File == "" || state.Removed) {
		return nil, registry.RefuseAs(http.StatusNotFound, "There is no outlet %q.", name)
	}
	parsed, err := s.definitionOf(state)
	if err != nil {
		return nil, err
	}
	return s.outlet(state, parsed)
}

// OpenCurrent is Open, once the outlet shows every change made before the call.
func (s *Service) OpenCurrent(ctx context.Context, name string) (*Outlet, error) {
	if err := s.catchUp(ctx, name); err != nil {
		return nil, err
	}
	return s.Open(name)
}

// stateOrNew returns the stored state, or else one that has shown nothing.
func (s *Service) stateOrNew(name string) (*cataloguestore.OutletState, error) {
	state, err := s.store.Outlet(name)
	if errors.Is(err, registry.ErrNotFound) {
		return &cataloguestore.OutletState{Name: name, Created: s.clock.Now(), Building: true}, nil
	}
	return state, err
}

func (s *Service) outlet(state *cataloguestore.OutletState, parsed *definition) (*Outlet, error) {
	formats := crosswalk.Formats()
	if parsed == nil {
		formats = []registry.Format{dublincore.Format}
	}
	for _, format := range formats {
		i := slices.IndexFunc(state.Formats,
			func(f cataloguestore.OutletFormat) bool { return f.Prefix == format.Prefix })
		if i < 0 {
			state.Formats = append(state.Formats, cataloguestore.OutletFormat{Format: format})
		} else {
			state.Formats[i].Format = format // a later release may know a newer schema
		}
	}
	s.clock.NotBefore(state.Stamped)
	name, err := s.store.CatalogueName()
	return &Outlet{
		service: s, state: state, definition: parsed, idPrefix: "urn:oaiscout:" + name + ":",
		ownFormats: map[catalogue.SourceID]string{},
	}, err
}

// names lists the outlets that are in use, without catalogue.AllRecords.
func (s *Service) names() ([]string, error) {
	states, err := s.store.Outlets()
	var names []string
	for _, state := range states {
		if state.Name != catalogue.AllRecords && !state.Removed {
			names = append(names, state.Name)
		}
	}
	return names, err
}

// List describes the outlets by name, without the endpoint that has all records.
func (s *Service) List() ([]catalogue.Outlet, error) {
	names, err := s.names()
	if err != nil {
		return nil, err
	}
	outlets := make([]catalogue.Outlet, len(names))
	for i, name := range names {
		if outlets[i], err = s.Describe(name, 0); err != nil {
			return nil, err
		}
	}
	return outlets, nil
}

// Describe returns what one outlet is and offers, with a few examples for each rule that records break.
func (s *Service) Describe(name string, examples int) (catalogue.Outlet, error) {
	opened, err := s.Open(name)
	if err != nil {
		return catalogue.Outlet{}, err
	}
	return opened.Describe(examples)
}

// exclusively runs change while holding the lock for writes to outlets.
func (s *Service) exclusively(ctx context.Context, change func() error) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	select {
	case s.writing <- struct{}{}:
		defer func() { <-s.writing }()
		return change()
	case <-ctx.Done():
		return ctx.Err()
	}
}

// Apply makes or changes the outlet that a file describes, and returns its name once its ledgers agree with the
// file. After a *FileError nothing has changed. If it is interrupted later, the next CatchUp finishes the work.
func (s *Service) Apply(ctx context.Context, file string) (string, error) {
	parsed, err := parse(file)
	if err != nil {
		return "", err
	}
	if err := s.store.Create(); err != nil {
		return "", err
	}
	err = s.exclusively(ctx, func() error {
		state, err := s.stateOrNew(parsed.name)
		if err != nil || state.File == file && !state.Removed {
			return err
		}
		state.File, state.Removed, state.Building = file, false, true
		state.RecordCursor, state.WorkCursor = 0, 0
		return s.store.SaveOutlet(state, nil, nil)
	})
	if err != nil {
		return "", err
	}
	return parsed.name, s.catchUp(ctx, parsed.name)
}

// Remove stops serving an outlet. Its ledgers stay, so that its harvesters miss nothing if it comes back.
func (s *Service) Remove(ctx context.Context, name string) error {
	return s.exclusively(ctx, func() error {
		state, err := s.stateOrNew(name)
		if err != nil {
			return err
		}
		if state.File == "" || state.Removed {
			return registry.RefuseAs(http.StatusNotFound, "There is no outlet %q.", name)
		}
		state.Removed = true
		return s.store.SaveOutlet(state, nil, nil)
	})
}
