package store

import (
	"errors"
	"iter"
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

func (s *Store) removals() Table[registry.Removal] {
	return Table[registry.Removal]{s, prefixRemoval}
}

// Remove deletes a repository with all that is stored of it, and keeps it out under all its URLs.
func (s *Store) Remove(id registry.ID, reason string) error {
	return s.write(func(w *writer) error {
		repository, err := s.Repository(id)
		if err != nil {
			return err
		}
		for _, url := range repository.URLs() {
			w.batch.Delete(prefixAlias + string(registry.IDFor(url)))
			w.batch.PutJSON(prefixRemoval+string(registry.IDFor(url)), registry.Removal{ID: repository.ID, BaseURL: url,
				Origin: repository.Origin, Reason: reason, At: time.Now().UTC()})
		}
		return w.erase(repository)
	})
}

// Removed reports whether the repository at this URL was removed and must stay out.
func (s *Store) Removed(url string) (bool, error) {
	removal, err := registry.OrZero(s.removals().Get(string(registry.IDFor(url))))
	return removal.ID != "", err
}

// Removals yields one entry for each URL that is kept out.
func (s *Store) Removals() iter.Seq2[registry.Removal, error] { return s.removals().All() }

// Readmit lets a removed repository be harvested again, under all its URLs. For any other URL it does nothing.
func (s *Store) Readmit(url string) error {
	lifted, err := registry.OrZero(s.removals().Get(string(registry.IDFor(url))))
	if err != nil || lifted.ID == "" {
		return err
	}
	return s.write(func(w *writer) error {
		for removal, err := range s.Removals() {
			if err != nil {
				return err
			}
			if removal.ID == lifted.ID {
				w.batch.Delete(prefixRemoval + string(registry.IDFor(removal.BaseURL)))
			}
		}
		return nil
	})
}

// Merge drops a duplicate. Its ID and URLs lead to the kept repository from then
// on, which also takes over its owner's notes where it has none of its own.
func (s *Store) Merge(duplicateID, keptID registry.ID) error {
	return s.write(func(w *writer) error {
		duplicate, err := s.Repository(duplicateID)
		if err != nil {
			return err
		}
		kept, err := s.Repository(keptID)
		if err != nil {
			return err
		}
		if duplicate.ID == kept.ID {
			return errors.New("a repository cannot be merged into itself")
		}
		notes, err := s.Notes(duplicate.ID)
		if err != nil {
			return err
		}
		parts, err := w.inheritNotes(notes, kept.ID)
		if err != nil {
			return err
		}
		kept.FormerURLs = slices.Concat(kept.FormerURLs, duplicate.URLs())
		w.aliasURLs(kept)
		w.alias(duplicate.ID, kept.ID)
		w.batch.PutJSON(prefixRepository+string(kept.ID), kept)
		w.markPending(kept.ID, parts)
		return w.erase(duplicate)
	})
}

// erase deletes a repository's own keys, and has its parts taken out of the index.
func (w *writer) erase(repository *registry.Repository) error {
	id := repository.ID
	parts := []registry.PartKey{{Repository: id, Kind: registry.PartIdentify}}
	for set, err := range w.Sets(id) {
		if err != nil {
			return err
		}
		parts = append(parts, registry.PartKey{Repository: id, Kind: registry.PartSet, Name: set.Spec})
	}
	for sample, err := range w.Samples(id) {
		if err != nil {
			return err
		}
		parts = append(parts, registry.PartKey{Repository: id, Kind: registry.PartRecord, Name: string(sample.ID())})
	}
	if err := w.pruneNews(id, 0); err != nil {
		return err
	}
	for _, prefix := range []string{prefixSet, prefixCell, prefixSample} {
		w.batch.DeleteUnder(prefix + string(id))
	}
	for _, prefix := range []string{prefixRepository, prefixNotes, prefixAside, prefixHistory, prefixReport} {
		w.batch.Delete(prefix + string(id))
	}
	w.markPending(id, parts)
	return nil
}
