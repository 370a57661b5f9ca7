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
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/serve/i18n"
	"github.com/oaiscout/oaiscout/internal/textfile"
)

// Site is what the operator adds to the portal. The zero value adds nothing.
type Site struct {
	Name      string
	Logo      string // a key of Images, or ""
	Links     []Link
	Language  string          // the default; "" for English
	Languages *i18n.Languages // the built-in ones with the operator's files; nil if there is no site
	Pages     []Page          // by file name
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

// Page returns the page with this slug: in a language if it has that version,
// else the one of no stated language, else its first. It is nil if there is none.
func (s *Site) Page(slug, language string) *Page {
	base, _, _ := strings.Cut(language, "-")
	var versions []*Page
	for i := range s.Pages {
		if s.Pages[i].Slug == slug {
			versions = append(versions, &s.Pages[i])
		}
	}
	for _, wanted := range []string{language, base, "", s.Language} {
		if i := slices.IndexFunc(versions, func(p *Page) bool { return p.Language == wanted }); i >= 0 {
			return versions[i]
		}
	}
	if versions == nil {
		return nil
	}
	return versions[0]
}

// PagesIn lists each page once, in the version that Page gives.
func (s *Site) PagesIn(language string) []*Page {
	var pages []*Page
	for _, page := range s.Pages {
		if version := s.Page(page.Slug, language); !slices.Contains(pages, version) {
			pages = append(pages, version)
		}
	}
	return pages
}

// Load reads a directory once and for all. A fault in a file is reported as "file:line: cause".
func Load(dir string) (Site, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return Site{}, fmt.Errorf("cannot read the site's directory %s: %w", dir, withoutPath(err))
	}
	l := loader{dir: dir, site: Site{Images: map[string]Image{}}, slugs: map[string]bool{}}
	if err := l.addLanguages(); err != nil {
		return Site{}, err
	}
	var settings, pages []string
	for _, entry := range entries {
		name := strings.ToLower(entry.Name())
		switch {
		case entry.IsDir() || strings.HasPrefix(name, "."):
		case name == "site.yaml" || name == "site.yml":
			settings = append(settings, entry.Name())
		case filepath.Ext(name) == ".md":
			pages = append(pages, entry.Name())
			slug, _ := l.versionOf(entry.Name())
			l.slugs[slug] = true
		}
	}
	if len(settings) > 1 {
		return Site{}, fmt.Errorf("%s has both %s and %s; keep one", dir, settings[0], settings[1])
	}
	if len(settings)+len(pages)+l.languageFiles == 0 {
		return Site{}, fmt.Errorf("%s holds neither site.yaml nor a page in Markdown (NAME.md)", dir)
	}
	var faults []error
	for _, name := range settings {
		faults = append(faults, l.read(name, l.addSettings))
	}
	for _, name := range pages {
		faults = append(faults, l.read(name, func(text []byte) error { return l.addPage(name, text) }))
	}
	return l.site, errors.Join(faults...)
}

func slugOf(filename string) string { return strings.TrimSuffix(filename, filepath.Ext(filename)) }

// versionOf reads a page's file name, such as about.md or about.de.md.
func (l *loader) versionOf(filename string) (slug, language string) {
	slug = slugOf(filename)
	for _, locale := range l.site.Languages.All() {
		if stem, found := strings.CutSuffix(slug, "."+locale.Code); found {
			return stem, locale.Code
		}
	}
	return slug, ""
}

// addLanguages reads the files in languages/, if there are any, over the built-in ones.
func (l *loader) addLanguages() (err error) {
	const dir = "languages"
	if l.site.Languages, err = i18n.Load(); err != nil {
		return err
	}
	entries, err := os.ReadDir(filepath.Join(l.dir, dir))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	for _, entry := range entries {
		if extension := strings.ToLower(filepath.Ext(entry.Name())); extension != ".yaml" && extension != ".yml" {
			continue
		}
		l.languageFiles++
		add := func(text []byte) error { return l.site.Languages.Add(slugOf(entry.Name()), text) }
		if err := l.read(filepath.Join(dir, entry.Name()), add); err != nil {
			return err
		}
	}
	return nil
}

type loader struct {
	dir   string
	slugs map[string]bool // of all pages, also those not read yet
	site  Site

	languageFiles int
}

func faultAt(line int, format string, args ...any) error {
	return &textfile.LineError{Line: max(line, 1), Message: fmt.Sprintf(format, args...)}
}

// read gives parse a file's text, and puts the file's name before any error.
func (l *loader) read(name string, parse func(text []byte) error) error {
	path := filepath.Join(l.dir, name)
	data, err := os.ReadFile(path)
	if err != nil {
		return fmt.Errorf("%s: %w", path, withoutPath(err))
	}
	text, err := textfile.Decode(data)
	if err == nil {
		err = parse([]byte(text))
	}
	if fault, ok := errors.AsType[*textfile.LineError](err); ok {
		return fmt.Errorf("%s:%d: %s", path, fault.Line, fault.Message)
	} else if err != nil {
		return fmt.Errorf("%s:%w", path, err)
	}
	return nil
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
