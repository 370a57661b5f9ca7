package indexer

import (
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// EachSubjectValue reports the facet values that a repository or a set has by its subjects, some perhaps twice.
func EachSubjectValue(subjects []registry.Subject, has func(facet query.Facet, value, label string)) {
	for _, subject := range subjects {
		has(query.FacetSubject, subject.Key, subject.Label)
		if concept := thesaurus.Builtin().Concept(subject.Key); concept != nil {
			for _, area := range append(concept.Ancestors(), concept) {
				has(query.FacetArea, area.ID, area.Heading("en"))
			}
		}
		if class, name := profile.DeweyClass(subject.Dewey); class != "" {
			has(query.FacetDewey, class[:1]+"xx", class[:1]+"xx "+name)
			has(query.FacetDewey, subject.Dewey, subject.Dewey+" "+profile.DeweyName(subject.Dewey))
		}
	}
}
