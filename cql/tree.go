package cql

// ServerChoice is the index of a term that stands alone. Its relation is "=".
const ServerChoice = "cql.serverChoice"

// Query is a whole query.
type Query struct {
	Prefixes []Prefix // they hold for Root and for SortKeys
	Root     Node
	SortKeys []SortKey
}

// Node is a [*Clause], a [*Boolean] or a [*Scope]. Parentheses that only group leave no node.
type Node interface {
	// String returns the node as CQL.
	String() string
	isNode()
}

// Clause is a search clause, such as: dc.title any/stem "fish frog".
type Clause struct {
	Index     string     // with its prefix, if it has one
	Relation  string     // a symbol such as "<=", or a name such as "any"
	Modifiers []Modifier // of the relation
	// Term has lost its quotes, and the backslash before each quote inside it.
	// Other backslashes stay, because they tell a literal * ? or ^ from a mask or an anchor.
	Term string

	// For a term that stands alone, all three are the position of the term.
	IndexPos, RelationPos, TermPos int
}

// Boolean joins two nodes. All operators have one precedence, and group from the left.
type Boolean struct {
	Op          Op
	Modifiers   []Modifier
	Left, Right Node
	Pos         int // of the operator
}

// Op is the operator of a [Boolean].
type Op string

// The operators.
const (
	And  Op = "and"
	Or   Op = "or"
	Not  Op = "not" // Left, and not Right
	Prox Op = "prox"
)

// Scope is a part of a query, in parentheses, that starts with prefix assignments of its own.
type Scope struct {
	Prefixes []Prefix
	Node     Node
}

// Prefix assigns a short name to a context set: >dc="info:srw/cql-context-set/1/dc-v1.1".
// A later or inner assignment hides an earlier one of the same name.
type Prefix struct {
	Name string // "" makes this the set of the indexes that have no prefix
	URI  string
	Pos  int
}

// Modifier qualifies a relation, an operator or a sort key: /stem, or /distance<=3.
type Modifier struct {
	Name       string
	Comparison string // a symbol such as "<="; "" if the modifier has no value
	Value      string
	Pos        int // of the name
}

// SortKey is one of the keys after sortBy, such as: dc.date/sort.descending.
type SortKey struct {
	Index     string
	Modifiers []Modifier
	Pos       int
}

func (*Clause) isNode()  {}
func (*Boolean) isNode() {}
func (*Scope) isNode()   {}
