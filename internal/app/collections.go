package app

import (
	"context"
	"errors"
	"fmt"

	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// CollectionRequest is one change to a collection. With no slug it changes nothing.
type CollectionRequest struct {
	Slug           string
	Create, Delete bool
	// A nil field stays as it is.
	Name, Description, Parent, Query *string
	Add, Remove                      []string // repositories, by ID or URL
}

func (r CollectionRequest) apply(c *registry.Collection) {
	for field, value := range map[*string]*string{&c.Name: r.Name, &c.Description: r.Description, &c.Parent: r.Parent,
		&c.Query: r.Query} {
		if value != nil {
			*field = *value
		}
	}
}

func (a *App) changeCollection(ctx context.Context, request CollectionRequest, _ func(none)) (collection.Tree, error) {
	err := a.searcher.Sync(ctx)
	switch {
	case err != nil || request.Slug == "":
	case request.Create:
		created := registry.Collection{Slug: request.Slug, Name: request.Slug}
		request.apply(&created)
		err = a.collections.Create(ctx, created)
	case request.Delete:
		err = a.collections.Delete(ctx, request.Slug)
	case len(request.Add) > 0:
		err = a.collections.AddMembers(ctx, request.Slug, request.Add...)
	case len(request.Remove) > 0:
		err = a.collections.RemoveMembers(ctx, request.Slug, request.Remove...)
	default:
		err = a.collections.Change(ctx, request.Slug, request.apply)
	}
	if errors.Is(err, registry.ErrNotFound) {
		return nil, fmt.Errorf("there is no collection %q", request.Slug)
	} else if err != nil {
		return nil, err
	}
	return collection.ReadTree(ctx, a.searcher)
}
