package indexer

import (
	"context"
	"errors"
	"slices"

	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// registrySource gives one document for each part of a listed repository. A repository's parts come in a row.
type registrySource struct{ store *store.Store }

func (s registrySource) checkpoint() (engine.Checkpoint, error) {
	checkpoint, err := s.store.Checkpoint()
	return engine.Checkpoint(checkpoint), err
}

func (s registrySource) saveCheckpoint(checkpoint engine.Checkpoint, upTo uint64) error {
	return s.store.SaveCheckpoint(store.Checkpoint(checkpoint), upTo)
}

func (s registrySource) exists() bool              { return true }
func (s registrySource) sequence() (uint64, error) { return s.store.Sequence(), nil }
func (s registrySource) written() <-chan struct{}  { return s.store.Written() }
func (s registrySource) backlog(enough int) int    { return s.store.PendingParts(enough) }

func (s registrySource) writePending(ctx context.Context, w *writer) (reached uint64, err error) {
	for pending, err := range s.store.Pending() {
		if err != nil {
			return 0, err
		}
		if err := s.writeChanged(w, pending); err != nil {
			return 0, err
		}
		w.changed, reached = append(w.changed, pending.Repository), pending.Sequence
		if w.full() || ctx.Err() != nil {
			break
		}
	}
	return reached, nil
}

// writeChanged replaces the parts that one write changed by what the store now holds.
// It reads through the whole repository, which is quicker than looking up each part.
func (s registrySource) writeChanged(w *writer, pending store.Pending) error {
	changed := map[registry.PartKey]bool{}
	for _, key := range pending.Parts {
		if w.batch.Remove(key.String()) { // if not, the batch has its latest state already
			changed[key] = true
		}
	}
	if len(changed) == 0 {
		return nil
	}
	repository, err := s.store.Repository(pending.Repository)
	switch {
	case errors.Is(err, registry.ErrNotFound):
		return nil
	case err != nil:
		return err
	case repository.ID != pending.Repository: // it was merged into another
		return nil
	}
	return s.writeParts(w, repository, func(key registry.PartKey) bool { return changed[key] })
}

func (s registrySource) writeAll(ctx context.Context, w *writer) error {
	for pending, err := range s.store.Pending() {
		if err != nil {
			return err
		}
		w.changed = append(w.changed, pending.Repository)
	}
	for repository, err := range s.store.Repositories() {
		if err := errors.Join(err, ctx.Err()); err != nil {
			return err
		}
		if err := s.writeParts(w, repository, func(registry.PartKey) bool { return true }); err != nil {
			return err
		}
	}
	return nil
}

// writeParts writes the wanted parts of a repository. One that is not listed has none.
func (s registrySource) writeParts(
	w *writer, repository *registry.Repository, wanted func(registry.PartKey) bool,
) error {
	notes, err := s.store.Notes(repository.ID)
	if err != nil || !repository.Listed() {
		return err
	}
	var document engine.Document
	write := func(p *Part) error {
		if !wanted(p.Key) {
			return nil
		}
		p.fill(&document)
		return w.add(&document)
	}
	if err := write(identifyPart(repository, notes)); err != nil {
		return err
	}
	cells := map[string][]registry.Cell{}
	for cell, err := range s.store.Cells(repository.ID) {
		if err != nil {
			return err
		}
		cells[cell.Set] = append(cells[cell.Set], cell)
	}
	subjects := profile.NewSetSubjects()
	isUnwanted := func(spec string) bool {
		return !wanted(registry.PartKey{Repository: repository.ID, Kind: registry.PartSet, Name: spec})
	}
	for sample, err := range s.store.Samples(repository.ID) {
		if err == nil {
			subjects.AddSample(&sample, slices.DeleteFunc(slices.Clone(sample.Sets), isUnwanted))
			err = write(samplePart(repository.ID, &sample))
		}
		if err != nil {
			return err
		}
	}
	for set, err := range s.store.Sets(repository.ID) {
		if err == nil && !isUnwanted(set.Spec) {
			err = write(setPart(repository.ID, set, notes, registry.Records(cells[set.Spec]), subjects))
		}
		if err != nil {
			return err
		}
	}
	return nil
}
