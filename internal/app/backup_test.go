package app

import (
	"net"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

func TestBackupReplacesNothingButAFile(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("links need privileges")
	}
	config := testConfig(t)
	a, err := open(t.Context(), config)
	check(t, err)
	check(t, a.Close())
	t.Chdir(t.TempDir())

	socket, err := net.Listen("unix", "special") // stands for a device or a pipe
	check(t, err)
	defer socket.Close()
	err = Backup(t.Context(), config, "special")
	if err == nil || !strings.Contains(err.Error(), "not an ordinary file") {
		t.Errorf("a backup onto a socket gives %v", err)
	}

	target := filepath.Join(t.TempDir(), "registry.gz")
	check(t, os.WriteFile(target, nil, 0o600))
	check(t, os.Symlink(target, "latest.gz"))
	check(t, Backup(t.Context(), config, "latest.gz"))
	if written, err := os.ReadFile(target); len(written) == 0 {
		t.Errorf("the file that the link leads to is empty: %v", err)
	}
}
