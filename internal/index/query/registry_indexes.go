package query

import (
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/registry"
)

var registryOrders = []Attribute{Relevance, Name, RecordCount, SetCount, Modified, FirstSeen}

// setText is all that a setDescription says.
const setText = SetDescription | SetSubject | SetOther

// registryIndexes adds the indexes that mean the same for repositories and for sets.
func registryIndexes(own []Index) []Index {
	const changed = "When the repository's description last changed"
	return append(own,
		allIndexes(Anywhere|ProfileSubject|SetLanguage),
		rangeIndex("dc.date", changed, DateIndex, Modified),
		textIndex("set.description", "The text of a set's description", setText),
		specIndex("set.spec", "A set's spec"),
		textIndex("sample.text", "The text of a sample record", InRecords),
		textIndex("sample.title", "A sample record's title", RecordTitle),
		textIndex("sample.subject", "A sample record's subjects", RecordSubject),
		textIndex("oai.identify", "The text of the repository's Identify", InIdentify),
		valueIndex("oai.baseURL", "The repository's base URL", byProperty(PropertyBaseURL)),
		valueIndex("oai.repositoryIdentifier", "The identifier that the repository gives itself",
			byProperty(PropertyIdentifier)),
		rangeIndex("oai.setCount", "The repository's number of sets", NumberIndex, SetCount),
		rangeIndex("rec.lastModificationDate", changed, DateIndex, Modified),
		rangeIndex("rec.creationDate", "When the repository was registered", DateIndex, FirstSeen),
		valueIndex("net.host", "The repository's host name", byProperty(PropertyHost)),
	)
}

func repositoryIndexes() []Index {
	return []Index{
		serverChoice("The text of Identify, of a set or of a sample record", Anywhere),
		textIndex("dc.title", "The repository's name", IdentifyName).sortedBy(Name),
		textIndex("dc.description", "The repository's description", IdentifyDescription),
		textIndex("dc.subject", "The repository's subjects, stated or derived", IdentifySubject|ProfileSubject).
			countedBy(FacetSubject),
		facetIndex("dc.language", "A language of the repository's records", FacetLanguage),
		valueIndex("dc.identifier", "The repository's base URL, identifier or id", byAnyIdentifier),
		textIndex("set.name", "A set's name", SetName),
		rangeIndex("oai.recordCount", "The repository's number of records", NumberIndex, RecordCount),
		idIndex("The repository's id", byProperty(PropertyID)),
	}
}

func setIndexes() []Index {
	return []Index{
		serverChoice("The set's name and description", SetName|setText),
		textIndex("dc.title", "The set's name", SetName).sortedBy(Name),
		textIndex("dc.description", "The set's description", SetDescription),
		textIndex("dc.subject", "The set's subjects", SetSubject),
		textIndex("dc.language", "A language of the set's description", SetLanguage),
		specIndex("dc.identifier", "The set's spec"),
		textIndex("set.name", "A set's name", SetName).sortedBy(Name),
		rangeIndex("oai.recordCount", "The set's number of records", NumberIndex, RecordCount),
		idIndex("The repository's id, or id:spec for one set", bySetID),
	}
}

func specIndex(name, title string) Index {
	index := textIndex(name, title, SetSpec)
	index.whole = func(pattern string) Query { return Value{SetSpec, pattern} }
	return index
}

func byAnyIdentifier(pattern string) Query {
	return Or{
		HasProperty{PropertyBaseURL, pattern}, HasProperty{PropertyIdentifier, pattern},
		HasProperty{PropertyID, pattern},
	}
}

// SetID returns the term by which rec.id selects one set.
func SetID(repository registry.ID, spec string) string { return string(repository) + ":" + spec }

func bySetID(pattern string) Query {
	id, spec, found := strings.Cut(pattern, ":")
	if !found {
		return HasProperty{PropertyID, id}
	}
	return And{HasProperty{PropertyID, id}, HasFacet{Facet: FacetSet, Value: spec, Loose: analysis.Masked(spec)}}
}
