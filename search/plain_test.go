package search_test

import (
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// generator makes random texts and queries over so few words that most queries match something.
type generator struct {
	*rand.Rand
	fields []query.Fields // the single ones that queries name
}

func newGenerator(seed uint64, fields query.Fields) generator {
	return generator{rand.New(rand.NewPCG(seed, seed)), slices.Collect(fields.Each())}
}

func pick[T any](g generator, choices ...T) T { return choices[g.IntN(len(choices))] }

func (g generator) words(most int, masks bool) []string {
	vocabulary := []string{"ka", "kab", "ko", "muk", "chart", "charts"}
	if masks {
		vocabulary = append(vocabulary, "k"+analysis.AnyRun, analysis.AnyRun+"k", "k"+analysis.AnyOne)
	}
	words := make([]string, 1+g.IntN(most))
	for i := range words {
		words[i] = pick(g, vocabulary...)
	}
	return words
}

func (g generator) text(most int) string { return strings.Join(g.words(most, false), " ") }

func (g generator) someFields() (fields query.Fields) {
	for range pick(g, 1, 1, 2, 5) {
		fields |= pick(g, g.fields...)
	}
	return fields
}

func (g generator) phrase(fields query.Fields, most int) query.Phrase {
	return query.Phrase{
		Fields: fields, Spellings: [][]string{g.words(most, true)},
		Match: pick(g, query.Exact, query.Exact, query.Forms, query.Fuzzy), First: g.IntN(8) == 0, Last: g.IntN(8) == 0,
	}
}

func (g generator) textLeaf() query.Query {
	fields := g.someFields()
	switch g.IntN(7) {
	case 0:
		left, right := g.phrase(fields, 2), g.phrase(fields, 1)
		return query.Near{Left: left, Right: right, Min: g.IntN(3), Max: 1 + g.IntN(4), Ordered: g.IntN(2) == 0}
	case 1:
		return query.Value{Fields: fields, Pattern: strings.Join(g.words(2, true), " ")}
	case 2:
		return query.Present{Fields: fields}
	case 3:
		both := query.And{g.phrase(fields, 1), g.phrase(fields, 1)}
		return query.Alternatives{{Query: g.phrase(fields, 2), Weight: 1}, {Query: both, Weight: 0.5}}
	}
	return g.phrase(fields, 3)
}

// query combines the leaves that leaf makes. Inside a OnePart all leaves are text.
func (g generator) query(depth int, leaf func() query.Query) query.Query {
	if depth == 0 {
		return leaf()
	}
	switch g.IntN(7) {
	case 0, 1:
		return query.Or{g.query(depth-1, leaf), g.query(depth-1, leaf)}
	case 2:
		return query.And{g.query(depth-1, leaf), query.Not{Query: g.query(depth-1, leaf)}}
	case 3:
		return query.And{g.query(depth-1, leaf), g.query(depth-1, leaf)}
	case 4:
		return query.OnePart{
			Query: query.And{g.textLeaf(), pick[query.Query](g, g.textLeaf(), query.Not{Query: g.textLeaf()})},
		}
	}
	return leaf()
}

// plainText is one value of a field.
type plainText struct {
	field  query.Fields
	value  string
	tokens []analysis.Token
}

// plainPart is the texts of one document.
type plainPart []plainText

func (p *plainPart) add(field query.Fields, values ...string) {
	for _, value := range values {
		if value != "" {
			*p = append(*p, plainText{field, value, analysis.Tokens(value)})
		}
	}
}

// plainItem is something that a query selects, as it would be tested with no index.
type plainItem struct {
	name    string
	parts   []plainPart
	facets  map[query.Facet][]string
	numbers map[query.Attribute]int64
	title   string // folded
}

func (item *plainItem) matches(q query.Query) bool {
	switch q := q.(type) {
	case nil, query.All:
		return true
	case query.And:
		return !slices.ContainsFunc(q, func(operand query.Query) bool { return !item.matches(operand) })
	case query.Or:
		return slices.ContainsFunc(q, item.matches)
	case query.Not:
		return !item.matches(q.Query)
	case query.HasFacet:
		return slices.Contains(item.facets[q.Facet], q.Value)
	case query.Range:
		n, known := item.numbers[q.Attribute]
		return known && q.Min <= n && n <= q.Max
	}
	return slices.ContainsFunc(item.parts, func(part plainPart) bool {
		alone := plainItem{parts: []plainPart{part}}
		switch q := q.(type) {
		case query.OnePart:
			return alone.matches(q.Query)
		case query.Alternatives:
			return slices.ContainsFunc(q, func(a query.Alternative) bool { return alone.matches(a.Query) })
		}
		return slices.ContainsFunc(part, func(text plainText) bool { return text.matches(q) })
	})
}

func (t plainText) matches(q query.Query) bool {
	switch q := q.(type) {
	case query.Phrase:
		return len(t.starts(q)) > 0
	case query.Value:
		return q.Fields&t.field != 0 && analysis.Matches(q.Pattern, analysis.Fold(t.value))
	case query.Present:
		return q.Fields&t.field != 0
	case query.Near:
		within := func(distance int) bool { return distance >= max(1, q.Min) && distance <= q.Max }
		for _, left := range t.starts(q.Left) {
			for _, right := range t.starts(q.Right) {
				if within(right-left-q.Left.Len()+1) || !q.Ordered && within(left-right-q.Right.Len()+1) {
					return true
				}
			}
		}
		return false
	}
	panic("no plain reading of " + q.String())
}

// starts returns the positions at which a phrase stands.
func (t plainText) starts(p query.Phrase) (found []int) {
	if p.Fields&t.field == 0 {
		return nil
	}
	accepts := func(word string, token analysis.Token) bool { return standsFor(p, word, token.Term) }
	for i := 0; i+p.Len() <= len(t.tokens); i++ {
		anchored := (!p.First || i == 0) && (!p.Last || i+p.Len() == len(t.tokens))
		if anchored && slices.EqualFunc(p.Spellings[0], t.tokens[i:i+p.Len()], accepts) {
			found = append(found, i)
		}
	}
	return found
}

// standsFor knows the forms and the near spellings of the generator's words.
func standsFor(p query.Phrase, word, term string) bool {
	if p.Match != query.Exact && strings.HasPrefix(word, "chart") && (term == "chart" || term == "charts") {
		return true
	}
	return p.Match == query.Fuzzy && word == "kab" && term == "ka" || analysis.Matches(word, term)
}

// marked returns the text with brackets around each run of characters that a phrase covers.
func (t plainText) marked(p query.Phrase) string {
	covered := make([]bool, len(t.value)+1)
	for _, start := range t.starts(p) {
		for i := t.tokens[start].Start; i < t.tokens[start+p.Len()-1].End; i++ {
			covered[i] = true
		}
	}
	var out strings.Builder
	for i := range covered {
		if inside := i > 0 && covered[i-1]; covered[i] && !inside {
			out.WriteByte('[')
		} else if inside && !covered[i] {
			out.WriteByte(']')
		}
		out.WriteString(t.value[i:min(i+1, len(t.value))])
	}
	return out.String()
}
