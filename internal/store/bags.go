package store

import (
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Bags holds the harvest bags by their Key.
func (s *Store) Bags() Table[registry.Bag] { return Table[registry.Bag]{s, prefixBag} }

// DeleteIdleBags deletes the bags that were last used before a time, and counts them.
func (s *Store) DeleteIdleBags(before time.Time) (deleted int, err error) {
	var idle []string
	for bag, err := range s.Bags().All() {
		if err != nil {
			return 0, err
		}
		if bag.Used.Before(before) {
			idle = append(idle, bag.Key)
		}
	}
	if len(idle) == 0 {
		return 0, nil
	}
	err = s.write(func(w *writer) error {
		for _, key := range idle {
			// The scan held no lock, so the bag may have been used since.
			bag, err := registry.OrZero(s.Bags().Get(key))
			if err != nil {
				return err
			}
			if bag.Key != "" && bag.Used.Before(before) {
				w.batch.Delete(prefixBag + key)
				deleted++
			}
		}
		return nil
	})
	return deleted, err
}
