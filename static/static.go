// Package static holds the portal's stylesheet and other assets, embedded in the program.
//
// The files in css/ are served as one, portal.css, in the order of their names.
// The package is part of the oaiscout program, not an API for others.
package static

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"io/fs"
	"net/http"
	"path"
	"strings"
	"time"
)

//go:embed css files
var embedded embed.FS

// contentTypes does not ask the system's table, which some machines have wrong.
var contentTypes = map[string]string{
	".css": "text/css; charset=utf-8",
	".js":  "text/javascript; charset=utf-8",
	".svg": "image/svg+xml",
}

// Assets serves each file under a name that holds a hash of its content, so that browsers may keep it for good.
type Assets struct {
	files map[string]file // by plain name
}

type file struct {
	hashedName string
	content    []byte
}

// Load reads the embedded files.
func Load() (*Assets, error) {
	contents := map[string][]byte{}
	err := fs.WalkDir(embedded, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := embedded.ReadFile(name)
		if path.Dir(name) == "css" {
			name = "portal.css"
		}
		contents[path.Base(name)] = append(contents[path.Base(name)], content...)
		return err
	})
	assets := &Assets{files: map[string]file{}}
	for name, content := range contents {
		sum := sha256.Sum256(content)
		assets.files[name] = file{hex.EncodeToString(sum[:6]) + "-" + name, content}
	}
	return assets, err
}

// HashedNames maps each plain name, such as "portal.css", to the name that pages should ask for.
func (a *Assets) HashedNames() map[string]string {
	names := map[string]string{}
	for name, f := range a.files {
		names[name] = f.hashedName
	}
	return names
}

// Serve answers with a file, and reports whether there is one. A page that an
// earlier release made asks with an old hash, and gets today's file, not to be kept.
func (a *Assets) Serve(w http.ResponseWriter, r *http.Request, hashedName string) bool {
	_, name, _ := strings.Cut(hashedName, "-")
	f, ok := a.files[name]
	if !ok {
		return false
	}
	caching := "no-cache"
	if f.hashedName == hashedName {
		caching = "public, max-age=31536000, immutable"
	}
	w.Header().Set("Cache-Control", caching)
	w.Header().Set("Content-Type", contentTypes[path.Ext(name)])
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(f.content))
	return true
}
