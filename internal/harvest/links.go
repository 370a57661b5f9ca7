package harvest

import (
	"cmp"
	"errors"
	"iter"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// The bounds on following links, which a stranger's server can invent without end.
const (
	maxDepth     = 5      // links from a URL that was typed or listed
	maxPerSource = 200    // new repositories through one, over all its visits
	maxPerRun    = 10_000 // new repositories through links
)

// follow queues the friends and sources of a repository that are not registered. The schedule revisits the others.
func (r *run) follow(source *registry.Repository, target Target) error {
	depth := source.Origin.Depth + 1
	if target.typed() {
		depth = 1
	}
	if r.options.NoFollow || depth > maxDepth {
		return nil
	}
	unknown, room, err := r.unknownLinks(source)
	for _, link := range unknown {
		kind := registry.OriginFriend
		if link.Kind == registry.LinkProvenance {
			kind = registry.OriginProvenance
		}
		found := Target{URL: link.BaseURL, Origin: registry.Origin{Kind: kind, Source: source.BaseURL, Depth: depth}}
		if room > 0 && r.announce(found) {
			r.push(found)
			room--
		}
	}
	return err
}

// unknownLinks returns a repository's links to URLs that may be registered, and how many more it may bring in.
func (r *run) unknownLinks(source *registry.Repository) (unknown []registry.Link, room int, err error) {
	room = maxPerSource
	for _, link := range source.Links {
		known, lookupErr := r.lookup(link.BaseURL)
		removed, err := r.config.Store.Removed(link.BaseURL)
		switch {
		case lookupErr != nil || err != nil:
			return nil, 0, cmp.Or(lookupErr, err)
		case known == nil && !removed && link.Kind != registry.LinkVersion:
			unknown = append(unknown, link)
		case known != nil && known.Origin.Source == source.BaseURL:
			room--
		}
	}
	return unknown, room, nil
}

// announce reports a target as found, unless the run has met it or has found enough.
func (r *run) announce(found Target) bool {
	r.reporting.Lock()
	defer r.reporting.Unlock()
	if r.summary.Found >= maxPerRun || !r.queue.admit(found.URL) {
		return false
	}
	r.emitLocked(Event{Kind: Found, URL: found.URL, Origin: found.Origin})
	return true
}

// linkVersions links a repository, both ways, with itself under the other major version of the protocol.
// Of two that are visited at once, the later to commit sees the other.
func (h *Harvester) linkVersions(repository *registry.Repository) error {
	store := h.config.Store
	candidates := h.oldVersions()
	if speaksVersion1(repository) {
		if err := store.OldVersions().Put(string(repository.ID), repository.ID); err != nil {
			return err
		}
		candidates = store.Repositories()
	}
	for other, err := range candidates {
		if err == nil && other.Listed() && speaksVersion1(other) != speaksVersion1(repository) &&
			sameRepository(repository, other) {
			err = errors.Join(
				store.AddLink(repository.ID, registry.Link{Kind: registry.LinkVersion, BaseURL: other.BaseURL}),
				store.AddLink(other.ID, registry.Link{Kind: registry.LinkVersion, BaseURL: repository.BaseURL}))
		}
		if err != nil && !errors.Is(err, registry.ErrNotFound) { // it may have been removed
			return err
		}
	}
	return nil
}

func (h *Harvester) oldVersions() iter.Seq2[*registry.Repository, error] {
	return func(yield func(*registry.Repository, error) bool) {
		for id, err := range h.config.Store.OldVersions().All() {
			var repository *registry.Repository
			if err == nil {
				repository, err = h.config.Store.Repository(id)
			}
			if !yield(repository, err) {
				return
			}
		}
	}
}

func speaksVersion1(r *registry.Repository) bool { return strings.HasPrefix(r.Identify.Protocol, "1") }

// sameRepository needs two of name, repository identifier and domain to agree, since thousands of repositories share
// any one.
func sameRepository(a, b *registry.Repository) bool {
	same := func(x, y string) bool { return x != "" && strings.EqualFold(x, y) }
	name, identifier := same(a.Identify.Name, b.Identify.Name), same(a.Identify.Identifier, b.Identify.Identifier)
	return name && identifier || (name || identifier) && domainOf(a) == domainOf(b)
}

func domainOf(r *registry.Repository) string {
	if domains := registry.Domains(r.BaseURL); len(domains) > 0 {
		return domains[len(domains)-1]
	}
	return registry.Host(r.BaseURL)
}
