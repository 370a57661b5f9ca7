package views

import "github.com/oaiscout/oaiscout/internal/index/query"

// Advanced is the advanced search form, with the CQL that it has written.
type Advanced struct {
	Selection  query.Selection // with the CQL, and all that the form only passes on
	Conditions []Condition
	Fault      string // why the CQL cannot be searched
}

// Condition is one line of the advanced form, in CQL's terms.
type Condition struct {
	Operator, Index, Relation, Text string
}

// advanced leads to the advanced form, with the words and the filters of this search.
func (l *searchLinks) advanced() string {
	selection := l.selection
	selection.Words, selection.CQL, selection.In = "", "", ""
	params := selection.Values()
	if l.selection.Words != "" && query.PlainWords(l.selection.Words) {
		params.Set("text", l.selection.Words)
	}
	return l.site.QueryURL("/search/advanced", params)
}

func advancedOperators() []parameter {
	return []parameter{{"and", "and"}, {"or", "or"}, {"but not", "not"}}
}

func advancedIndexes() []parameter {
	return []parameter{
		{"Anywhere", "cql.serverChoice"}, {"Name", "dc.title"}, {"Description", "dc.description"},
		{"Subject", "dc.subject"}, {"A set’s name", "set.name"}, {"A set’s description", "set.description"},
		{"A set’s spec", "set.spec"}, {"A sample’s title", "sample.title"}, {"A sample’s text", "sample.text"},
		{"Language", "oai.language"}, {"Country", "oai.country"}, {"Software", "oai.software"},
		{"Format", "oai.format"}, {"Domain", "oai.domain"},
	}
}

func advancedRelations() []parameter {
	return []parameter{
		{"all these words", "all"}, {"any of these words", "any"}, {"this phrase", "="}, {"exactly this", "=="},
	}
}

func advancedTargets() []parameter {
	return []parameter{{"Repositories", "repositories"}, {"Sets", "sets"}}
}
