package query

import "slices"

// Facet names a way to narrow a selection. The name is its parameter in URLs.
type Facet string

// The registry's facets.
const (
	FacetSubject     Facet = "subject"
	FacetArea        Facet = "area"  // a concept of the built-in thesaurus, with all below it
	FacetDewey       Facet = "dewey" // a main class, "5xx", or a division, "510"
	FacetFormat      Facet = "format"
	FacetSet         Facet = "set"
	FacetDomain      Facet = "domain"
	FacetFriend      Facet = "friend"
	FacetLanguage    Facet = "language"
	FacetCountry     Facet = "country"
	FacetSoftware    Facet = "software"
	FacetCollection  Facet = "collection"
	FacetStatus      Facet = "status"
	FacetVerdict     Facet = "verdict"
	FacetAggregator  Facet = "aggregator"
	FacetConvention  Facet = "convention"
	FacetProtocol    Facet = "protocol"
	FacetDeleted     Facet = "deleted"
	FacetCompression Facet = "compression"
	FacetNamespace   Facet = "namespace"
	FacetIdentifier  Facet = "identifiers"
)

var registryFacets = []titledFacet{
	{FacetSubject, "Subject"},
	{FacetArea, "Subject area"},
	{FacetDewey, "Dewey class"},
	{FacetFormat, "Format"},
	{FacetSet, "Set"},
	{FacetDomain, "Domain"},
	{FacetFriend, "Linked with"},
	{FacetLanguage, "Language"},
	{FacetCountry, "Country"},
	{FacetSoftware, "Software"},
	{FacetCollection, "Collection"},
	{FacetStatus, "Status"},
	{FacetVerdict, "Conformance"},
	{FacetAggregator, "Aggregator"},
	{FacetConvention, "Claimed convention"},
	{FacetProtocol, "Protocol version"},
	{FacetDeleted, "Deleted records"},
	{FacetCompression, "Compression"},
	{FacetNamespace, "Namespace"},
	{FacetIdentifier, "Identifiers seen"},
}

// Facets lists the registry's facets, in the order in which pages show them.
func Facets() []Facet { return Repositories.Facets() }

// Title returns the heading of one of the registry's facets, or "" for any other name.
func (f Facet) Title() string { return Repositories.FacetTitle(f) }

// Filter narrows a selection to one value of a facet.
type Filter struct {
	Facet Facet
	Value string
}

// Filters of one facet are alternatives; those of different facets must all hold.
type Filters []Filter

// With returns a copy that has the filter.
func (f Filters) With(filter Filter) Filters {
	return append(f.Without(filter), filter)
}

// Without returns a copy that lacks the filter.
func (f Filters) Without(filter Filter) Filters {
	return slices.DeleteFunc(slices.Clone(f), func(other Filter) bool { return other == filter })
}

// On returns the filters of one facet as a query, or nil if it has none.
func (f Filters) On(facet Facet) Query {
	var alternatives Or
	for _, filter := range f {
		if filter.Facet == facet {
			alternatives = append(alternatives, HasFacet{Facet: facet, Value: filter.Value})
		}
	}
	if alternatives == nil {
		return nil
	}
	return alternatives
}
