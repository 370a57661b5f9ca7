// Package query holds the one query tree, and the ways into it: the search box,
// the parameters of a URL, and CQL. The search package gives the tree its meaning.
package query

import (
	"fmt"
	"strings"
)

// Query selects items of a Target.
//
// A node that looks at text matches parts, and selects the items that they
// belong to. A repository has all its parts. A set has its own part, the samples
// in it, and its repository's Identify. Every other node, but where it says
// otherwise, tests a repository, and as a query on sets selects that repository's sets.
type Query interface {
	fmt.Stringer
	isQuery()
}

// All selects every item.
type All struct{}

// And selects what all its operands select.
type And []Query

// Or selects what any of its operands selects; with none, nothing.
type Or []Query

// Not selects what its operand does not.
type Not struct{ Query Query }

// OnePart makes the And, Or and Not inside it combine parts instead of items,
// so that one part must satisfy it all. Its leaves must be those that look at text.
type OnePart struct{ Query Query }

// Near matches two phrases in one value of a field that both name. Adjacent words are 1 apart.
type Near struct {
	Left, Right Phrase
	Min, Max    int  // inclusive
	Ordered     bool // Left comes first
}

// Alternatives matches a part that holds any of several ways to say one thing, such as a word and its
// translations. Unlike an Or, it counts as one word: it scores as its best alternative, and all are equally rare.
type Alternatives []Alternative

// Alternative is a Phrase, Labels, or an And of phrases and their Nots, and what a match by it counts against 1 for a
// word as typed.
type Alternative struct {
	Query  Query
	Weight float32
}

// Value matches a part in which one whole value fits Pattern, both folded. The pattern may hold analysis's masks.
type Value struct {
	Fields  Fields
	Pattern string
}

// Present matches a part that has a value in one of the fields.
type Present struct{ Fields Fields }

// HasFacet selects by a facet's value. On sets, FacetSet tests the set's own spec.
type HasFacet struct {
	Facet Facet
	Value string
	// Loose makes Value a pattern, with analysis's masks, that is compared folded with values and their labels.
	Loose bool
}

// Property is a text that a repository has one or a few of.
type Property string

// The properties.
const (
	PropertyID         Property = "id"
	PropertyBaseURL    Property = "baseURL" // a pattern with no mask matches any spelling, and former URLs
	PropertyHost       Property = "host"
	PropertyIdentifier Property = "repositoryIdentifier"
)

// HasProperty selects where a property fits Pattern, both folded. The pattern may hold analysis's masks.
type HasProperty struct {
	Property Property
	Pattern  string
}

// Attribute is something that items can be sorted by. The numbers among them can be tested by a Range.
type Attribute string

// The attributes, spelled as in the sort parameter.
const (
	Relevance   Attribute = "relevance"
	Name        Attribute = "name"    // of the item itself, folded
	Modified    Attribute = "changed" // of the repository, in Unix seconds
	FirstSeen   Attribute = "added"   // of the repository, in Unix seconds
	RecordCount Attribute = "records" // of the item itself; may be unknown
	SetCount    Attribute = "sets"    // of the repository
)

// Range selects where a number is known and lies between Min and Max, inclusive.
type Range struct {
	Attribute Attribute
	Min, Max  int64
}

// SortKey is one step of an order. An unknown value comes last, in either direction.
type SortKey struct {
	Attribute  Attribute
	Descending bool // for Relevance: the best first
}

func (All) isQuery()          {}
func (And) isQuery()          {}
func (Or) isQuery()           {}
func (Not) isQuery()          {}
func (OnePart) isQuery()      {}
func (Phrase) isQuery()       {}
func (Near) isQuery()         {}
func (Alternatives) isQuery() {}
func (Value) isQuery()        {}
func (Present) isQuery()      {}
func (HasFacet) isQuery()     {}
func (HasProperty) isQuery()  {}
func (Range) isQuery()        {}

func (All) String() string       { return "all" }
func (q And) String() string     { return call("and", q...) }
func (q Or) String() string      { return call("or", q...) }
func (q Not) String() string     { return call("not", q.Query) }
func (q OnePart) String() string { return call("part", q.Query) }
func (q Value) String() string   { return fmt.Sprintf("%s==%q", q.Fields, ShowMasks(q.Pattern)) }
func (q Present) String() string { return fmt.Sprintf("present(%s)", q.Fields) }
func (q Range) String() string   { return fmt.Sprintf("%s in %d..%d", q.Attribute, q.Min, q.Max) }

func (q Near) String() string {
	name := "near"
	if q.Ordered {
		name = "before"
	}
	return call(fmt.Sprintf("%s/%d..%d", name, q.Min, q.Max), q.Left, q.Right)
}

func (q Alternatives) String() string {
	texts := make([]string, len(q))
	for i, alternative := range q {
		texts[i] = fmt.Sprintf("%s*%g", alternative.Query, alternative.Weight)
	}
	return "best(" + strings.Join(texts, ", ") + ")"
}

func (q HasFacet) String() string {
	if q.Loose {
		return fmt.Sprintf("%s~%q", q.Facet, ShowMasks(q.Value))
	}
	return fmt.Sprintf("%s=%q", q.Facet, q.Value)
}

func (q HasProperty) String() string {
	return fmt.Sprintf("%s~%q", q.Property, ShowMasks(q.Pattern))
}

func call(name string, operands ...Query) string {
	texts := make([]string, len(operands))
	for i, operand := range operands {
		texts[i] = operand.String()
	}
	return name + "(" + strings.Join(texts, ", ") + ")"
}

// Walk calls visit for each leaf of a query. wanted is false under an odd number of Nots.
func Walk(q Query, visit func(leaf Query, wanted bool)) { walk(q, true, visit) }

func walk(q Query, wanted bool, visit func(Query, bool)) {
	var operands []Query
	switch q := q.(type) {
	case And:
		operands = q
	case Or:
		operands = q
	case Not:
		operands, wanted = []Query{q.Query}, !wanted
	case OnePart:
		operands = []Query{q.Query}
	default:
		visit(q, wanted)
	}
	for _, operand := range operands {
		walk(operand, wanted, visit)
	}
}

// mapLeaves returns a copy of a query with each leaf replaced.
func mapLeaves(q Query, replace func(leaf Query) Query) Query {
	each := func(operands []Query) []Query {
		replaced := make([]Query, len(operands))
		for i, operand := range operands {
			replaced[i] = mapLeaves(operand, replace)
		}
		return replaced
	}
	switch q := q.(type) {
	case And:
		return And(each(q))
	case Or:
		return Or(each(q))
	case Not:
		return Not{mapLeaves(q.Query, replace)}
	case OnePart:
		return OnePart{mapLeaves(q.Query, replace)}
	}
	return replace(q)
}
