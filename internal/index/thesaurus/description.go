package thesaurus

import (
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Description is all that a thesaurus says of a concept for which some words stand.
type Description struct {
	Words     string           `json:"words"`
	Thesaurus string           `json:"thesaurus"`
	ID        string           `json:"id"`
	Name      string           `json:"name"`
	Dewey     string           `json:"dewey,omitempty"`
	Labels    []registry.Label `json:"labels"`
	Keywords  []registry.Label `json:"keywords,omitempty"`
	Broader   []string         `json:"broader,omitempty"`
	Narrower  []string         `json:"narrower,omitempty"`
	Related   []string         `json:"related,omitempty"`
}

// Describe returns the concepts that the words of a search box stand for.
func (l *Library) Describe(words string) ([]Description, error) {
	box, err := query.ParseBox(words, query.Anywhere)
	if err != nil {
		return nil, err
	}
	_, meanings, err := l.Widen(box.Query())
	descriptions := []Description{}
	for _, m := range meanings {
		names := func(concepts []*Concept) (names []string) {
			for _, c := range concepts {
				names = append(names, c.Name(m.Language))
			}
			return names
		}
		for _, c := range m.Concepts {
			descriptions = append(descriptions, Description{
				Words: m.Words, Thesaurus: c.Thesaurus.Name, ID: c.ID, Name: c.Name(m.Language), Dewey: c.Dewey,
				Labels: c.Labels, Keywords: c.Keywords,
				Broader: names(c.Broader), Narrower: names(c.Narrower), Related: names(c.Related),
			})
		}
	}
	return descriptions, err
}
