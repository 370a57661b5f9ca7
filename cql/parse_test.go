package cql_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/cql"
)

func mustParse(t *testing.T, text string) *cql.Query {
	t.Helper()
	query, err := cql.Parse(text)
	if err != nil {
		t.Fatalf("Parse(%q): %v", text, err)
	}
	return query
}

func alone(term string) *cql.Clause {
	return &cql.Clause{Index: cql.ServerChoice, Relation: "=", Term: term}
}

var ignorePositions = cmp.FilterPath(func(path cmp.Path) bool {
	return strings.HasSuffix(path.Last().String(), "Pos")
}, cmp.Ignore())

func TestTreeWithPositionsInCharacters(t *testing.T) {
	got := mustParse(t, `>p=u été any/m<=1 "ü" PROX/x (>v b) sortBy k/d`)
	want := &cql.Query{
		Prefixes: []cql.Prefix{{Name: "p", URI: "u", Pos: 1}},
		Root: &cql.Boolean{
			Op: cql.Prox, Pos: 23, Modifiers: []cql.Modifier{{Name: "x", Pos: 28}},
			Left: &cql.Clause{
				Index: "été", Relation: "any", Term: "ü", IndexPos: 6, RelationPos: 10, TermPos: 19,
				Modifiers: []cql.Modifier{{Name: "m", Comparison: "<=", Value: "1", Pos: 14}},
			},
			Right: &cql.Scope{
				Prefixes: []cql.Prefix{{URI: "v", Pos: 31}},
				Node: &cql.Clause{
					Index: cql.ServerChoice, Relation: "=", Term: "b", IndexPos: 34, RelationPos: 34, TermPos: 34,
				},
			},
		},
		SortKeys: []cql.SortKey{{Index: "k", Pos: 44, Modifiers: []cql.Modifier{{Name: "d", Pos: 46}}}},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestNodes(t *testing.T) {
	for text, want := range map[string]cql.Node{
		`x or y and z`: &cql.Boolean{
			Op: cql.And, Left: &cql.Boolean{Op: cql.Or, Left: alone("x"), Right: alone("y")}, Right: alone("z"),
		},
		`x or ((y and z))`: &cql.Boolean{
			Op: cql.Or, Left: alone("x"), Right: &cql.Boolean{Op: cql.And, Left: alone("y"), Right: alone("z")},
		},
		`Not nOT NOT`:        &cql.Boolean{Op: cql.Not, Left: alone("Not"), Right: alone("NOT")},
		`x "and" y`:          &cql.Clause{Index: "x", Relation: "and", Term: "y"},
		`BRAND new ISLAND`:   &cql.Clause{Index: "BRAND", Relation: "new", Term: "ISLAND"},
		"x<>y":               &cql.Clause{Index: "x", Relation: "<>", Term: "y"},
		"x\u3000any\n\"\"":   &cql.Clause{Index: "x", Relation: "any"},
		`"say \"no\" \* \\"`: alone(`say "no" \* \\`),
		`"\\\"x"`:            alone(`\\"x`),
		`c:\`:                alone(`c:\`),
	} {
		if diff := cmp.Diff(want, mustParse(t, text).Root, ignorePositions); diff != "" {
			t.Errorf("%s: %s", text, diff)
		}
	}
}

func TestErrors(t *testing.T) {
	for _, c := range []struct {
		text    string
		kind    error
		pos     int
		message string
	}{
		{``, cql.ErrSyntax, 1, "expected a search term, but the query ends"},
		{`été and`, cql.ErrSyntax, 8, "expected a search term"},
		{`old maps`, cql.ErrSyntax, 9, "several words needs quotes"},
		{`t = old maps`, cql.ErrSyntax, 9, `not "maps"`},
		{`url = http://x`, cql.ErrSyntax, 12, "needs quotes"},
		{`t === x`, cql.ErrSyntax, 5, `not "="`},
		{`t =/`, cql.ErrSyntax, 5, "name of a modifier"},
		{`t =/m<`, cql.ErrSyntax, 7, "value of a modifier"},
		{`x or >p=u y`, cql.ErrSyntax, 6, `not ">"`},
		{`>p=`, cql.ErrSyntax, 4, "URI"},
		{`x sortBy`, cql.ErrSyntax, 9, "sort key"},
		{`x sortBy k = y`, cql.ErrSyntax, 12, "sort key"},
		{`(x sortBy k)`, cql.ErrSyntax, 4, `not "sortBy"`},
		{`x or (y or (z)`, cql.ErrParentheses, 6, "never closed"},
		{`(x))`, cql.ErrParentheses, 4, "closes nothing"},
		{`x or ()`, cql.ErrParentheses, 7, "not a parenthesis"},
		{`t = (x)`, cql.ErrParentheses, 5, "not a parenthesis"},
		{`t = "x\"`, cql.ErrQuotes, 5, "never closed"},
		{`"x\`, cql.ErrQuotes, 1, "never closed"},
		{strings.Repeat("(", 60_000), cql.ErrTooDeep, 257, "256"},
		{strings.Repeat("é", 65_537), cql.ErrTooLong, 65_537, "65536"},
	} {
		query, err := cql.Parse(c.text)
		var got *cql.Error
		if query != nil || !errors.As(err, &got) || !errors.Is(err, c.kind) || got.Pos != c.pos ||
			!strings.Contains(got.Message, c.message) {
			t.Errorf("%.30s: got %v; want %v at %d, with %q", c.text, err, c.kind, c.pos, c.message)
		}
	}
}

func TestLimitsAreInclusive(t *testing.T) {
	const text = "((é)) or ((x))"
	for limits, want := range map[cql.Limits]error{
		{Length: 14, Depth: 2}: nil,
		{Length: 13}:           cql.ErrTooLong,
		{Depth: 1}:             cql.ErrTooDeep,
	} {
		if _, err := limits.Parse(text); !errors.Is(err, want) {
			t.Errorf("%+v: got %v, want %v", limits, err, want)
		}
	}
}

func TestString(t *testing.T) {
	for text, want := range map[string]string{
		`cql.serverChoice="x"`:      `x`,
		`cql.serverChoice=/stem x`:  `cql.serverChoice =/stem x`,
		`(x OR y) AND (z NOT w)`:    `x or y and (z not w)`,
		`or or or`:                  `"or" or "or"`,
		`> p = "a/b" > c (> d x)`:   `>p="a/b" >c (>d x)`,
		`x prox / d <= 2 / o y`:     `x prox/d<=2/o y`,
		`x SORTBY a / v = "" "b c"`: `x sortBy a/v="" "b c"`,
		`t "<" "a \"b\" \\"`:        `t < "a \"b\" \\"`,
	} {
		if got := mustParse(t, text).String(); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestXCQL(t *testing.T) {
	query := mustParse(t, `>p=u p.a=x not/m=1 (>P=v >w b p.r/p.m/n "<") sortBy p.k`)
	const left = `<leftOperand><searchClause><index>p.a</index><relation><value>=</value></relation><term>x</term></searchClause></leftOperand>`
	const not = `<value>not</value><modifiers><modifier><type>m</type><comparison>=</comparison><value>1</value></modifier></modifiers>`
	prefix := func(name, uri string) string {
		return "<prefix><name>" + name + "</name><identifier>" + uri + "</identifier></prefix>"
	}
	right := func(index, p string) string {
		return `<searchClause><index>` + index + `</index><relation><value>` + p +
			`.r</value><modifiers><modifier><type>` + p +
			`.m</type></modifier><modifier><type>n</type></modifier></modifiers></relation><term>&lt;</term></searchClause>`
	}

	want := `<xcql xmlns="http://docs.oasis-open.org/ns/search-ws/xcql"><prefixes>` + prefix("p", "u") +
		prefix("scope2", "v") + prefix("scope3", "w") +
		`</prefixes><triple><Boolean>` + not + `</Boolean>` + left + `<rightOperand>` + right("scope3.b", "scope2") +
		`</rightOperand></triple>` +
		`<sortKeys><key><index>p.k</index><modifiers><modifier><type>sort.ascending</type></modifier></modifiers></key></sortKeys></xcql>`
	if diff := cmp.Diff(want, query.XCQL()); diff != "" {
		t.Errorf("XCQL: %s", diff)
	}

	const xmlns = ` xmlns="http://www.loc.gov/zing/cql/xcql/">`
	want = `<prefixes` + xmlns + prefix("p", "u") + `</prefixes><triple` + xmlns + `<boolean>` + not +
		`</boolean>` + left +
		`<rightOperand><prefixes>` + prefix("P", "v") + prefix("", "w") + `</prefixes>` + right("b", "p") +
		`</rightOperand></triple>`
	if diff := cmp.Diff(want, query.XCQL1()); diff != "" {
		t.Errorf("XCQL1: %s", diff)
	}
}

func TestHoistedPrefixesCaptureNothing(t *testing.T) {
	got := mustParse(t, `(>p=u p.a=x) and p.b=x and Scope1.c=x`).XCQL()
	for _, want := range []string{"<index>scope1_1.a<", "<index>p.b<", "<index>Scope1.c<"} {
		if !strings.Contains(got, want) {
			t.Errorf("no %s in %s", want, got)
		}
	}
}

func BenchmarkParse(b *testing.B) {
	for b.Loop() {
		_, err := cql.Parse(`dc.title any/stem "fish frog" and (pond or lake) sortBy dc.date/sort.descending`)
		if err != nil {
			b.Fatal(err)
		}
	}
}
