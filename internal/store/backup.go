package store

import (
	"bufio"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"os"
	"path/filepath"
	"strings"

	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// A backup is one gzip stream, whose own checksum and length prove it whole. Its first line says what follows.
// A registry without a catalogue writes version 1, which every release reads.
const (
	backupName          = "oaiscout backup "
	backupOfRegistry    = backupName + "1\n" // the registry's kv.Dump
	backupWithCatalogue = backupName + "2\n" // the registry's, and then the catalogue's
)

// Backup writes one consistent state of the registry, and one of the catalogue, to w, while writes go on.
func (s *Store) Backup(w io.Writer, catalogue *cataloguestore.Store) error {
	// The catalogue's snapshot is taken first, so the registry's has the repository of every source.
	hasCatalogue := catalogue.Exists()
	works := catalogue.DB().Snapshot()
	defer works.Close()
	compressed, _ := gzip.NewWriterLevel(w, gzip.BestSpeed) // the level is valid
	out := bufio.NewWriter(compressed)
	firstLine := backupOfRegistry
	if hasCatalogue {
		firstLine = backupWithCatalogue
	}
	_, _ = out.WriteString(firstLine) // a bufio.Writer keeps its first error for Flush
	err := kv.Dump(s.db, out, inBackup)
	if err == nil && hasCatalogue {
		err = kv.Dump(works, out, cataloguestore.InBackup)
	}
	if err != nil {
		return err
	}
	return errors.Join(out.Flush(), compressed.Close())
}

// inBackup leaves out what refers to the index, which is not in a backup.
func inBackup(key string) bool { return key != keyCheckpoint && !strings.HasPrefix(key, prefixPending) }

const staging = ".restoring"

// Restore makes a store in dir from a backup, and in catalogueDir that of its catalogue, if it has one.
// They must hold no data, and stay as they are until the whole backup has been read and found sound.
func Restore(dir, catalogueDir string, backup io.Reader, log *slog.Logger) error {
	if err := checkVacant(dir, catalogueDir, log); err != nil {
		return err
	}
	clean := func() error { return errors.Join(os.RemoveAll(dir+staging), os.RemoveAll(dir+staging+"-catalogue")) }
	if err := clean(); err != nil {
		return err
	}
	hasCatalogue, err := unpack(backup, dir+staging, dir+staging+"-catalogue", log)
	if err == nil {
		err = checkVacant(dir, catalogueDir, log) // again, since that took a while
	}
	if err == nil {
		err = moveInto(dir, dir+staging)
	}
	if err == nil && hasCatalogue {
		err = moveInto(catalogueDir, dir+staging+"-catalogue")
	}
	return errors.Join(err, clean())
}

func moveInto(dir, staged string) error {
	if err := errors.Join(os.RemoveAll(dir), os.MkdirAll(filepath.Dir(dir), 0o700)); err != nil {
		return err
	}
	return os.Rename(staged, dir)
}

// checkVacant accepts the empty store that any command leaves in a new data directory.
func checkVacant(dir, catalogueDir string, log *slog.Logger) error {
	if _, err := os.Lstat(dir); err == nil {
		if err := checkEmpty(dir, log); err != nil {
			return err
		}
	}
	if _, err := os.Lstat(catalogueDir); err == nil {
		return fmt.Errorf("%s already holds a catalogue; restore into a new data directory", catalogueDir)
	}
	return nil
}

func checkEmpty(dir string, log *slog.Logger) error {
	s, err := Open(dir, log)
	if err != nil {
		return fmt.Errorf("%s is not free for a registry: %w", dir, err)
	}
	defer s.Close()
	for entry, err := range kv.Entries(s.db, kv.Everything()) {
		if err != nil {
			return err
		}
		if key := string(entry.Key); key != kv.KeyFormat && key != keyCheckpoint && key != keyProfileRules {
			return fmt.Errorf("%s already holds a registry; restore into a new data directory", dir)
		}
	}
	return nil
}

func unpack(backup io.Reader, dir, catalogueDir string, log *slog.Logger) (hasCatalogue bool, err error) {
	notBackup := errors.New("the file is not an oaiscout backup")
	uncompressed, err := gzip.NewReader(backup)
	if err != nil {
		return false, notBackup
	}
	in := bufio.NewReader(uncompressed)
	firstLine, _ := in.ReadSlice('\n') // what there is of it
	switch line := string(firstLine); {
	case line == backupOfRegistry, line == backupWithCatalogue:
		hasCatalogue = line == backupWithCatalogue
	case strings.HasPrefix(line, backupName) && strings.HasSuffix(line, "\n"):
		return false, errors.New("the backup is of a newer release: upgrade oaiscout")
	default:
		return false, notBackup
	}
	if err := load(in, dir, options(log)); err != nil {
		return false, err
	}
	if hasCatalogue {
		if err := load(in, catalogueDir, cataloguestore.Options(log)); err != nil {
			return false, err
		}
	}
	if _, err := io.Copy(io.Discard, in); err != nil { // gzip compares its checksum at the end
		return false, fmt.Errorf("the backup is damaged or cut short: %w", err)
	}
	return hasCatalogue, nil
}

func load(in *bufio.Reader, dir string, options kv.Options) error {
	db, err := kv.Open(dir, options)
	if err != nil {
		return err
	}
	return errors.Join(db.Load(in), db.Close())
}
