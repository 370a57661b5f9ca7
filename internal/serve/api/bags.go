package api

import (
	"github.com/oaiscout/oaiscout/internal/curation/bag"
)

// Bag is a harvest bag. Only its owner gets its ID.
type Bag struct {
	ID       bag.Secret `json:"id,omitempty"`
	Share    bag.Share  `json:"share"`
	ShareURL string     `json:"shareURL"`
	*bag.Contents
}

// Addition says what came of adding to a bag.
type Addition struct {
	Added   int      `json:"added"`
	Present int      `json:"present"`           // were there already
	Refused []string `json:"refused,omitempty"` // why items of an import were left out
}
