package app

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"os"
	"path/filepath"

	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/store"
)

const backupPath = "/control/backup"

func (a *App) serveBackup(w http.ResponseWriter, _ *http.Request) {
	if err := a.store.Backup(w, a.catalogue); err != nil {
		a.config.Log.Error("a backup failed", "cause", err)
		panic(http.ErrAbortHandler) // so that the caller cannot take the output as complete
	}
}

// Backup writes the registry to a file. An earlier file of that name stays until the new one is whole.
func Backup(ctx context.Context, config Config, path string) error {
	if _, err := os.Stat(config.storeDir()); err != nil {
		return fmt.Errorf("there is no registry in %s to back up", config.Dir)
	}
	// The final rename would replace a link, or a device such as /dev/stdout.
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return fmt.Errorf("cannot write %s: it is not an ordinary file", path)
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	partial, err := os.CreateTemp(filepath.Dir(path), filepath.Base(path)+".*.partial")
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, errors.Unwrap(err))
	}
	defer os.Remove(partial.Name())
	err = Use(ctx, config, Brief, func(client *control.Client) error { return client.Get(ctx, backupPath, partial) })
	if err := errors.Join(err, partial.Sync(), partial.Close()); err != nil {
		return err
	}
	return os.Rename(partial.Name(), path)
}

// Restore makes a registry from a backup, and builds its index. It refuses to overwrite one.
func Restore(ctx context.Context, config Config, path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	if err := store.Restore(config.storeDir(), config.catalogueStoreDir(), file, config.Log); err != nil {
		return fmt.Errorf("cannot restore %s: %w", path, err)
	}
	return Use(ctx, config, Brief, func(client *control.Client) error {
		_, err := Reindex.Run(ctx, client, none{}, nil)
		return err
	})
}
