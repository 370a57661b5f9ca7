package opensearch

import (
	"context"
	"math"
	"net/http"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// OpenSearch 2 has no BM25F. Its BM25 on all the text comes near, since that holds the weighty fields twice,
// and since a word's forms are boosted so that they are all equally rare.
const (
	otherForm    = 0.75 // against 1 as typed; more than in the engine, where it weighs a frequency and not a score
	formsAddUp   = 0.3  // what a document's other forms add to its best
	translation  = 2    // times its weight: about the score of a middling word
	mostForms    = 6    // of one word
	mostInScores = 400  // terms, which count against the cluster's limit of clauses
)

// scoredWord is one of the query's wanted words in one field.
type scoredWord struct {
	field, typed string
	terms        []string
}

type scorer struct {
	*translator
	words   []scoredWord
	clauses []object
	terms   int
}

// scoring returns a clause for each wanted word.
func (t *translator) scoring(q query.Query) []object {
	s := &scorer{translator: t}
	s.add(q)
	statistics, err := t.statistics(t.ctx, s.words)
	t.fail(err)
	for _, word := range s.words {
		s.clauses = append(s.clauses, word.clause(statistics[word.field]))
	}
	return s.clauses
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
		p, isPhrase := alternative.Query.(query.Phrase)
		if alternative.Weight >= 1 {
			s.add(alternative.Query)
		} else if isPhrase && p.Len() == 1 && s.terms < mostInScores {
			s.terms++
			constant := object{"filter": s.filter(p), "boost": translation * alternative.Weight}
			others = append(others, object{"constant_score": constant})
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
	terms := s.termsOf(word, of)
	for _, name := range s.names(of.Fields) {
		if n := min(len(terms), mostForms, max(1, mostInScores-s.terms)); n > 0 {
			s.words, s.terms = append(s.words, scoredWord{textPrefix + name, word, terms[:n]}), s.terms+n
		}
	}
}

// fieldStatistics are those of one shard, which is near enough for a score.
type fieldStatistics struct {
	Field struct {
		Documents float64 `json:"doc_count"`
	} `json:"field_statistics"`
	Terms map[string]struct {
		Documents float64 `json:"doc_freq"`
	}
}

func (f fieldStatistics) rarity(documents float64) float64 {
	return math.Log(1 + (max(0, f.Field.Documents-documents)+0.5)/(documents+0.5))
}

// statistics asks about the words that have several forms, by way of a document that is made of those.
func (x *Index) statistics(ctx context.Context, words []scoredWord) (map[string]fieldStatistics, error) {
	document := map[string]string{}
	for _, word := range words {
		if len(word.terms) > 1 {
			document[word.field] += strings.Join(word.terms, " ") + " "
		}
	}
	if len(document) == 0 {
		return nil, nil
	}
	var answer struct {
		Fields map[string]fieldStatistics `json:"term_vectors"`
	}
	body := object{"doc": document, "term_statistics": true, "positions": false, "offsets": false}
	err := x.cluster.call(ctx, http.MethodPost, "/"+x.name+"/_termvectors?routing=0&preference=oaiscout", body, &answer)
	return answer.Fields, err
}

func (w scoredWord) clause(statistics fieldStatistics) object {
	var all float64
	for _, term := range w.terms {
		all += statistics.Terms[term].Documents
	}
	var forms []object
	for _, term := range w.terms {
		boost := statistics.rarity(all) / statistics.rarity(statistics.Terms[term].Documents)
		if term != w.typed {
			boost *= otherForm
		}
		forms = append(forms, object{"term": object{w.field: object{"value": term, "boost": boost}}})
	}
	return object{"dis_max": object{"queries": forms, "tie_breaker": formsAddUp}}
}
