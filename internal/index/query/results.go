package query

import (
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Results is one page of what a Request selects.
type Results struct {
	Total  int // exact
	Hits   []Hit
	Facets []FacetCounts // in the order asked for; those with no value too
	Years  []YearCount   // of works, if the request asked for a histogram
	// Subjects are the concepts by which the thesaurus widened the query.
	Subjects []Subject
}

// Hit is one item of the results.
type Hit struct {
	Work       *catalogue.Work // if the target is Works; such a hit has only this and Matches
	Repository *registry.Summary
	Set        *registry.Set  // without its XML; nil unless the target is Sets
	Records    registry.Count // of the set, or else of the repository
	MatchCount int            // how many of its parts match the query's text
	Matches    []Context      // in the best few of those, best first; a part may give several
	Evidence   Evidence       // if the target is Repositories
	Score      *Score         // if the request asked for it
}

// Context shows one place where the query's text matched.
type Context struct {
	Part      registry.PartKey // for a sample, Name is its SampleID
	SetSpec   string           // the set itself, or one that the sample is in; may be ""
	SetName   string           // that set's title; "" if the repository does not list it
	Title     string           // a sample's title
	Field     string           // a label for people, such as "name" or "description"
	Fragments []Fragment
}

// Fragment is a piece of plain text. A context's fragments read as one text.
type Fragment struct {
	Text  string `json:"text"`
	Match bool   `json:"match"`
}

// FacetRequest asks for some of a facet's values.
type FacetRequest struct {
	Facet         Facet
	Offset, Limit int
	Alphabetical  bool   // by label; otherwise the commonest first
	Containing    string // only values that hold this text, or whose label does, both folded
	From          string // if Alphabetical, only labels from this text on
	// These two concern FacetSet, whose values are otherwise labelled with themselves.
	SetNames         bool // label each spec with its name in the first selected repository that has it
	ConventionsFirst bool // unless Alphabetical, list specs such as ddc:510 before the others
}

// FacetCounts answers a FacetRequest.
type FacetCounts struct {
	Facet  Facet
	Values []FacetValue
	More   bool // further values follow
}

// FacetValue is one value with the total that it would give as its facet's only filter.
type FacetValue struct {
	Value string `json:"value"`
	Label string `json:"label"`
	Count int    `json:"count"`
}

// Scan is a range of an index's terms, in order.
type Scan struct {
	Terms          []FacetValue // Value is the term as a search takes it, and Count is what that search gives
	AtStart, AtEnd bool         // no term comes before the first, or after the last
}

// Likeness names a repository that resembles another.
type Likeness struct {
	Repository *registry.Summary
	Shared     []FacetValue // the subjects that they share, the most distinctive first
}
