package store

import (
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// Notes returns what the owner has added to a repository and its sets. A note outlives its set, which may come back.
func (s *Store) Notes(id registry.ID) (registry.Notes, error) {
	if _, ok := s.noted.Load(id); !ok {
		return nil, nil // a rebuild asks for each repository, SRU for each record, and few have any
	}
	return registry.OrZero(kv.Get(s.db, prefixNotes+string(id), kv.FromJSON[registry.Notes]))
}

func (s *Store) findNoted() error {
	for entry, err := range kv.Entries(s.db, kv.Under(prefixNotes)) {
		if err != nil {
			return err
		}
		s.noted.Store(registry.ID(entry.Key[len(prefixNotes):]), true)
	}
	return nil
}

func (w *writer) putNotes(id registry.ID, notes registry.Notes) {
	w.noted.Store(id, true)
	w.batch.PutJSON(prefixNotes+string(id), notes)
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
		w.batch.PutJSON(prefixRepository+string(repository.ID), repository)
		w.markPending(repository.ID, []registry.PartKey{note.Part()})
		return nil
	})
}

// setNotesAside hides the owner's notes after a move to another host. Otherwise an owner could attach notes to
// somebody else's endpoint by redirecting to it.
func (c *commit) setNotesAside() error {
	id := c.after.ID
	notes, err := c.Notes(id)
	if err != nil || len(notes) == 0 {
		return err
	}
	c.batch.PutJSON(prefixAside+string(id), notes)
	c.putNotes(id, nil)
	for _, note := range notes {
		c.parts[note.Part()] = true
	}
	return nil
}

// ReinstateNotes brings back the notes that a move set aside. It is for when an owner has proved the new address.
func (s *Store) ReinstateNotes(id registry.ID) error {
	return s.write(func(w *writer) error {
		aside, err := registry.OrZero(kv.Get(s.db, prefixAside+string(id), kv.FromJSON[registry.Notes]))
		if err != nil || len(aside) == 0 {
			return err
		}
		parts, err := w.inheritNotes(aside, id)
		w.batch.Delete(prefixAside + string(id))
		w.markPending(id, parts)
		return err
	})
}

// inheritNotes adds notes to a repository wherever it has none of its own.
func (w *writer) inheritNotes(inherited registry.Notes, to registry.ID) (changed []registry.PartKey, err error) {
	notes, err := w.Notes(to)
	if err != nil {
		return nil, err
	}
	for _, note := range inherited {
		if notes.On(note.Set).Repository == "" {
			note.Repository = to
			notes = append(notes, note)
			changed = append(changed, note.Part())
		}
	}
	w.putNotes(to, notes)
	return changed, nil
}
