package registry

import "time"

// Thesaurus is one that the operator has added.
type Thesaurus struct {
	Name     string    `json:"name"`
	Added    time.Time `json:"added"`
	Concepts []Concept `json:"concepts"`
}

// Concept is a subject with its labels in many languages. Broader and Related hold IDs of the same thesaurus.
type Concept struct {
	ID     string  `json:"id"`
	Dewey  string  `json:"dewey,omitempty"`
	Labels []Label `json:"labels"` // the first in each language is the preferred one
	// Keywords point to the subject without naming it. A search for the concept finds them, but not the reverse.
	Keywords []Label  `json:"keywords,omitempty"`
	Broader  []string `json:"broader,omitempty"`
	Related  []string `json:"related,omitempty"`
}

// Label is a name of a concept.
type Label struct {
	Text     string `json:"text"`
	Language string `json:"language,omitempty"` // an ISO 639 code, or "" if the thesaurus gave none
}
