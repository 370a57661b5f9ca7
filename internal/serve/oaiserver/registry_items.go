package oaiserver

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/curation/bag/export"
	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// The two sets that are always there.
const (
	setURL = "URL"
	setID  = "ID"
)

// idPrefix starts the identifiers in the set ID. It names no host, so they outlive a move of the registry.
const idPrefix = "urn:oaiscout:id:"

// readItems fills a state with the items that the endpoint should now have, each dated by its repository.
func (r *Registry) readItems(ctx context.Context, state *registryState) (err error) {
	if state.repositories, err = r.searcher.Select(ctx, query.Request{}); err != nil {
		return err
	}
	if state.tree, err = collection.ReadTree(ctx, r.searcher); err != nil {
		return err
	}
	specs, err := r.memberships(ctx, state.tree)
	if err != nil {
		return err
	}
	claims := map[string]int{}
	for _, repository := range state.repositories {
		claims[strings.ToLower(repository.Identifier)]++
	}
	state.live = make(map[string]registry.LedgerItem, 2*len(state.repositories))
	for _, repository := range state.repositories {
		item := registry.LedgerItem{
			Identifier: export.URI(repository.BaseURL),
			Repository: repository.ID,
			Sets:       append([]string{setURL}, specs[repository.ID]...),
			Digest:     digest(repository),
			Datestamp:  repository.Modified.UTC().Truncate(time.Second),
		}
		state.live[item.Identifier] = item
		if repository.Identifier != "" && claims[strings.ToLower(repository.Identifier)] == 1 {
			item.Identifier, item.Sets = idPrefix+url.PathEscape(repository.Identifier), []string{setID}
			state.live[item.Identifier] = item
		}
	}
	return nil
}

// memberships lists each repository's setSpecs, without those that another of them implies.
func (r *Registry) memberships(ctx context.Context, tree collection.Tree) (map[registry.ID][]string, error) {
	// Sorted by path and not by name, so that renaming a collection changes no item.
	tree = slices.Clone(tree)
	slices.SortFunc(tree, func(a, b collection.Node) int { return slices.Compare(a.Path, b.Path) })
	specs := map[registry.ID][]string{}
	for _, node := range tree {
		members, err := r.searcher.Select(ctx, query.Request{Filters: node.Filters()})
		if err != nil {
			return nil, err
		}
		spec := node.SetSpec()
		implied := func(wider string) bool { return strings.HasPrefix(spec, wider+":") }
		for _, member := range members {
			specs[member.ID] = append(slices.DeleteFunc(specs[member.ID], implied), spec)
		}
	}
	return specs, nil
}

// digest changes whenever a repository's record does. The summary is enough for that, since Modified changes
// with the rest of the description. FormerURLs changes at a merge, which may bring in an owner's note.
func digest(r *registry.Summary) string {
	modified := r.Modified.UTC().Format(time.RFC3339Nano)
	texts := slices.Concat([]string{modified, r.Name, r.BaseURL, r.Identifier}, r.Formats, r.FormerURLs)
	sum := sha256.Sum256([]byte(strings.Join(texts, "\x00")))
	return hex.EncodeToString(sum[:8])
}
