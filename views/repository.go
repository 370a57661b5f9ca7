package views

import (
	"cmp"
	"context"
	"slices"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/graph"
)

// RepositoryDetails is all that a repository's page shows.
type RepositoryDetails struct {
	*registry.Repository
	Holdings registry.Holdings // of the whole repository
	Tree     registry.SetTree
	History  []registry.HistoryEntry
	Report   *registry.Report  // nil if it has not been checked
	Source   *registry.Summary // the repository through which it was found, if that is registered
	Similar  []query.Likeness
	Drawing  *graph.Drawing // nil if it has no links

	Catalogued bool // the catalogue has records of it
}

// sections lists the parts of the page that have something to show.
func (e *RepositoryDetails) sections() []link {
	var sections []link
	if len(e.Holdings.Samples) > 0 {
		sections = append(sections, link{"Samples", "#samples"})
	}
	sections = append(sections, link{"Formats", "#formats"}, link{"Sets", "#sets"}, link{"Identify", "#identify"})
	if e.Drawing != nil {
		sections = append(sections, link{"Links", "#links"})
	}
	return append(sections, link{"Visits", "#visits"}, link{"Conformance", "#conformance"},
		link{"Technical", "#technical"})
}

func (e *RepositoryDetails) setSummary(ctx context.Context) string {
	if e.DescribedSets == 0 {
		return setCount(ctx, e.SetCount)
	}
	return t(ctx, "{0}, {1} described", counted(ctx, e.SetCount, "set"), number(ctx, e.DescribedSets))
}

func originText(kind registry.OriginKind) string {
	switch kind {
	case registry.OriginList:
		return "In a list from"
	case registry.OriginFriend:
		return "Named as a friend by"
	case registry.OriginProvenance:
		return "Named as the source of records by"
	case registry.OriginSuggestion:
		return "Suggested by a visitor"
	}
	return "Added by the operator"
}

func deletionPolicy(deletedRecord string) string {
	switch deletedRecord {
	case "no":
		return "Not reported (no)"
	case "transient":
		return "Reported, with no promise for how long (transient)"
	case "persistent":
		return "Reported for good (persistent)"
	}
	return "Not stated"
}

func containerTitle(container string) string {
	return cmp.Or(map[string]string{
		"oai-identifier": "Identifier scheme", "eprints": "Content and policies", "friends": "Friends",
		"branding": "Branding",
		"toolkit":  "Toolkit", "dc": "Description", "description": "Description", "gateway": "Gateway",
		"rightsManifest": "Rights",
	}[container], container)
}

// fieldGroup is the values of the fields that have one name.
type fieldGroup struct {
	name   string
	fields registry.Fields
}

// groupFields keeps the order in which names first occur.
func groupFields(fields registry.Fields) []fieldGroup {
	var groups []fieldGroup
	places := map[string]int{}
	for _, field := range fields {
		place, ok := places[field.Name]
		if !ok {
			place, places[field.Name] = len(groups), len(groups)
			groups = append(groups, fieldGroup{name: field.Name})
		}
		groups[place].fields = append(groups[place].fields, field)
	}
	return groups
}

// profileLine is one derived fact. With no findings it is unknown.
type profileLine struct {
	facet    query.Facet
	findings []registry.Finding
}

func profileLines(p registry.Profile) []profileLine {
	known := func(finding registry.Finding) []registry.Finding {
		return slices.DeleteFunc([]registry.Finding{finding}, func(f registry.Finding) bool { return f.Value == "" })
	}
	lines := []profileLine{
		{query.FacetSoftware, known(p.Software)}, {query.FacetCountry, known(p.Country)},
		{query.FacetLanguage, p.Languages}, {query.FacetAggregator, known(p.Aggregator)},
	}
	if len(p.Conventions) > 0 {
		lines = append(lines, profileLine{query.FacetConvention, p.Conventions})
	}
	return lines
}

func labelsOf(ctx context.Context, values []query.FacetValue) []string {
	labels := make([]string, len(values))
	for i, value := range values {
		labels[i] = facetLabel(ctx, query.FacetSubject, value.Value, value.Label)
	}
	return labels
}

func subjectEvidence(ctx context.Context, subject registry.Subject) string {
	var sources []string
	if subject.Sets > 0 {
		sources = append(sources, counted(ctx, subject.Sets, "set"))
	}
	if subject.Samples > 0 {
		sources = append(sources, counted(ctx, subject.Samples, "sample"))
	}
	if sources == nil {
		return t(ctx, "From its Identify")
	}
	if len(sources) == 1 {
		return t(ctx, "From {0}", sources[0])
	}
	return t(ctx, "From {0} and {1}", sources[0], sources[1])
}

// repositoryRequests lists a request for each verb.
func repositoryRequests(e *RepositoryDetails) []string {
	format := firstFormat(e.Repository)
	requests := []string{
		registry.RequestURL(e.BaseURL, "Identify"),
		registry.RequestURL(e.BaseURL, "ListMetadataFormats"),
		registry.RequestURL(e.BaseURL, "ListSets"),
		registry.RequestURL(e.BaseURL, "ListIdentifiers", "metadataPrefix", format),
		registry.RequestURL(e.BaseURL, "ListRecords", "metadataPrefix", format),
	}
	if identifier := cellIn(e.Holdings.Cells, format).Identifier; identifier != "" {
		requests = append(requests, registry.RequestURL(e.BaseURL, "GetRecord", "metadataPrefix", format, "identifier",
			identifier))
	}
	return requests
}

// firstFormat is oai_dc, unless the repository offers only others.
func firstFormat(r *registry.Repository) string {
	if len(r.Formats) == 0 || slices.Contains(r.Prefixes(), registry.DublinCore) {
		return registry.DublinCore
	}
	return r.Formats[0].Prefix
}

// takesRequests is false for a static repository, which is one file.
func takesRequests(r *registry.Repository) bool { return r.Listed() && !r.Identify.Static }

// upTo returns the start of a list.
func upTo[S ~[]E, E any](n int, list S) S { return list[:min(n, len(list))] }

func evidence(ctx context.Context, owners string, derived registry.Finding) string {
	if owners != "" {
		return t(ctx, "Given by the repository’s owner.")
	}
	return tooltip(ctx, derived.Evidence)
}
