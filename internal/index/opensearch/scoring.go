package opensearch

import (
	"slices"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// OpenSearch 2 has no BM25F. A word gets its BM25 in all the text, and some more for each weighty field that has it.
const (
	fieldBonus   = 0.3 // of the field's weight above 1
	otherForm    = 0.7 // against 1 as typed
	formsAddUp   = 0.3 // what a document's other forms add to its best
	translation  = 2   // times its weight: about the score of a middling word
	mostForms    = 4   // of one word
	mostInScores = 400 // terms, which count against the cluster's limit of clauses
)

// scoring returns a clause for each wanted word.
func (t *translator) scoring(q query.Query) []object {
	s := &scorer{translator: t}
	s.add(q)
	return s.clauses
}

type scorer struct {
	*translator
	clauses []object
	terms   int
}

func (s *scorer) add(q query.Query) {
	query.Walk(q, func(leaf query.Query, wanted bool) {
		if !wanted {
			return
		}
		switch leaf := leaf.(type) {
		case query.Phrase:
			for i := range leaf.Len() {
				s.addWord(leaf.Spellings[0][i], leaf)
			}
		case query.Optional:
			s.add(leaf.Phrase)
		case query.Near:
			s.add(query.And{leaf.Left, leaf.Right})
		case query.Alternatives:
			s.addAlternatives(leaf)
		}
	})
}

func (s *scorer) addAlternatives(alternatives query.Alternatives) {
	var others []object
	for _, alternative := range s.spellOut(alternatives) {
		if p, isPhrase := alternative.Query.(query.Phrase); alternative.Weight >= 1 {
			s.add(alternative.Query)
		} else if isPhrase && p.Len() == 1 && s.terms < mostInScores {
			s.terms++
			others = append(others, object{"constant_score": object{"filter": s.filter(p), "boost": translation * alternative.Weight}})
		}
	}
	if others != nil {
		s.clauses = append(s.clauses, object{"dis_max": object{"queries": others}})
	}
}

func (s *scorer) addWord(word string, of query.Phrase) {
	if analysis.Masked(word) {
		return
	}
	boosts := map[string]float32{}
	names := s.names(of.Fields)
	for _, name := range names {
		boosts[name] = 1
	}
	for _, field := range s.schema.Fields {
		if field.Weight > 1 && slices.Contains(names, allText) {
			boosts[field.ID.String()] = fieldBonus * (field.Weight - 1)
			names = append(names, field.ID.String())
		}
	}
	terms := s.termsOf(word, of)
	terms = terms[:min(len(terms), mostForms)]
	for _, name := range names {
		var forms []object
		for _, term := range terms {
			boost := boosts[name]
			if term != word {
				boost *= otherForm
			}
			if s.terms < mostInScores || term == word && name == names[0] {
				s.terms++
				forms = append(forms, object{"term": object{textPrefix + name: object{"value": term, "boost": boost}}})
			}
		}
		if forms != nil {
			s.clauses = append(s.clauses, object{"dis_max": object{"queries": forms, "tie_breaker": formsAddUp}})
		}
	}
}
