package profile

import (
	"cmp"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	minWitnesses         = 3 // records that must agree on an organisation, or on a website under another domain
	maxOrganisationBytes = 150
)

var (
	// websiteFields and organisationFields are those of branding, OLAC, OpenAIRE's CRIS and Dublin Core in an Identify.
	websiteFields      = plaintext.WordSet(`link archiveurl websiteurl homepage website`)
	organisationFields = plaintext.WordSet(`institution organisation organization publisher`)

	resolvers = plaintext.WordSet(`doi.org handle.net purl.org n2t.net nbn-resolving.de nbn-resolving.org
		urn.fi w3id.org creativecommons.org`)
	// itemPaths start the part of an address that names one item, in OJS, OMP, DSpace and Omeka.
	itemPaths = []string{"/article/view/", "/catalog/book/", "/handle/", "/items/"}
)

// ownFields returns what an Identify says of the repository. Its toolkit and its friends are other people's.
func ownFields(identify *registry.Identify) registry.Fields {
	var fields registry.Fields
	for _, description := range identify.Descriptions {
		if !slices.Contains([]string{"toolkit", "friends", "gateway", "oai-identifier"}, description.Container) {
			fields = append(fields, description.Fields...)
		}
	}
	return fields
}

// website takes the address that Identify gives, or else the site that most records link to.
func website(v visit, isAggregator bool) registry.Finding {
	for _, field := range ownFields(v.identify) {
		named := websiteFields[strings.ToLower(field.Name)] || field.Role == registry.RoleIdentifier
		if named && isWebsite(field.Value) && registry.Key(field.Value) != registry.Key(v.repository.BaseURL) {
			return websiteFinding(field.Value, "Its Identify gives this address.")
		}
	}
	site, count := commonest(v.records, func(field registry.Field) string {
		if field.Role != registry.RoleIdentifier || !isWebsite(field.Value) {
			return ""
		}
		return siteOf(field.Value)
	})
	atHome := registeredDomain(site) == registeredDomain(v.repository.BaseURL)
	if site == "" || !atHome && (count < minWitnesses || isAggregator) {
		return registry.Finding{}
	}
	return websiteFinding(site, fmt.Sprintf("%d of %d sample records link to it.", count, len(v.records)))
}

func websiteFinding(address, evidence string) registry.Finding {
	_, label, _ := strings.Cut(address, "://")
	return registry.Finding{Value: address, Label: strings.TrimSuffix(label, "/"), Evidence: evidence}
}

func isWebsite(address string) bool {
	return metadata.IsWebAddress(address) && !strings.Contains(address, "@") &&
		!IsPlaceholder(registry.Host(address)) && !resolvers[registeredDomain(address)]
}

func registeredDomain(address string) string {
	if domains := registry.Domains(address); len(domains) > 0 {
		return domains[len(domains)-1]
	}
	return registry.Host(address)
}

// siteOf cuts an item's address down to its site, which is the host unless the software's paths show more.
func siteOf(address string) string {
	u, err := url.Parse(address)
	if err != nil {
		return ""
	}
	site := u.Scheme + "://" + strings.ToLower(u.Host)
	for _, itemPath := range itemPaths {
		if root, _, found := strings.Cut(u.EscapedPath(), itemPath); found {
			return site + root + "/"
		}
	}
	return site + "/"
}

// organisation takes the institution that Identify names, or else the data provider or publisher of most records.
func organisation(v visit, isAggregator bool) registry.Finding {
	for _, field := range ownFields(v.identify) {
		if organisationFields[strings.ToLower(field.Name)] && isOrganisation(field.Value) {
			return registry.Finding{Value: field.Value, Label: field.Value, Evidence: "Its Identify names it."}
		}
	}
	if isAggregator {
		return registry.Finding{}
	}
	for _, source := range []struct {
		term metadata.Term
		role string
	}{{metadata.DataProvider, "data provider"}, {metadata.Publisher, "publisher"}} {
		name, count := commonest(v.records, func(field registry.Field) string {
			if field.Name != source.term.Name() || !isOrganisation(field.Value) {
				return ""
			}
			return field.Value
		})
		if count >= minWitnesses {
			evidence := fmt.Sprintf("%d of %d sample records name it as their %s.", count, len(v.records), source.role)
			return registry.Finding{Value: name, Label: name, Evidence: evidence}
		}
	}
	return registry.Finding{}
}

func isOrganisation(text string) bool {
	return len(text) <= maxOrganisationBytes && plaintext.HasLetter(text) && len(normal.Names(text)) > 0 &&
		registry.HideEmails(text) == text
}

// commonest returns the value that most records give, if more than half of them do, and their number.
func commonest(records []record, valueOf func(registry.Field) string) (value string, count int) {
	counts := map[string]int{}
	for _, record := range records {
		var values []string
		for _, field := range record.fields {
			values = appendNew(values, valueOf(field))
		}
		for _, value := range values {
			counts[value]++
		}
	}
	if len(counts) == 0 {
		return "", 0
	}
	value = slices.MinFunc(slices.Collect(maps.Keys(counts)), func(a, b string) int {
		return cmp.Or(counts[b]-counts[a], strings.Compare(a, b))
	})
	if 2*counts[value] <= len(records) {
		return "", 0
	}
	return value, counts[value]
}
