package store

import (
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Notes returns what the owner has added to a repository and its sets. A note outlives its set, which may come back.
func (s *Store) Notes(id registry.ID) (registry.Notes, error) {
	if _, ok := s.noted.Load(id); !ok {
		return nil, nil // every hit asks, and few repositories have any
	}
	return orZero(get(s.db, prefixNotes+string(id), fromJSON[registry.Notes]))
}

func (s *Store) findNoted() error {
	for entry, err := range s.entries(under(prefixNotes)) {
		if err != nil {
			return err
		}
		s.noted.Store(registry.ID(entry.key[len(prefixNotes):]), true)
	}
	return nil
}

func (w *writer) putNotes(id registry.ID, notes registry.Notes) {
	w.noted.Store(id, true)
	w.putJSON(prefixNotes+string(id), notes)
}

// SaveNote replaces the owner's note on a repository or on one set. An empty note deletes it.
func (s *Store) SaveNote(note registry.Note) error {
	return s.write(func(w *writer) error {
		repository, err := s.Repository(note.Repository)
		if err != nil {
			return err
		}
		note.Repository = repository.ID
		notes, err := s.Notes(repository.ID)
		if err != nil {
			return err
		}
		notes = slices.DeleteFunc(notes, func(n registry.Note) bool { return n.Set == note.Set })
		if len(note.Fields()) > 0 {
			notes = append(notes, note)
		}
		repository.Modified = time.Now().UTC()
		w.putNotes(repository.ID, notes)
		w.putJSON(prefixRepository+string(repository.ID), repository)
		w.markPending(repository.ID, []registry.PartKey{note.Part()})
		return nil
	})
}
