package collection

import (
	"context"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Node is a collection in its place among the others.
type Node struct {
	registry.Collection
	Path []string // the slugs of its ancestors from the top, and its own
	Size int      // its repositories, with those of the collections inside it
}

// SetSpec returns the collection's set in the registry's own OAI-PMH interface.
func (n Node) SetSpec() string { return strings.Join(n.Path, ":") }

// Filters selects the collection's repositories.
func (n Node) Filters() query.Filters {
	return query.Filters{{Facet: query.FacetCollection, Value: n.Slug}}
}

// Tree is all collections, the platforms' too, by name, each right before those inside it.
type Tree []Node

// TreeSearcher is what ReadTree needs of the search.
type TreeSearcher interface {
	Collections(ctx context.Context) ([]registry.Collection, error)
	Search(ctx context.Context, request query.Request) (*query.Results, error)
}

// ReadTree returns the collections as searches see them.
func ReadTree(ctx context.Context, searcher TreeSearcher) (Tree, error) {
	all, err := searcher.Collections(ctx)
	if err != nil || len(all) == 0 {
		return nil, err
	}
	results, err := searcher.Search(ctx, query.Request{
		Facets: []query.FacetRequest{{Facet: query.FacetCollection, Limit: len(all)}},
	})
	if err != nil {
		return nil, err
	}
	sizes, children := map[string]int{}, map[string][]registry.Collection{}
	for _, value := range results.Facets[0].Values {
		sizes[value.Value] = value.Count
	}
	for _, c := range all {
		children[c.Parent] = append(children[c.Parent], c)
	}
	var tree Tree
	var descend func(parent string, above []string)
	descend = func(parent string, above []string) {
		for _, c := range children[parent] {
			path := append(slices.Clip(above), c.Slug)
			tree = append(tree, Node{Collection: c, Path: path, Size: sizes[c.Slug]})
			descend(c.Slug, path)
		}
	}
	descend("", nil)
	return tree, nil
}

// Find returns the collection with this slug.
func (t Tree) Find(slug string) (Node, bool) {
	i := slices.IndexFunc(t, func(n Node) bool { return n.Slug == slug })
	if i < 0 {
		return Node{}, false
	}
	return t[i], true
}

// Children returns the collections right inside one, or for "" those at the top.
func (t Tree) Children(slug string) Tree {
	return slices.DeleteFunc(slices.Clone(t), func(n Node) bool { return n.Parent != slug })
}

// Stale returns the collections whose saved query fails: one with those inside it, or for "" all.
func (t Tree) Stale(slug string) Tree {
	return slices.DeleteFunc(slices.Clone(t), func(n Node) bool {
		return n.Stale == nil || slug != "" && !slices.Contains(n.Path, slug)
	})
}
