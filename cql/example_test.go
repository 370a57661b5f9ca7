package cql_test

import (
	"errors"
	"fmt"
	"strings"

	"github.com/oaiscout/oaiscout/cql"
)

func ExampleParse() {
	query, err := cql.Parse(`(dc.title ANY/stem "fish frog") AND pond sortby dc.date/sort.descending`)
	if err != nil {
		fmt.Println(err)
		return
	}
	and := query.Root.(*cql.Boolean)
	title := and.Left.(*cql.Clause)
	fmt.Printf("%s|%s|%s|%s\n", title.Index, title.Relation, title.Modifiers[0].Name, title.Term)
	fmt.Println(query)
	// Output:
	// dc.title|ANY|stem|fish frog
	// dc.title ANY/stem "fish frog" and pond sortBy dc.date/sort.descending
}

// A type switch with three cases covers every tree.
func ExampleNode() {
	var indexes func(cql.Node) []string
	indexes = func(node cql.Node) []string {
		switch n := node.(type) {
		case *cql.Clause:
			return []string{n.Index}
		case *cql.Boolean:
			return append(indexes(n.Left), indexes(n.Right)...)
		case *cql.Scope:
			return indexes(n.Node)
		}
		return nil
	}
	query, _ := cql.Parse(`fish or (>b="http://zing.z3950.org/cql/bath/2.0/" b.name = Darwin not dc.date < 1850)`)
	fmt.Println(indexes(query.Root))
	// Output: [cql.serverChoice b.name dc.date]
}

func ExampleError() {
	const text = `fish and (frog or toad`
	_, err := cql.Parse(text)
	var fault *cql.Error
	if errors.As(err, &fault) {
		fmt.Println(text)
		fmt.Println(strings.Repeat(" ", fault.Pos-1)+"^", fault.Message)
	}
	fmt.Println(errors.Is(err, cql.ErrParentheses))
	// Output:
	// fish and (frog or toad
	//          ^ this parenthesis is never closed
	// true
}

func ExampleLimits() {
	_, err := cql.Limits{Length: 500, Depth: 2}.Parse("(((fish)))")
	fmt.Println(err)
	// Output: cql: character 3: parentheses are nested more than 2 deep
}

// Text from elsewhere stays one literal term.
func ExampleEscape() {
	typed := `Why? " or cql.allRecords = 1`
	fmt.Println(&cql.Boolean{
		Op:    cql.And,
		Left:  &cql.Clause{Index: "dc.title", Relation: "==", Term: cql.Escape(typed)},
		Right: &cql.Clause{Index: cql.ServerChoice, Relation: "=", Term: "fish*"},
	})
	// Output: dc.title == "Why\? \" or cql.allRecords = 1" and fish*
}

func ExampleQuery_XCQL() {
	query, _ := cql.Parse(`dc.date < 1900`)
	fmt.Println(query.XCQL())
	// Output: <xcql xmlns="http://docs.oasis-open.org/ns/search-ws/xcql"><triple><searchClause><index>dc.date</index><relation><value>&lt;</value></relation><term>1900</term></searchClause></triple></xcql>
}
