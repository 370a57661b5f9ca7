package oaiserver

import (
	"context"
	"errors"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// ErrNoOAIIdentifier reports a text that is not of the form oai:repository:record.
var ErrNoOAIIdentifier = errors.New("not an OAI identifier")

// Claimants returns, by name, the repositories that may hold a record: those that declare
// the identifier's middle part as theirs, or if none does, those whose samples bore it.
func (r *Registry) Claimants(ctx context.Context, identifier string) ([]*registry.Summary, error) {
	parts := strings.SplitN(identifier, ":", 3)
	if len(parts) < 3 || !strings.EqualFold(parts[0], "oai") || parts[1] == "" || parts[2] == "" {
		return nil, ErrNoOAIIdentifier
	}
	name := analysis.Literal(parts[1])
	for _, claims := range []query.Query{
		query.HasProperty{Property: query.PropertyIdentifier, Pattern: name},
		query.HasFacet{Facet: query.FacetIdentifier, Value: name, Loose: true},
	} {
		byName := []query.SortKey{{Attribute: query.Name}}
		claimants, err := r.searcher.Select(ctx, query.Request{Query: claims, Sort: byName})
		if err != nil || len(claimants) > 0 {
			return claimants, err
		}
	}
	return nil, nil
}

// RecordURL returns the request for a record in oai_dc.
func RecordURL(baseURL, identifier string) string {
	return registry.RequestURL(baseURL, "GetRecord", "metadataPrefix", registry.DublinCore, "identifier", identifier)
}
