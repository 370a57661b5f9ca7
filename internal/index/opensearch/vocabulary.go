package opensearch

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// vocabulary is what the index has of a query's word forms, labels and compounds. Few of those
// exist, and the cluster takes only about a thousand words, so it is asked before the search.
type vocabulary struct {
	asked, occurring, joined map[string]bool
	lastParts                map[string]bool
	compounds                []string // words that end in one of the last parts
}

const mostCompounds = 20_000

func (v *vocabulary) collect(q query.Query) {
	ask := func(terms, lastParts []string) {
		for _, term := range terms {
			v.asked[term] = true
		}
		for _, part := range lastParts {
			v.lastParts[part] = true
		}
	}
	query.Walk(q, func(leaf query.Query, _ bool) {
		switch leaf := leaf.(type) {
		case query.Phrase:
			for _, word := range slices.Concat(leaf.Spellings...) {
				if !analysis.Masked(word) {
					ask(leaf.FormsOf(word), leaf.LastPartsOf(word))
				}
			}
		case query.Optional:
			v.collect(leaf.Phrase)
		case query.Near:
			v.collect(query.And{leaf.Left, leaf.Right})
		case query.Alternatives:
			for _, alternative := range leaf {
				v.collect(alternative.Query)
			}
		case query.Labels:
			ask(leaf.Set.Terms, nil)
			for _, label := range leaf.Set.Labels {
				ask(nil, label.LastParts)
			}
		}
	})
}

// dictionaryTerms lists terms of a field without reading any document, when the query matches none.
func dictionaryTerms(field string, include any, size int) object {
	return object{"terms": object{
		"field": field, "include": include, "size": size, "min_doc_count": 0, "order": object{"_key": "asc"},
	}}
}

func (x *Index) lookUp(ctx context.Context, q query.Query) (*vocabulary, error) {
	v := &vocabulary{
		asked: map[string]bool{}, lastParts: map[string]bool{},
		occurring: map[string]bool{}, joined: map[string]bool{},
	}
	v.collect(q)
	aggregations := object{}
	if terms := slices.Sorted(maps.Keys(v.asked)); len(terms) > 0 {
		aggregations["words"] = dictionaryTerms(wordsPrefix+allText, terms, len(terms))
		aggregations["joined"] = dictionaryTerms(joinedWordsField, terms, len(terms))
	}
	// The automaton for all the endings at once would be too large.
	for parts := range slices.Chunk(slices.Sorted(maps.Keys(v.lastParts)), 200) {
		pattern := "[a-z]+(" + strings.Join(parts, "|") + ")"
		name := fmt.Sprint("compounds", len(aggregations))
		aggregations[name] = dictionaryTerms(wordsPrefix+allText, pattern, mostCompounds)
	}
	if len(aggregations) == 0 {
		return v, nil
	}
	answer, err := x.search(ctx, object{"size": 0, "query": matchNone, "aggs": aggregations})
	if err != nil {
		return nil, err
	}
	for name, aggregation := range answer.Aggregations {
		if strings.HasPrefix(name, "compounds") && len(aggregation.Buckets) == mostCompounds {
			return nil, cannot(fmt.Sprintf("find %d compounds of a word; put it in quotes", mostCompounds))
		}
		for _, bucket := range aggregation.Buckets {
			switch term := bucket.term(); name {
			case "words":
				v.occurring[term] = true
			case "joined":
				v.joined[term] = true
			default:
				v.compounds = append(v.compounds, term)
			}
		}
	}
	return v, nil
}

func (v *vocabulary) mayOccur(term string) bool    { return v.occurring[term] || !v.asked[term] }
func (v *vocabulary) mayBeJoined(term string) bool { return v.joined[term] || !v.asked[term] }

func (v *vocabulary) compoundsOf(lastParts []string) []string {
	var compounds []string
	for _, last := range lastParts {
		for _, word := range v.compounds {
			if analysis.IsCompoundOf(word, last) {
				compounds = append(compounds, word)
			}
		}
	}
	return compounds
}

// termsOf returns the terms that a word with no mask stands for in a phrase that is not fuzzy.
func (v *vocabulary) termsOf(word string, of query.Phrase) []string {
	terms := slices.Concat([]string{word}, of.FormsOf(word), v.compoundsOf(of.LastPartsOf(word)))
	seen := map[string]bool{}
	return slices.DeleteFunc(terms, func(term string) bool {
		repeated := seen[term]
		seen[term] = true
		return repeated || !v.mayOccur(term)
	})
}

// occurringLabels is a query.Occurring.
type occurringLabels struct {
	*vocabulary
	set *query.LabelSet
}

func (o occurringLabels) HasTerm(term int32) bool { return o.occurring[o.set.Terms[term]] }
func (o occurringLabels) MayHave(int) bool        { return true }

func (o occurringLabels) CompoundsOf(label int) []string {
	return o.compoundsOf(o.set.Labels[label].LastParts)
}

// spellOut replaces labels by the phrases that may occur.
func (v *vocabulary) spellOut(alternatives query.Alternatives) (spelled query.Alternatives) {
	for _, alternative := range alternatives {
		if labels, ok := alternative.Query.(query.Labels); ok {
			spelled = append(spelled, labels.Among(occurringLabels{v, labels.Set})...)
		} else {
			spelled = append(spelled, alternative)
		}
	}
	return spelled
}
