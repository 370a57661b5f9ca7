package store

import (
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// RenewProfiles replaces the profile of each listed repository, unless these rules made them all. Nothing else of a
// repository changes, and there is no news. The index is given up, as it holds what the old rules derived.
// After an error or a crash the next call starts over. No other write may run beside it.
func (s *Store) RenewProfiles(rules string, derive func(*registry.Repository) (registry.Profile, error)) error {
	const batchSize = 256
	stored, err := registry.OrZero(kv.Get(s.db, keyProfileRules, kv.FromJSON[string]))
	if err != nil || stored == rules {
		return err
	}
	var renewed []*registry.Repository
	save := func(last bool) error {
		return s.write(func(w *writer) error {
			for _, repository := range renewed {
				w.batch.PutJSON(prefixRepository+string(repository.ID), repository)
			}
			if last {
				w.batch.Delete(keyCheckpoint)
				w.batch.PutJSON(keyProfileRules, rules)
			}
			renewed = renewed[:0]
			return nil
		})
	}
	for repository, err := range s.Repositories() {
		if err == nil && repository.Listed() {
			repository.Profile, err = derive(repository)
			renewed = append(renewed, repository)
		}
		if err == nil && len(renewed) == batchSize {
			err = save(false)
		}
		if err != nil {
			return err
		}
	}
	return save(true)
}
