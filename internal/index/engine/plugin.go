package engine

import (
	"sync"

	"github.com/RoaringBitmap/roaring/v2"
	"github.com/blevesearch/bleve/v2/index/scorch"
	index "github.com/blevesearch/bleve_index_api"
	segment "github.com/blevesearch/scorch_segment_api/v2"
	zap "github.com/blevesearch/zapx/v17"

	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
)

// plugin is Bleve's own kind of segment, but we write the new ones, and say when merges may run.
type plugin struct{ zap.ZapPlugin }

// Bleve takes a plugin only through its global registry.
var usePlugin = sync.OnceFunc(func() { scorch.RegisterSegmentPlugin(&plugin{}, true /* as the default */) })

// carrier wraps a finished segment as a document, since Bleve passes only documents to the plugin.
type carrier struct {
	index.Document
	file *zapfile.Writer
}

func (p *plugin) NewUsing(documents []index.Document, config map[string]any) (segment.Segment, uint64, error) {
	return documents[0].(carrier).file.Finish(config[segment.StatsKey].(*segment.Stats))
}

// merging is what an index's merges need, under mergingKey in the configuration of its segments.
type merging struct {
	allowed chan struct{} // closed by AllowMerges
	cpus    cpulimit.Pool
}

const mergingKey = "merging"

func (p *plugin) MergeUsing(
	segments []segment.Segment, drops []*roaring.Bitmap, path string,
	closed chan struct{}, stats segment.StatsReporter, config map[string]any,
) (numbers [][]uint64, size uint64, err error) {
	m := config[mergingKey].(merging)
	select {
	case <-m.allowed:
	case <-closed:
		return nil, 0, segment.ErrClosed
	}
	progress := &mergeProgress{stats: stats, inputs: segments, cpu: cpulimit.Slot{Pool: m.cpus}}
	err = progress.cpu.Compute(func() error {
		numbers, size, err = p.ZapPlugin.MergeUsing(segments, drops, path, closed, progress, config)
		return err
	})
	return numbers, size, err
}

// mergeProgress is called at each write of a merge. That is the only chance to yield the CPU, and to release the pages
// that the merge has read.
type mergeProgress struct {
	stats   segment.StatsReporter
	cpu     cpulimit.Slot
	inputs  []segment.Segment
	written uint64 // since it last yielded
	mapped  uint64 // written since it last released the pages of its inputs
}

func (m *mergeProgress) ReportBytesWritten(n uint64) {
	const often = 64 << 10 // most writes are quicker than reading the clock
	m.stats.ReportBytesWritten(n)
	m.written += n
	if m.written >= often {
		m.written = 0
		m.cpu.Yield()
	}
	const mostMapped = 8 << 20
	m.mapped += n
	if m.mapped >= mostMapped {
		m.mapped = 0
		for _, input := range m.inputs {
			zapfile.ReleasePages(input)
		}
	}
}
