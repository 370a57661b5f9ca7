package indexer

import (
	"context"
	"encoding/json"
	"errors"
	"log/slog"
	"os"
	"path/filepath"
	"sync/atomic"

	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

// NewWorks prepares an indexer for the catalogue's index in dir. It makes nothing there while there is no catalogue.
func NewWorks(dir string, s *cataloguestore.Store, log *slog.Logger) *Indexer {
	source := &workSource{store: s, file: filepath.Join(dir, "position.json"), changes: s.Subscribe()}
	return newIndexer(dir, WorkSchema(s.Work), source, log)
}

// workSource gives one document for each work, from the catalogue's log of changes.
// The store does not know who reads that log, so the index's position in it is a file beside the index.
type workSource struct {
	store   *cataloguestore.Store
	file    string
	changes <-chan struct{}
	indexed atomic.Uint64 // the position's sequence number
}

type logPosition struct {
	engine.Checkpoint
	Epoch    string `json:"epoch"`
	Sequence uint64 `json:"sequence"`
}

// checkpoint is zero, so that the index is rebuilt, if the file is missing, damaged, or of another store.
func (s *workSource) checkpoint() (engine.Checkpoint, error) {
	latest, err := s.store.Sequence()
	if err != nil {
		return engine.Checkpoint{}, err
	}
	content, err := os.ReadFile(s.file)
	if err != nil && !errors.Is(err, os.ErrNotExist) {
		return engine.Checkpoint{}, err
	}
	var position logPosition
	readable := json.Unmarshal(content, &position) == nil
	if !readable || position.Epoch != s.store.Epoch() || position.Sequence > latest {
		position = logPosition{}
	}
	s.indexed.Store(position.Sequence)
	return position.Checkpoint, nil
}

func (s *workSource) saveCheckpoint(checkpoint engine.Checkpoint, upTo uint64) error {
	file, err := os.Create(s.file + ".new")
	if err != nil {
		return err
	}
	err = json.NewEncoder(file).Encode(logPosition{checkpoint, s.store.Epoch(), upTo})
	if err := errors.Join(err, file.Sync(), file.Close()); err != nil {
		return err
	}
	if err := os.Rename(file.Name(), s.file); err != nil {
		return err
	}
	s.indexed.Store(upTo)
	return nil
}

func (s *workSource) exists() bool              { return s.store.Exists() }
func (s *workSource) sequence() (uint64, error) { return s.store.Sequence() }
func (s *workSource) written() <-chan struct{}  { return s.changes }
func (s *workSource) backlog(enough int) int    { return s.store.PendingWorks(s.indexed.Load(), enough) }

func (s *workSource) writePending(ctx context.Context, w *writer) (reached uint64, err error) {
	var document engine.Document
	for work, err := range s.store.WorkChanges(s.indexed.Load()) {
		if err != nil {
			return 0, err
		}
		w.batch.Remove(work.ID.String())
		if !work.Gone() {
			FillWorkDocument(&document, work)
			if err := w.add(&document); err != nil {
				return 0, err
			}
		}
		reached = work.Sequence
		if w.full() || ctx.Err() != nil {
			break
		}
	}
	return reached, nil
}

func (s *workSource) writeAll(ctx context.Context, w *writer) error {
	var document engine.Document
	for work, err := range s.store.WorkChanges(0) {
		if err := errors.Join(err, ctx.Err()); err != nil {
			return err
		}
		if work.Gone() {
			continue
		}
		FillWorkDocument(&document, work)
		if err := w.add(&document); err != nil {
			return err
		}
	}
	return nil
}
