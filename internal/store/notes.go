package store

import (
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Notes returns what the owner has added to a repository and its sets. A note outlives its set, which may come back.
func (s *Store) Notes(id registry.ID) (registry.Notes, error) {
	return orZero(get(s.db, prefixNotes+string(id), fromJSON[registry.Notes]))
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
		w.putJSON(prefixNotes+string(repository.ID), notes)
		w.putJSON(prefixRepository+string(repository.ID), repository)
		w.markPending(repository.ID, []registry.PartKey{note.Part()})
		return nil
	})
}
