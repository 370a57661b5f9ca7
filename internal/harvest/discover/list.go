package discover

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/textfile"
)

// List is what was read from a list of addresses.
type List struct {
	Format     string   // for people: "CSV", "JSON Lines", …
	URLs       []string // cleaned by registry.CleanURL, in the list's order
	Skipped    []Skip
	Duplicates int // further spellings of URLs that are there already
}

// Skip is a line that gave no URL. Empty lines, comments and a table's title and header are not reported.
type Skip struct {
	Sheet string // of a workbook
	Line  int
	Cause string // never repeats the line, which may hold a password
}

func (s Skip) String() string {
	if s.Sheet != "" {
		return fmt.Sprintf("sheet %q, row %d: %s", s.Sheet, s.Line, s.Cause)
	}
	return fmt.Sprintf("line %d: %s", s.Line, s.Cause)
}

// ReadList reads the endpoints in a list, working out its format and encoding.
// source is the URL that the list came from, for relative links, or "".
// A list that gives no URL is an error.
func ReadList(data []byte, source string) (List, error) {
	return read(data, source, endpoints)
}

// ReadHomePages is like ReadList, but prefers a column of home pages to one of endpoints.
func ReadHomePages(data []byte, source string) (List, error) {
	return read(data, source, homePages)
}

// target says which addresses are wanted of a list that has both kinds.
type target int

const (
	endpoints target = iota
	homePages
)

// listReader gathers one list.
type listReader struct {
	List
	want  target
	sheet string
	seen  map[string]bool
}

var (
	codeFence       = regexp.MustCompile("(?m)^```\\w*$")
	leadingComments = regexp.MustCompile(`^(\s*(#|// ).*)*\s*`)
	jsonStart       = regexp.MustCompile(`^(\{|\[\s*["{\[\]])`)
	htmlTag         = regexp.MustCompile(`(?i)<(!doctype (html|netscape)|` +
		`html[\s>]|body[\s>]|a\s[^>]*href|table[\s>]|li>|p>)`)
	xmlStart = regexp.MustCompile(`^<([?!]|[\w.-]+(:[\w.-]+)?[\s>/])`)
)

func read(data []byte, source string, want target) (List, error) {
	r := listReader{want: want, seen: map[string]bool{}}
	if err := r.readAny(data, source); err != nil {
		return List{}, err
	}
	switch {
	case len(r.URLs) > 0:
		return r.List, nil
	case len(r.Skipped) > 0:
		return List{}, fmt.Errorf("no usable URL in it, read as %s (%s)", r.Format, r.Skipped[0])
	}
	return List{}, fmt.Errorf("no URL in it, read as %s", r.Format)
}

func (r *listReader) readAny(data []byte, source string) error {
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		return r.readWorkbook(data)
	}
	text, err := textfile.DecodeLoosely(data)
	if err != nil {
		return err
	}
	if strings.Contains(text, "```") {
		text = codeFence.ReplaceAllString(text, "")
	}
	preamble := leadingComments.FindString(text)
	start := strings.TrimSpace(text[len(preamble):])
	if jsonStart.MatchString(start) {
		// Empty lines in the comments' place keep the line numbers right.
		return r.readJSON(strings.Repeat("\n", strings.Count(preamble, "\n")) + start)
	}
	switch {
	case start == "":
		return errors.New("it is empty")
	case start[0] == '<' && htmlTag.MatchString(start) && !strings.Contains(start, "baseURL>"):
		return r.readHTML(text, source)
	case xmlStart.MatchString(start):
		return r.readXML(text)
	}
	if rows, format := splitTable(text); rows != nil {
		r.Format = format
		return r.readTable(newTable(rows, r.want))
	}
	r.readPlain(text)
	return nil
}

var plainHeader = regexp.MustCompile(`(?i)^\W*[\w -]{0,20}(urls?|endpoints?|address)\W*$`)

func (r *listReader) readPlain(text string) {
	r.Format = "plain text"
	for i, line := range strings.Split(text, "\n") {
		line = strings.TrimSpace(line)
		isRule := strings.Trim(line, `-=_*,;"`+" \t") == ""
		isHeader := len(r.URLs) == 0 && plainHeader.MatchString(line)
		if isComment(line) || isRule || isHeader {
			continue
		}
		line, _, _ = strings.Cut(line, " #")
		r.take(i+1, line)
	}
}

func isComment(line string) bool {
	return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "// ") || strings.HasPrefix(line, "; ")
}

// take adds the wanted addresses in a line or a cell, or else its first, or else reports it.
func (r *listReader) take(line int, text string) {
	urls, err := addresses(text)
	if err != nil {
		r.skip(line, err.Error())
		return
	}
	if r.want == endpoints {
		urls = slices.DeleteFunc(urls, isPersistentIdentifier)
	}
	switch {
	case len(urls) == 0:
		r.skip(line, "a DOI or handle, which names a repository but is not its endpoint")
	case !r.addWanted(urls):
		r.add(urls[0])
	}
}

func (r *listReader) addWanted(urls []string) (added bool) {
	for _, url := range urls {
		if r.want.fits(url) {
			r.add(url)
			added = true
		}
	}
	return added
}

func (r *listReader) add(url string) {
	key := registry.Key(url)
	if r.seen[key] {
		r.Duplicates++
		return
	}
	r.seen[key] = true
	r.URLs = append(r.URLs, url)
}

func (r *listReader) skip(line int, cause string) {
	r.Skipped = append(r.Skipped, Skip{Sheet: r.sheet, Line: line, Cause: cause})
}
