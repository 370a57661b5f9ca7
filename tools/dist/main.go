// Command dist builds the release archives and their checksums. `make dist` runs
// it from the project's root. It is Go so that a release needs no zip, tar or sha256sum.
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	_ "embed" // for the README
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

func main() {
	version := flag.String("version", "devel", "the release's name")
	out := flag.String("out", "dist", "the directory for the archives")
	flag.Parse()
	if err := release(*version, *out, flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "dist:", err)
		os.Exit(1)
	}
}

func release(version, out string, platforms []string) error {
	if err := os.MkdirAll(out, 0o755); err != nil {
		return err
	}
	var checksums bytes.Buffer
	for _, platform := range platforms {
		name, archive, err := build(version, platform)
		if err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		if err := os.WriteFile(filepath.Join(out, name), archive, 0o644); err != nil {
			return err
		}
		fmt.Fprintf(&checksums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(out, name))
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), checksums.Bytes(), 0o644)
}

// build returns one platform's archive, which holds a single directory.
func build(version, platform string) (name string, archive []byte, err error) {
	system, architecture, _ := strings.Cut(platform, "/")
	name = fmt.Sprintf("oaiscout_%s_%s_%s", version, system, architecture)
	stage, err := os.MkdirTemp("", "oaiscout-dist-")
	if err != nil {
		return "", nil, err
	}
	defer os.RemoveAll(stage)
	dir := filepath.Join(stage, name)
	if err := os.CopyFS(filepath.Join(dir, "docs"), os.DirFS("docs")); err != nil {
		return "", nil, err
	}
	if err := writeTexts(dir); err != nil {
		return "", nil, err
	}
	compile := exec.Command("go", "build", "-trimpath", "-ldflags", "-s -w -X main.release="+version, "-o",
		dir+string(filepath.Separator), "./cmd/oaiscout")
	compile.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+architecture)
	compile.Stderr = os.Stderr
	if err := compile.Run(); err != nil {
		return "", nil, err
	}
	if system == "windows" {
		archive, err = zipped(os.DirFS(stage))
		return name + ".zip", archive, err
	}
	archive, err = tarred(os.DirFS(stage))
	return name + ".tar.gz", archive, err
}

//go:embed readme.md
var readmeStart string

// archiveReadme replaces all before the first section of the project's README, which needs Go and the source.
func archiveReadme(project string) (string, error) {
	_, sections, found := strings.Cut(project, "\n## ")
	if !found {
		return "", errors.New("README.md has no section")
	}
	return readmeStart + "## " + sections, nil
}

func writeTexts(dir string) error {
	licence, licenceErr := os.ReadFile("LICENSE")
	project, projectErr := os.ReadFile("README.md")
	readme, readmeErr := archiveReadme(string(project))
	return errors.Join(licenceErr, projectErr, readmeErr,
		os.WriteFile(filepath.Join(dir, "LICENSE"), licence, 0o644),
		os.WriteFile(filepath.Join(dir, "README.md"), []byte(readme), 0o644))
}

func zipped(files fs.FS) ([]byte, error) {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	err := errors.Join(w.AddFS(files), w.Close())
	return archive.Bytes(), err
}

func tarred(files fs.FS) ([]byte, error) {
	var archive bytes.Buffer
	compressed := gzip.NewWriter(&archive)
	w := tar.NewWriter(compressed)
	err := errors.Join(w.AddFS(files), w.Close(), compressed.Close())
	return archive.Bytes(), err
}
