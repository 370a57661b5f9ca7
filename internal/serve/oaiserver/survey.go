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

// survey returns the live items that the registry calls for, each dated by its repository.
func (l *ledger) survey(ctx context.Context) (*edition, error) {
	if err := l.searcher.Sync(ctx); err != nil {
		return nil, err
	}
	repositories, err := l.searcher.Select(ctx, query.Request{})
	if err != nil {
		return nil, err
	}
	tree, err := collection.ReadTree(ctx, l.searcher)
	if err != nil {
		return nil, err
	}
	specs, err := l.memberships(ctx, tree)
	if err != nil {
		return nil, err
	}
	claims := map[string]int{}
	for _, repository := range repositories {
		claims[strings.ToLower(repository.Identifier)]++
	}
	items, known := make([]*item, 0, 2*len(repositories)), make(digests, len(repositories))
	for _, repository := range repositories {
		known[repository] = l.digests.of(repository)
		add := func(identifier string, sets ...string) {
			items = append(items, &item{
				Identifier: identifier, Repository: repository.ID, Sets: sets, Digest: known[repository], Datestamp: repository.Modified.UTC().Truncate(time.Second),
			})
		}
		add(export.URI(repository.BaseURL), append([]string{setURL}, specs[repository.ID]...)...)
		if repository.Identifier != "" && claims[strings.ToLower(repository.Identifier)] == 1 {
			add(idPrefix+url.PathEscape(repository.Identifier), setID)
		}
	}
	l.digests = known
	return &edition{items: sortItems(items), repositories: repositories, collections: tree}, nil
}

// memberships lists each repository's setSpecs, without those that another of them implies.
func (l *ledger) memberships(ctx context.Context, tree collection.Tree) (map[registry.ID][]string, error) {
	// In the order of their paths, which unlike that of their names no renaming changes.
	tree = slices.SortedFunc(slices.Values(tree), func(a, b collection.Node) int { return slices.Compare(a.Path, b.Path) })
	specs := map[registry.ID][]string{}
	for _, node := range tree {
		members, err := l.searcher.Select(ctx, query.Request{Filters: node.Filters()})
		if err != nil {
			return nil, err
		}
		spec := node.SetSpec()
		for _, member := range members {
			specs[member.ID] = append(slices.DeleteFunc(specs[member.ID], func(wider string) bool { return within(spec, wider) }), spec)
		}
	}
	return specs, nil
}

// within reports whether a set is another, or lies below it.
func within(spec, wider string) bool {
	rest, ok := strings.CutPrefix(spec, wider)
	return ok && (rest == "" || rest[0] == ':')
}

// digests remembers by summary, which the searcher replaces whenever its repository is written.
type digests map[*registry.Summary]string

// of needs no read of the store, as Modified moves with all else that a record says.
// The former URLs stand for a merge, which may bring an owner's note along.
func (d digests) of(r *registry.Summary) string {
	if digest, ok := d[r]; ok {
		return digest
	}
	texts := slices.Concat([]string{r.Modified.UTC().Format(time.RFC3339Nano), r.Name, r.BaseURL, r.Identifier}, r.Formats, r.FormerURLs)
	sum := sha256.Sum256([]byte(strings.Join(texts, "\x00")))
	return hex.EncodeToString(sum[:8])
}
