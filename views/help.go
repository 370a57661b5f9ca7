package views

import (
	"cmp"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

type example struct{ query, meaning string }

func boxExamples() []example {
	return []example{
		{"harbour maps", "Both words, in one description, set or sample record. English word forms count too: map finds maps."},
		{`"historical maps"`, "These very words, in this order."},
		{"cartogr*", "Any word that starts like this."},
		{"maps OR atlas", "Either word."},
		{"maps -genetic", "The first word, where the second is not."},
	}
}

func cqlExamples() []example {
	return []example{
		{"set.name = maps and oai.format = mods", "Repositories that have a set of this name and offer MODS."},
		{`set.description all "coastal survey"`, "Both words in the description of one set."},
		{"set.name = theses not set.name = articles",
			"Booleans combine whole repositories: those with the one set and without the other."},
		{"dc.title =/fuzzy harbor", "A name with this word, give or take a typing mistake."},
		{"oai.recordCount > 1000 sortBy oai.recordCount/sort.descending", "Large repositories, the largest first."},
		{"rec.lastModificationDate >= 2025-01-01", "Those whose description has changed since that day."},
	}
}

// indexRow says what one CQL index holds for each target.
type indexRow struct {
	query.Index
	ofRepositories, ofSets string
}

func indexRows() []indexRow {
	ofSets := map[string]string{}
	for _, index := range query.Indexes(query.Sets) {
		ofSets[index.Name()] = index.Title
	}
	var rows []indexRow
	for _, index := range query.Indexes(query.Repositories) {
		rows = append(rows, indexRow{index, index.Title, cmp.Or(ofSets[index.Name()], "Not available")})
	}
	return rows
}

// indexKinds returns one index of each kind that takes a term.
func indexKinds() []query.Index {
	return []query.Index{{Kind: query.TextIndex}, {Kind: query.ValueIndex}, {Kind: query.NumberIndex},
		{Kind: query.DateIndex}}
}
