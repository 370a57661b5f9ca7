package query

import (
	"strings"

	"github.com/oaiscout/oaiscout/cql"
	"github.com/oaiscout/oaiscout/internal/index/analysis"
)

// ParseScanClause returns the leaf at which a scan starts, and its term, folded. The leaf is a
// Phrase for an index's words, and a Value, HasFacet or HasProperty for its whole values. Its error is an *Error.
func ParseScanClause(text string, target Target) (start Query, term string, err error) {
	c, err := readScanClause(text, target)
	if err != nil {
		return nil, "", err
	}
	pattern, err := c.pattern()
	if err != nil {
		return nil, "", err
	}
	// Whatever a mask stands for comes after the text before it.
	pattern = analysis.Prefix(strings.ReplaceAll(pattern, anchor, ""))
	if !c.wantsWhole() && !c.isExact() {
		phrase := NewPhrase(c.index.fields, pattern, Exact)
		if phrase.Len() > 0 {
			term = strings.Join(phrase.Spellings[0], " ")
		}
		return phrase, term, nil
	}
	switch {
	case c.index.Kind == ValueIndex:
		start = c.whole(pattern)
		if set, ok := start.(And); ok {
			start = set[0] // of a set's id, the repository's
		}
	case c.wantsWhole() && c.index.fields == SetSpec:
		start = HasFacet{Facet: FacetSet, Value: pattern, Loose: true} // which lists the same values
	case c.wantsWhole() && c.index.fields&^(IdentifyName|SetName) == 0:
		start = c.whole(pattern)
	default:
		return nil, "", cqlError(codeRelationAndIndex, c.RelationPos, c.Index+" "+c.Relation,
			"Of %s only the words can be scanned, with =.", c.index.Name())
	}
	return start, analysis.Fold(pattern), nil
}

func readScanClause(text string, target Target) (clause, error) {
	parsed, err := readCQL(text, target)
	if err != nil {
		return clause{}, err
	}
	n, node := names{target, parsed.Prefixes}, parsed.Root
	for scope, ok := node.(*cql.Scope); ok; scope, ok = node.(*cql.Scope) {
		n, node = n.with(scope.Prefixes), scope.Node
	}
	source, ok := node.(*cql.Clause)
	if !ok || parsed.SortKeys != nil {
		return clause{}, cqlError(codeSyntax, 0, "scanClause",
			"A scan clause is one index, relation and term, with no booleans and no sortBy.")
	}
	if relation, _ := n.relation(source.Relation); relation == "within" || strings.ContainsAny(relation, "<>") {
		return clause{}, cqlError(codeRelation, source.RelationPos, source.Relation,
			"A scan takes = for words or == for whole values, not %q.", source.Relation)
	}
	c, err := n.resolve(source)
	switch {
	case err != nil:
		return c, err
	case !c.index.Scannable():
		return c, cqlError(codeIndex, c.IndexPos, c.Index, "%s cannot be scanned.", c.index.Name())
	case c.match() != Exact:
		return c, cqlError(codeModifier, c.RelationPos, strings.Join(c.modifiers, "/"),
			"A scan lists terms as they are, without stem or fuzzy.")
	}
	return c, nil
}
