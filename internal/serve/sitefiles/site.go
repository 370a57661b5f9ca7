// Package sitefiles reads the directory that --site names: the operator's name, logo, footer links and pages.
package sitefiles

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
)

// Site is what the operator adds to the portal. The zero value adds nothing.
type Site struct {
	Name  string
	Logo  string // a key of Images, or ""
	Links []Link
	Pages []Page // by file name
	// Images holds the logo and the pages' pictures. A key holds a hash of the content, and is safe in a URL.
	Images map[string]Image
}

// Link is an entry of the footer.
type Link struct {
	Label string
	URL   string // absolute, or a path in the portal
}

// Image is the content of a picture file.
type Image struct {
	Type string // its media type
	Data []byte
}

// Page returns the page with this slug, or nil.
func (s *Site) Page(slug string) *Page {
	for i := range s.Pages {
		if s.Pages[i].Slug == slug {
			return &s.Pages[i]
		}
	}
	return nil
}

// Load reads a directory once and for all. A fault in a file is reported as "file:line: cause".
func Load(dir string) (Site, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return Site{}, fmt.Errorf("cannot read the site's directory %s: %w", dir, withoutPath(err))
	}
	l := loader{dir: dir, site: Site{Images: map[string]Image{}}, slugs: map[string]bool{}}
	var settings, pages []string
	for _, entry := range entries {
		name := strings.ToLower(entry.Name())
		switch {
		case entry.IsDir() || strings.HasPrefix(name, "."):
		case name == "site.yaml" || name == "site.yml":
			settings = append(settings, entry.Name())
		case filepath.Ext(name) == ".md":
			pages = append(pages, entry.Name())
			l.slugs[slugOf(entry.Name())] = true
		}
	}
	if len(settings) > 1 {
		return Site{}, fmt.Errorf("%s has both %s and %s; keep one", dir, settings[0], settings[1])
	}
	if len(settings)+len(pages) == 0 {
		return Site{}, fmt.Errorf("%s holds neither site.yaml nor a page in Markdown (NAME.md)", dir)
	}
	var faults []error
	for _, name := range settings {
		faults = append(faults, l.read(name, l.addSettings))
	}
	for _, name := range pages {
		faults = append(faults, l.read(name, func(text []byte) error { return l.addPage(slugOf(name), text) }))
	}
	return l.site, errors.Join(faults...)
}

func slugOf(filename string) string { return strings.TrimSuffix(filename, filepath.Ext(filename)) }

type loader struct {
	dir   string
	slugs map[string]bool // of all pages, also those not read yet
	site  Site
}

// lineError is a fault at one line of the file being read.
type lineError struct {
	line  int
	cause string
}

func (e lineError) Error() string { return fmt.Sprintf("%d: %s", max(e.line, 1), e.cause) }

func faultAt(line int, format string, args ...any) error {
	return lineError{line, fmt.Sprintf(format, args...)}
}

func lineAt(text []byte, offset int) int { return 1 + bytes.Count(text[:offset], []byte("\n")) }

// read gives parse a file's text, and puts the file's name before any error.
func (l *loader) read(name string, parse func(text []byte) error) error {
	path := filepath.Join(l.dir, name)
	data, err := os.ReadFile(path)
	if err != nil {
		return fmt.Errorf("%s: %w", path, withoutPath(err))
	}
	text, err := decode(data)
	if err == nil {
		err = parse(text)
	}
	if err != nil {
		return fmt.Errorf("%s:%w", path, err)
	}
	return nil
}

// decode takes UTF-8, or UTF-16 with a byte-order mark, with any system's line ends.
func decode(data []byte) ([]byte, error) {
	if bytes.HasPrefix(data, []byte("\xff\xfe")) || bytes.HasPrefix(data, []byte("\xfe\xff")) {
		var err error
		if data, err = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Bytes(data); err != nil {
			return nil, faultAt(1, "the text is not valid UTF-16; save the file as UTF-8")
		}
	}
	text := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimPrefix(string(data), "\uFEFF"))
	for offset, r := range text {
		if _, size := utf8.DecodeRuneInString(text[offset:]); r == 0 || r == utf8.RuneError && size == 1 {
			return nil, faultAt(lineAt([]byte(text), offset), "the text is not UTF-8; save the file as UTF-8")
		}
	}
	return []byte(text), nil
}

var imageTypes = map[string]string{
	".svg": "image/svg+xml", ".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg",
	".gif": "image/gif", ".webp": "image/webp",
}

// addImage reads a picture, and returns its key.
func (l *loader) addImage(name string, line int) (string, error) {
	extension := strings.ToLower(filepath.Ext(name))
	if strings.Contains(name, "://") || !filepath.IsLocal(name) {
		return "", faultAt(line, "the picture %q must be a file in the site's directory", name)
	}
	if imageTypes[extension] == "" {
		return "", faultAt(line, "the picture %q must be an SVG, PNG, JPEG, GIF or WebP file", name)
	}
	data, err := os.ReadFile(filepath.Join(l.dir, name))
	if err != nil {
		return "", faultAt(line, "cannot read the picture %q: %v", name, withoutPath(err))
	}
	isSVG := extension == ".svg" && bytes.Contains(data, []byte("svg"))
	if !isSVG && (extension == ".svg" || !strings.HasPrefix(http.DetectContentType(data), "image/")) {
		return "", faultAt(line, "the file %q does not hold a picture of that kind", name)
	}
	sum := sha256.Sum256(data)
	key := fmt.Sprintf("%x%s", sum[:6], extension)
	l.site.Images[key] = Image{Type: imageTypes[extension], Data: data}
	return key, nil
}

func withoutPath(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}
