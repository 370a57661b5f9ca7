package store

import "github.com/oaiscout/oaiscout/internal/registry"

// Thesauri holds the operator's own thesauri, by name.
func (s *Store) Thesauri() Table[registry.Thesaurus] {
	return Table[registry.Thesaurus]{s, prefixThesaurus}
}
