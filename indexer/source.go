package indexer

import (
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// addPart adds one part as the store holds it. It fails with registry.ErrNotFound if the part is gone.
func (b *batch) addPart(s *store.Store, key registry.PartKey) error {
	notes, err := s.Notes(key.Repository)
	if err != nil {
		return err
	}
	switch key.Kind {
	case registry.PartRecord:
		sample, err := s.Sample(key.Repository, registry.SampleID(key.Name))
		if err != nil {
			return err
		}
		b.add(samplePart(key.Repository, &sample), registry.Count{})
	case registry.PartSet:
		set, err := s.Set(key.Repository, key.Name)
		if err != nil {
			return err
		}
		records, err := s.SetRecords(key.Repository, key.Name)
		if err != nil {
			return err
		}
		b.add(setPart(key.Repository, &set, notes), records)
	case registry.PartIdentify:
		repository, err := s.Repository(key.Repository)
		if err != nil {
			return err
		}
		if repository.ID != key.Repository || !repository.Listed() { // it may have been merged into another
			return registry.ErrNotFound
		}
		b.add(identifyPart(repository, notes), registry.Count{})
	}
	return nil
}

// addRepository adds all of a repository's parts.
func (b *batch) addRepository(s *store.Store, repository *registry.Repository) error {
	notes, err := s.Notes(repository.ID)
	if err != nil {
		return err
	}
	b.add(identifyPart(repository, notes), registry.Count{})
	cells := map[string][]registry.Cell{}
	for cell, err := range s.Cells(repository.ID) {
		if err != nil {
			return err
		}
		cells[cell.Set] = append(cells[cell.Set], cell)
	}
	for set, err := range s.Sets(repository.ID) {
		if err != nil {
			return err
		}
		b.add(setPart(repository.ID, &set, notes), registry.Records(cells[set.Spec]))
	}
	for sample, err := range s.Samples(repository.ID) {
		if err != nil {
			return err
		}
		b.add(samplePart(repository.ID, &sample), registry.Count{})
	}
	return nil
}
