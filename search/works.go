package search

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// WorkIndex is what a WorkSearcher needs of an index of works. EmbeddedWorks and ClusterWorks are the two.
// The queries that it gets are final: facet values are in their normal forms, and words have been widened.
type WorkIndex interface {
	// Search gives each hit its Work and its Matches.
	Search(ctx context.Context, request query.Request) (*query.Results, error)
	// IDs lists every work that a request selects, in its order if they are at most MaxOrderedWorks.
	IDs(ctx context.Context, request query.Request) ([]catalogue.WorkID, error)
	// Scan lists the words of a Phrase's fields, the values of a HasFacet's facet, or for a HasProperty the IDs.
	Scan(ctx context.Context, start query.Query, before, after int) (*query.Scan, error)
	// Respell replaces each word of a text that no work has by the nearest that one has.
	Respell(ctx context.Context, text string) (string, error)
}

// Sources gives the present names of the catalogue's sources and of their repositories, and its works.
type Sources interface {
	Sources() ([]catalogue.Source, error)
	Source(id catalogue.SourceID) (catalogue.Source, error)
	RepositoryName(id registry.ID) string
	Work(id catalogue.WorkID) (*catalogue.Work, error)
}

// WorkSearcher answers queries on the catalogue. It is safe for concurrent use.
//
// A fault in a query, a limit included, is a *query.Error.
type WorkSearcher struct {
	index    WorkIndex
	sources  Sources
	thesauri *thesaurus.Library
}

// NewWorkSearcher returns a searcher of an index of works.
func NewWorkSearcher(index WorkIndex, sources Sources) *WorkSearcher {
	return &WorkSearcher{index: index, sources: sources, thesauri: thesaurus.NewLibrary(nil)}
}

// UseThesauri gives it the operator's thesauri beside the built-in one. It must come before all other calls.
func (s *WorkSearcher) UseThesauri(thesauri *thesaurus.Library) { s.thesauri = thesauri }

// prepare gives a request the form in which an index takes it.
func (s *WorkSearcher) prepare(request query.Request) (query.Request, []thesaurus.Meaning, error) {
	request, err := s.withRepositoryIDs(request)
	if err != nil {
		return request, nil, err
	}
	widened, meanings, err := s.thesauri.Widen(query.WithNormalValues(request.Query))
	request.Query = widened
	return request, meanings, err
}

// withRepositoryIDs knows a repository by its present URL, and by the first, from which its ID was made.
func (s *WorkSearcher) withRepositoryIDs(request query.Request) (query.Request, error) {
	var ids map[registry.ID]registry.ID // by registry.IDFor of a URL; read only if the request has one
	var err error
	request = query.WithRepositoryIDs(request, func(text string) string {
		if registry.Host(text) == "" {
			return ""
		}
		if ids == nil {
			var sources []catalogue.Source
			sources, err = s.sources.Sources()
			ids = map[registry.ID]registry.ID{}
			for _, source := range sources {
				ids[registry.IDFor(source.BaseURL)] = source.Repository
				ids[source.Repository] = cmp.Or(ids[source.Repository], source.Repository)
			}
		}
		id := registry.IDFor(text)
		if strings.Contains(text, "://") { // or it may be a name; an outlet may name a repository that comes later
			return string(cmp.Or(ids[id], id))
		}
		return string(ids[id])
	})
	return request, err
}

// Search returns a page of works with their context, and the facets and histogram asked for.
// A Limit of 0 only counts. A work that has left the store, but not yet the index, is counted but not listed.
func (s *WorkSearcher) Search(ctx context.Context, request query.Request) (*query.Results, error) {
	if request.Target != query.Works {
		return nil, query.WrongTarget(request.Target)
	}
	request, meanings, err := s.prepare(request)
	if err != nil {
		return nil, err
	}
	results, err := s.index.Search(ctx, request)
	if err != nil {
		return nil, err
	}
	results.Subjects = thesaurus.Subjects(meanings, results.Hits)
	for _, counts := range results.Facets {
		if err := s.label(counts.Facet, counts.Values); err != nil {
			return nil, err
		}
	}
	return results, nil
}

// label names sources and repositories as the store does now, since their names can change.
func (s *WorkSearcher) label(facet query.Facet, values []query.FacetValue) error {
	for i, value := range values {
		switch facet {
		case query.FacetRepository:
			if name := s.sources.RepositoryName(registry.ID(value.Value)); name != "" {
				values[i].Label = name
			}
		case query.FacetSource:
			source, err := s.sources.Source(catalogue.SourceID(value.Value))
			if err == nil {
				values[i].Label = source.Label()
			} else if !errors.Is(err, registry.ErrNotFound) {
				return err
			}
		}
	}
	return nil
}

// Scan is Searcher.Scan for works.
func (s *WorkSearcher) Scan(
	ctx context.Context, target query.Target, start query.Query, before, after int,
) (*query.Scan, error) {
	if target != query.Works {
		return nil, query.WrongTarget(target)
	}
	scan, err := s.index.Scan(ctx, start, before, after)
	if facet, ok := start.(query.HasFacet); ok && err == nil {
		err = s.label(facet.Facet, scan.Terms)
	}
	return scan, err
}

// Find is Search for a selection, with a histogram of years if it asks for any facet. If no work
// holds all the selection's words, it falls back on those that hold any, and reports that it did.
func (s *WorkSearcher) Find(
	ctx context.Context, selection query.Selection, hits int, facets []query.FacetRequest,
) (results *query.Results, anyWord bool, err error) {
	return find(ctx, s.Search, selection, hits, facets)
}

// RequestFor returns the request whose results Find gives, for callers that need more than a page of hits.
func (s *WorkSearcher) RequestFor(ctx context.Context, selection query.Selection) (query.Request, error) {
	return requestFor(ctx, s.Search, selection)
}

// Suggest is Searcher.Suggest for works.
func (s *WorkSearcher) Suggest(ctx context.Context, selection query.Selection) (string, error) {
	if selection.CQL != "" || query.CheckLength(selection.Words) != nil {
		return "", nil
	}
	respelled, err := s.index.Respell(ctx, selection.Words)
	if err != nil || respelled == selection.Words {
		return "", err
	}
	selection.Words = respelled
	request, err := selection.Request()
	if err != nil {
		return "", err
	}
	request.Limit = 0
	results, err := s.Search(ctx, request)
	if err != nil || results.Total == 0 {
		return "", err
	}
	return respelled, nil
}
