package store

import "github.com/oaiscout/oaiscout/internal/registry"

const prefixSavedMatches = "saved-matches/" // a collection's Query → registry.SavedMatches

// SavedMatches holds what the collections' saved queries last selected, by query.
func (s *Store) SavedMatches() Table[registry.SavedMatches] {
	return Table[registry.SavedMatches]{s, prefixSavedMatches}
}

// SaveMatches stores the result of a saved query. It raises Sequence, since the members of a collection have changed.
func (s *Store) SaveMatches(matches registry.SavedMatches) error {
	return s.write(func(w *writer) error {
		w.nextSequence()
		w.batch.PutJSON(prefixSavedMatches+matches.Query, matches)
		return nil
	})
}
