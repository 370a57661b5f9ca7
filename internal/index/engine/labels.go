package engine

import (
	"slices"
	"strings"

	"github.com/RoaringBitmap/roaring/v2"
	"github.com/bits-and-blooms/bitset"
	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// rememberedLabelSets is for each segment. An entry takes a few kilobytes, and keeps its label set alive.
const rememberedLabelSets = 64

// occurringLabels is what one segment, or several, hold of a label set in any field.
type occurringLabels struct {
	terms     bitset.BitSet
	phrases   bitset.BitSet // labels of several words, all of which some document has in one field
	compounds map[int][]string
}

func (o *occurringLabels) HasTerm(term int32) bool        { return o.terms.Test(uint(term)) }
func (o *occurringLabels) MayHave(label int) bool         { return o.phrases.Test(uint(label)) }
func (o *occurringLabels) CompoundsOf(label int) []string { return o.compounds[label] }

type labelCache = lru.Cache[*query.LabelSet, *occurringLabels]

func newLabelCache() *labelCache {
	cache, _ := lru.New[*query.LabelSet, *occurringLabels](rememberedLabelSets) // the size is valid
	return cache
}

// rememberedMatches is for each snapshot. An entry has a bit set of all documents, and the places of its phrases.
const rememberedMatches = 24

// matchedLabels is a subject's labels as looked up and matched in one snapshot. It never changes.
type matchedLabels struct {
	documents *bitset.BitSet
	phrases   []*phrase
	byFirst   map[string][]*phrase // by the terms that they can start with
	fields    query.Fields
}

func (e *Evaluation) matchLabels(q query.Labels) *matchedLabels {
	if e.matchedLabels != nil {
		if found, known := e.matchedLabels.Get(q); known {
			return found
		}
	}
	// The bit set must outlive the evaluation, so it cannot be one of those that are reused.
	found, c := &matchedLabels{documents: bitset.New(e.Size()), byFirst: map[string][]*phrase{}}, &clause{}
	e.labelWords = map[labelWord]*word{}
	for _, alternative := range e.spellOut(q) {
		lent := e.words.used
		e.tryAlternative(found.documents, c, alternative)
		e.words.used = lent // or each of hundreds of labels would keep a bit set
	}
	e.labelWords = nil
	found.phrases = c.phrases
	for _, p := range c.phrases {
		found.fields |= p.fields
		for _, term := range p.words[0][0].occurring {
			found.byFirst[term] = append(found.byFirst[term], p)
		}
	}
	if e.matchedLabels != nil && !e.Stopped() {
		e.matchedLabels.Add(q, found)
	}
	return found
}

// labelWord identifies a word that several labels share, so that it is looked up once.
type labelWord struct {
	text, forms string
	fields      query.Fields
}

// lookUpOnce is lookUp, but while labels are being matched it remembers their words.
func (e *Evaluation) lookUpOnce(text string, of query.Phrase) *word {
	if e.labelWords == nil {
		return e.lookUp(text, of)
	}
	key := labelWord{text, strings.Join(of.Forms[text], " "), of.Fields}
	if e.labelWords[key] == nil {
		e.labelWords[key] = e.lookUp(text, of)
	}
	return e.labelWords[key]
}

// appendStarting appends the phrases whose first word is among some tokens.
func (m *matchedLabels) appendStarting(phrases []*phrase, tokens []analysis.Token) []*phrase {
	for _, token := range tokens {
		for _, p := range m.byFirst[token.Term] {
			if !slices.Contains(phrases, p) {
				phrases = append(phrases, p)
			}
		}
	}
	return phrases
}

// spellOut expands a subject's labels into phrases, but only those that may occur in the index.
func (e *Evaluation) spellOut(q query.Labels) query.Alternatives {
	all := &occurringLabels{compounds: map[int][]string{}}
	for _, s := range e.segments {
		own, known := s.labels.Get(q.Set)
		if !known {
			own = e.findLabels(s.Segment, q.Set)
			if e.Stopped() {
				return nil
			}
			s.labels.Add(q.Set, own)
		}
		all.terms.InPlaceUnion(&own.terms)
		all.phrases.InPlaceUnion(&own.phrases)
		for label, compounds := range own.compounds {
			all.compounds[label] = append(all.compounds[label], compounds...)
		}
	}
	return q.Among(all)
}

func (e *Evaluation) findLabels(s *Segment, set *query.LabelSet) *occurringLabels {
	found := &occurringLabels{compounds: map[int][]string{}}
	entries := map[int32]zapfile.Entry{}
	for _, dictionary := range s.dictionaries {
		if dictionary == nil {
			continue
		}
		clear(entries)
		dictionary.FindAll(set.Terms, func(term int, entry zapfile.Entry) {
			entries[int32(term)] = entry
			found.terms.Set(uint(term))
		})
		for i, label := range set.Labels {
			if len(label.Words) > 1 && !found.MayHave(i) && occurTogether(dictionary, label.Words, found, entries) {
				found.phrases.Set(uint(i))
			}
		}
	}
	for i, label := range set.Labels {
		if compounds := e.compoundsIn(s, label.LastParts); compounds != nil {
			found.compounds[i] = compounds
		}
	}
	return found
}

// occurTogether reports whether a document has a form of each word in the dictionary's field.
func occurTogether(
	dictionary *zapfile.Dictionary, words [][]int32, found *occurringLabels, entries map[int32]zapfile.Entry,
) bool {
	for _, forms := range words {
		if !slices.ContainsFunc(forms, found.HasTerm) {
			return false
		}
	}
	var together *roaring.Bitmap
	for _, forms := range words {
		var lists []*roaring.Bitmap
		for _, form := range forms {
			if entry, ok := entries[form]; ok {
				lists = append(lists, dictionary.List(entry).Bitmap())
			}
		}
		documents := roaring.FastOr(lists...)
		if together != nil {
			documents = roaring.And(documents, together)
		}
		together = documents
		if together.IsEmpty() {
			return false
		}
	}
	return true
}
