package profile

import (
	"fmt"
	"sync"

	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
)

// SubjectKey returns the value that the subject facet has for a heading, for a concept's label in any
// language, or for a key that the first release gave, which links and saved queries may still hold.
func SubjectKey(text string) string {
	if thesaurus.Builtin().Concept(text) != nil {
		return text
	}
	r := newClueReader()
	r.addHeading(text, 0)
	if len(r.clues) == 0 {
		return text
	}
	if key := formerKeys()[r.clues[0].key]; key != "" && !r.clues[0].isConcept {
		return key
	}
	return r.clues[0].key
}

// formerKeys leads from the keys that English labels and the names of Dewey divisions have as plain headings.
var formerKeys = sync.OnceValue(func() map[string]string {
	keys, r := map[string]string{}, newClueReader()
	for tens := range 100 {
		division := fmt.Sprintf("%02d0", tens)
		if former, _, _ := r.keys.heading(DeweyName(division)); former != "" {
			keys[former] = r.ofListedClass("ddc:" + division)[0].key
		}
	}
	for _, concept := range thesaurus.Builtin().Concepts {
		for _, label := range concept.Labels {
			if label.Language == "en" {
				former, _, _ := r.keys.heading(label.Text)
				keys[former] = concept.ID
			}
		}
	}
	return keys
})
