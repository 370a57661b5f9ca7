package indexer

import (
	"slices"
	"strings"
	"sync"

	"github.com/blevesearch/bleve/v2/index/scorch"
	index "github.com/blevesearch/bleve_index_api"
	segment "github.com/blevesearch/scorch_segment_api/v2"
	zap "github.com/blevesearch/zapx/v17"
)

// orderedZap writes Bleve's own segments, but with a batch's documents in the order
// of their IDs instead of a map's. A repository's parts then lie in a row, so that
// the table from documents to repositories is small enough for the processor's cache.
type orderedZap struct{ zap.ZapPlugin }

func (z *orderedZap) NewUsing(documents []index.Document, config map[string]any) (segment.Segment, uint64, error) {
	slices.SortFunc(documents, func(a, b index.Document) int { return strings.Compare(a.ID(), b.ID()) })
	return z.ZapPlugin.NewUsing(documents, config)
}

// Bleve takes a plugin only through its global registry.
var useOrderedZap = sync.OnceFunc(func() { scorch.RegisterSegmentPlugin(&orderedZap{}, true /* as the default */) })
