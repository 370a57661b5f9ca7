package profile

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	maxListed = 100 // namespaces, and repository identifiers, in one profile
	minOwners = 3   // of an aggregator's identifiers; two may be an old and a new name, or a repository and its host
)

// visit is all that is known of a repository, in a fixed order.
type visit struct {
	repository *registry.Repository
	identify   *registry.Identify // never nil
	sets       []registry.Set
	records    []record
}

// record joins the samples that share an identifier, so that a record counts once however many formats it came in.
type record struct {
	identifier string
	fields     registry.Fields
	sets       []string
	sources    []string
}

// Derive sums up a repository from its Identify, formats, sets and samples. The
// result does not depend on the order of any list, and no argument is changed.
// emptySets are the specs of the sets that are known to hold no record.
func Derive(
	repository *registry.Repository, sets []registry.Set, samples []registry.Sample, emptySets ...string,
) registry.Profile {
	v := visit{
		repository: repository,
		identify:   cmp.Or(repository.Identify, &registry.Identify{}),
		sets:       slices.Clone(sets),
		records:    joinSamples(samples),
	}
	slices.SortFunc(v.sets, func(a, b registry.Set) int { return strings.Compare(a.Spec, b.Spec) })
	identifiers := repositoryIdentifiers(v.records)
	platform := software(v)
	aggregates := aggregator(v, platform.Value, identifiers)
	return registry.Profile{
		Software:     platform,
		Country:      country(repository.BaseURL, v.identify),
		Aggregator:   aggregates,
		Website:      website(v, aggregates.Value != ""),
		Organisation: organisation(v, aggregates.Value != ""),
		Languages:    languages(v.identify, v.sets, v.records),
		Conventions:  conventions(v),
		Namespaces:   usedNamespaces(v, samples),
		Identifiers:  identifiers[:min(len(identifiers), maxListed)],
		Subjects:     subjects(v, emptySets),
	}
}

func joinSamples(samples []registry.Sample) []record {
	samples = slices.Clone(samples)
	slices.SortFunc(samples, func(a, b registry.Sample) int {
		return cmp.Or(strings.Compare(a.Identifier, b.Identifier), strings.Compare(a.Format, b.Format))
	})
	var records []record
	for i, sample := range samples {
		if i == 0 || sample.Identifier != samples[i-1].Identifier {
			records = append(records, record{identifier: sample.Identifier})
		}
		last := &records[len(records)-1]
		last.fields = append(last.fields, sample.Fields...)
		last.sets = append(last.sets, sample.Sets...)
		last.sources = append(last.sources, sample.Sources...)
	}
	return records
}

// repositoryIdentifiers returns the middle parts of identifiers of the form oai:repository:item, sorted.
func repositoryIdentifiers(records []record) []string {
	seen := map[string]bool{}
	for _, record := range records {
		parts := strings.SplitN(record.identifier, ":", 3)
		if len(parts) == 3 && strings.EqualFold(parts[0], "oai") && parts[1] != "" &&
			!strings.HasPrefix(parts[2], "//") {
			seen[parts[1]] = true
		}
	}
	return slices.Sorted(maps.Keys(seen))
}

var placeholder = regexp.MustCompile(`(?i)(^|[:./])(localhost|127\.0\.0\.1|ojs\.pkp\.sfu\.ca|` +
	`generic\.eprints\.org|default\.must\.change|(example|myu|change-?me)\.(com|org|edu))($|[:/])|` +
	`(^|[:/])123456789/`)

// IsPlaceholder reports whether an identifier or link still holds the value that its software is installed with.
func IsPlaceholder(identifier string) bool { return placeholder.MatchString(identifier) }

func usedNamespaces(v visit, samples []registry.Sample) []string {
	seen := map[string]bool{}
	for _, description := range v.identify.Descriptions {
		// Bare text, and a container that declares no namespace, lie in the protocol's own.
		if !strings.HasSuffix(description.Namespace, "/OAI/2.0/") {
			seen[description.Namespace] = true
		}
	}
	for _, sample := range samples {
		for _, namespace := range sample.Namespaces {
			seen[namespace] = true
		}
	}
	delete(seen, "")
	sorted := slices.Sorted(maps.Keys(seen))
	return sorted[:min(len(sorted), maxListed)]
}

//nolint:misspell // several languages
var callsItselfAggregator = regexp.MustCompile(`(?i)\b(aggregatore?|agregador|agrégateur|union catalog(ue)?)\b`)

// aggregator finds signs that a repository repeats others' records. Their absence proves nothing, so there is no "no".
func aggregator(v visit, platform string, identifiers []string) registry.Finding {
	own := registry.Key(v.repository.BaseURL)
	sources := map[string]bool{}
	for _, record := range v.records {
		for _, source := range record.sources {
			if key := registry.Key(source); key != own {
				sources[key] = true
			}
		}
	}
	owners := countOwners(identifiers)
	finding := registry.Finding{Value: "yes", Label: "Aggregator"}
	switch word := callsItselfAggregator.FindString(v.identify.Name); {
	case len(sources) > 0:
		finding.Evidence = fmt.Sprintf("The provenance of its records names %s.",
			registry.Counted(len(sources), "other repository"))
	case owners >= minOwners && platform != digitalCommons: // which gives each journal that it hosts a domain
		finding.Evidence = fmt.Sprintf("Its records bear identifiers from %d domains.", owners)
	case word != "":
		finding.Evidence = fmt.Sprintf("Its name says “%s”.", word)
	default:
		return registry.Finding{}
	}
	return finding
}

// countOwners counts the registered domains among repository identifiers.
func countOwners(identifiers []string) int {
	owners := map[string]bool{}
	for _, identifier := range identifiers {
		owners[cmp.Or(registeredDomain(identifier), identifier)] = true
	}
	return len(owners)
}
