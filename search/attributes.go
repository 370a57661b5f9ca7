package search

import (
	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// bySubject also takes a concept's label in any language, and the key that an earlier release had for it.
func (e *evaluation) bySubject(test query.HasFacet) *bitset.BitSet {
	items := e.byFacet(test)
	if analysis.Masked(test.Value) || items.Any() && !test.Loose {
		return items
	}
	if key := profile.SubjectKey(test.Value); key != test.Value {
		items.InPlaceUnion(e.byFacet(query.HasFacet{Facet: test.Facet, Value: key}))
	}
	if e.target == query.Sets && items.None() {
		// A repository also gets subjects from the remainders of its sets' names. The sets themselves do not.
		holders, named := e.noRepositories(), query.And{}
		subjects := e.facets[test.Facet].index()
		for _, value := range subjects.Matching(test) {
			subjects.AddMembers(holders, value)
		}
		for _, word := range query.Words(query.SetName, test.Value, query.Forms) {
			named = append(named, word)
		}
		return e.documentsOf(holders, e.sets.Intersection(e.Match(named, false)))
	}
	return items
}

func (e *evaluation) byFacet(test query.HasFacet) *bitset.BitSet {
	if e.isOwn(test.Facet) {
		if test.Loose {
			return e.sets.Intersection(e.Match(test, false))
		}
		return e.sets.Intersection(e.MatchFilter(query.Filter{Facet: test.Facet, Value: test.Value}))
	}
	repositories := e.noRepositories()
	if e.facets[test.Facet] == nil {
		return e.ofRepositories(repositories)
	}
	f := e.facets[test.Facet].index()
	if test.Facet == query.FacetFriend {
		if repository, ok := e.find(registry.ID(test.Value)); ok {
			test.Value = string(e.entries[repository].ID) // it may have been merged into another
		}
	}
	values := f.Matching(test)
	if e.target == query.Sets && test.Facet == query.FacetSet {
		specs := bitset.New(uint(len(f.Terms)))
		for _, value := range values {
			specs.Set(uint(value))
		}
		sets := e.NoDocuments()
		for d := range e.sets.EachSet() {
			sets.SetTo(d, specs.Test(uint(e.specOf[d])))
		}
		return sets
	}
	for _, value := range values {
		f.AddMembers(repositories, value)
	}
	return e.ofRepositories(repositories)
}

// byProperty returns repositories, whatever the target.
func (e *evaluation) byProperty(test query.HasProperty) *bitset.BitSet {
	repositories := e.noRepositories()
	pattern := analysis.Fold(test.Pattern)
	if !analysis.Masked(pattern) && (test.Property == query.PropertyID || test.Property == query.PropertyBaseURL) {
		id := registry.ID(pattern)
		if test.Property == query.PropertyBaseURL {
			id = registry.IDFor(test.Pattern)
		}
		if repository, ok := e.find(id); ok {
			repositories.Set(uint(repository))
		}
		return repositories
	}
	for repository := range e.known.EachSet() {
		value := e.entries[repository].property(test.Property)
		if value != "" && analysis.Matches(pattern, analysis.Fold(value)) {
			repositories.Set(repository)
		}
	}
	return repositories
}

func (e *entry) property(property query.Property) string {
	switch property {
	case query.PropertyID:
		return string(e.ID)
	case query.PropertyBaseURL:
		return e.BaseURL
	case query.PropertyHost:
		return e.host
	case query.PropertyIdentifier:
		return e.Identifier
	}
	return ""
}

func (e *evaluation) byRange(test query.Range) *bitset.BitSet {
	if e.isOwnKey(test.Attribute) {
		return e.sets.Intersection(e.Match(test, false))
	}
	repositories := e.noRepositories()
	for repository := range e.known.EachSet() {
		n, known := e.entries[repository].number(test.Attribute)
		repositories.SetTo(repository, known && test.Min <= n && n <= test.Max)
	}
	return e.ofRepositories(repositories)
}

func (e *entry) number(attribute query.Attribute) (n int64, known bool) {
	switch attribute {
	case query.RecordCount:
		return e.Records.N, e.Records.Known()
	case query.SetCount:
		return int64(e.SetCount), true
	case query.Modified:
		return e.Modified.Unix(), true
	case query.FirstSeen:
		return e.FirstSeen.Unix(), true
	}
	return 0, false
}
