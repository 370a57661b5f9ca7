package store

import (
	"bufio"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"os"
	"strings"

	"github.com/cockroachdb/pebble"

	"github.com/oaiscout/oaiscout/internal/store/rowcodec"
)

// A backup is one gzip stream: backupMagic, then each key and value behind its
// length, then an empty key. gzip's own checksum and length prove it whole.
const backupMagic = "oaiscout backup 1\n"

const maxBackupItem = 1 << 30

// Backup writes one consistent state of the whole store to w, while writes go on.
func (s *Store) Backup(w io.Writer) error {
	compressed, _ := gzip.NewWriterLevel(w, gzip.BestSpeed) // the level is valid
	out := bufio.NewWriter(compressed)
	item := func(b []byte) {
		// A bufio.Writer keeps its first error for Flush.
		_, _ = out.Write(binary.AppendUvarint(out.AvailableBuffer(), uint64(len(b))))
		_, _ = out.Write(b)
	}
	_, _ = out.WriteString(backupMagic)
	for entry, err := range s.entries(span{upper: "\xff"}) {
		if err != nil {
			return err
		}
		// The index is not in a backup, and neither is what refers to it.
		if key := string(entry.key); key != keyCheckpoint && !strings.HasPrefix(key, prefixPending) {
			item(entry.key)
			item(entry.value)
		}
	}
	item(nil)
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
	for entry, err := range s.entries(span{upper: "\xff"}) {
		if err != nil {
			return err
		}
		if key := string(entry.key); key != keyFormat && key != keyCheckpoint {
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
	for done := false; !done; {
		batch := s.db.NewBatch()
		if done, err = fill(batch, in); err != nil {
			err = fmt.Errorf("the backup is damaged or cut short: %w", err)
		} else {
			err = batch.Commit(pebble.NoSync)
		}
		if err := errors.Join(err, batch.Close()); err != nil {
			return err
		}
	}
	return errors.Join(s.checkFormat(), s.db.Flush())
}

// fill reads pairs until the batch is large or the backup ends.
func fill(batch *pebble.Batch, in *bufio.Reader) (done bool, err error) {
	for batch.Len() < 4<<20 {
		key, err := readItem(in)
		if err != nil {
			return false, err
		}
		if len(key) == 0 {
			_, err := io.Copy(io.Discard, in) // gzip compares its checksum at the end
			return true, err
		}
		value, err := readItem(in)
		if err != nil {
			return false, err
		}
		if err := batch.Set(key, value, nil); err != nil {
			return false, err
		}
	}
	return false, nil
}

func readItem(in *bufio.Reader) ([]byte, error) {
	n, err := binary.ReadUvarint(in)
	if err != nil {
		return nil, err
	}
	if n > maxBackupItem {
		return nil, rowcodec.ErrDamaged
	}
	item := make([]byte, n)
	_, err = io.ReadFull(in, item)
	return item, err
}
