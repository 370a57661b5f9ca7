package views

import (
	"cmp"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

type example struct{ query, meaning string }

func boxExamples() []example {
	return []example{
		{"harbour maps", "Both words, in one description, set or sample record. Other forms count too: Karte finds Karten."},
		{"letters about the civil war", "A subject in any language, with its narrower ones. Little words need not match."},
		{`"historical maps"`, "These very words, in this order, and not translated."},
		{"cartogr*", "Any word that starts like this."},
		{"maps OR atlas", "Either word."},
		{"maps NOT genetic", "The first word, where the second is not. So does maps -genetic."},
		{"maps AND harbour", "Both words, just as without AND. Type AND, OR and NOT in capitals."},
	}
}

func cqlExamples() []example {
	return []example{
		{"set.name = maps and oai.format = mods", "Repositories that have a set of this name and offer MODS."},
		{`set.description all "coastal survey"`, "Both words in the description of one set."},
		{"set.name = theses not set.name = articles",
			"Booleans combine whole repositories: those with the one set and without the other."},
		{"set.name =/oai.related maps", "A set of this subject, in any language, as in the search box."},
		{"dc.title =/fuzzy harbor", "A name with this word, give or take a typing mistake."},
		{"oai.recordCount > 1000 sortBy oai.recordCount/sort.descending", "Large repositories, the largest first."},
		{"rec.lastModificationDate >= 2025-01-01", "Those whose description has changed since that day."},
	}
}

// indexRow says what one CQL index holds for each target.
type indexRow struct {
	query.Index
	ofSets string // "" for an index of works
}

func indexRows() []indexRow {
	ofSets := map[string]string{}
	for _, index := range query.Indexes(query.Sets) {
		ofSets[index.Name()] = index.Title
	}
	var rows []indexRow
	for _, index := range query.Indexes(query.Repositories) {
		rows = append(rows, indexRow{index, cmp.Or(ofSets[index.Name()], "Not available")})
	}
	return rows
}

func workIndexRows() []indexRow {
	var rows []indexRow
	for _, index := range query.Indexes(query.Works) {
		rows = append(rows, indexRow{Index: index})
	}
	return rows
}

// indexKinds returns one index of each kind that takes a term.
func indexKinds() []query.Index {
	return []query.Index{{Kind: query.TextIndex}, {Kind: query.ValueIndex}, {Kind: query.NumberIndex},
		{Kind: query.DateIndex}}
}

func glossary() []parameter {
	return []parameter{
		{"Repository", "A library’s, archive’s or journal’s service that offers its records by OAI-PMH."},
		{"Base URL", "The address at which a repository answers harvesters. It is not its home page."},
		{"Identify", "A repository’s description of itself."},
		{"Set", "A part of a repository that can be harvested by itself. Its spec is the code that a harvester asks for."},
		{"Record", "The description of one thing, such as a book or a photograph, in one format."},
		{"Format", "A way to write records, such as oai_dc (Dublin Core) or mods."},
		{"Sample", "One of the few records that the registry keeps, to show what a repository or a set holds."},
		{"Visit", "The registry’s own short harvest of a repository: its Identify, its sets and some samples."},
		{"Harvest", "To copy all records of a repository or a set, and later their changes."},
		{"Bag", "Your list of repositories and sets to harvest."},
		{"Collection", "A named group of repositories."},
	}
}
