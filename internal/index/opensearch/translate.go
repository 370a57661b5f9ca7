package opensearch

import (
	"context"
	"encoding/hex"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

var matchAll, matchNone = object{"match_all": object{}}, object{"match_none": object{}}

func allOf(filters ...object) object {
	if len(filters) == 0 {
		return matchAll
	}
	return object{"bool": object{"filter": filters}}
}

func anyOf(filters ...object) object {
	switch len(filters) {
	case 0:
		return matchNone
	case 1:
		return filters[0]
	}
	return object{"bool": object{"should": filters, "minimum_should_match": 1}}
}

func oneOf(field string, terms ...string) object {
	if len(terms) == 0 {
		return matchNone
	}
	return object{"terms": object{field: terms}}
}

var wildcards = strings.NewReplacer(`\`, `\\`, "*", `\*`, "?", `\?`, analysis.AnyRun, "*", analysis.AnyOne, "?")

// fitting matches the terms that fit a pattern with analysis's masks.
func fitting(field, pattern string) object {
	if !analysis.Masked(pattern) {
		return oneOf(field, pattern)
	}
	return object{"wildcard": object{field: wildcards.Replace(pattern)}}
}

// translator turns one query tree into the cluster's language. It keeps its first error.
type translator struct {
	*Index
	*vocabulary
	ctx context.Context
	err error

	joinedFits map[string]bool // see anyJoinedWord
}

// translate returns a filter for a query and, if it is to be scored, clauses that score what that lets through.
func (x *Index) translate(
	ctx context.Context, q query.Query, scored bool,
) (filter object, scoring []object, err error) {
	v, err := x.lookUp(ctx, q)
	if err != nil {
		return nil, nil, err
	}
	t := &translator{Index: x, vocabulary: v, ctx: ctx, joinedFits: map[string]bool{}}
	filter = t.filter(q)
	if scored {
		scoring = t.scoring(q)
	}
	return filter, scoring, t.err
}

func (t *translator) fail(err error) {
	if t.err == nil {
		t.err = err
	}
}

func (t *translator) filters(operands []query.Query) []object {
	filters := make([]object, len(operands))
	for i, operand := range operands {
		filters[i] = t.filter(operand)
	}
	return filters
}

func (t *translator) filter(q query.Query) object {
	switch q := q.(type) {
	case nil, query.All, query.Optional:
		return matchAll
	case query.And:
		return allOf(t.filters(q)...)
	case query.Or:
		return anyOf(t.filters(q)...)
	case query.Not:
		return object{"bool": object{"must_not": t.filter(q.Query)}}
	case query.OnePart:
		return t.filter(q.Query)
	case query.Alternatives:
		var filters []object
		for _, alternative := range t.spellOut(q) {
			filters = append(filters, t.filter(alternative.Query))
		}
		return anyOf(filters...)
	case query.Phrase:
		return inAny(t.names(q.Fields), func(name string) object { return t.phrase(q, name) })
	case query.Near:
		return inAny(t.names(q.Left.Fields&q.Right.Fields), func(name string) object { return t.near(q, name) })
	case query.Value:
		return t.value(q)
	case query.Present:
		present := func(name string) object { return object{"exists": object{"field": textPrefix + name}} }
		return inAny(t.names(q.Fields), present)
	case query.HasFacet:
		return facetFilter(q)
	case query.Range:
		bound := func(n int64) string { return hex.EncodeToString([]byte(engine.NumberKey(q.Attribute, n).Value)) }
		return object{"range": object{keyField(q.Attribute): object{"gte": bound(q.Min), "lte": bound(q.Max)}}}
	case query.HasProperty:
		if q.Property != query.PropertyID {
			return matchNone
		}
		return fitting(idField, analysis.Fold(q.Pattern))
	}
	t.fail(cannot("evaluate " + q.String()))
	return matchNone
}

// eachName returns the names of those of the schema's fields that are among some.
func (x *Index) eachName(fields query.Fields) (names []string) {
	for _, field := range x.schema.Fields {
		if field.ID&fields != 0 {
			names = append(names, field.ID.String())
		}
	}
	return names
}

// names is eachName, but gives the one field of all text for all fields.
func (x *Index) names(fields query.Fields) []string {
	names := x.eachName(fields)
	if len(names) == len(x.schema.Fields) {
		return []string{allText}
	}
	return names
}

// inAny leaves out the fields for which filter returns nil.
func inAny(names []string, filter func(name string) object) object {
	var filters []object
	for _, name := range names {
		if f := filter(name); f != nil {
			filters = append(filters, f)
		}
	}
	return anyOf(filters...)
}

func (t *translator) value(q query.Value) object {
	pattern, names := analysis.Fold(q.Pattern), t.eachName(q.Fields)
	if analysis.Masked(pattern) {
		long, err := t.count(t.ctx, oneOf(longField, names...))
		t.fail(err)
		if long > 0 {
			t.fail(cannot("compare * or ? with a whole value of over 32,000 bytes; search for words"))
		}
	} else {
		pattern = wholeValue(pattern)
	}
	return inAny(names, func(name string) object { return fitting(valuePrefix+name, pattern) })
}

func facetFilter(test query.HasFacet) object {
	if test.Loose {
		return fitting(foldedPrefix+string(test.Facet), analysis.Fold(test.Value))
	}
	return oneOf(facetPrefix+string(test.Facet), slices.Compact([]string{test.Value, analysis.Fold(test.Value)})...)
}
