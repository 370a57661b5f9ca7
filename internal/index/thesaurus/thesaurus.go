// Package thesaurus knows subjects as concepts. It finds their labels in a query or a text, and widens a query
// by their other labels. It knows neither repositories nor the index.
package thesaurus

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Thesaurus is a body of linked concepts. It never changes, and is safe for concurrent use.
type Thesaurus struct {
	Name     string
	Concepts []*Concept

	byID    map[string]*Concept
	byDewey map[string]*Concept
	index   func() *labelIndex // built on first use, which most commands never make
}

// Concept is a subject with its labels, and its place among others.
type Concept struct {
	ID                         string
	Dewey                      string           // may be ""
	Labels                     []registry.Label // the first in each language is the preferred one
	Keywords                   []registry.Label
	Broader, Narrower, Related []*Concept
	Thesaurus                  *Thesaurus
}

// New links concepts. It leaves out links to concepts that are not among them.
func New(name string, concepts []registry.Concept) *Thesaurus {
	t := &Thesaurus{Name: name, byID: make(map[string]*Concept, len(concepts)), byDewey: map[string]*Concept{}}
	for _, given := range concepts {
		c := &Concept{ID: given.ID, Dewey: given.Dewey, Labels: given.Labels, Keywords: given.Keywords, Thesaurus: t}
		t.Concepts, t.byID[c.ID] = append(t.Concepts, c), c
		if c.Dewey != "" {
			t.byDewey[c.Dewey] = c
		}
	}
	for i, c := range t.Concepts {
		for _, broader := range t.linked(c, concepts[i].Broader) {
			c.Broader, broader.Narrower = append(c.Broader, broader), append(broader.Narrower, c)
		}
		c.Related = t.linked(c, concepts[i].Related)
	}
	t.index = sync.OnceValue(func() *labelIndex { return newLabelIndex(t.Concepts) })
	return t
}

func (t *Thesaurus) linked(from *Concept, ids []string) []*Concept {
	var concepts []*Concept
	for _, id := range ids {
		if c := t.byID[id]; c != nil && c != from && !slices.Contains(concepts, c) {
			concepts = append(concepts, c)
		}
	}
	return concepts
}

// Concept returns the concept with this ID, or nil.
func (t *Thesaurus) Concept(id string) *Concept { return t.byID[id] }

// Tops returns the concepts that have no broader one.
func (t *Thesaurus) Tops() []*Concept {
	return slices.DeleteFunc(slices.Clone(t.Concepts), func(c *Concept) bool { return len(c.Broader) > 0 })
}

// Classed returns the narrowest concept that holds a Dewey number such as "516.3", or nil.
// It does not go up as far as the main class, which is too wide to name the subject.
func (t *Thesaurus) Classed(number string) *Concept {
	const digits = 3
	for ; len(number) > digits; number = strings.TrimSuffix(number[:len(number)-1], ".") {
		if c := t.byDewey[number]; c != nil {
			return c
		}
	}
	if len(number) < digits {
		return nil
	}
	return cmp.Or(t.byDewey[number], t.byDewey[number[:2]+"0"])
}

// Languages returns the codes of the labels' languages, sorted.
func (t *Thesaurus) Languages() []string {
	var codes []string
	for _, c := range t.Concepts {
		for _, label := range c.Labels {
			if label.Language != "" && !slices.Contains(codes, label.Language) {
				codes = append(codes, label.Language)
			}
		}
	}
	slices.Sort(codes)
	return codes
}

// Name returns the preferred label in a language such as "de" or "pt-BR", or else in English, or else in any.
func (c *Concept) Name(language string) string { return c.nameLabel(language).Text }

func (c *Concept) nameLabel(language string) registry.Label {
	language, _, _ = strings.Cut(strings.ToLower(language), "-")
	for _, wanted := range []string{language, "en"} {
		if name := c.nameIn(wanted); name != "" {
			return registry.Label{Text: name, Language: wanted}
		}
	}
	return c.Labels[0]
}

// Heading is Name with a capital initial, for lists and facets.
func (c *Concept) Heading(language string) string { return Capitalized(c.Name(language)) }

func (c *Concept) nameIn(language string) string {
	for _, label := range c.Labels {
		if label.Language == language {
			return label.Text
		}
	}
	return ""
}

// Ancestors returns the concepts above this one, the nearest first.
func (c *Concept) Ancestors() []*Concept {
	all := slices.Clone(c.Broader)
	for i := 0; i < len(all); i++ {
		for _, broader := range all[i].Broader {
			if broader != c && !slices.Contains(all, broader) {
				all = append(all, broader)
			}
		}
	}
	return all
}
