package engine

import (
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// ScoresByWord returns what each of the wanted clauses adds to a document's score. It reads their postings again.
func (e *Evaluation) ScoresByWord(document uint32) []query.WordScore {
	all := e.matches
	defer func() { e.matches = all }()
	only := e.NoDocuments().Set(uint(document))
	var scores []query.WordScore
	for _, c := range slices.Concat(all.clauses, all.optional) {
		e.matches = &matches{clauses: []*clause{c}}
		if score := e.Score(only).Of(document); score > 0 {
			scores = append(scores, query.WordScore{Words: c.words, Score: score})
		}
	}
	return scores
}

// wordsOf names a clause by the words of its first phrase.
func wordsOf(q query.Query) string {
	if alternatives, ok := q.(query.Alternatives); ok && len(alternatives) > 0 {
		q = alternatives[0].Query
	}
	if phrase, ok := q.(query.Phrase); ok && phrase.Len() > 0 {
		return query.ShowMasks(strings.Join(phrase.Spellings[0], " "))
	}
	return ""
}
