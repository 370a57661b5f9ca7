package query

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
)

// The text fields of a work: one for each element of Dublin Core that holds free text.
const (
	WorkTitle Fields = 1 << (firstWorkField + iota)
	WorkCreator
	WorkSubject
	WorkDescription
	WorkPublisher
	WorkContributor
	WorkFormat
	WorkIdentifier
	WorkSource
	WorkRelation
	WorkCoverage
	WorkRights
	WorkOther // dates, types and languages as they are written, and what refines no element

	// InWorks is all the text of a work.
	InWorks = WorkOther<<1 - WorkTitle
)

const firstWorkField = 32

var workFieldNames = []string{
	"title", "creator", "subject", "description", "publisher", "contributor", "format", "identifier", "source",
	"relation", "coverage", "rights", "other",
}

// The facets of works, beside FacetSubject and FacetLanguage.
const (
	FacetRepository Facet = "repository"
	FacetSource     Facet = "source"
	FacetType       Facet = "type"
	FacetDecade     Facet = "decade" // its first year, as in "1920"
	FacetCreator    Facet = "creator"
	FacetAccess     Facet = "access"
	FacetLicence    Facet = "licence"
)

// The attributes of works, beside FirstSeen.
const (
	Title    Attribute = "title"
	Year     Attribute = "year" // the first of a work's years
	LastYear Attribute = "last-year"
)

// Works is the catalogue's target.
var Works = Target{define("works", workFacets, []Attribute{Relevance, Year, Title, FirstSeen}, workIndexes())}

var workFacets = []titledFacet{
	{FacetType, "Type"},
	{FacetDecade, "Decade"},
	{FacetSubject, "Subject"},
	{FacetCreator, "Creator"},
	{FacetLanguage, "Language"},
	{FacetRepository, "Repository"},
	{FacetSource, "Source"},
	{FacetAccess, "Access"},
	{FacetLicence, "Licence"},
}

func workIndexes() []Index {
	return []Index{
		serverChoice("Any text of the work", InWorks),
		allIndexes(InWorks),
		textIndex("dc.title", "The title, and other titles", WorkTitle).sortedBy(Title),
		textIndex("dc.creator", "The creators' names", WorkCreator).countedBy(FacetCreator),
		textIndex("dc.subject", "The subjects", WorkSubject).countedBy(FacetSubject),
		textIndex("dc.description", "The description or abstract", WorkDescription),
		textIndex("dc.publisher", "The publisher", WorkPublisher),
		textIndex("dc.contributor", "The contributors' names", WorkContributor),
		rangeIndex("dc.date", "The years of issue or creation", NumberIndex, Year).countedBy(FacetDecade),
		facetIndex("dc.type", "The type, in its normal form", FacetType),
		textIndex("dc.format", "The format, extent or medium", WorkFormat),
		textIndex("dc.identifier", "The identifiers and links, and the OAI identifier", WorkIdentifier),
		textIndex("dc.source", "What it was taken from", WorkSource),
		facetIndex("dc.language", "The language, in its normal form", FacetLanguage),
		textIndex("dc.relation", "Related resources", WorkRelation),
		textIndex("dc.coverage", "The places and times that it is about", WorkCoverage),
		textIndex("dc.rights", "The statements of rights", WorkRights),
		idIndex("The work's id, or an identifier of one of its copies", byProperty(PropertyID)),
		rangeIndex("rec.creationDate", "When the work came into the catalogue", DateIndex, FirstSeen),
	}
}

// NormalValue returns the value that works are indexed under for a facet's value
// as someone wrote it: "de" for "ger", or one key for a name in either order.
func NormalValue(facet Facet, text string) string {
	value, known := "", false
	switch facet {
	case FacetType:
		value, known = normal.Type(text)
	case FacetLanguage:
		value, known = normal.Language(text)
	case FacetLicence:
		value, known = normal.Licence(text)
	case FacetAccess:
		value, known = normal.Access(text)
	case FacetCreator:
		value = normal.NameKey(text)
		known = value != ""
	}
	if !known || analysis.Masked(text) {
		return text
	}
	return value
}

// WithNormalValues returns a query on works in which each facet's value also matches in its normal form,
// and an ID that is not a work's matches an identifier of one of its copies.
func WithNormalValues(q Query) Query {
	return mapLeaves(q, func(leaf Query) Query {
		if test, ok := leaf.(HasFacet); ok {
			if value := NormalValue(test.Facet, test.Value); value != test.Value {
				return Or{test, HasFacet{Facet: test.Facet, Value: value}}
			}
		}
		test, ok := leaf.(HasProperty)
		if ok && test.Property == PropertyID && !workIDPattern.MatchString(test.Pattern) {
			return Or{test, Value{Fields: WorkIdentifier, Pattern: test.Pattern}}
		}
		return leaf
	})
}

var workIDPattern = regexp.MustCompile(`^[wW][\d` + analysis.AnyRun + analysis.AnyOne + `]+$`)

// WithRepositoryIDs returns a request on works in which a repository that is named by its URL is named by its ID.
// idOf returns "" for a text that is not the URL of one.
func WithRepositoryIDs(request Request, idOf func(text string) string) Request {
	request.Query = mapLeaves(request.Query, func(leaf Query) Query {
		if test, ok := leaf.(HasFacet); ok && test.Facet == FacetRepository {
			// A URL's question mark is no mask, whether or not it was escaped.
			if id := idOf(strings.ReplaceAll(test.Value, analysis.AnyOne, "?")); id != "" {
				return Or{test, HasFacet{Facet: FacetRepository, Value: id}}
			}
		}
		return leaf
	})
	request.Filters = slices.Clone(request.Filters)
	for i, filter := range request.Filters {
		if filter.Facet == FacetRepository {
			request.Filters[i].Value = cmp.Or(idOf(filter.Value), filter.Value)
		}
	}
	return request
}

// DuringYears selects the works whose years overlap a range of years, inclusive.
func DuringYears(from, to int64) Query {
	switch {
	case from == math.MinInt64:
		return Range{Year, from, to}
	case to == math.MaxInt64:
		return Range{LastYear, from, to}
	}
	return And{Range{Year, math.MinInt64, to}, Range{LastYear, from, math.MaxInt64}}
}

// YearBounds narrows works to those whose years overlap these, inclusive. nil is no bound.
type YearBounds struct{ From, To *int }

// Limits returns the bounds, with the least and the greatest number for those that are not set.
func (b YearBounds) Limits() (from, to int64) {
	from, to = math.MinInt64, math.MaxInt64
	if b.From != nil {
		from = int64(*b.From)
	}
	if b.To != nil {
		to = int64(*b.To)
	}
	return from, to
}

// YearCount is one bar of a histogram. Count is the total that the search gives with From and To as its bounds.
type YearCount struct {
	From  int `json:"from"`
	To    int `json:"to"`
	Count int `json:"count"`
}
