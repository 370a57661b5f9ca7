package query

import (
	"strings"

	"github.com/oaiscout/oaiscout/cql"
	"github.com/oaiscout/oaiscout/internal/analysis"
)

// ParseScanClause returns the leaf at which a scan starts: a Phrase for an index's words,
// and a Value, HasFacet or HasProperty for its whole values. Its error is an *Error.
func ParseScanClause(text string, target Target) (Query, error) {
	parsed, err := readCQL(text, target)
	if err != nil {
		return nil, err
	}
	n, node := names{target, parsed.Prefixes}, parsed.Root
	for scope, ok := node.(*cql.Scope); ok; scope, ok = node.(*cql.Scope) {
		n, node = n.with(scope.Prefixes), scope.Node
	}
	source, ok := node.(*cql.Clause)
	if !ok || parsed.SortKeys != nil {
		return nil, cqlError(codeSyntax, 0, "scanClause", "A scan clause is one index, relation and term, with no booleans and no sortBy.")
	}
	if relation, _ := n.relation(source.Relation); relation == "within" || strings.ContainsAny(relation, "<>") {
		return nil, cqlError(codeRelation, source.RelationPos, source.Relation, "A scan takes = for words or == for whole values, not %q.", source.Relation)
	}
	c, err := n.resolve(source)
	if err != nil {
		return nil, err
	}
	return c.scanStart()
}

func (c clause) scanStart() (Query, error) {
	if !c.index.Scannable() {
		return nil, cqlError(codeIndex, c.IndexPos, c.Index, "%s cannot be scanned.", c.index.Name())
	}
	if c.match() != Exact {
		return nil, cqlError(codeModifier, c.RelationPos, strings.Join(c.modifiers, "/"), "A scan lists terms as they are, without stem or fuzzy.")
	}
	pattern, err := c.pattern()
	if err != nil {
		return nil, err
	}
	// Whatever a mask stands for comes after the text before it.
	start := analysis.Prefix(strings.ReplaceAll(pattern, anchor, ""))
	if !c.wantsWhole() && !c.isExact() {
		return NewPhrase(c.index.fields, start, Exact), nil
	}
	leaf := c.whole(start)
	if set, ok := leaf.(And); ok {
		return set[0], nil // of a set's id, the repository's
	}
	return leaf, nil
}
