// Package source reads the files of thesauri: SKOS as Turtle or RDF/XML, CSV, and the built-in one's YAML.
package source

import (
	"bufio"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"path"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/textfile"
)

// A thesaurus is held in memory, so its size has limits.
const (
	maxFileBytes  = 256 << 20
	maxLabels     = 500_000
	maxLabelRunes = 200
	maxNesting    = 100
)

var errTooManyLabels = fmt.Errorf("it has more than %d labels, which is the limit; leave out some languages", maxLabels)

func faultAt(line int, format string, args ...any) error {
	return &textfile.LineError{Line: line, Message: fmt.Sprintf(format, args...)}
}

// Read returns the concepts in a file, which may be compressed with gzip. Its name or else its content tells the
// format. A damaged file gives a *textfile.LineError.
func Read(name string, file io.Reader) ([]registry.Concept, error) {
	data, err := readUnpacked(file)
	if err != nil {
		return nil, err
	}
	text, err := textfile.Decode(data)
	if err != nil {
		return nil, err
	}
	if strings.TrimSpace(text) == "" {
		return nil, errors.New("it is empty")
	}
	concepts, err := readerFor(name, text)(text)
	if err != nil {
		return nil, err
	}
	labels := 0
	for _, c := range concepts {
		labels += len(c.Labels)
	}
	switch {
	case labels == 0:
		return nil, errors.New("it holds no concept with a label")
	case labels > maxLabels:
		return nil, errTooManyLabels
	}
	return concepts, nil
}

// Name returns the name that a thesaurus takes from its file: "unesco" for "data/unesco.ttl.gz".
func Name(file string) string {
	base := strings.TrimSuffix(path.Base(strings.ReplaceAll(file, `\`, "/")), ".gz")
	return strings.TrimSuffix(base, path.Ext(base))
}

func readUnpacked(file io.Reader) ([]byte, error) {
	buffered := bufio.NewReader(file)
	file = buffered
	if magic, _ := buffered.Peek(2); string(magic) == "\x1f\x8b" {
		var err error
		if file, err = gzip.NewReader(buffered); err != nil {
			return nil, err
		}
	}
	data, err := io.ReadAll(io.LimitReader(file, maxFileBytes+1))
	if err == nil && len(data) > maxFileBytes {
		err = fmt.Errorf("it is larger than %d MiB, which is the limit", maxFileBytes>>20)
	}
	return data, err
}

var (
	startsAsXML    = regexp.MustCompile(`^\s*<(?:[?!]|[\w.-]+(?::[\w.-]+)?\s)`)
	startsAsTurtle = regexp.MustCompile(`(?i)^(?:\s|#.*)*(?:@?(?:prefix|base)\s|<[^\s>]*>\s+(?:<|a\s))`)
)

func readerFor(name, text string) func(string) ([]registry.Concept, error) {
	head := text[:min(len(text), 64<<10)]
	extension := path.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz"))
	switch {
	case startsAsXML.MatchString(head):
		return readRDFXML
	case startsAsTurtle.MatchString(head), slices.Contains([]string{".ttl", ".nt", ".n3"}, extension):
		return readTurtle
	case slices.Contains([]string{".rdf", ".xml", ".owl"}, extension):
		return readRDFXML
	case extension == ".yaml", extension == ".yml":
		return ReadYAML
	}
	return readCSV
}

// newLabel tidies a label's white space and language tag. ok is false for a text that cannot be a label.
func newLabel(text, tag string) (label registry.Label, ok bool) {
	text = norm.NFC.String(strings.Join(strings.Fields(text), " "))
	return registry.Label{Text: text, Language: languageCode(tag)},
		text != "" && utf8.RuneCountInString(text) <= maxLabelRunes
}

// languageCode makes "de" of "de-CH" and of "deu".
func languageCode(tag string) string {
	code, _, _ := strings.Cut(strings.ToLower(strings.ReplaceAll(tag, "_", "-")), "-")
	if len(code) != 3 {
		return code
	}
	if parsed, err := language.Parse(code); err == nil && code != "und" {
		base, _ := parsed.Base()
		return base.String()
	}
	return ""
}

var deweyNumber = regexp.MustCompile(`^\d{3}(?:\.\d+)?$`)
