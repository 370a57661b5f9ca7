package indexer

import (
	"errors"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// update makes the batch say what the store now holds of the parts that a write changed.
// It reads through the whole repository, as the visit did, which is quicker than looking up each part.
func (b *batch) update(s *store.Store, pending store.Pending) error {
	changed := map[registry.PartKey]bool{}
	for _, key := range pending.Parts {
		if b.remove(key) { // or else it was read for an earlier write, but after this one was made
			changed[key] = true
		}
	}
	if len(changed) == 0 {
		return nil
	}
	repository, err := s.Repository(pending.Repository)
	if errors.Is(err, registry.ErrNotFound) || err == nil && repository.ID != pending.Repository { // removed, or merged into another
		return nil
	} else if err != nil {
		return err
	}
	return eachPart(s, repository, func(p *Part, records registry.Count) {
		if changed[p.Key] {
			b.add(p, records)
		}
	})
}

// eachPart visits a repository's parts, and gives each set's number of records. One that is not listed has none.
func eachPart(s *store.Store, repository *registry.Repository, visit func(p *Part, records registry.Count)) error {
	notes, err := s.Notes(repository.ID)
	if err != nil || !repository.Listed() {
		return err
	}
	visit(identifyPart(repository, notes), registry.Count{})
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
		visit(setPart(repository.ID, &set, notes), registry.Records(cells[set.Spec]))
	}
	for sample, err := range s.Samples(repository.ID) {
		if err != nil {
			return err
		}
		visit(samplePart(repository.ID, &sample), registry.Count{})
	}
	return nil
}
