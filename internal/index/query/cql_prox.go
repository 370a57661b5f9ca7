package query

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/cql"
)

// farthest is a distance that no two words of one value exceed.
const farthest = math.MaxInt32

// prox pairs each alternative on the left with each on the right.
func (t translator) prox(b *cql.Boolean, left, right Query) (Query, error) {
	shapes, err := t.proxShapes(b.Modifiers)
	if err != nil {
		return nil, err
	}
	lefts, rights := phraseAlternatives(left), phraseAlternatives(right)
	if lefts == nil || rights == nil {
		return nil, cqlError(codeFeature, b.Pos, "prox of anything but words and phrases",
			`Each side of "prox" must be a word or a phrase in a text index, or several joined by "or" or "any".`)
	}
	if err := t.count(len(lefts)*len(rights)*len(shapes)-1, b.Pos); err != nil {
		return nil, err
	}
	var pairs []Query
	for _, l := range lefts {
		for _, r := range rights {
			if l.Related || r.Related {
				return nil, cqlError(codeFeature, b.Pos, "prox with "+relatedModifier,
					`"prox" cannot use the thesaurus; use /stem, or "and".`)
			}
			shared := l.Fields & r.Fields
			if shared == 0 {
				return nil, cqlError(codeIndexCombination, b.Pos, "prox",
					`Both sides of "prox" must search the same index.`)
			}
			for _, near := range shapes {
				near.Left, near.Right = l, r
				near.Left.Fields, near.Right.Fields = shared, shared
				pairs = append(pairs, near)
			}
		}
	}
	return joined[Or](pairs...), nil
}

// phraseAlternatives returns nil unless the query is a phrase, or an Or of phrases.
func phraseAlternatives(q Query) []Phrase {
	operands, ok := q.(Or)
	if !ok {
		operands = Or{q}
	}
	phrases := make([]Phrase, len(operands))
	for i, operand := range operands {
		phrases[i], ok = operand.(Phrase)
		if !ok {
			return nil
		}
	}
	return phrases
}

// proxShapes reads the modifiers as alternative Nears that lack only their phrases.
func (t translator) proxShapes(modifiers []cql.Modifier) ([]Near, error) {
	shapes := []Near{{Min: 1, Max: 1}}
	var seen []string
	for _, m := range modifiers {
		// CQL 2.0 has these modifiers in a set of their own.
		name := strings.TrimPrefix(t.local(m.Name, "cql"), "prox.")
		var err error
		switch name {
		case "distance":
			shapes, err = distances(m)
		case "unit":
			if m.Comparison != "=" || !strings.EqualFold(m.Value, "word") {
				err = cqlError(codeProxUnit, m.Pos, m.Value, "The only unit of distance is unit=word.")
			}
		case "ordered", "unordered":
			if m.Comparison != "" {
				err = cqlError(codeProxOrdering, m.Pos, m.Value, "The modifier %q takes no value.", m.Name)
			}
		default:
			err = cqlError(codeBooleanModifier, m.Pos, m.Name,
				`"prox" does not take the modifier %q, only distance, unit, ordered and unordered.`, m.Name)
		}
		if err != nil {
			return nil, err
		}
		repeated := slices.Contains(seen, name)
		seen = append(seen, name)
		if repeated || slices.Contains(seen, "ordered") && slices.Contains(seen, "unordered") {
			return nil, cqlError(codeProxConflict, m.Pos, m.Name, `"prox" takes one distance, one unit and one order.`)
		}
	}
	for i := range shapes {
		shapes[i].Ordered = slices.Contains(seen, "ordered")
	}
	return shapes, nil
}

func distances(m cql.Modifier) ([]Near, error) {
	if m.Comparison == "" {
		return nil, cqlError(codeProxComparison, m.Pos, m.Name,
			"A distance needs a comparison and a number, as in distance<=3.")
	}
	parsed, err := strconv.ParseUint(m.Value, 10, 30)
	n := int(parsed)
	var shapes []Near
	// A comparison such as "<=" admits a distance if it contains the sign for it.
	for _, part := range []struct {
		sign     string
		min, max int
	}{{"<", 1, n - 1}, {"=", max(n, 1), n}, {">", n + 1, farthest}} {
		switch last := len(shapes) - 1; {
		case !strings.Contains(m.Comparison, part.sign) || part.min > part.max:
		case last >= 0 && shapes[last].Max+1 == part.min:
			shapes[last].Max = part.max
		default:
			shapes = append(shapes, Near{Min: part.min, Max: part.max})
		}
	}
	if err != nil || shapes == nil {
		return nil, cqlError(codeProxDistance, m.Pos, m.Value,
			"No two words have a distance %s %q: it is a whole number, and 1 for neighbors.", m.Comparison, m.Value)
	}
	return shapes, nil
}
