package indexer

import (
	"sync"

	"github.com/RoaringBitmap/roaring/v2"
	"github.com/blevesearch/bleve/v2/document"
	"github.com/blevesearch/bleve/v2/index/scorch"
	index "github.com/blevesearch/bleve_index_api"
	segment "github.com/blevesearch/scorch_segment_api/v2"
	zap "github.com/blevesearch/zapx/v17"
)

// carrier takes a batch through Bleve, which accepts only documents, to the plugin.
type carrier struct {
	index.Document
	batch *batch
}

// plugin is Bleve's own kind of segment, but a new one is made by our batch.
type plugin struct{ zap.ZapPlugin }

func (p *plugin) NewUsing(documents []index.Document, config map[string]any) (segment.Segment, uint64, error) {
	if c, ok := documents[0].(carrier); ok {
		return c.batch.segment(config[segment.StatsKey].(*segment.Stats))
	}
	return p.ZapPlugin.NewUsing(documents, config)
}

// inUseKey names, in a segment's configuration, the channel that is closed once the index is in use.
const inUseKey = "inUse"

// MergeUsing puts merges off until then, so that they take no core from a start or a rebuild.
func (p *plugin) MergeUsing(segments []segment.Segment, drops []*roaring.Bitmap, path string, closed chan struct{}, stats segment.StatsReporter, config map[string]any) ([][]uint64, uint64, error) {
	if inUse, ok := config[inUseKey].(chan struct{}); ok {
		select {
		case <-inUse:
		case <-closed:
			return nil, 0, segment.ErrClosed
		}
	}
	return p.ZapPlugin.MergeUsing(segments, drops, path, closed, stats, config)
}

// Bleve takes a plugin only through its global registry.
var usePlugin = sync.OnceFunc(func() { scorch.RegisterSegmentPlugin(&plugin{}, true /* as the default */) })

// apply returns once the batch is persisted.
func (g *generation) apply(b *batch) error {
	if b.file.Count() > 0 {
		b.changes.Update(carrier{document.NewDocument(""), b}) // no part has that ID
	}
	return g.Batch(b.changes)
}
