package search

import (
	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// eachFacetValue reports the facet values that a repository has by itself. Its sets
// come from the index, and its friends and collections depend on other repositories.
// An empty value counts for nothing, and an empty label stands for the value.
func eachFacetValue(r *registry.Repository, has func(facet query.Facet, value, label string)) {
	has(query.FacetStatus, string(r.Status), r.Status.Label())
	if !r.Listed() {
		return
	}
	has(query.FacetVerdict, string(r.Verdict), r.Verdict.VerdictLabel())
	plain := func(facet query.Facet, values ...string) {
		for _, value := range values {
			has(facet, value, "")
		}
	}
	plain(query.FacetFormat, r.Prefixes()...)
	plain(query.FacetDomain, registry.Domains(r.BaseURL)...)
	plain(query.FacetProtocol, r.Identify.Protocol)
	plain(query.FacetDeleted, r.Identify.DeletedRecord)
	plain(query.FacetCompression, r.Identify.Compression...)
	plain(query.FacetNamespace, r.Profile.Namespaces...)
	plain(query.FacetIdentifier, r.Profile.Identifiers...)
	found := func(facet query.Facet, findings ...registry.Finding) {
		for _, finding := range findings {
			has(facet, finding.Value, finding.Label)
		}
	}
	found(query.FacetSoftware, r.Profile.Software)
	found(query.FacetCountry, r.Profile.Country)
	found(query.FacetAggregator, r.Profile.Aggregator)
	found(query.FacetLanguage, r.Profile.Languages...)
	found(query.FacetConvention, r.Profile.Conventions...)
	indexer.EachSubjectValue(r.Profile.Subjects, has)
}
