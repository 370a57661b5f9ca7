package api

import (
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Results is one page of a search.
type Results[Hit any] struct {
	Total  int                                `json:"total"`
	Hits   []Hit                              `json:"hits"`
	Facets map[query.Facet][]query.FacetValue `json:"facets"`
	// Subjects are the concepts by which the thesaurus widened the search.
	Subjects []query.Subject `json:"subjects,omitempty"`
	Fallback
}

// Fallback is what a search with fallback=true adds to its results.
type Fallback struct {
	Scattered  bool   `json:"scattered,omitempty"`  // the hits hold the words in different parts; works, only some
	Suggestion string `json:"suggestion,omitempty"` // another spelling, if there are no hits
}

// Completions are ways to go on from what has been typed.
type Completions struct {
	Completions []Completion `json:"completions"`
}

// Completion is a subject or a name.
type Completion struct {
	Text string `json:"text"`
}

// NewCompletions presents completions.
func NewCompletions(texts []string) Completions {
	return Completions{convert(texts, func(text string) Completion { return Completion{text} })}
}

// Reference names a repository.
type Reference struct {
	ID      registry.ID `json:"id"`
	Name    string      `json:"name"`
	BaseURL string      `json:"baseURL"`
}

// RepositoryHit is a repository that a search found.
type RepositoryHit struct {
	Reference
	Description string          `json:"description,omitempty"`
	Status      registry.Status `json:"status"`
	SetCount    int             `json:"setCount"`
	Records     registry.Count  `json:"records,omitzero"`
	MatchCount  int             `json:"matchCount"`
	Matches     []Match         `json:"matches"`
	Evidence    query.Evidence  `json:"evidence,omitzero"`
	Score       *query.Score    `json:"score,omitempty"`
}

// SetHit is a set that a search found.
type SetHit struct {
	Repository  Reference      `json:"repository"`
	Spec        string         `json:"spec"`
	Name        string         `json:"name"`
	Description string         `json:"description"`
	Records     registry.Count `json:"records,omitzero"`
	Matches     []Match        `json:"matches"`
	Score       *query.Score   `json:"score,omitempty"`
}

// Match is one place where a search's words were found.
type Match struct {
	In        string            `json:"in"` // "identify", "set" or "record"
	SetSpec   string            `json:"setSpec"`
	SetName   string            `json:"setName,omitempty"`
	Sample    registry.SampleID `json:"sample,omitempty"`
	Title     string            `json:"title,omitempty"` // the sample's
	Field     string            `json:"field"`
	Fragments []query.Fragment  `json:"fragments"`
}

// FacetPage is one page of a facet's values.
type FacetPage struct {
	Values []query.FacetValue `json:"values"`
	More   bool               `json:"more"`
}

// NewRepositoryResults presents a search for repositories.
func NewRepositoryResults(results *query.Results) Results[RepositoryHit] {
	return newResults(results, func(hit query.Hit) RepositoryHit {
		r := hit.Repository
		return RepositoryHit{
			Reference: Reference{r.ID, r.Name, r.BaseURL}, Description: r.Description, Status: r.Status,
			SetCount: r.SetCount,
			Records:  hit.Records, MatchCount: hit.MatchCount, Matches: convert(hit.Matches, newMatch),
			Evidence: hit.Evidence, Score: hit.Score,
		}
	})
}

// NewSetResults presents a search for sets.
func NewSetResults(results *query.Results) Results[SetHit] {
	return newResults(results, func(hit query.Hit) SetHit {
		r := hit.Repository
		return SetHit{
			Repository: Reference{r.ID, r.Name, r.BaseURL}, Spec: hit.Set.Spec, Name: hit.Set.Name,
			Description: hit.Set.Description(),
			Records:     hit.Records, Matches: convert(hit.Matches, newMatch), Score: hit.Score,
		}
	})
}

// NewFacetPage presents a facet's counts.
func NewFacetPage(counts query.FacetCounts) FacetPage {
	return FacetPage{Values: list(counts.Values), More: counts.More}
}

func newResults[Hit any](results *query.Results, newHit func(query.Hit) Hit) Results[Hit] {
	facets := make(map[query.Facet][]query.FacetValue, len(results.Facets))
	for _, counts := range results.Facets {
		facets[counts.Facet] = list(counts.Values)
	}
	return Results[Hit]{
		Total: results.Total, Hits: convert(results.Hits, newHit), Facets: facets, Subjects: results.Subjects,
	}
}

func newMatch(c query.Context) Match {
	match := Match{
		In: c.Part.Kind.String(), SetSpec: c.SetSpec, SetName: c.SetName, Title: c.Title, Field: c.Field,
		Fragments: list(c.Fragments),
	}
	if c.Part.Kind == registry.PartRecord {
		match.Sample = registry.SampleID(c.Part.Name)
	}
	return match
}
