package web

import (
	"context"
	"iter"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// repositoryReader is what pages read of repositories. It has hidden whatever visitors must not see.
type repositoryReader interface {
	Repository(id registry.ID) (*registry.Repository, error)
	Lookup(url string) (*registry.Repository, error)
	Notes(id registry.ID) (registry.Notes, error)
	History(id registry.ID) ([]registry.HistoryEntry, error)
	Report(id registry.ID) (*registry.Report, error)
	News(wanted map[registry.ID]bool, limit int) ([]registry.News, error)
	holdingsReader
}

// holdingsReader is what pages read of one repository's sets and samples.
type holdingsReader interface {
	Set(id registry.ID, spec string) (registry.Set, error)
	ListedSets(id registry.ID, specs []string) ([]registry.Set, error)
	Ancestors(id registry.ID, spec string) ([]registry.Set, error)
	SetTree(id registry.ID, from string, limit int) (registry.SetTree, error)
	Subtree(id registry.ID, spec string, limit int) (registry.SetTree, error)
	Holdings(id registry.ID, spec string) (registry.Holdings, error)
	Cells(id registry.ID, spec string) ([]registry.Cell, error)
	Sample(id registry.ID, sample registry.SampleID) (registry.Sample, error)
}

// finder is what results pages ask of an index, the registry's or the catalogue's.
type finder interface {
	Search(ctx context.Context, request query.Request) (*query.Results, error)
	Find(
		ctx context.Context, selection query.Selection, hits int, facets []query.FacetRequest,
	) (results *query.Results, scattered bool, err error)
	RequestFor(ctx context.Context, selection query.Selection) (query.Request, error)
	Suggest(ctx context.Context, selection query.Selection) (string, error)
}

// workFinder is what pages ask of the catalogue's index.
type workFinder interface {
	finder
	Records(ctx context.Context, request query.Request) iter.Seq2[*catalogue.Record, error]
}

// finderOf returns the index that holds a target.
func (s *Server) finderOf(target query.Target) finder {
	if target == query.Works {
		return s.works
	}
	return s.searcher
}

// searcher is what pages ask of the registry's index.
type searcher interface {
	finder
	collection.Searcher
	Ready() bool
	Select(ctx context.Context, request query.Request) ([]*registry.Summary, error)
	AllSets(ctx context.Context, request query.Request) iter.Seq2[query.Hit, error]
	Complete(ctx context.Context, typed, language string, n int) ([]string, error)
	Listed(ctx context.Context) ([]*registry.Summary, error)
	Similar(ctx context.Context, id registry.ID, n int) ([]query.Likeness, error)
}
