package store

import "github.com/oaiscout/oaiscout/internal/registry"

// Subscriptions holds the lists that are read again and again, by URL.
func (s *Store) Subscriptions() Table[registry.Subscription] {
	return Table[registry.Subscription]{s, prefixSubscription}
}
