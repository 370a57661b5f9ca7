package collection

import (
	"context"
	"errors"
	"time"

	"github.com/oaiscout/oaiscout/internal/curation/secret"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Delegate returns a new secret that lets a curator edit one collection. It ends any earlier one, and cannot be had again.
func (c *Collections) Delegate(ctx context.Context, slug string) (string, error) {
	key := secret.New()
	err := c.write(ctx, func(all map[string]registry.Collection) error {
		if _, err := editable(slug, all); err != nil {
			return err
		}
		return c.store.Curators().Put(slug, registry.Curator{Slug: slug, Hash: secret.Hash(key), Since: time.Now().UTC()})
	})
	if err != nil {
		return "", err
	}
	return key, nil
}

// Revoke ends a collection's delegation.
func (c *Collections) Revoke(ctx context.Context, slug string) error {
	return c.write(ctx, func(all map[string]registry.Collection) error {
		if _, err := editable(slug, all); err != nil {
			return err
		}
		if _, err := c.store.Curators().Get(slug); errors.Is(err, registry.ErrNotFound) {
			return registry.Refuse("“%s” has no curator.", slug)
		}
		return c.store.Curators().Delete(slug)
	})
}

// IsCurator reports whether a secret lets its holder edit this collection.
func (c *Collections) IsCurator(slug, key string) (bool, error) {
	curator, err := c.store.Curators().Get(slug)
	if errors.Is(err, registry.ErrNotFound) {
		return false, nil
	}
	return err == nil && secret.Opens(key, curator.Hash), err
}
