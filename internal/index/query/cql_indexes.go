package query

import (
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// ContextSet is a family of CQL names.
type ContextSet struct {
	Prefix string // which a query may use without assigning it
	URI    string
	Title  string

	otherURIs []string // older versions, and what clients send instead
}

// DefaultContextSet is the prefix of an index that is written without one.
const DefaultContextSet = "dc"

const ownSets = "https://github.com/oaiscout/oaiscout/cql/"

var contextSets = []ContextSet{
	{"cql", "info:srw/cql-context-set/1/cql-v1.2", "CQL's own", []string{"info:srw/cql-context-set/1/cql-v1.1", "info:srw/cql-context-set/1/cql-v2.0"}},
	{"dc", "info:srw/cql-context-set/1/dc-v1.1", "Dublin Core", []string{"http://purl.org/dc/elements/1.1/", "http://www.loc.gov/zing/cql/dc-indexes/v1.0/"}},
	{"set", ownSets + "set-v1.0", "OAI-PMH sets", nil},
	{"sample", ownSets + "sample-v1.0", "Sample records", nil},
	{"oai", ownSets + "oai-v1.0", "OAI-PMH repositories", nil},
	{"rec", "info:srw/cql-context-set/2/rec-1.1", "Record metadata", []string{"info:srw/cql-context-set/2/rec-1.0"}},
	{"net", "info:srw/cql-context-set/2/net-1.0", "Network resources", nil},
	{"sort", "info:srw/cql-context-set/1/sort-v1.0", "Sorting", nil},
}

// ContextSets lists the context sets that CQL queries can use.
func ContextSets() []ContextSet { return slices.Clone(contextSets) }

// IndexKind says what an index holds, and so which relations it takes.
type IndexKind string

// The kinds of index, spelled for people.
const (
	TextIndex     IndexKind = "text"   // words
	ValueIndex    IndexKind = "value"  // codes, names or addresses, each matched whole
	NumberIndex   IndexKind = "number" // a count
	DateIndex     IndexKind = "date"
	ConstantIndex IndexKind = "constant" // matches every record, whatever the relation and the term
)

// Index is one CQL index of one target.
type Index struct {
	Set, Base string // its name is the two with a dot between
	Title     string // what it holds
	Kind      IndexKind
	Sort      Attribute // what it sorts by, and a number or a date tests; "" if it cannot sort
	Facet     Facet     // what counts its values; "" if nothing does

	aliases []string // other bases
	fields  Fields
	// whole selects by a whole value. A text index that has it takes "=" for "==", as befits an identifier.
	whole func(pattern string) Query
}

// Name returns the index's name with its prefix.
func (i Index) Name() string { return i.Set + "." + i.Base }

// Scannable reports whether the index's terms can be listed.
func (i Index) Scannable() bool {
	if i.Kind == ValueIndex {
		_, several := i.whole("").(Or)
		return !several
	}
	return i.Kind == TextIndex
}

var kindRelations = map[IndexKind][]string{
	TextIndex:     {"=", "==", "<>", "adj", "all", "any"},
	ValueIndex:    {"=", "==", "<>", "adj", "all", "any"},
	NumberIndex:   {"=", "==", "<>", "<", "<=", ">", ">=", "within", "any"},
	DateIndex:     {"=", "==", "<>", "<", "<=", ">", ">=", "within", "any"},
	ConstantIndex: {"=", "==", "<>", "<", "<=", ">", ">=", "within", "adj", "all", "any"},
}

// olderRelations are CQL 1.1's names.
var olderRelations = map[string]string{"exact": "==", "scr": "="}

// Relations lists the relations that the index takes. "exact" is another name for "==", and "scr" for "=".
func (i Index) Relations() []string { return slices.Clone(kindRelations[i.Kind]) }

var kindModifiers = map[IndexKind][]string{
	TextIndex:   {"relevant", "stem", "fuzzy", "ignoreCase", "ignoreAccents", "masked", "unmasked", "word", "string"},
	ValueIndex:  {"relevant", "ignoreCase", "ignoreAccents", "masked", "unmasked", "word", "string", "uri"},
	NumberIndex: {"relevant", "number"},
	DateIndex:   {"relevant", "isoDate"},
}

// Modifiers lists the relation modifiers that the index takes.
func (i Index) Modifiers() []string { return slices.Clone(kindModifiers[i.Kind]) }

var indexTables = [...][]Index{Repositories: indexTable(Repositories), Sets: indexTable(Sets)}

// Indexes lists a target's CQL indexes, grouped by context set. Evaluation, scan,
// explain and the help page all read this one table.
func Indexes(target Target) []Index { return slices.Clone(indexTables[target]) }

// setText is all that a setDescription says.
const setText = SetDescription | SetSubject | SetOther

func indexTable(target Target) []Index {
	table := repositoryIndexes()
	if target == Sets {
		table = setIndexes()
	}
	table = append(table,
		Index{Set: "cql", Base: "allIndexes", Title: "Any text at all", Kind: TextIndex, fields: Anywhere | ProfileSubject | SetLanguage, aliases: []string{"anywhere"}},
		Index{Set: "cql", Base: "allRecords", Title: "Every record", Kind: ConstantIndex},
		Index{Set: "dc", Base: "date", Title: "When the repository's description last changed", Kind: DateIndex, Sort: Modified},
		Index{Set: "set", Base: "description", Title: "The text of a set's description", Kind: TextIndex, fields: setText},
		Index{Set: "set", Base: "spec", Title: "A set's spec", Kind: TextIndex, fields: SetSpec, whole: wholeSpec},
		Index{Set: "sample", Base: "text", Title: "The text of a sample record", Kind: TextIndex, fields: InRecords},
		Index{Set: "sample", Base: "title", Title: "A sample record's title", Kind: TextIndex, fields: RecordTitle},
		Index{Set: "sample", Base: "subject", Title: "A sample record's subjects", Kind: TextIndex, fields: RecordSubject},
		Index{Set: "oai", Base: "identify", Title: "The text of the repository's Identify", Kind: TextIndex, fields: InIdentify},
		Index{Set: "oai", Base: "baseURL", Title: "The repository's base URL", Kind: ValueIndex, whole: byProperty(PropertyBaseURL)},
		Index{Set: "oai", Base: "repositoryIdentifier", Title: "The identifier that the repository gives itself", Kind: ValueIndex, whole: byProperty(PropertyIdentifier)},
		Index{Set: "oai", Base: "setCount", Title: "The repository's number of sets", Kind: NumberIndex, Sort: SetCount},
		Index{Set: "rec", Base: "lastModificationDate", Title: "When the repository's description last changed", Kind: DateIndex, Sort: Modified},
		Index{Set: "rec", Base: "creationDate", Title: "When the repository was registered", Kind: DateIndex, Sort: FirstSeen},
		Index{Set: "net", Base: "host", Title: "The repository's host name", Kind: ValueIndex, whole: byProperty(PropertyHost)},
	)
	for _, facet := range facets {
		table = append(table, Index{Set: "oai", Base: string(facet.name), Title: facet.title, Kind: ValueIndex, Facet: facet.name, whole: byFacet(facet.name)})
	}
	place := func(i Index) int {
		return slices.IndexFunc(contextSets, func(set ContextSet) bool { return set.Prefix == i.Set })
	}
	slices.SortStableFunc(table, func(a, b Index) int { return place(a) - place(b) })
	return table
}

var serverChoiceAliases = []string{"anyIndexes", "keywords"}

func repositoryIndexes() []Index {
	identifier := func(pattern string) Query {
		return Or{HasProperty{PropertyBaseURL, pattern}, HasProperty{PropertyIdentifier, pattern}, HasProperty{PropertyID, pattern}}
	}
	return []Index{
		{Set: "cql", Base: "serverChoice", Title: "The text of Identify, of a set or of a sample record", Kind: TextIndex, fields: Anywhere, aliases: serverChoiceAliases},
		{Set: "dc", Base: "title", Title: "The repository's name", Kind: TextIndex, Sort: Name, fields: IdentifyName},
		{Set: "dc", Base: "description", Title: "The repository's description", Kind: TextIndex, fields: IdentifyDescription},
		{Set: "dc", Base: "subject", Title: "The repository's subjects, stated or derived", Kind: TextIndex, Facet: FacetSubject, fields: IdentifySubject | ProfileSubject},
		{Set: "dc", Base: "language", Title: "A language of the repository's records", Kind: ValueIndex, Facet: FacetLanguage, whole: byFacet(FacetLanguage)},
		{Set: "dc", Base: "identifier", Title: "The repository's base URL, identifier or id", Kind: ValueIndex, whole: identifier},
		{Set: "set", Base: "name", Title: "A set's name", Kind: TextIndex, fields: SetName},
		{Set: "oai", Base: "recordCount", Title: "The repository's number of records", Kind: NumberIndex, Sort: RecordCount},
		{Set: "rec", Base: "id", Title: "The repository's id", Kind: ValueIndex, whole: byProperty(PropertyID), aliases: []string{"identifier"}},
	}
}

func setIndexes() []Index {
	return []Index{
		{Set: "cql", Base: "serverChoice", Title: "The set's name and description", Kind: TextIndex, fields: SetName | setText, aliases: serverChoiceAliases},
		{Set: "dc", Base: "title", Title: "The set's name", Kind: TextIndex, Sort: Name, fields: SetName},
		{Set: "dc", Base: "description", Title: "The set's description", Kind: TextIndex, fields: SetDescription},
		{Set: "dc", Base: "subject", Title: "The set's subjects", Kind: TextIndex, fields: SetSubject},
		{Set: "dc", Base: "language", Title: "A language of the set's description", Kind: TextIndex, fields: SetLanguage},
		{Set: "dc", Base: "identifier", Title: "The set's spec", Kind: TextIndex, fields: SetSpec, whole: wholeSpec},
		{Set: "set", Base: "name", Title: "A set's name", Kind: TextIndex, Sort: Name, fields: SetName},
		{Set: "oai", Base: "recordCount", Title: "The set's number of records", Kind: NumberIndex, Sort: RecordCount},
		{Set: "rec", Base: "id", Title: "The repository's id, or id:spec for one set", Kind: ValueIndex, whole: bySetID, aliases: []string{"identifier"}},
	}
}

func byFacet(facet Facet) func(string) Query {
	return func(pattern string) Query { return HasFacet{Facet: facet, Value: pattern, Loose: true} }
}

func byProperty(property Property) func(string) Query {
	return func(pattern string) Query { return HasProperty{property, pattern} }
}

func wholeSpec(pattern string) Query { return Value{SetSpec, pattern} }

// SetID returns the term by which rec.id selects one set.
func SetID(repository registry.ID, spec string) string { return string(repository) + ":" + spec }

func bySetID(pattern string) Query {
	id, spec, found := strings.Cut(pattern, ":")
	if !found {
		return HasProperty{PropertyID, id}
	}
	return And{HasProperty{PropertyID, id}, HasFacet{Facet: FacetSet, Value: spec, Loose: analysis.Masked(spec)}}
}
