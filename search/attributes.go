package search

import (
	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func (e *evaluation) byFacet(test query.HasFacet) *bitset.BitSet {
	repositories := e.noRepositories()
	if e.facets[test.Facet] == nil {
		return e.ofRepositories(repositories)
	}
	f := e.facets[test.Facet]()
	if test.Facet == query.FacetFriend {
		if repository, ok := e.find(registry.ID(test.Value)); ok {
			test.Value = string(e.entries[repository].ID) // it may have been merged into another
		}
	}
	values := f.matching(test)
	if e.target == query.Sets && test.Facet == query.FacetSet {
		specs := bitset.New(uint(len(f.terms)))
		for _, value := range values {
			specs.Set(uint(value))
		}
		sets := e.noDocuments()
		for d := range e.sets.EachSet() {
			sets.SetTo(d, specs.Test(uint(e.specOf[d])))
		}
		return sets
	}
	for _, value := range values {
		f.addMembers(repositories, value)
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
		if value := e.entries[repository].property(test.Property); value != "" && analysis.Matches(pattern, analysis.Fold(value)) {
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
	records := e.all()
	for record := range records.Clone().EachSet() {
		if n, known := e.candidate(uint32(record), test.Attribute == query.RecordCount).number(test.Attribute); !known || n < test.Min || n > test.Max {
			records.Clear(record)
		}
	}
	return records
}

func (c candidate) number(attribute query.Attribute) (n int64, known bool) {
	switch attribute {
	case query.RecordCount:
		return c.keys.records.N, c.keys.records.Known()
	case query.SetCount:
		return int64(c.entry.SetCount), true
	case query.Modified:
		return c.entry.Modified.Unix(), true
	case query.FirstSeen:
		return c.entry.FirstSeen.Unix(), true
	}
	return 0, false
}
