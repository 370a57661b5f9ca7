package syncer

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// The fixture is a backup of version 2, with a catalogue of format 1. Never make it anew; add one for each new format.
// Its one source is a shelf of 45 records. Record 7 is deleted, 13 could not be had, the operator has joined 0 and 1,
// and a full sync was interrupted after its first page.
const fixture = "testdata/catalogue-1.backup.gz"

func restore(dir string, backup []byte) error {
	return store.Restore(filepath.Join(dir, "store"), filepath.Join(dir, "catalogue"), bytes.NewReader(backup), quiet)
}

func TestAReleasedCatalogueOpensWholeAndGoesOn(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	backup, err := os.ReadFile(fixture)
	if err == nil {
		err = restore(dir, backup)
	}
	if err != nil {
		t.Fatal(err)
	}
	w := worldIn(t, dir, 45)
	w.shelf.delete(7)
	held := w.shelf.titles()
	delete(held, identifier(13))
	w.same("records", held, w.titles())
	w.wantStatus(w.sources()[0], registry.StatusPartial, identifier(13))

	w.check(w.config.Catalogue.Rederive(t.Context()))
	source := w.sync(false)
	w.wantStatus(source, registry.StatusUp, "")
	w.same("all syncs", catalogue.Counts{Added: 45, Deleted: 1, Unchanged: 43}, source.Totals)
	w.same("records sent", 35, w.shelf.sent)
	w.wantInStep()
	work, err := w.config.Catalogue.Work(2)
	w.check(err)
	w.same("the joined work", []any{catalogue.WorkID(1), 2}, []any{work.ID, len(work.Copies)})
}

func TestABackupThatIsCutShortRestoresNothing(t *testing.T) {
	backup, err := os.ReadFile(fixture)
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	for _, length := range []int{len(backup) / 2, len(backup) - 1} {
		err := restore(dir, backup[:length])
		if left, _ := os.ReadDir(dir); err == nil || len(left) > 0 {
			t.Errorf("%d bytes give %v, and leave %v", length, err, left)
		}
	}
}
