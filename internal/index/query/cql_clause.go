package query

import (
	"errors"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/cql"
	"github.com/oaiscout/oaiscout/internal/index/analysis"
)

// clause is a search clause whose index, relation and modifiers are known to fit together.
type clause struct {
	*cql.Clause
	index     Index
	relation  string   // as CQL 1.2 spells it
	modifiers []string // in lower case
}

var conflictingModifiers = [][2]string{
	{"stem", "fuzzy"}, {"masked", "unmasked"}, {"word", "string"}, {"string", "stem"}, {"string", "fuzzy"},
	{relatedModifier, "fuzzy"}, {"string", relatedModifier},
}

func (n names) resolve(source *cql.Clause) (clause, error) {
	index, err := n.index(source.Index, source.IndexPos)
	relation, supported := n.relation(source.Relation)
	if fault := new(Error); errors.As(err, &fault) && !supported {
		fault.Message += " A term of several words needs quotes."
	}
	if err != nil {
		return clause{}, err
	}
	c := clause{Clause: source, index: index, relation: relation}
	switch takes := kindRelations[index.Kind]; {
	case !supported:
		return c, cqlError(codeRelation, c.RelationPos, c.Relation,
			"The relation %q is not supported; %s takes %s.", c.Relation, index.Name(), strings.Join(takes, " "))
	case !slices.Contains(takes, relation):
		return c, cqlError(codeRelationAndIndex, c.RelationPos, c.Index+" "+c.Relation,
			"%s does not take the relation %q, only %s.", index.Name(), c.Relation, strings.Join(takes, " "))
	case index.Kind == ConstantIndex:
		return c, nil
	}
	for _, modifier := range c.Modifiers {
		name, takes := n.local(modifier.Name, "cql"), kindModifiers[index.Kind]
		if name != "related" && n.local(modifier.Name, "oai") == "related" {
			name = relatedModifier // under whatever prefix
		}
		if !containsFold(takes, name) {
			return c, cqlError(codeModifier, modifier.Pos, modifier.Name,
				"%s does not take the modifier %q, only %s.", index.Name(), modifier.Name, strings.Join(takes, ", "))
		}
		if modifier.Comparison != "" {
			return c, cqlError(codeModifier, modifier.Pos, modifier.Name,
				"The modifier %q takes no value.", modifier.Name)
		}
		c.modifiers = append(c.modifiers, name)
		for _, pair := range conflictingModifiers {
			if c.has(pair[0]) && c.has(pair[1]) {
				return c, cqlError(codeModifierConflict, modifier.Pos, pair[0]+"/"+pair[1],
					"The modifiers %s and %s cannot be combined.", pair[0], pair[1])
			}
		}
	}
	return c, nil
}

func (c clause) has(modifier string) bool { return slices.Contains(c.modifiers, modifier) }

// query returns the clause's meaning, and how many clauses that counts as.
func (c clause) query() (Query, int, error) {
	if c.index.Kind == ConstantIndex {
		return All{}, 1, nil
	}
	operands, err := c.operands()
	if err != nil {
		return nil, 0, err
	}
	q := joined[Or](operands...)
	switch {
	case c.relation == "<>":
		q = And{c.present(), Not{q}}
	case c.relation == "all" && c.index.Kind == TextIndex && len(operands) > 1:
		q = OnePart{And(operands)}
	case c.relation == "all":
		q = joined[And](operands...)
	}
	return q, len(operands), nil
}

// operands returns a query for each word of "all" and "any", and else one for the term.
func (c clause) operands() ([]Query, error) {
	if strings.TrimSpace(c.Term) == "" {
		return nil, cqlError(codeEmptyTerm, c.TermPos, c.Index, "The search term is empty.")
	}
	if c.index.Kind == NumberIndex || c.index.Kind == DateIndex {
		return c.ranges()
	}
	pattern, err := c.pattern()
	if err != nil {
		return nil, err
	}
	pieces, read := []string{pattern}, c.phrases
	if c.isList() {
		pieces = strings.Fields(pattern)
	}
	if c.wantsWhole() {
		read = c.wholeValue
	}
	var operands []Query
	for _, piece := range pieces {
		queries, err := read(piece)
		if err != nil {
			return nil, err
		}
		operands = append(operands, queries...)
	}
	if operands == nil {
		return nil, cqlError(codeNoWords, c.TermPos, c.Term,
			"The term %q has no letter or digit to search for.", c.Term)
	}
	return operands, nil
}

func (c clause) isList() bool {
	return (c.relation == "all" || c.relation == "any") && !c.has("string")
}

func (c clause) isExact() bool { return c.relation == "==" || c.relation == "<>" }

// wantsWhole reports whether the term is compared with whole values, character by character, and not word by word.
func (c clause) wantsWhole() bool {
	switch {
	case c.index.Kind == ValueIndex || c.has("string"):
		return true
	case c.has("word") || c.match() != Exact:
		return false
	}
	return c.isExact() || c.relation == "=" && c.index.whole != nil && !strings.Contains(c.Term, "^")
}

func (c clause) match() Match {
	switch {
	case c.has("stem"), c.has(relatedModifier):
		return Forms
	case c.has("fuzzy"):
		return Fuzzy
	}
	return Exact
}

// present selects the items that have some value in the index.
func (c clause) present() Query {
	switch c.index.Kind {
	case TextIndex:
		return Present{c.index.fields}
	case ValueIndex:
		return c.index.whole(analysis.AnyRun)
	}
	return known(c.index.Sort)
}

func (c clause) whole(pattern string) Query {
	if c.index.whole == nil {
		return Value{c.index.fields, pattern}
	}
	q := c.index.whole(pattern)
	// "==" prefers a facet's value as spelled, so that it finds what the facet counted.
	asSpelled := c.isExact() && !analysis.Masked(pattern) && !c.has("ignorecase") && !c.has("ignoreaccents")
	if facet, ok := q.(HasFacet); ok && asSpelled {
		facet.Loose = false
		return facet
	}
	return q
}

func (c clause) wholeValue(pattern string) ([]Query, error) {
	pattern = strings.TrimSpace(pattern)
	switch {
	case strings.Contains(pattern, anchor):
		return nil, cqlError(codeAnchor, c.TermPos, c.Term,
			`A term that must match a whole value takes no anchor; write \^ for the character.`)
	case pattern == "":
		return nil, nil
	case isAnything(pattern):
		return []Query{c.present()}, nil
	}
	return []Query{c.whole(pattern)}, nil
}

// phrases reads a pattern as one phrase or, in a list, as one for each word.
func (c clause) phrases(pattern string) ([]Query, error) {
	pattern, first := strings.CutPrefix(strings.TrimSpace(pattern), anchor)
	pattern, last := strings.CutSuffix(pattern, anchor)
	if isAnything(pattern) {
		return []Query{c.present()}, nil
	}
	var phrases []Phrase
	if c.isList() {
		phrases = Words(c.index.fields, pattern, c.match())
	} else if phrase := NewPhrase(c.index.fields, pattern, c.match()); phrase.Len() > 0 {
		phrases = []Phrase{phrase}
	}
	if strings.Contains(pattern, anchor) || phrases == nil && (first || last) {
		return nil, cqlError(codeAnchor, c.TermPos, c.Term,
			`An anchor must start the first word or end the last; write \^ for the character.`)
	}
	queries := make([]Query, len(phrases))
	for i, phrase := range phrases {
		phrase.First = c.isExact() || first && i == 0
		phrase.Last = c.isExact() || last && i == len(phrases)-1
		phrase.Related = c.has(relatedModifier)
		queries[i] = phrase
	}
	return queries, nil
}

func isAnything(pattern string) bool {
	return pattern != "" && strings.Trim(pattern, analysis.AnyRun) == ""
}

// anchor stands for an unescaped ^ in a pattern, as analysis's masks do for * and ?.
const anchor = "\x03"

// pattern resolves the term's masks, anchors and escapes.
func (c clause) pattern() (string, error) {
	term := strings.ReplaceAll(analysis.Literal(c.Term), anchor, " ")
	if c.has("unmasked") {
		return term, nil
	}
	var pattern strings.Builder
	for i := 0; i < len(term); i++ {
		switch term[i] {
		case '*':
			pattern.WriteString(analysis.AnyRun)
		case '?':
			pattern.WriteString(analysis.AnyOne)
		case '^':
			pattern.WriteString(anchor)
		case '\\':
			i++
			if i == len(term) || strings.IndexByte(`*?^"\`, term[i]) < 0 {
				return "", cqlError(codeNeedlessEscape, c.TermPos, c.Term,
					`A backslash can only come before * ? ^ " or another backslash.`)
			}
			fallthrough
		default:
			pattern.WriteByte(term[i])
		}
	}
	return pattern.String(), nil
}
