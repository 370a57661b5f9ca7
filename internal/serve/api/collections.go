package api

import (
	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Collection is a named group of repositories. The collection filter lists them all.
type Collection struct {
	Slug        string              `json:"slug"`
	Name        string              `json:"name"`
	Description string              `json:"description,omitempty"`
	Parent      string              `json:"parent,omitempty"`
	SetSpec     string              `json:"setSpec"`
	Count       int                 `json:"count"`
	Members     []registry.ID       `json:"members,omitempty"` // those picked one by one
	Query       string              `json:"query,omitempty"`
	Builtin     bool                `json:"builtin"`
	Stale       *registry.Staleness `json:"stale,omitempty"` // while its saved query fails
}

// NewCollection converts one collection.
func NewCollection(n collection.Node) Collection {
	return Collection{
		Slug: n.Slug, Name: n.Name, Description: n.Description, Parent: n.Parent, SetSpec: n.SetSpec(),
		Count: n.Size, Members: n.Members, Query: n.Query, Builtin: n.Builtin, Stale: n.Stale,
	}
}

// Collections lists all collections, each right before those inside it.
type Collections struct {
	Collections []Collection `json:"collections"`
}

// NewCollections converts all collections.
func NewCollections(tree collection.Tree) Collections {
	all := make([]Collection, len(tree))
	for i, node := range tree {
		all[i] = NewCollection(node)
	}
	return Collections{all}
}
