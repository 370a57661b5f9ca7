package metadata

import (
	"cmp"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
)

var fileEndings = plaintext.WordSet(`.pdf .jpg .jpeg .png .gif .tif .tiff .jp2 .mp3 .mp4 .wav .zip .doc .docx .txt .epub
	.ppt .pptx .xls .xlsx .csv .ps .gz .djvu`)

// IsWebAddress reports whether text is an http or https URL with a host, and so safe to link to.
func IsWebAddress(text string) bool {
	scheme, _, _ := strings.Cut(text, "://")
	if !strings.EqualFold(scheme, "http") && !strings.EqualFold(scheme, "https") || strings.ContainsAny(text, ` <>"`) {
		return false
	}
	address, err := url.Parse(text)
	return err == nil && address.Hostname() != ""
}

// The kinds of address, best first.
const (
	itemPage = iota
	resolver // leads to the publisher, who may not show what the repository does
	file
	unusable
)

func kindOfAddress(address string) int {
	lower := strings.ToLower(address)
	switch {
	case !IsWebAddress(address) || strings.Contains(lower, "handle.net/123456789/"):
		return unusable
	case strings.Contains(lower, "doi.org/"):
		return resolver
	case fileEndings[path.Ext(lower)] || strings.Contains(lower, "/viewcontent") ||
		strings.Contains(lower, "thumbnail"):
		return file
	}
	return itemPage
}

// link finds the best address of the item: its page at the repository, a persistent identifier, or else a file.
func link(values Values, n *Normal) string {
	var best [unusable + 1]string
	for _, value := range values {
		if value.Term == IsShownAt && IsWebAddress(value.Text) {
			return value.Text
		}
		if value.Term == Identifier || value.Term == IsShownBy {
			kind := kindOfAddress(value.Text)
			if value.Term == IsShownBy {
				kind = max(kind, file)
			}
			best[kind] = cmp.Or(best[kind], value.Text)
		}
	}
	if best[itemPage] == "" && best[file] != "" {
		// EPrints gives the file as the identifier, and its page as a relation.
		relations := values.Texts(Relation)
		at := slices.IndexFunc(relations, func(page string) bool {
			return IsWebAddress(page) && strings.HasPrefix(best[file], page) && strings.Count(page, "/") > 3
		})
		if at >= 0 {
			return relations[at]
		}
	}
	return cmp.Or(best[itemPage], resolve("https://hdl.handle.net/", n.Handles), best[resolver],
		resolve("https://doi.org/", n.DOIs), best[file])
}

func resolve(resolver string, identifiers []string) string {
	if len(identifiers) == 0 {
		return ""
	}
	return resolver + (&url.URL{Path: identifiers[0]}).EscapedPath()
}
