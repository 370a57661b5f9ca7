package query

import "slices"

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
	{"cql", "info:srw/cql-context-set/1/cql-v1.2", "CQL's own",
		[]string{"info:srw/cql-context-set/1/cql-v1.1", "info:srw/cql-context-set/1/cql-v2.0"}},
	{"dc", "info:srw/cql-context-set/1/dc-v1.1", "Dublin Core",
		[]string{"http://purl.org/dc/elements/1.1/", "http://www.loc.gov/zing/cql/dc-indexes/v1.0/"}},
	{"set", ownSets + "set-v1.0", "OAI-PMH sets", nil},
	{"sample", ownSets + "sample-v1.0", "Sample records", nil},
	{"oai", ownSets + "oai-v1.0", "OAI-PMH repositories", nil},
	{"rec", "info:srw/cql-context-set/2/rec-1.1", "Record metadata",
		[]string{"info:srw/cql-context-set/2/rec-1.0"}},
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
	// whole selects by a whole value. A text index that has it holds identifiers, and reads "=" as "==".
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

// relatedModifier asks for the thesaurus.
const relatedModifier = "oai.related"

var kindModifiers = map[IndexKind][]string{
	TextIndex: {"relevant", "stem", "fuzzy", "ignoreCase", "ignoreAccents", "masked", "unmasked", "word", "string",
		relatedModifier},
	ValueIndex:  {"relevant", "ignoreCase", "ignoreAccents", "masked", "unmasked", "word", "string", "uri"},
	NumberIndex: {"relevant", "number"},
	DateIndex:   {"relevant", "isoDate"},
}

// Modifiers lists the relation modifiers that the index takes.
func (i Index) Modifiers() []string { return slices.Clone(kindModifiers[i.Kind]) }

func newIndex(name, title string, kind IndexKind) Index {
	set, base := splitName(name)
	return Index{Set: set, Base: base, Title: title, Kind: kind}
}

func textIndex(name, title string, fields Fields) Index {
	index := newIndex(name, title, TextIndex)
	index.fields = fields
	return index
}

func valueIndex(name, title string, whole func(pattern string) Query) Index {
	index := newIndex(name, title, ValueIndex)
	index.whole = whole
	return index
}

func facetIndex(name, title string, facet Facet) Index {
	byValue := func(pattern string) Query { return HasFacet{Facet: facet, Value: pattern, Loose: true} }
	return valueIndex(name, title, byValue).countedBy(facet)
}

func rangeIndex(name, title string, kind IndexKind, attribute Attribute) Index {
	return newIndex(name, title, kind).sortedBy(attribute)
}

func serverChoice(title string, fields Fields) Index {
	return textIndex("cql.serverChoice", title, fields).alias("anyIndexes", "keywords")
}

func allIndexes(fields Fields) Index {
	return textIndex("cql.allIndexes", "Any text at all", fields).alias("anywhere")
}

func idIndex(title string, whole func(pattern string) Query) Index {
	return valueIndex("rec.id", title, whole).alias("identifier")
}

func (i Index) sortedBy(attribute Attribute) Index {
	i.Sort = attribute
	return i
}

func (i Index) countedBy(facet Facet) Index {
	i.Facet = facet
	return i
}

func (i Index) alias(bases ...string) Index {
	i.aliases = bases
	return i
}

func byProperty(property Property) func(string) Query {
	return func(pattern string) Query { return HasProperty{property, pattern} }
}
