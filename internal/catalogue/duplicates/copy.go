// Package duplicates decides which records are copies of one work. Keys finds the candidates, compare judges a pair,
// and Regroup cuts what matches into works. The result depends only on the records and on the operator's rulings,
// never on the order in which they arrived.
//
// A false merge hides a record, so it is worse than a missed one: where the evidence is thin, records stay apart.
package duplicates

import (
	"cmp"
	"encoding/base64"
	"hash/fnv"
	"slices"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Version rises whenever Keys or compare gives other results, so that stored keys and works can be made again.
const Version = 6

// maxIdentifiers bounds the DOIs, handles, ISBNs and origins that count, of each kind. More are a list of references.
const maxIdentifiers = 4

// Copy is what the rules need of one record.
type Copy struct {
	ID string // the caller's name for the record; it never decides anything

	item      item
	namespace string
	origins   []item
	title     title
	creators  []normal.Name
	years     *normal.Years
	types     []string
	isPicture bool
	dois      []string
	handles   []string
	isbns     []string
	sources   []string // where it appeared, as given
}

// item is a record's identity in OAI-PMH.
type item struct {
	repository string // registry.Key of its base URL
	identifier string
}

// NewCopy takes what is needed from a record of the repository at baseURL. It is pure and cheap.
func NewCopy(id, baseURL string, record *metadata.Record, forms *metadata.Normal) *Copy {
	c := &Copy{
		ID:        id,
		item:      item{registry.Key(baseURL), record.Identifier},
		namespace: record.Namespace,
		title:     parseTitle(forms.Title),
		creators:  forms.Creators,
		years:     forms.Years,
		types:     forms.Types,
		isPicture: slices.ContainsFunc(forms.Types, hasCaption),
		dois:      few(forms.DOIs),
		handles:   few(forms.Handles),
		isbns:     few(forms.ISBNs),
	}
	for _, origin := range few(record.Provenance) {
		if origin.BaseURL != "" && origin.Identifier != "" {
			c.origins = append(c.origins, item{registry.Key(origin.BaseURL), origin.Identifier})
		}
	}
	for _, value := range record.Values {
		switch value.Term {
		case metadata.Source, metadata.Citation, metadata.IsPartOf:
			c.sources = append(c.sources, value.Text)
		case metadata.Format:
			c.isPicture = c.isPicture || len(c.types) == 0 && strings.HasPrefix(value.Text, "image/")
		}
	}
	return c
}

func few[T any](list []T) []T { return list[:min(len(list), maxIdentifiers)] }

// hasCaption reports whether things of this type get their titles from a cataloguer, who gives many the same.
func hasCaption(kind string) bool {
	return kind == "image" || kind == "map" || kind == "object" || kind == "archival"
}

// compareCopies orders copies by what they are, since their IDs may depend on the order of arrival.
func compareCopies(a, b *Copy) int {
	return cmp.Or(
		strings.Compare(a.item.repository, b.item.repository),
		strings.Compare(a.item.identifier, b.item.identifier),
		strings.Compare(a.namespace, b.namespace),
		strings.Compare(a.ID, b.ID),
	)
}

// Keys returns the blocking keys, of eleven bytes each: four for a usual record, and one for each of its
// identifiers. Only copies that share a key are compared.
func (c *Copy) Keys() []string {
	keys := make([]string, 0, 6)
	add := func(parts ...string) {
		if key := digest(parts); !slices.Contains(keys, key) {
			keys = append(keys, key)
		}
	}
	for _, item := range c.items() {
		if isGlobal(item.identifier) {
			add("item", item.identifier)
		} else {
			add("item", item.identifier, item.repository)
		}
	}
	for _, identifier := range slices.Concat(c.dois, c.handles, c.isbns) {
		add("identifier", identifier)
	}
	if c.isPicture || len(c.title.words) == 0 {
		return keys
	}
	var year string
	if c.years != nil {
		year = strconv.Itoa(c.years.From)
	}
	family := leastFamilyName(c.creators)
	if c.title.isDistinctive() {
		add("title", c.title.letters)
	}
	if family != "" && year != "" {
		// A typo or a missing subtitle changes at most one of these keys.
		start, end := c.title.ends()
		add("end", end, year, family)
		if !c.title.isGeneric() {
			add("start", start, year)
		}
	}
	return keys
}

func (c *Copy) items() []item { return append([]item{c.item}, c.origins...) }

// isGlobal reports whether an OAI identifier is meant to be unique beyond its repository.
func isGlobal(identifier string) bool { return strings.HasPrefix(identifier, "oai:") }

func digest(parts []string) string {
	hash := fnv.New64a()
	hash.Write([]byte(strings.Join(parts, "\x00")))
	return base64.RawURLEncoding.EncodeToString(hash.Sum(nil))
}
