package store

import "github.com/oaiscout/oaiscout/internal/registry"

// Suggestions holds those that wait for approval, by ID.
func (s *Store) Suggestions() Table[registry.Suggestion] {
	return Table[registry.Suggestion]{s, prefixSuggestion}
}

// VisitRequests holds the visits asked for through the portal, by Key.
func (s *Store) VisitRequests() Table[registry.VisitRequest] {
	return Table[registry.VisitRequest]{s, prefixVisitRequest}
}

// Claims holds the latest claim on each repository, by its ID. A claim outlasts the repository's removal.
func (s *Store) Claims() Table[registry.Claim] { return Table[registry.Claim]{s, prefixClaim} }

// Curators holds the curators by their collection's slug.
func (s *Store) Curators() Table[registry.Curator] { return Table[registry.Curator]{s, prefixCurator} }

// LiveChecks holds the latest checks that visitors asked for, by ID.
func (s *Store) LiveChecks() Table[registry.LiveCheck] {
	return Table[registry.LiveCheck]{s, prefixLiveCheck}
}
