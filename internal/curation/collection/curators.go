package collection

import (
	"context"
	"errors"
	"time"

	"github.com/oaiscout/oaiscout/internal/curation/secret"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Delegate returns a new secret that lets a curator edit one collection.
// It replaces any earlier one. Only its hash is stored.
func (c *Collections) Delegate(ctx context.Context, slug string) (string, error) {
	key := secret.New()
	err := c.write(ctx, func(all map[string]registry.Collection) error {
		if _, err := editable(slug, all); err != nil {
			return err
		}
		return c.curators.Put(slug, registry.Curator{Slug: slug, Hash: secret.Hash(key), Since: time.Now().UTC()})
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
		if _, err := c.curators.Get(slug); errors.Is(err, registry.ErrNotFound) {
			return registry.Refuse("“%s” has no curator.", slug)
		}
		return c.curators.Delete(slug)
	})
}

// IsCurator reports whether a secret lets its holder edit this collection.
func (c *Collections) IsCurator(slug, key string) (bool, error) {
	curator, err := c.curators.Get(slug)
	if errors.Is(err, registry.ErrNotFound) {
		return false, nil
	}
	return err == nil && secret.Matches(key, curator.Hash), err
}

// Curators lists the delegations.
func (c *Collections) Curators() (curators []registry.Curator, err error) {
	for curator, err := range c.curators.All() {
		if err != nil {
			return nil, err
		}
		curators = append(curators, curator)
	}
	return curators, nil
}
