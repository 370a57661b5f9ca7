package store

import (
	"bufio"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"os"
	"strings"

	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// A backup is one gzip stream: backupMagic, then each key and value behind its
// length, then an empty key. gzip's own checksum and length prove it whole.
const backupMagic = "oaiscout backup 1\n"

// Backup writes one consistent state of the whole store to w, while writes go on.
func (s *Store) Backup(w io.Writer) error {
	compressed, _ := gzip.NewWriterLevel(w, gzip.BestSpeed) // the level is valid
	out := bufio.NewWriter(compressed)
	_, _ = out.WriteString(backupMagic) // a bufio.Writer keeps its first error for Flush
	// The index is not in a backup, and neither is what refers to it.
	wanted := func(key string) bool { return key != keyCheckpoint && !strings.HasPrefix(key, prefixPending) }
	if err := kv.Dump(s.db, out, wanted); err != nil {
		return err
	}
	return errors.Join(out.Flush(), compressed.Close())
}

// Restore makes a store in dir from a backup. dir must hold no data, and stays
// as it is until the whole backup has been read and found sound.
func Restore(dir string, backup io.Reader, log *slog.Logger) error {
	if err := checkVacant(dir, log); err != nil {
		return err
	}
	staging := dir + ".restoring"
	if err := os.RemoveAll(staging); err != nil {
		return err
	}
	defer os.RemoveAll(staging)
	s, err := Open(staging, log)
	if err != nil {
		return err
	}
	if err := errors.Join(s.load(backup), s.Close()); err != nil {
		return err
	}
	if err := checkVacant(dir, log); err != nil { // again, since that took a while
		return err
	}
	if err := os.RemoveAll(dir); err != nil {
		return err
	}
	return os.Rename(staging, dir)
}

// checkVacant accepts the empty store that any command leaves in a new data directory.
func checkVacant(dir string, log *slog.Logger) error {
	if _, err := os.Lstat(dir); err != nil {
		return nil
	}
	s, err := Open(dir, log)
	if err != nil {
		return fmt.Errorf("%s is not free for a registry: %w", dir, err)
	}
	defer s.Close()
	for entry, err := range kv.Entries(s.db, kv.Everything()) {
		if err != nil {
			return err
		}
		if key := string(entry.Key); key != kv.KeyFormat && key != keyCheckpoint {
			return fmt.Errorf("%s already holds a registry; restore into a new data directory", dir)
		}
	}
	return nil
}

func (s *Store) load(backup io.Reader) error {
	notBackup := errors.New("the file is not an oaiscout backup")
	uncompressed, err := gzip.NewReader(backup)
	if err != nil {
		return notBackup
	}
	in := bufio.NewReader(uncompressed)
	if magic, _ := in.Peek(len(backupMagic)); string(magic) != backupMagic {
		return notBackup
	}
	_, _ = in.Discard(len(backupMagic)) // Peek has buffered it
	if err := s.db.Load(in); err != nil {
		return err
	}
	if _, err := io.Copy(io.Discard, in); err != nil { // gzip compares its checksum at the end
		return fmt.Errorf("the backup is damaged or cut short: %w", err)
	}
	return nil
}
