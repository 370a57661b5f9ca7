package control

import (
	"context"
	"errors"
	"io/fs"
	"net"
	"os"
	"path/filepath"
)

const (
	socketName = "control.sock"
	// maxSocketPath is below every system's limit on a socket's address.
	maxSocketPath = 100
)

// withSocketPath calls use with the path of the socket in dir, or with a temporary symlink if that path is too long.
func withSocketPath[T any](dir string, use func(path string) (T, error)) (result T, err error) {
	path, err := filepath.Abs(filepath.Join(dir, socketName))
	if err != nil {
		return result, err
	}
	if len(path) > maxSocketPath {
		short, err := os.MkdirTemp("", "oaiscout")
		if err != nil {
			return result, err
		}
		defer os.RemoveAll(short)
		if err := os.Symlink(filepath.Dir(path), filepath.Join(short, "d")); err != nil {
			return result, err
		}
		path = filepath.Join(short, "d", socketName)
	}
	return use(path)
}

// listen needs the caller to hold the data directory's lock, which proves that a socket found there is stale.
func listen(dir string) (net.Listener, error) {
	return withSocketPath(dir, func(path string) (net.Listener, error) {
		if err := os.Remove(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
		listener, err := net.ListenUnix("unix", &net.UnixAddr{Name: path, Net: "unix"})
		if err != nil {
			return nil, err
		}
		listener.SetUnlinkOnClose(false) // the path may be gone by then
		if err := os.Chmod(path, 0o600); err != nil {
			return nil, errors.Join(err, listener.Close())
		}
		return listener, nil
	})
}

func dial(ctx context.Context, dir string) (net.Conn, error) {
	return withSocketPath(dir, func(path string) (net.Conn, error) {
		return new(net.Dialer).DialContext(ctx, "unix", path)
	})
}
