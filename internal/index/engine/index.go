package engine

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"sync"

	"github.com/blevesearch/bleve/v2/document"
	"github.com/blevesearch/bleve/v2/index/scorch"
	index "github.com/blevesearch/bleve_index_api"
	segment "github.com/blevesearch/scorch_segment_api/v2"
	"golang.org/x/sync/errgroup"

	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// FullSegment is the number of live documents at which a segment is merged no further.
// That bounds the time and memory of one merge, and how often a document is merged.
const FullSegment = 150_000

// Index is one Bleve index, in a directory of its own. Its methods must be called one at a time.
type Index struct {
	schema       *Schema
	models       *fieldModels
	bleve        *scorch.Scorch
	analysis     *index.AnalysisQueue
	allowMerges  func()
	vocabularies map[query.Facet]*Vocabulary
	segments     map[segment.Segment]*Segment // those of the last snapshot
}

// Checkpoint names the state of the store that an index holds.
type Checkpoint struct {
	Generation string `json:"generation"` // new with each rebuild
	Step       uint64 `json:"step"`       // rises each time the index catches up
}

// stamp is persisted by Bleve atomically with the batch that carries it.
type stamp struct {
	Version int    `json:"version"`
	Rules   string `json:"rules,omitempty"`
	Checkpoint
}

const stampKey = "stamp"

// SetCheckpoint makes the batch record the state that the index is in once it is applied.
func (b *Batch) SetCheckpoint(checkpoint Checkpoint) {
	value, _ := json.Marshal(stamp{b.schema.Version, b.schema.Rules, checkpoint}) // numbers and strings always marshal
	b.changes.SetInternal([]byte(stampKey), value)
}

// Create starts an empty index in a new directory. Its merges take their CPU slots from pool.
func Create(dir string, schema *Schema, pool cpulimit.Pool) (*Index, error) {
	usePlugin()
	analysis := index.NewAnalysisQueue(1) // Bleve requires one, though it never has anything to analyze
	merges := merging{allowed: make(chan struct{}), cpus: pool}
	bleve, err := scorch.NewScorch(scorch.Name, map[string]any{
		"path":          dir,
		"bolt_timeout":  "5s",
		"segmentConfig": map[string]any{mergingKey: merges},
		// Fewer segments than by default, because every word of a query is looked up in each.
		"scorchMergePlanOptions": map[string]any{
			"MaxSegmentsPerTier": 4, "TierGrowth": 6, "MaxSegmentSize": 2 * FullSegment,
		},
	}, analysis)
	if err == nil {
		err = surviveDamage(bleve.Open)
	}
	if err != nil {
		analysis.Close()
		return nil, err
	}
	x := &Index{
		schema: schema, models: newFieldModels(schema), bleve: bleve.(*scorch.Scorch), analysis: analysis,
		allowMerges: sync.OnceFunc(func() { close(merges.allowed) }), vocabularies: newVocabularies(schema),
	}
	return x, nil
}

func newVocabularies(schema *Schema) map[query.Facet]*Vocabulary {
	vocabularies := map[query.Facet]*Vocabulary{}
	for _, facet := range schema.Facets {
		vocabularies[facet] = &Vocabulary{}
	}
	return vocabularies
}

// Open opens an index that should be at a checkpoint, or says why it cannot be trusted.
// One that will be searched stays mapped into resident memory.
func Open(dir string, schema *Schema, checkpoint Checkpoint, pool cpulimit.Pool, searched bool) (*Index, error) {
	if _, err := os.Stat(filepath.Join(dir, "root.bolt")); err != nil {
		return nil, errors.New("it is missing")
	}
	x, err := Create(dir, schema, pool) // Bleve opens what it finds
	if err != nil {
		return nil, err
	}
	if err := x.verify(checkpoint, searched); err != nil {
		return nil, errors.Join(err, x.Close())
	}
	return x, nil
}

// surviveDamage turns the panics and faults of reading a damaged, memory-mapped file into an error.
func surviveDamage(read func() error) (err error) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("its files are damaged: %v", cause)
		}
	}()
	return read()
}

func (x *Index) verify(checkpoint Checkpoint, keepPages bool) error {
	snapshot, err := x.bleveSnapshot()
	if err != nil {
		return err
	}
	defer snapshot.Close()
	var found stamp
	if err := json.Unmarshal(snapshot.Internal()[stampKey], &found); err != nil {
		return errors.New("its files are damaged")
	}
	if found.Version != x.schema.Version {
		return fmt.Errorf("it has version %d, not %d", found.Version, x.schema.Version)
	}
	if found.Rules != x.schema.Rules {
		return errors.New("it was made with other rules")
	}
	// The index is one step ahead if the process ended before the store recorded that step, which is then repeated.
	ahead := Checkpoint{checkpoint.Generation, checkpoint.Step + 1}
	if found.Checkpoint != checkpoint && found.Checkpoint != ahead {
		return errors.New("it belongs to another state of the store")
	}
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for _, s := range snapshot.Segments() {
		group.Go(func() error { return surviveDamage(func() error { return zapfile.Verify(s.Segment(), keepPages) }) })
	}
	return group.Wait()
}

func (x *Index) bleveSnapshot() (*scorch.IndexSnapshot, error) {
	reader, err := x.bleve.Reader()
	if err != nil {
		return nil, err
	}
	return reader.(*scorch.IndexSnapshot), nil
}

// Apply returns once a finished batch is on the disk. After an error the index must be
// closed: Bleve keeps a segment that it could not write, and would panic at the next batch.
func (x *Index) Apply(b *Batch) error {
	if b.Count() > 0 {
		b.changes.Update(carrier{document.NewDocument(""), b.file}) // no document has that ID
	}
	return x.bleve.Batch(b.changes)
}

// ReleasePages takes what writing has read of the segments out of the process's resident memory.
func (x *Index) ReleasePages() error {
	snapshot, err := x.bleveSnapshot()
	if err != nil {
		return err
	}
	for _, s := range snapshot.Segments() {
		zapfile.ReleasePages(s.Segment())
	}
	return snapshot.Close()
}

// AllowMerges lets Bleve merge segments from now on. Until then no merge slows a start or a rebuild.
func (x *Index) AllowMerges() { x.allowMerges() }

// MergeAll merges the segments into one. It waits for AllowMerges.
func (x *Index) MergeAll(ctx context.Context) error { return x.bleve.ForceMerge(ctx, nil) }

// Close releases the index. Snapshots stay usable until they are closed.
func (x *Index) Close() error {
	defer x.analysis.Close()
	return x.bleve.Close()
}
