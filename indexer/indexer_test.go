package indexer

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

var quiet = slog.New(slog.DiscardHandler)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func newStore(t *testing.T) (s *store.Store, indexDir string) {
	dir := t.TempDir()
	s, err := store.Open(filepath.Join(dir, "store"), quiet)
	check(t, err)
	t.Cleanup(func() { check(t, s.Close()) })
	return s, filepath.Join(dir, "index")
}

func commit(t *testing.T, s *store.Store, sets int, description string) {
	t.Helper()
	visit := &registry.Visit{
		SetsComplete: true, Repository: registry.Repository{
			BaseURL: "http://a.example/oai", Identify: &registry.Identify{Name: "Archive"},
		},
	}
	for i := range sets {
		visit.Sets = append(visit.Sets,
			registry.Set{Spec: fmt.Sprint(i), Fields: registry.Fields{{Value: description}}})
	}
	_, err := s.Commit(visit)
	check(t, err)
}

// commitTwoSteps writes two parts that fill a step, and then one more.
func commitTwoSteps(t *testing.T, s *store.Store) {
	t.Helper()
	commit(t, s, 1, strings.Repeat("x", stepBytes))
	_, err := s.Commit(&registry.Visit{
		Repository: registry.Repository{BaseURL: "http://b.example/oai", Identify: &registry.Identify{Name: "Library"}},
	})
	check(t, err)
}

// catchUp starts an indexer as a new process would, and returns what the index then holds and how much of it was new.
func catchUp(t *testing.T, s *store.Store, dir string) (documents uint64, indexed int64) {
	t.Helper()
	x := New(dir, s, quiet)
	check(t, x.CatchUp(t.Context()))
	snapshot, err := x.current.Snapshot()
	check(t, err)
	documents = uint64(snapshot.Live().Count())
	check(t, errors.Join(snapshot.Close(), x.Close()))
	return documents, x.Indexed()
}

func TestOnlyChangesAreIndexed(t *testing.T) {
	s, dir := newStore(t)
	for i, step := range []struct {
		sets      int
		documents uint64
		indexed   int64
	}{{3, 4, 4}, {3, 4, 0}, {12, 13, 9}, {1, 2, 0}} {
		commit(t, s, step.sets, "maps")
		if documents, indexed := catchUp(t, s, dir); documents != step.documents || indexed != step.indexed {
			t.Errorf("step %d: %d documents, %d indexed; want %d and %d",
				i, documents, indexed, step.documents, step.indexed)
		}
	}
}

func TestUntrustworthyIndexIsRebuilt(t *testing.T) {
	rewrite := func(pattern string, change func([]byte) []byte) func(*testing.T, *store.Store, string) {
		return func(t *testing.T, _ *store.Store, dir string) {
			files, err := filepath.Glob(filepath.Join(dir, "*", pattern))
			check(t, err)
			for _, file := range files {
				content, err := os.ReadFile(file)
				check(t, errors.Join(err, os.WriteFile(file, change(content), 0o600)))
			}
		}
	}
	for name, damage := range map[string]func(*testing.T, *store.Store, string){
		"deleted":          func(t *testing.T, _ *store.Store, dir string) { check(t, os.RemoveAll(dir)) },
		"all cut short":    rewrite("*", func(b []byte) []byte { return b[:100] }),
		"segment halved":   rewrite("*.zap", func(b []byte) []byte { return b[:len(b)/2] }),
		"segment's bit":    rewrite("*.zap", func(b []byte) []byte { b[10] ^= 1; return b }),
		"root emptied":     rewrite("root.bolt", func([]byte) []byte { return nil }),
		"root cut":         rewrite("root.bolt", func(b []byte) []byte { return b[:2*os.Getpagesize()] }),
		"root overwritten": rewrite("root.bolt", func(b []byte) []byte { clear(b[2*os.Getpagesize():]); return b }),
		"another version": rewrite("root.bolt", func(b []byte) []byte {
			return []byte(strings.ReplaceAll(string(b), fmt.Sprint(`"version":`, registrySchema.Version),
				`"version":0`))
		}),
		"behind the store": func(t *testing.T, s *store.Store, _ string) {
			checkpoint, err := s.Checkpoint()
			checkpoint.Step++
			check(t, errors.Join(err, s.SaveCheckpoint(checkpoint, 0)))
		},
	} {
		t.Run(name, func(t *testing.T) {
			s, dir := newStore(t)
			commit(t, s, 3, "maps")
			catchUp(t, s, dir)
			damage(t, s, dir)
			if documents, indexed := catchUp(t, s, dir); documents != 4 || indexed != 4 {
				t.Errorf("%d documents, %d indexed; want all 4 anew", documents, indexed)
			}
			if generations, _ := os.ReadDir(dir); len(generations) != 1 {
				t.Errorf("generations left: %v", generations)
			}
		})
	}
}

func TestCancelledRebuildLeavesTheOldIndex(t *testing.T) {
	s, dir := newStore(t)
	commit(t, s, 3, "maps")
	catchUp(t, s, dir)
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := New(dir, s, quiet).Rebuild(cancelled); !errors.Is(err, context.Canceled) {
		t.Fatalf("Rebuild gives %v", err)
	}
	if documents, indexed := catchUp(t, s, dir); documents != 4 || indexed != 0 {
		t.Errorf("%d documents, %d indexed anew", documents, indexed)
	}
}

func TestAPartThatChangedTwiceIsIndexedOnce(t *testing.T) {
	s, dir := newStore(t)
	catchUp(t, s, dir)
	commit(t, s, 3, "maps")
	commit(t, s, 2, "charts")
	if documents, indexed := catchUp(t, s, dir); documents != 3 || indexed != 3 {
		t.Errorf("%d documents, %d indexed; want 3 and 3", documents, indexed)
	}
}

func TestCatchingUpTakesAsManyStepsAsItNeeds(t *testing.T) {
	s, dir := newStore(t)
	catchUp(t, s, dir)
	commitTwoSteps(t, s)
	documents, _ := catchUp(t, s, dir)
	if checkpoint, err := s.Checkpoint(); documents != 3 || checkpoint.Step != 2 || err != nil {
		t.Errorf("%d documents after %d steps, %v; want 3 after 2", documents, checkpoint.Step, err)
	}
}

func TestSegmentsAreMergedOnceTheIndexIsInUse(t *testing.T) {
	s, dir := newStore(t)
	x := New(dir, s, quiet)
	defer func() { check(t, x.Close()) }()
	for sets := range 3 {
		commit(t, s, sets, "maps")
		check(t, x.CatchUp(t.Context()))
	}
	check(t, x.current.MergeAll(t.Context())) // would wait for ever if merges were not allowed yet
	snapshot, err := x.current.Snapshot()
	check(t, err)
	defer snapshot.Close()
	if segments := len(snapshot.Segments()); segments != 1 || snapshot.Size() != 3 {
		t.Errorf("%d segments with %d documents; want one with 3", segments, snapshot.Size())
	}
}

func TestMergesAndStepsShareOneCore(t *testing.T) {
	s, dir := newStore(t)
	x := New(dir, s, quiet)
	defer func() { check(t, x.Close()) }()
	one := make(cpulimit.Pool, 1)
	x.ComputeOn(one)
	for sets := range 20 { // enough for Bleve to merge, beside the steps and the closing of the old generation
		commit(t, s, sets, "maps")
		check(t, x.CatchUp(t.Context()))
	}
	if parts, err := x.Rebuild(t.Context()); parts != 20 || err != nil || len(one) != 0 {
		t.Errorf("%d parts, %v, with %d CPU slots kept", parts, err, len(one))
	}
}

func TestIndexingGoesOnAfterAFailedWrite(t *testing.T) {
	s, dir := newStore(t)
	x := New(dir, s, quiet)
	check(t, x.CatchUp(t.Context()))
	checkpoint, err := s.Checkpoint()
	check(t, err)
	for id := range 5 { // directories stand where the next segment's file would go
		obstacle := filepath.Join(dir, checkpoint.Generation, fmt.Sprintf("%012x.zap", id), "in the way")
		check(t, os.MkdirAll(obstacle, 0o700))
	}
	commit(t, s, 3, "maps")
	if x.CatchUp(t.Context()) == nil {
		t.Fatal("the segment was written")
	}
	check(t, errors.Join(x.CatchUp(t.Context()), x.Close())) // Bleve numbers on from the names that it finds
	if documents, indexed := catchUp(t, s, dir); documents != 4 || indexed != 0 {
		t.Errorf("%d documents, %d indexed anew; want 4 and 0", documents, indexed)
	}
}
