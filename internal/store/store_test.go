package store

import (
	"bytes"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/cockroachdb/pebble/vfs"
	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

var (
	quiet = slog.New(slog.DiscardHandler)
	day   = time.Date(2025, time.March, 4, 0, 0, 0, 0, time.UTC)
)

const urlA, urlB = "http://a.example/oai", "http://b.example/oai"

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func newStore(t *testing.T) *Store {
	s := must(open(vfs.NewMem(), "store", quiet))
	t.Cleanup(func() { check(t, s.Close()) })
	return s
}

// visitTo finds one sample in each set.
func visitTo(url string, specs ...string) *registry.Visit {
	visit := &registry.Visit{SetsComplete: true, Repository: registry.Repository{
		BaseURL: url, Status: registry.StatusUp, LastVisit: day,
		Identify: &registry.Identify{Name: "Archive"}, Formats: []registry.Format{{Prefix: "oai_dc"}},
	}}
	for _, spec := range specs {
		sample := registry.Sample{
			Identifier: "oai:" + spec, Format: "oai_dc", XML: "<record/>",
			Fields: registry.Fields{{Name: "title", Value: spec, Lang: "en"}},
		}
		visit.Sets = append(visit.Sets, registry.Set{Spec: spec, Name: "Set " + spec, XML: "<set/>"})
		visit.Samples = append(visit.Samples, sample)
		visit.Cells = append(visit.Cells,
			registry.Cell{Set: spec, Format: "oai_dc", Samples: []registry.SampleID{sample.ID()}})
	}
	return visit
}

func holdings(s *Store, id registry.ID) string {
	var specs []string
	for _, set := range must(Collect(s.Sets(id), NoLimit)) {
		specs = append(specs, set.Spec)
	}
	return fmt.Sprintf("%v, %d cells, %d samples",
		specs, len(must(Collect(s.Cells(id), NoLimit))), len(must(Collect(s.Samples(id), NoLimit))))
}

// takePending returns how many parts wait for the index, and clears them.
func takePending(t *testing.T, s *Store) (parts int) {
	for _, pending := range must(Collect(s.Pending(), NoLimit)) {
		parts += len(pending.Parts)
	}
	check(t, s.SaveCheckpoint(Checkpoint{}, s.Sequence()))
	return parts
}

func newsOf(s *Store) (details []string) {
	both := map[registry.ID]bool{registry.IDFor(urlA): true, registry.IDFor(urlB): true}
	for _, news := range must(s.News(both, 100)) {
		for _, change := range news.Changes {
			details = append(details, change.Detail)
		}
	}
	return details
}

func TestVisitsUpdateInPlace(t *testing.T) {
	s := newStore(t)
	partial, failed := visitTo(urlA, "c"), visitTo(urlA)
	partial.SetsComplete, failed.SetsComplete = false, false
	failed.Repository.Status, failed.Repository.Reason = registry.StatusDown, "No answer."
	for i, step := range []struct {
		visit    *registry.Visit
		holdings string
		pending  int
	}{
		{visitTo(urlA, "a-b", "a:x", "a"), "[a a:x a-b], 3 cells, 3 samples", 7},
		{visitTo(urlA, "a", "a:x", "a-b"), "[a a:x a-b], 3 cells, 3 samples", 0},
		{partial, "[a a:x a-b c], 4 cells, 4 samples", 2},
		{failed, "[a a:x a-b c], 4 cells, 4 samples", 0},
		{visitTo(urlA, "c"), "[c], 1 cells, 1 samples", 6},
	} {
		stored := must(s.Commit(step.visit))
		if got, pending := holdings(s, stored.ID), takePending(t, s); got != step.holdings || pending != step.pending {
			t.Errorf("visit %d leaves %s and %d parts to index; want %s and %d",
				i, got, pending, step.holdings, step.pending)
		}
	}
	want := []string{
		"Answers again.", "3 sets removed: Set a; Set a:x; Set a-b.", "Went down: No answer.", "1 set added: Set c.",
		"New in the registry, with 3 sets and 1 format.",
	}
	if diff := cmp.Diff(want, newsOf(s)); diff != "" {
		t.Errorf("news (-want +got):\n%s", diff)
	}
	if history := must(s.History(registry.IDFor(urlA))); len(history) != 5 || history[3].SetCount != 4 {
		t.Errorf("history: %+v", history)
	}
}

func TestSampleComesBackWhole(t *testing.T) {
	s := newStore(t)
	visit := visitTo(urlA, "a")
	visit.Samples[0].Sets, visit.Samples[0].Sources = []string{"z"}, []string{urlB}
	want := visit.Samples[0]
	want.Sets = []string{"z", "a"}
	if diff := cmp.Diff(want, must(s.Sample(must(s.Commit(visit)).ID, want.ID()))); diff != "" {
		t.Error(diff)
	}
	encoded := encodeSample(&want)
	for n := range encoded {
		if _, err := decodeSample(encoded[:n]); err == nil {
			t.Fatalf("%d of %d bytes pass for a sample", n, len(encoded))
		}
	}
}

func TestMoveKeepsTheID(t *testing.T) {
	s := newStore(t)
	id := must(s.Commit(visitTo(urlA, "a"))).ID
	moved := visitTo(urlB, "a")
	moved.Repository.ID = id
	must(s.Commit(moved))
	for _, url := range []string{urlA, urlB} {
		found := must(s.Lookup(url))
		if found.ID != id || found.BaseURL != urlB || !cmp.Equal(found.FormerURLs, []string{urlA}) {
			t.Errorf("%s leads to %+v", url, found)
		}
	}
}

func TestNotesWaitForProofAfterAMove(t *testing.T) {
	s := newStore(t)
	id := must(s.Commit(visitTo(urlA))).ID
	check(t, s.SaveNote(registry.Note{Repository: id, Description: "Mine"}))
	for _, step := range []struct{ url, want string }{{"https://www.a.example/server/oai", "Mine"}, {urlB, ""}} {
		moved := visitTo(step.url)
		moved.Repository.ID = id
		must(s.Commit(moved))
		if got := must(s.Notes(id)).On("").Description; got != step.want {
			t.Errorf("at %s the note is %q, want %q", step.url, got, step.want)
		}
	}
	check(t, s.ReinstateNotes(id))
	if got := must(s.Notes(id)).On("").Description; got != "Mine" {
		t.Errorf("after the proof the note is %q", got)
	}
}

func TestMovingOntoAnEntryDoesNotTakeItOver(t *testing.T) {
	s := newStore(t)
	a, b := must(s.Commit(visitTo(urlA, "a"))).ID, must(s.Commit(visitTo(urlB, "b"))).ID
	check(t, s.SaveNote(registry.Note{Repository: a, Description: "Mine"}))
	moved := visitTo(urlB, "b")
	moved.Repository.ID = a
	if stored := must(s.Commit(moved)); stored.ID != b || must(s.Repository(a)).ID != b {
		t.Errorf("stored as %s, want %s", stored.ID, b)
	}
	notes, all := must(s.Notes(b)), must(Collect(s.Repositories(), NoLimit))
	if len(notes) != 0 || len(all) != 1 || holdings(s, a) != "[], 0 cells, 0 samples" {
		t.Errorf("notes %v, %d repositories, left behind %s", notes, len(all), holdings(s, a))
	}
}

func TestMergedThenRemovedStaysOut(t *testing.T) {
	s := newStore(t)
	a, b := must(s.Commit(visitTo(urlA, "a"))).ID, must(s.Commit(visitTo(urlB, "b"))).ID
	check(t, s.SaveNote(registry.Note{Repository: a, Description: "Kept"}))
	check(t, s.Merge(a, b))
	if note := must(s.Notes(b)).On(""); note.Description != "Kept" || must(s.Lookup(urlA)).ID != b {
		t.Errorf("after the merge the note is %+v", note)
	}
	check(t, s.Remove(b, "spam"))
	for _, url := range []string{urlA, urlB} {
		if _, err := s.Commit(visitTo(url)); !errors.Is(err, ErrRemoved) || !must(s.Removed(url)) {
			t.Errorf("a visit to %s gives %v", url, err)
		}
	}
	if news := newsOf(s); news != nil {
		t.Errorf("news is left: %q", news)
	}
	check(t, s.Readmit(urlB))
	must(s.Commit(visitTo(urlA)))
}

func TestVisitToADuplicateDoesNotOutlastItsMerge(t *testing.T) {
	s := newStore(t)
	a, kept := must(s.Commit(visitTo(urlA, "a"))).ID, must(s.Commit(visitTo(urlB, "b")))
	late := visitTo(urlA)
	late.Repository.ID, late.Repository.Status = a, registry.StatusDown
	check(t, s.Merge(a, kept.ID))
	want := holdings(s, kept.ID)
	stored := must(s.Commit(late))
	if stored.ID != kept.ID || stored.Status != registry.StatusUp || holdings(s, kept.ID) != want {
		t.Errorf("the kept repository is %s, with %s", stored.Status, holdings(s, kept.ID))
	}
}

// A power cut before each sync in turn: every visit is there whole or
// not at all, with its work for the index, and none that Commit confirmed is lost.
func TestCrashAtAnySync(t *testing.T) {
	for cut, finished := 0, false; !finished; cut++ {
		disk := vfs.NewStrictMem()
		check(t, must(open(disk, "store", quiet)).Close())
		root := must(disk.OpenDir(""))
		check(t, errors.Join(root.Sync(), root.Close()))
		failing := &powerCut{MemFS: disk}
		failing.syncsLeft.Store(int64(cut))
		s := must(open(failing, "store", quiet))
		var confirmed []string
		for i := range 4 {
			url := fmt.Sprintf("http://r%d.example/oai", i)
			must(s.Commit(visitTo(url, "a", "b")))
			finished = failing.syncsLeft.Load() >= 0
			if finished {
				confirmed = append(confirmed, url)
			}
		}
		disk.SetIgnoreSyncs(true)
		check(t, s.Close())
		disk.ResetToSyncedState()
		disk.SetIgnoreSyncs(false)

		s = must(open(disk, "store", quiet))
		survivors := must(Collect(s.Repositories(), NoLimit))
		for _, repository := range survivors {
			if got := holdings(s, repository.ID); got != "[a b], 2 cells, 2 samples" {
				t.Errorf("cut %d leaves %s", cut, got)
			}
		}
		if pending := takePending(t, s); len(survivors) != len(confirmed) || pending != 5*len(survivors) {
			t.Errorf("cut %d: %d confirmed, %d stored, %d parts pending", cut, len(confirmed), len(survivors), pending)
		}
		check(t, s.Close())
	}
}

func TestOpenRefusals(t *testing.T) {
	dir := t.TempDir()
	s := must(Open(dir, quiet))
	if _, err := Open(dir, quiet); !errors.Is(err, ErrLocked) {
		t.Errorf("a second Open gives %v", err)
	}
	check(t, errors.Join(s.write(func(w *writer) error {
		w.batch.Put(kv.KeyFormat, []byte("99"))
		return nil
	}), s.Close()))
	if _, err := Open(dir, quiet); err == nil || !strings.Contains(err.Error(), "format 99") {
		t.Errorf("a newer format gives %v", err)
	}
}

func TestBackupAndRestore(t *testing.T) {
	s := newStore(t)
	id := must(s.Commit(visitTo(urlA, "a", "b"))).ID
	var backup bytes.Buffer
	check(t, s.Backup(&backup, &cataloguestore.Store{}))
	whole, dir := backup.Bytes(), filepath.Join(t.TempDir(), "store")
	flipped := bytes.Clone(whole)
	flipped[len(whole)-6] ^= 1
	for name, bad := range map[string][]byte{
		"cut short": whole[:len(whole)-1], "altered": flipped, "something else": []byte("a list"),
	} {
		err := Restore(dir, dir+"-catalogue", bytes.NewReader(bad), quiet)
		if left := must(os.ReadDir(filepath.Dir(dir))); err == nil || len(left) > 0 {
			t.Errorf("%s: error %v, left %v", name, err, left)
		}
	}
	check(t, Restore(dir, dir+"-catalogue", bytes.NewReader(whole), quiet))
	if err := Restore(dir, dir+"-catalogue", bytes.NewReader(whole), quiet); err == nil {
		t.Error("a registry was overwritten")
	}
	restored := must(Open(dir, quiet))
	defer restored.Close()
	if got, want := holdings(restored, id), holdings(s, id); got != want || !cmp.Equal(newsOf(restored), newsOf(s)) {
		t.Errorf("restored %s, want %s", got, want)
	}
}
