package thesaurus

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"maps"
	"slices"
	"strconv"
	"strings"

	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// What a match counts, against 1 for the words as typed and about half for their other forms.
const (
	labelWeight    = 0.45 // a synonym or a translation
	narrowerFactor = 0.75 // of that, for a narrower concept
	deeperFactor   = 0.9  // of that, for each further level
	keywordFactor  = 0.75
	relatedWeight  = 0.12
)

// A wide concept gets its nearest narrower concepts, and the best of their labels.
const maxConcepts, maxLabels = 300, 2500

// expansions caches label sets. That saves inflecting them at each search, and keeps stable the pointers by which the
// index caches them.
var expansions, _ = lru.New[[maxMeanings]*Concept, *query.LabelSet](64) // the size is valid

// labelSetOf returns all that a search for some concepts also looks for.
func labelSetOf(concepts []*Concept) *query.LabelSet {
	var key [maxMeanings]*Concept
	copy(key[:], concepts)
	set, known := expansions.Get(key)
	if !known {
		set = expand(concepts)
		expansions.Add(key, set)
	}
	return set
}

type weightedConcept struct {
	*Concept
	weight float32
}

// neighbourhood returns concepts with those below them and those related to them, by falling weight.
func neighbourhood(concepts []*Concept) []weightedConcept {
	var all []weightedConcept
	seen := map[*Concept]bool{}
	add := func(concepts []*Concept, weight float32) {
		for _, c := range concepts {
			if !seen[c] && len(all) < maxConcepts {
				seen[c], all = true, append(all, weightedConcept{c, weight})
			}
		}
	}
	add(concepts, labelWeight)
	for i := 0; i < len(all); i++ {
		add(all[i].Narrower, min(all[i].weight*deeperFactor, labelWeight*narrowerFactor))
	}
	for _, c := range concepts {
		add(c.Related, relatedWeight)
	}
	return all
}

// wording is a label with its forms, before it is added to a label set.
type wording struct {
	words     [][]string
	lastParts []string
	unless    []string
	weight    float32
	priority  float32 // decides which are kept of too many
}

func expand(concepts []*Concept) *query.LabelSet {
	var wordings []wording
	var ids []string
	for _, c := range neighbourhood(concepts) {
		wordings = c.appendWordings(wordings)
		if c.weight == labelWeight {
			ids = append(ids, c.ID)
		}
	}
	wordings = withoutImplied(wordings)
	if len(wordings) > maxLabels {
		slices.SortStableFunc(wordings, func(a, b wording) int { return cmp.Compare(b.priority, a.priority) })
		wordings = wordings[:maxLabels]
	}
	slices.SortStableFunc(wordings, func(a, b wording) int { return cmp.Compare(b.weight, a.weight) })
	return newLabelSet(strings.Join(ids, " "), wordings)
}

func (c weightedConcept) appendWordings(wordings []wording) []wording {
	x := c.Thesaurus.index()
	for _, s := range x.byConcept[c.Concept] {
		w := wording{words: x.formsOf(s), weight: c.weight, priority: c.weight}
		if len(w.words[0]) == 0 {
			continue
		}
		if s.keyword {
			w.weight *= keywordFactor
		} else if c.weight == labelWeight && len(s.words) == 1 {
			w.lastParts = s.language.LastParts(s.words[0])
		}
		if s.Language == "en" {
			w.priority *= 2
		} else if s.preferred {
			w.priority *= 1.2
		}
		if len(s.words) == 1 && s.language.Code() == "en" {
			wordings = append(wordings, x.splitAmbiguous(s, w)...)
		} else {
			wordings = append(wordings, w)
		}
	}
	if words := c.deweyWords(); words != nil {
		wordings = append(wordings, wording{words: words, weight: c.weight, priority: 2 * c.weight})
	}
	return wordings
}

// splitAmbiguous gives a wording of its own to each form that is an everyday word in another language, as "war" is
// in German. It counts only where no sign of that language stands.
func (x *labelIndex) splitAmbiguous(s *spelling, whole wording) []wording {
	var wordings []wording
	var plain []string
	for _, form := range whole.words[0] {
		ambiguous := wording{words: [][]string{{form}}, weight: whole.weight, priority: whole.priority}
		for _, language := range x.otherReadings(s, form) {
			ambiguous.unless = append(ambiguous.unless, language.Signs()...)
		}
		if ambiguous.unless == nil {
			plain = append(plain, form)
		} else {
			wordings = append(wordings, ambiguous)
		}
	}
	if plain != nil {
		whole.words = [][]string{plain}
		wordings = append(wordings, whole)
	}
	return wordings
}

// deweyWords returns the words of the set specs and subjects that give the concept's class, as in "ddc:510".
// A division also stands for its sections that have no concept of their own.
func (c *Concept) deweyWords() [][]string {
	if c.Dewey == "" {
		return nil
	}
	section, decimals, isFiner := strings.Cut(c.Dewey, ".")
	numbers := []string{section}
	if isFiner {
		return [][]string{{"ddc"}, numbers, {decimals}}
	}
	if division, isDivision := strings.CutSuffix(section, "0"); isDivision {
		numbers = append(numbers, division)
		if class, isClass := strings.CutSuffix(division, "0"); isClass {
			numbers = append(numbers, class)
		}
		for digit := 1; digit <= 9; digit++ {
			if number := division + strconv.Itoa(digit); c.Thesaurus.Classed(number) == c {
				numbers = append(numbers, number)
			}
		}
	}
	return [][]string{{"ddc"}, numbers}
}

// withoutImplied drops the labels of several words that add nothing, as "organic chemistry" adds nothing to
// "chemistry". They would cost most of a search's time.
func withoutImplied(wordings []wording) []wording {
	weights := map[string]float32{}
	for _, w := range wordings {
		if len(w.words) == 1 && w.unless == nil {
			for _, form := range w.words[0] {
				weights[form] = max(weights[form], w.weight)
			}
		}
	}
	return slices.DeleteFunc(wordings, func(w wording) bool {
		implies := func(forms []string) bool { return weights[forms[0]] >= w.weight }
		return len(w.words) > 1 && slices.ContainsFunc(w.words, implies)
	})
}

func newLabelSet(name string, wordings []wording) *query.LabelSet {
	numbers := map[string]int32{}
	for _, w := range wordings {
		for _, form := range slices.Concat(slices.Concat(w.words...), w.unless) {
			numbers[form] = 0
		}
	}
	set := &query.LabelSet{Terms: slices.Sorted(maps.Keys(numbers))}
	// The name changes with the labels, so that the text of a widened query does.
	set.Name = fmt.Sprintf("%s %d-%08x", name, len(wordings), crc32.ChecksumIEEE([]byte(strings.Join(set.Terms, " "))))
	for number, term := range set.Terms {
		numbers[term] = int32(number)
	}
	numbersOf := func(forms []string) []int32 {
		terms := make([]int32, len(forms))
		for i, form := range forms {
			terms[i] = numbers[form]
		}
		return terms
	}
	for _, w := range wordings {
		label := query.Label{LastParts: w.lastParts, Unless: numbersOf(w.unless), Weight: w.weight}
		for _, forms := range w.words {
			label.Words = append(label.Words, numbersOf(forms))
		}
		set.Labels = append(set.Labels, label)
	}
	return set
}
