package store

import (
	"errors"
	"iter"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// Repository returns the repository with this ID, or the one that it was merged
// into. Like every read of one thing, it fails with registry.ErrNotFound.
func (s *Store) Repository(id registry.ID) (*registry.Repository, error) {
	for {
		repository, err := kv.Get(s.db, prefixRepository+string(id), kv.FromJSON[*registry.Repository])
		if !errors.Is(err, registry.ErrNotFound) {
			return repository, err
		}
		// An alias is only ever made to a repository that exists, so the chain has no loop.
		id, err = kv.Get(s.db, prefixAlias+string(id), func(value []byte) (registry.ID, error) {
			return registry.ID(value), nil
		})
		if err != nil {
			return nil, err
		}
	}
}

// Lookup finds a repository by any spelling of its present or a former URL.
func (s *Store) Lookup(url string) (*registry.Repository, error) {
	return s.Repository(registry.IDFor(url))
}

// Find takes what a person would type: an ID or a URL.
func (s *Store) Find(idOrURL string) (*registry.Repository, error) {
	repository, err := s.Repository(registry.ID(idOrURL))
	if errors.Is(err, registry.ErrNotFound) {
		return s.Lookup(idOrURL)
	}
	return repository, err
}

// Repositories yields all repositories, unlisted ones too, in the order of their IDs.
func (s *Store) Repositories() iter.Seq2[*registry.Repository, error] {
	return kv.Scan(s.db, kv.Under(prefixRepository), kv.FromJSON[*registry.Repository])
}

// History returns the repository's latest visits, oldest first.
func (s *Store) History(id registry.ID) ([]registry.HistoryEntry, error) {
	return registry.OrZero(kv.Get(s.db, prefixHistory+string(id), kv.FromJSON[[]registry.HistoryEntry]))
}

// Report returns the repository's latest conformance report.
func (s *Store) Report(id registry.ID) (*registry.Report, error) {
	return kv.Get(s.db, prefixReport+string(id), kv.FromJSON[*registry.Report])
}

// SaveReport makes this the repository's latest conformance report.
func (s *Store) SaveReport(id registry.ID, report *registry.Report) error {
	return s.write(func(w *writer) error {
		repository, err := s.Repository(id)
		if err != nil {
			return err
		}
		repository.Verdict, repository.Checked = report.Verdict, report.At
		w.batch.PutJSON(prefixReport+string(repository.ID), report)
		w.batch.PutJSON(prefixRepository+string(repository.ID), repository)
		w.markPending(repository.ID, nil)
		return nil
	})
}
