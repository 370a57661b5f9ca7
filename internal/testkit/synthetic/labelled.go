package synthetic

import (
	"math/rand/v2"

	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
)

// Labelled is the number of the first repository whose sets are also named by subjects. So are all up to Giant.
const Labelled = 1 << 29

// subject returns a label of the built-in thesaurus. About half are English.
func subject(random *rand.Rand) string {
	concepts := thesaurus.Builtin().Concepts
	concept := concepts[random.IntN(len(concepts))]
	if random.IntN(2) == 0 {
		return concept.Name("en")
	}
	return concept.Labels[random.IntN(len(concept.Labels))].Text
}
