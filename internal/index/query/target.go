package query

import "slices"

// Target is what a query selects, with the facets, orders and CQL indexes that it may name.
// Targets are comparable, and the zero Target is Repositories.
type Target struct{ definition *definition }

type definition struct {
	name    string // in the view parameter
	facets  []titledFacet
	orders  []Attribute
	indexes []Index
}

type titledFacet struct {
	name  Facet
	title string
}

// The registry's targets.
var (
	Repositories Target
	Sets         = Target{define("sets", registryFacets, registryOrders, registryIndexes(setIndexes()))}
)

var repositories = define("repositories", registryFacets, registryOrders, registryIndexes(repositoryIndexes()))

// define adds the indexes that every target has: cql.allRecords, and one for each facet.
func define(name string, facets []titledFacet, orders []Attribute, indexes []Index) *definition {
	indexes = append(indexes, Index{Set: "cql", Base: "allRecords", Title: "Every record", Kind: ConstantIndex})
	for _, facet := range facets {
		indexes = append(indexes, facetIndex("oai."+string(facet.name), facet.title, facet.name))
	}
	place := func(i Index) int {
		return slices.IndexFunc(contextSets, func(set ContextSet) bool { return set.Prefix == i.Set })
	}
	slices.SortStableFunc(indexes, func(a, b Index) int { return place(a) - place(b) })
	return &definition{name, facets, orders, indexes}
}

func (t Target) defined() *definition {
	if t.definition == nil {
		return repositories
	}
	return t.definition
}

// String returns the target's value of the view parameter.
func (t Target) String() string { return t.defined().name }

// Facets lists the target's facets, in the order in which pages show them.
func (t Target) Facets() []Facet {
	var names []Facet
	for _, facet := range t.defined().facets {
		names = append(names, facet.name)
	}
	return names
}

// FacetTitle returns a facet's heading, or "" if the target has no such facet.
func (t Target) FacetTitle(name Facet) string {
	for _, facet := range t.defined().facets {
		if facet.name == name {
			return facet.title
		}
	}
	return ""
}

// SortOrders lists the values of the sort parameter.
func (t Target) SortOrders() []Attribute { return slices.Clone(t.defined().orders) }

// Indexes lists a target's CQL indexes, grouped by context set. Evaluation, scan,
// explain and the help page all read this one list.
func Indexes(target Target) []Index { return slices.Clone(target.defined().indexes) }
