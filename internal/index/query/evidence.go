package query

import (
	"fmt"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Evidence says how much of a repository matches.
type Evidence struct {
	Sets        int   `json:"sets"`
	CountedSets int   `json:"countedSets"` // those of them whose number of records is known
	Records     int64 `json:"records"`     // in those; an estimate, as sets can overlap
	Samples     int   `json:"samples"`
}

// String gives "47 sets, about 12,000 records", or "" if no set and no sample matches.
func (e Evidence) String() string {
	var parts []string
	if e.Sets > 0 {
		parts = append(parts, registry.Counted(e.Sets, "set"))
	}
	switch records := "about " + registry.Counted(roughly(e.Records), "record"); {
	case e.CountedSets == 0, e.CountedSets < e.Sets && e.Records == 0:
		if e.Samples > 0 {
			parts = append(parts, registry.Counted(e.Samples, "sample"))
		}
	case e.CountedSets < e.Sets:
		parts = append(parts, fmt.Sprintf("%s in the %s counted", records, registry.Number(e.CountedSets)))
	case e.Records == 0:
		parts = append(parts, "no records")
	default:
		parts = append(parts, records)
	}
	return strings.Join(parts, ", ")
}

// roughly rounds to two significant digits.
func roughly(n int64) int64 {
	unit := int64(1)
	for n/unit >= 100 {
		unit *= 10
	}
	return n/unit*unit + n%unit*2/unit*unit
}

// Score is a hit's score with its parts.
//
// That of a repository is BestPart × AmountFactor × NameFactor. That of a set is BestPart + BestSample.
type Score struct {
	Total      float32     `json:"total"`
	BestPart   float32     `json:"bestPart,omitempty"`
	Words      []WordScore `json:"words,omitempty"` // they add up to the score of the best part, or of a work
	BestSample float32     `json:"bestSample,omitempty"`

	// The amount that a repository has on the subject, in usual sets that match as well as its best part.
	Identify     float32 `json:"identify,omitempty"`
	Sets         float32 `json:"sets,omitempty"`
	Samples      float32 `json:"samples,omitempty"`
	AmountFactor float32 `json:"amountFactor,omitempty"`
	NameFactor   float32 `json:"nameFactor,omitempty"` // above 1 if its whole name was typed
}

// WordScore is what a word of the query, or the words of one concept, add to a score.
type WordScore struct {
	Words string  `json:"words"`
	Score float32 `json:"score"`
}
