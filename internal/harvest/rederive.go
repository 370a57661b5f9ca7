package harvest

import (
	"context"
	"log/slog"

	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// RenewProfiles reads the stored XML and derives all profiles again, if other rules made them.
// So a new release's text repairs and subjects need no harvest. Call it before anything else uses the store.
func RenewProfiles(ctx context.Context, s *store.Store, log *slog.Logger) error {
	announced := false
	return s.RenewProfiles(profile.Rules(), func(repository *registry.Repository) (registry.Profile, error) {
		if !announced {
			log.Info("the rules for text and subjects have changed; deriving each repository's profile again")
			announced = true
		}
		if err := s.Reread(ctx, repository); err != nil {
			return registry.Profile{}, err
		}
		return storedProfile(s, repository)
	})
}

// storedProfile is the profile that a visit would give which found nothing new.
func storedProfile(s *store.Store, repository *registry.Repository) (registry.Profile, error) {
	v := &visit{run: &run{Harvester: &Harvester{config: Config{Store: s}}}, storedID: repository.ID}
	v.result.Repository, v.cells = *repository, map[cellKey]registry.Cell{}
	for cell, err := range s.Cells(repository.ID) {
		if err != nil {
			return registry.Profile{}, err
		}
		v.cells[cellKey{cell.Set, cell.Format}] = cell
	}
	for set, err := range s.Sets(repository.ID) {
		if err != nil {
			return registry.Profile{}, err
		}
		v.sets = append(v.sets, set)
	}
	err := v.derive()
	return v.result.Repository.Profile, err
}

// emptySets returns the specs of the sets that are known to hold no record.
func (v *visit) emptySets() []string {
	mayHold := map[string]bool{}
	for key, cell := range v.cells {
		if cell.Count.Known() {
			mayHold[key.set] = mayHold[key.set] || !cell.Count.Empty()
		}
	}
	var specs []string
	for spec, holds := range mayHold {
		if !holds {
			specs = append(specs, spec)
		}
	}
	return specs
}
