package query

import (
	"slices"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/cql"
)

// ParseCQL turns a CQL query into a tree and an order. Its error is an *Error.
func ParseCQL(text string, target Target) (Query, []SortKey, error) {
	return ParseSortedCQL(text, "", target)
}

// ParseSortedCQL is ParseCQL for a query that comes with SRU's sortKeys parameter, which may be empty.
func ParseSortedCQL(text, sortKeys string, target Target) (Query, []SortKey, error) {
	parsed, err := readCQL(text, target)
	if err != nil {
		return nil, nil, err
	}
	t := translator{names: names{target, parsed.Prefixes}, clauses: new(int)}
	q, err := t.node(parsed.Root)
	if err != nil {
		return nil, nil, err
	}
	order := order{query: q}
	switch {
	case strings.TrimSpace(sortKeys) == "":
		err = order.addSortBy(parsed.SortKeys, t.names)
	case parsed.SortKeys == nil:
		err = order.addSortKeys(sortKeys, target)
	default:
		err = cqlError(codeSortTwice, parsed.SortKeys[0].Pos, "sortKeys", "Give either sortBy or sortKeys, not both.")
	}
	if err != nil {
		return nil, nil, err
	}
	return order.query, order.keys, nil
}

// NarrowCQL returns the CQL for those items of a query that have a facet's value. Its error is an *Error.
func NarrowCQL(text string, target Target, filter Filter) (string, error) {
	parsed, err := readCQL(text, target)
	if err != nil {
		return "", err
	}
	parsed.Root = &cql.Boolean{
		Op:    cql.And,
		Left:  parsed.Root,
		Right: &cql.Clause{Index: "oai." + string(filter.Facet), Relation: "==", Term: cql.Escape(filter.Value)},
	}
	return parsed.String(), nil
}

// readCQL parses a query. Clients pass on what people type, so it reads bare words, which are no CQL, as "all".
func readCQL(text string, target Target) (*cql.Query, error) {
	if err := CheckLength(text); err != nil {
		return nil, err
	}
	words := strings.Fields(text)
	hasSyntax := strings.ContainsAny(text, `()=<>"/`) || slices.ContainsFunc(words, names{target: target}.reserves)
	if len(words) > 1 && !hasSyntax {
		return &cql.Query{Root: &cql.Clause{Index: cql.ServerChoice, Relation: "all", Term: text, TermPos: 1}}, nil
	}
	parsed, err := cql.Limits{Depth: MaxDepth}.Parse(text)
	return parsed, fromParser(err)
}

// translator turns CQL's tree into ours.
type translator struct {
	names
	clauses *int // made so far, in all scopes
}

func (t translator) node(node cql.Node) (Query, error) {
	switch n := node.(type) {
	case *cql.Scope:
		t.names = t.with(n.Prefixes)
		return t.node(n.Node)
	case *cql.Boolean:
		return t.boolean(n)
	}
	c, err := t.resolve(node.(*cql.Clause))
	if err != nil {
		return nil, err
	}
	q, size, err := c.query()
	if err != nil {
		return nil, err
	}
	return q, t.count(size, c.TermPos)
}

func (t translator) count(clauses, position int) error {
	*t.clauses += clauses
	if *t.clauses > MaxClauses {
		return cqlError(CodeTooManyClauses, position, strconv.Itoa(MaxClauses),
			"The query has too many clauses and words; the limit is %d.", MaxClauses)
	}
	return nil
}

func (t translator) boolean(b *cql.Boolean) (Query, error) {
	left, err := t.node(b.Left)
	if err != nil {
		return nil, err
	}
	if b.Op != cql.Prox && len(b.Modifiers) > 0 {
		modifier := b.Modifiers[0]
		return nil, cqlError(codeBooleanModifier, modifier.Pos, modifier.Name, "%q takes no modifiers.", b.Op)
	}
	right, err := t.node(b.Right)
	if err != nil {
		return nil, err
	}
	switch b.Op {
	case cql.And:
		return joined[And](left, right), nil
	case cql.Or:
		return joined[Or](left, right), nil
	case cql.Not:
		return joined[And](left, Not{right}), nil
	}
	return t.prox(b, left, right)
}

// joined makes one flat And or Or of its operands, or returns the only one.
func joined[Op interface {
	And | Or
	Query
}](operands ...Query) Query {
	var flat []Query
	for _, operand := range operands {
		if same, ok := operand.(Op); ok {
			flat = append(flat, same...)
		} else {
			flat = append(flat, operand)
		}
	}
	if len(flat) == 1 {
		return flat[0]
	}
	return Op(flat)
}
