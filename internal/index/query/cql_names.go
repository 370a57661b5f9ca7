package query

import (
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/cql"
)

// names resolves the names of a CQL query at one place in it.
type names struct {
	target   Target
	assigned []cql.Prefix // innermost last
}

// FindIndex returns the index that a query would mean by this name. Its error is an *Error.
func FindIndex(name string, target Target) (Index, error) {
	return names{target: target}.index(name, 0)
}

func (n names) with(prefixes []cql.Prefix) names {
	n.assigned = slices.Concat(n.assigned, prefixes)
	return n
}

// contextSet returns our own prefix for the set that a query's prefix stands for.
func (n names) contextSet(prefix string, position int) (string, error) {
	for _, assignment := range slices.Backward(n.assigned) {
		if !strings.EqualFold(assignment.Name, prefix) {
			continue
		}
		for _, set := range contextSets {
			if set.URI == assignment.URI || slices.Contains(set.otherURIs, assignment.URI) {
				return set.Prefix, nil
			}
		}
		return "", cqlError(codeContextSet, assignment.Pos, assignment.URI,
			"The context set %q is not supported. The context sets are %s.", assignment.URI,
			listContextSets(func(set ContextSet) string { return set.Prefix + " (" + set.URI + ")" }))
	}
	if prefix == "" {
		return DefaultContextSet, nil
	}
	for _, set := range contextSets {
		if strings.EqualFold(set.Prefix, prefix) {
			return set.Prefix, nil
		}
	}
	return "", cqlError(codeContextSet, position, prefix, "There is no context set %q. The context sets are %s.",
		prefix, listContextSets(func(set ContextSet) string { return set.Prefix }))
}

func listContextSets(name func(ContextSet) string) string {
	listed := make([]string, len(contextSets))
	for i, set := range contextSets {
		listed[i] = name(set)
	}
	return strings.Join(listed, ", ")
}

func splitName(name string) (prefix, base string) {
	if prefix, base, found := strings.Cut(name, "."); found {
		return prefix, base
	}
	return "", name
}

func (n names) index(name string, position int) (Index, error) {
	prefix, base := splitName(name)
	set, err := n.contextSet(prefix, position)
	if err != nil {
		return Index{}, err
	}
	var hint string
	for _, index := range n.target.defined().indexes {
		switch {
		case !strings.EqualFold(index.Base, base) && !containsFold(index.aliases, base):
		case index.Set == set:
			return index, nil
		case hint == "":
			hint = " Did you mean " + index.Name() + "?"
		}
	}
	if set == "cql" && strings.EqualFold(base, "resultSetId") {
		return Index{}, cqlError(codeResultSets, position, name, "Result sets are not kept; send the query again.")
	}
	return Index{}, cqlError(codeIndex, position, name, "There is no index %q.%s The indexes are %s.",
		name, hint, n.listIndexes())
}

func (n names) listIndexes() string {
	var listed []string
	for _, index := range n.target.defined().indexes {
		listed = append(listed, index.Name())
	}
	return strings.Join(listed, ", ")
}

// local returns a relation's or a modifier's name in lower case, and without its
// prefix if that stands for the set which such names belong to by default.
func (n names) local(name, set string) string {
	if prefix, base := splitName(name); prefix != "" {
		if found, _ := n.contextSet(prefix, 0); found == set {
			name = base
		}
	}
	return strings.ToLower(name)
}

// relation returns a relation's name in CQL 1.2, and whether some index takes it.
func (n names) relation(name string) (relation string, supported bool) {
	relation = n.local(name, "cql")
	if newer, ok := olderRelations[relation]; ok {
		relation = newer
	}
	return relation, slices.Contains(kindRelations[ConstantIndex], relation)
}

// reserves reports whether a word means something in CQL, other than as a term.
func (n names) reserves(word string) bool {
	_, isRelation := n.relation(word)
	if isRelation || containsFold([]string{"and", "or", "not", "prox", "sortBy", "encloses"}, word) {
		return true
	}
	_, err := n.index(word, 0)
	return err == nil
}

func containsFold(list []string, name string) bool {
	return slices.ContainsFunc(list, func(item string) bool { return strings.EqualFold(item, name) })
}
