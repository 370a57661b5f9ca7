package store

import (
	"slices"

	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	prefixHold       = "hold/"        // host name → registry.Hold
	prefixOldVersion = "old-version/" // ID → the same ID
)

// Holds has the long Retry-Afters by host name, so that they outlast a restart.
func (s *Store) Holds() Table[registry.Hold] { return Table[registry.Hold]{s, prefixHold} }

// OldVersions has the IDs, by ID, of the few repositories that have spoken version 1 of the protocol.
func (s *Store) OldVersions() Table[registry.ID] { return Table[registry.ID]{s, prefixOldVersion} }

// AddLink gives a repository a link outside a visit, unless it has that link.
func (s *Store) AddLink(id registry.ID, link registry.Link) error {
	return s.write(func(w *writer) error {
		repository, err := s.Repository(id)
		if err != nil || slices.Contains(repository.Links, link) {
			return err
		}
		repository.Links = append(repository.Links, link)
		w.batch.PutJSON(prefixRepository+string(repository.ID), repository)
		w.markPending(repository.ID, nil)
		return nil
	})
}
