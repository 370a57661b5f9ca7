package cql_test

import (
	"encoding/xml"
	"errors"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/cql"
)

// pieces are what a lexer or a printer is most likely to get wrong.
var pieces = []string{
	"a", "dc.title", "and", "OR", "not", "prox", "sortBy", "any", " ", "\t", `"`, `\`, "*", "^", "(", ")", "/", "=",
	"<", ">", "é", "地", "\xff", "\x00", "&",
}

type generator struct{ *rand.Rand }

func seeded() generator { return generator{rand.New(rand.NewPCG(1, 2))} }

func pick[T any](g generator, from ...T) T { return from[g.IntN(len(from))] }

func several[T any](g generator, most int, one func() T) []T {
	var items []T
	for range g.IntN(most + 1) {
		items = append(items, one())
	}
	return items
}

func (g generator) text(most int, separator string) string {
	return strings.Join(several(g, most, func() string { return pick(g, pieces...) }), separator)
}

func (g generator) term() string { return cql.Escape(g.text(3, "")) }

func (g generator) symbol() string { return pick(g, "=", "==", "<", ">", "<=", ">=", "<>") }

func (g generator) prefix() cql.Prefix { return cql.Prefix{Name: g.term(), URI: g.term()} }

func (g generator) modifiers() []cql.Modifier {
	return several(g, 2, func() cql.Modifier {
		return pick(g, cql.Modifier{Name: g.term()},
			cql.Modifier{Name: g.term(), Comparison: g.symbol(), Value: g.term()})
	})
}

func (g generator) node(depth int) cql.Node {
	switch g.IntN(2 + 3*min(depth, 1)) {
	case 0:
		return alone(g.term())
	case 1:
		return &cql.Clause{
			Index: g.term(), Relation: pick(g, g.term(), g.symbol()), Modifiers: g.modifiers(), Term: g.term(),
		}
	case 2:
		return &cql.Scope{Prefixes: append(several(g, 1, g.prefix), g.prefix()), Node: g.node(depth - 1)}
	}
	return &cql.Boolean{
		Op: pick(g, cql.And, cql.Or, cql.Not, cql.Prox), Modifiers: g.modifiers(), Left: g.node(depth - 1),
		Right: g.node(depth - 1),
	}
}

func TestEveryTreeSurvivesPrinting(t *testing.T) {
	g := seeded()
	for range 1000 {
		checkOutputs(t, &cql.Query{
			Prefixes: several(g, 2, g.prefix),
			Root:     g.node(3),
			SortKeys: several(g, 2, func() cql.SortKey {
				return cql.SortKey{Index: g.term(), Modifiers: g.modifiers()}
			}),
		})
	}
}

func TestUnescapedTextStaysOneTerm(t *testing.T) {
	g := seeded()
	for range 5000 {
		text := alone(g.text(6, "")).String()
		if clause, ok := mustParse(t, text).Root.(*cql.Clause); !ok || clause.Index != cql.ServerChoice {
			t.Fatalf("%s is more than a term", text)
		}
	}
}

func TestAnyTextParsesOrFailsInside(t *testing.T) {
	g := seeded()
	for range 10_000 {
		checkText(t, g.text(7, pick(g, "", " ")))
	}
}

func FuzzParse(f *testing.F) {
	f.Add(`>dc="u" dc.title any/stem "a \"b\" c*" prox/distance<=2 (>v x or y) sortBy k/sort.descending`)
	f.Add(`and and and\`)
	f.Fuzz(checkText)
}

func checkText(t *testing.T, text string) {
	query, err := cql.Limits{Length: 10_000}.Parse(text)
	if err == nil {
		checkOutputs(t, query)
		return
	}
	var fault *cql.Error
	if !errors.As(err, &fault) || fault.Pos < 1 || fault.Pos > utf8.RuneCountInString(text)+1 {
		t.Fatalf("%q: %v is not at a position of the text", text, err)
	}
}

func checkOutputs(t *testing.T, query *cql.Query) {
	t.Helper()
	if diff := cmp.Diff(query, mustParse(t, query.String()), ignorePositions); diff != "" {
		t.Fatalf("%s: %s", query, diff)
	}
	if err := xml.Unmarshal([]byte("<x>"+query.XCQL()+query.XCQL1()+"</x>"), new(struct{})); err != nil {
		t.Fatalf("%s: its XCQL is not well-formed: %v", query, err)
	}
}
