package indexer

import (
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"runtime/debug"
	"sync"

	"github.com/blevesearch/bleve/v2/index/scorch"
	index "github.com/blevesearch/bleve_index_api"
	zap "github.com/blevesearch/zapx/v17"

	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/store"
)

// generation is one Bleve index, in a directory of its own, so that a rebuild
// can be made beside the index that is answering.
type generation struct {
	*scorch.Scorch
	analysts     *index.AnalysisQueue
	startMerging func()
}

// stamp is persisted by Bleve in one step with the documents that it vouches for.
type stamp struct {
	Version int `json:"version"`
	store.Checkpoint
}

var stampKey = []byte("stamp")

func (b *batch) setStamp(checkpoint store.Checkpoint) {
	value, _ := json.Marshal(stamp{version, checkpoint}) // numbers and a string always marshal
	b.changes.SetInternal(stampKey, value)
}

// A segment with fullSegment live documents is merged no further. That bounds the time and memory
// of one merge, and how often a document is merged. A whole step of sets alone is already full.
const fullSegment = 150_000

func openGeneration(dir string, pool cpulimit.Pool) (*generation, error) {
	usePlugin()
	analysts := index.NewAnalysisQueue(1) // it never has anything to analyze
	merges := merging{allowed: make(chan struct{}), cores: pool}
	engine, err := scorch.NewScorch(scorch.Name, map[string]any{
		"path":          dir,
		"bolt_timeout":  "5s",
		"segmentConfig": map[string]any{mergingKey: merges},
		// Fewer segments than by default, because every word of a query is looked up in each.
		"scorchMergePlanOptions": map[string]any{"MaxSegmentsPerTier": 4, "TierGrowth": 6, "MaxSegmentSize": 2 * fullSegment},
	}, analysts)
	if err == nil {
		err = surviveDamage(engine.Open)
	}
	if err != nil {
		analysts.Close()
		return nil, err
	}
	return &generation{engine.(*scorch.Scorch), analysts, sync.OnceFunc(func() { close(merges.allowed) })}, nil
}

// surviveDamage turns the ways in which Bleve and Bolt trip over a damaged, memory-mapped file into an error.
func surviveDamage(open func() error) (err error) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("its files are damaged: %v", cause)
		}
	}()
	return open()
}

func (g *generation) close() error {
	defer g.analysts.Close()
	return g.Close()
}

func (g *generation) snapshot() (*scorch.IndexSnapshot, error) {
	reader, err := g.Reader()
	if err != nil {
		return nil, err
	}
	return reader.(*scorch.IndexSnapshot), nil
}

// openSound opens the index that the store's checkpoint names, or says why it cannot be trusted.
func openSound(dir string, checkpoint store.Checkpoint, pool cpulimit.Pool) (*generation, error) {
	dir = filepath.Join(dir, checkpoint.Generation)
	if _, err := os.Stat(filepath.Join(dir, "root.bolt")); err != nil {
		return nil, errors.New("it is missing")
	}
	g, err := openGeneration(dir, pool)
	if err != nil {
		return nil, err
	}
	if err := g.verify(checkpoint); err != nil {
		return nil, errors.Join(err, g.close())
	}
	return g, nil
}

func (g *generation) verify(checkpoint store.Checkpoint) error {
	snapshot, err := g.snapshot()
	if err != nil {
		return err
	}
	defer snapshot.Close()
	var found stamp
	switch err := json.Unmarshal(snapshot.Internal()[string(stampKey)], &found); {
	case err != nil:
		return errors.New("its files are damaged")
	case found.Version != version:
		return fmt.Errorf("it has version %d, not %d", found.Version, version)
	// The index is one step ahead if the process ended before the store heard of that step, which is then done again.
	case found.Generation != checkpoint.Generation || found.Step != checkpoint.Step && found.Step != checkpoint.Step+1:
		return errors.New("it belongs to another state of the store")
	}
	for _, s := range snapshot.Segments() {
		if file, ok := s.Segment().(*zap.Segment); ok {
			if err := surviveDamage(func() error { return verifySegment(file) }); err != nil {
				return err
			}
		}
	}
	return nil
}

// verifySegment checks the CRC-32 that ends a segment's file, which Bleve writes but never reads.
func verifySegment(file *zap.Segment) error {
	if data := file.Data(); crc32.ChecksumIEEE(data[:len(data)-crc32.Size]) != file.CRC() {
		return fmt.Errorf("%s is damaged", filepath.Base(file.Path()))
	}
	return nil
}
