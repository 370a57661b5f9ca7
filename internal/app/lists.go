package app

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"strings"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/harvest/discover"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// maxListBytes equals the limit on a fetched list, and is ten times the longest public one.
const maxListBytes = 64 << 20

// List is a list of URLs with where it came from.
type List struct {
	discover.List
	Name string // for messages; it holds no password
	URL  string // "" for a file or standard input, whose URLs count as typed by the operator
}

// Targets returns the list's URLs with their origin.
func (l List) Targets() []harvest.Target {
	if l.URL == "" {
		return harvest.Targets(registry.Origin{Kind: registry.OriginOperator}, l.URLs...)
	}
	return harvest.Targets(registry.Origin{Kind: registry.OriginList, Source: l.URL}, l.URLs...)
}

// ListReader reads lists from files, URLs and standard input.
type ListReader struct {
	Client  *fetch.Client
	Options fetch.Options
	Stdin   io.Reader
	Parse   func(data []byte, source string) (discover.List, error)
}

// Read reads a file, a URL, or for "-" standard input.
func (r ListReader) Read(ctx context.Context, source string) (List, error) {
	list := List{Name: source}
	var data []byte
	var err error
	switch lower := strings.ToLower(source); {
	case source == "-":
		list.Name = "on standard input"
		data, err = readBounded(r.Stdin)
	case strings.HasPrefix(lower, "http://") || strings.HasPrefix(lower, "https://"):
		data, err = r.fetch(ctx, source, &list)
	default:
		data, err = readFile(source)
	}
	if err == nil {
		list.List, err = r.Parse(data, list.URL)
	}
	if err != nil {
		return list, fmt.Errorf("cannot read the list %s: %w", list.Name, err)
	}
	return list, nil
}

func (r ListReader) fetch(ctx context.Context, source string, list *List) ([]byte, error) {
	address, err := url.Parse(source)
	if err != nil {
		list.Name = "at that address"
		return nil, errors.New("it is not a URL")
	}
	address.User = nil // a password goes in the credentials file, and is never stored
	list.Name, list.URL = address.String(), address.String()
	r.Options.Typed = list.URL
	response, err := r.Client.Session(r.Options).Get(ctx, list.URL)
	if err != nil {
		return nil, err
	}
	return response.Body, nil
}

func readFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	defer file.Close()
	return readBounded(file)
}

func readBounded(r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxListBytes+1))
	if len(data) > maxListBytes {
		return nil, fmt.Errorf("it is larger than %d MiB", maxListBytes>>20)
	}
	if pathError, ok := errors.AsType[*os.PathError](err); ok {
		return nil, pathError.Err
	}
	return data, err
}
