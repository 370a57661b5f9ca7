package web

import (
	"context"
	"net/http"

	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/internal/serve/oaiserver"
	"github.com/oaiscout/oaiscout/views"
)

func (s *Server) collectionRoutes() {
	s.handle("GET /collections", s.serveCollections)
	s.handle("GET /collections/{slug}", s.serveCollection)
	s.handleRead("/collections", func(r *http.Request) (any, error) {
		tree, err := collection.ReadTree(r.Context(), s.searcher)
		return api.NewCollections(tree), err
	})
	s.handleRead("/collections/{slug}", func(r *http.Request) (any, error) {
		node, _, err := s.findCollection(r.Context(), r.PathValue("slug"))
		return api.NewCollection(node), err
	})
}

func (s *Server) findCollection(ctx context.Context, slug string) (collection.Node, collection.Tree, error) {
	tree, err := collection.ReadTree(ctx, s.searcher)
	node, found := tree.Find(slug)
	if err == nil && !found {
		err = refuse(http.StatusNotFound, "There is no collection %q.", slug)
	}
	return node, tree, err
}

func (s *Server) serveCollections(w http.ResponseWriter, r *http.Request) error {
	tree, err := collection.ReadTree(r.Context(), s.searcher)
	if err != nil {
		return err
	}
	return render(w, r, http.StatusOK, views.CollectionsPage(s.page(r, tr(r, "Collections")), tree))
}

func (s *Server) serveCollection(w http.ResponseWriter, r *http.Request) error {
	node, tree, err := s.findCollection(r.Context(), r.PathValue("slug"))
	if err != nil {
		return err
	}
	asked, err := selectionOf(r)
	if err != nil {
		return err
	}
	members := &views.Search{
		Selection: query.Selection{Filters: node.Filters(), Page: asked.Page, PerPage: asked.PerPage},
	}
	if err := s.find(r.Context(), members, asked.PerPage, nil); err != nil {
		return err
	}
	page := s.page(r, views.CollectionName(r.Context(), node.Slug, node.Name))
	page.Summary, page.Alternates = registry.Shorten(node.Description, 200),
		page.Feeds(query.Selection{Filters: node.Filters()}.Values())
	return render(w, r, http.StatusOK, views.CollectionPage(page, &views.Collection{
		Node: node, Tree: tree, Members: members, OAIBaseURL: s.absolute(r, s.site.URL(oaiserver.RegistryPath)),
	}))
}
