package views

import (
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// facetLinks builds the addresses of other pages of one facet's list, within the same search.
type facetLinks struct {
	*searchLinks
	listing query.FacetRequest
}

func (l facetLinks) path() string { return "/browse/" + string(l.listing.Facet) }

func (l facetLinks) address(listing query.FacetRequest, page int) string {
	params := l.selection.Values()
	params.Set("order", orderParameter(listing))
	for name, value := range map[string]string{"contains": listing.Containing, "from": listing.From} {
		if value != "" {
			params.Set(name, value)
		}
	}
	if page > 1 {
		params.Set("page", strconv.Itoa(page))
	}
	return l.site.QueryURL(l.path(), params)
}

func orderParameter(listing query.FacetRequest) string {
	if listing.Alphabetical {
		return "name"
	}
	return "count"
}

func (l facetLinks) listOrders() []choice {
	containing := l.listing.Containing
	return []choice{
		{"Commonest first", l.address(query.FacetRequest{Containing: containing}, 1), !l.listing.Alphabetical},
		{"A to Z", l.address(query.FacetRequest{Containing: containing, Alphabetical: true}, 1), l.listing.Alphabetical},
	}
}

// initials lead into the alphabetical list at each letter, and where the other scripts begin.
func (l facetLinks) initials() []choice {
	at := func(label, from string) choice {
		listing := query.FacetRequest{Containing: l.listing.Containing, Alphabetical: true, From: from}
		return choice{label, l.address(listing, 1), from != "" && from == l.listing.From}
	}
	choices := []choice{at("0–9", "")}
	for letter := 'a'; letter <= 'z'; letter++ {
		choices = append(choices, at(strings.ToUpper(string(letter)), string(letter)))
	}
	return append(choices, at("Greek", "α"), at("Cyrillic", "а"), at("Hebrew", "א"), at("Arabic", "ء"), at("CJK", "ぁ"))
}

// deweyClass is a main class with its divisions.
type deweyClass struct {
	query.FacetValue
	divisions []query.FacetValue
}

// deweyClasses groups the values of the dewey facet, in which "5xx" sorts right after its divisions.
func deweyClasses(alphabetical []query.FacetValue) []deweyClass {
	var classes []deweyClass
	var divisions []query.FacetValue
	for _, value := range alphabetical {
		if strings.HasSuffix(value.Value, "xx") {
			classes, divisions = append(classes, deweyClass{value, divisions}), nil
		} else {
			divisions = append(divisions, value)
		}
	}
	return classes
}

// facetMeaning says what the values of a facet are, and where they come from.
func facetMeaning(facet query.Facet) string {
	return map[query.Facet]string{
		query.FacetSubject:     "Subjects drawn from names, descriptions and sample records.",
		query.FacetArea:        "Subjects together with all that lie below them.",
		query.FacetDewey:       "Classes and divisions of the Dewey Decimal Classification.",
		query.FacetFormat:      "The metadata prefixes that repositories offer.",
		query.FacetSet:         "Sets, by their specs, which repositories share by convention or by chance. Conventions come first.",
		query.FacetDomain:      "The internet domains that base URLs lie in.",
		query.FacetFriend:      "Repositories that name others as friends or sources, or are named by them.",
		query.FacetLanguage:    "The languages of descriptions and sample records.",
		query.FacetCountry:     "Where repositories seem to be, mostly by their domain.",
		query.FacetSoftware:    "The platforms that repositories seem to run.",
		query.FacetCollection:  "Named groups of repositories.",
		query.FacetStatus:      "How the last visit went.",
		query.FacetVerdict:     "The verdict of the latest conformance report.",
		query.FacetAggregator:  "Whether a repository passes on the records of others.",
		query.FacetConvention:  "Guidelines that a repository’s sets or formats are named after.",
		query.FacetProtocol:    "The version of OAI-PMH.",
		query.FacetDeleted:     "Whether a repository reports the records that it has deleted.",
		query.FacetCompression: "The encodings that repositories offer for their answers.",
		query.FacetNamespace:   "The XML namespaces that repositories use.",
		query.FacetIdentifier:  "The repository identifiers found in sample records.",
	}[facet]
}
