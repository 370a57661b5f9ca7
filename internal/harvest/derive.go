package harvest

import (
	"cmp"
	"errors"
	"maps"
	"slices"

	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	maxProfileSamples = 200
	maxLinks          = 5000
)

// derive works out the profile and the links from all that is known, old and new.
func (v *visit) derive() error {
	samples, all, err := v.profileSamples()
	if err != nil {
		return err
	}
	repository := &v.result.Repository
	repository.Profile = profile.Derive(repository, v.sets, samples, v.emptySets()...)
	repository.Links = linksOf(repository, slices.Concat(samples, v.result.Samples), all)
	return nil
}

// profileSamples chooses by the cells alone, the whole repository's first, so that
// the profile does not depend on which cells this visit took. all says that none was left out.
func (v *visit) profileSamples() (samples []registry.Sample, all bool, err error) {
	fresh := make(map[registry.SampleID]registry.Sample, len(v.result.Samples))
	for _, sample := range v.result.Samples {
		fresh[sample.ID()] = sample
	}
	// Samples from many sets say more than one set in many formats, so all sets come before the next format.
	prefixes := prefixesOf(&v.result.Repository)
	rank := func(key cellKey) int {
		if key.set == "" {
			return -1
		}
		return slices.Index(prefixes, key.format)
	}
	keys := slices.SortedFunc(maps.Keys(v.cells), func(a, b cellKey) int {
		return cmp.Or(rank(a)-rank(b), a.compare(b))
	})
	chosen := map[registry.SampleID]int{}
	for _, key := range keys {
		for _, id := range v.cells[key].Samples {
			if _, ok := chosen[id]; !ok {
				if len(samples) == maxProfileSamples {
					return samples, false, nil
				}
				sample, ok := fresh[id]
				if !ok {
					sample, err = v.config.Store.Sample(v.storedID, id)
					if errors.Is(err, registry.ErrNotFound) {
						continue
					} else if err != nil {
						return nil, false, err
					}
				}
				chosen[id], samples = len(samples), append(samples, sample)
			}
			// The store does the same, so a sample reads alike whether it is old or new.
			if sample := &samples[chosen[id]]; key.set != "" && !slices.Contains(sample.Sets, key.set) {
				sample.Sets = append(slices.Clip(sample.Sets), key.set)
			}
		}
	}
	return samples, true, nil
}

// linksOf lists the friends, the sources and the other versions of a repository, each once.
// An earlier source stays unless samples are all that the repository has.
func linksOf(repository *registry.Repository, samples []registry.Sample, all bool) []registry.Link {
	var links []registry.Link
	seen := map[registry.Link]bool{}
	add := func(kind registry.LinkKind, urls ...string) {
		for _, url := range urls {
			key := registry.Link{Kind: kind, BaseURL: registry.Key(url)}
			if !seen[key] && key.BaseURL != registry.Key(repository.BaseURL) && len(links) < maxLinks {
				seen[key], links = true, append(links, registry.Link{Kind: kind, BaseURL: url})
			}
		}
	}
	add(registry.LinkFriend, repository.Identify.Friends...)
	for _, sample := range samples {
		add(registry.LinkProvenance, sample.Sources...)
	}
	for _, old := range repository.Links {
		if old.Kind == registry.LinkVersion || old.Kind == registry.LinkProvenance && !all {
			add(old.Kind, old.BaseURL)
		}
	}
	return links
}
