package views

import (
	"slices"
	"strconv"

	"github.com/oaiscout/oaiscout/internal/curation/collection"
)

// Collection is one collection with a page of its repositories.
type Collection struct {
	collection.Node
	Tree       collection.Tree // all collections
	Members    *Search
	OAIBaseURL string // of the registry's own interface; absolute
}

// CollectionURL returns the address of a collection's page.
func (s *Site) CollectionURL(slug string) string { return s.URL("/collections/" + slug) }

func (c *Collection) ancestors() collection.Tree {
	return slices.DeleteFunc(slices.Clone(c.Tree), func(n collection.Node) bool {
		return n.Slug == c.Slug || !slices.Contains(c.Path, n.Slug)
	})
}

func (c *Collection) pageURL(site *Site, page int) string {
	params := c.Members.Selection.Values()
	params.Del("collection")
	params.Set("page", strconv.Itoa(page))
	return site.QueryURL("/collections/"+c.Slug, params)
}

// topCollections returns the operator's collections that are inside no other, or the platforms'.
func topCollections(tree collection.Tree, builtin bool) collection.Tree {
	return slices.DeleteFunc(tree.Children(""), func(n collection.Node) bool { return n.Builtin != builtin })
}
