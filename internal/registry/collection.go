package registry

import "time"

// Collection is a named group of repositories: its Members, those that its Query
// selects, and those of the collections inside it.
type Collection struct {
	Slug        string `json:"slug"` // its id in URLs, its facet value, and the last part of its setSpec
	Name        string `json:"name"`
	Description string `json:"description,omitempty"`
	Parent      string `json:"parent,omitempty"` // a slug
	Members     []ID   `json:"members,omitempty"`
	Query       string `json:"query,omitempty"` // the parameters of a search, URL-encoded
	Builtin     bool   `json:"-"`               // one platform's collection: derived, never stored
	// Stale is set by the search while Query fails, and never stored with the collection.
	Stale *Staleness `json:"stale,omitempty"`
}

// Staleness says why a collection keeps the members that its saved query last selected.
type Staleness struct {
	Since  time.Time `json:"since"`
	Reason string    `json:"reason"`
}

// SavedMatches is what a saved query selected when it last worked.
type SavedMatches struct {
	Query        string    `json:"query"`
	Members      []ID      `json:"members,omitempty"` // sorted
	Failure      string    `json:"failure,omitempty"` // of the latest run
	FailingSince time.Time `json:"failingSince,omitzero"`
}

// PlatformPrefix starts the slug of every platform's collection, and of no other.
const PlatformPrefix = "platform-"

// PlatformSlug returns the slug of the collection of all repositories that run this software.
func PlatformSlug(software string) string { return PlatformPrefix + software }
