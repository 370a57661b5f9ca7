package search

import (
	"cmp"
	"slices"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// leaf is a phrase of the query with its words looked up.
type leaf struct {
	query.Phrase
	words  [][]*word    // by spelling
	fields query.Fields // those in which every word of some spelling occurs at all
	// found is where it stands, field by field, if matching had to read places. Scoring then needs no second reading.
	found map[query.Fields][]occurrence
}

// occurrence is one stretch of words in a document's field.
type occurrence struct {
	indexer.Place
	document uint32
	weight   float32 // below 1 for another form or spelling
	length   uint8   // of the field
}

func compareOccurrences(a, b occurrence) int {
	if a.document != b.document {
		return cmp.Compare(a.document, b.document)
	}
	return cmp.Or(cmp.Compare(a.Value, b.Value), cmp.Compare(a.Start, b.Start))
}

func (e *evaluation) newLeaf(phrase query.Phrase) *leaf {
	l := &leaf{Phrase: phrase, words: make([][]*word, len(phrase.Spellings))}
	for i, spelling := range phrase.Spellings {
		for _, text := range spelling {
			l.words[i] = append(l.words[i], e.lookUp(text, phrase.Match, phrase.Fields))
		}
		l.fields |= commonFields(l.words[i], phrase.Fields)
	}
	return l
}

func commonFields(words []*word, common query.Fields) query.Fields {
	for _, w := range words {
		var occurs query.Fields
		for _, p := range w.postings {
			occurs |= p.field
		}
		common &= occurs
	}
	return common
}

// candidates returns the documents that hold all the words of a spelling in one of these fields.
func (e *evaluation) candidates(l *leaf, fields query.Fields) *bitset.BitSet {
	var some *bitset.BitSet
	for _, words := range l.words {
		all := e.documentsWith(words[0], fields)
		for _, w := range words[1:] {
			all.InPlaceIntersection(e.documentsWith(w, fields))
		}
		some = gather(some, all)
	}
	if some == nil {
		return e.noDocuments()
	}
	return some
}

// matchPhrase intersects first, and reads places only for the documents that survive.
func (e *evaluation) matchPhrase(l *leaf) *bitset.BitSet {
	if l.Len() == 0 || l.Len() == 1 && !l.First && !l.Last {
		return e.candidates(l, l.Fields)
	}
	matched := e.noDocuments()
	l.found = map[query.Fields][]occurrence{}
	for field := range l.fields.Each() {
		l.found[field] = e.findPhrase(l, field, e.candidates(l, field))
		for _, o := range l.found[field] {
			matched.Set(uint(o.document))
		}
	}
	return matched
}

func (e *evaluation) findPhrase(l *leaf, field query.Fields, among *bitset.BitSet) []occurrence {
	candidates := among.Count()
	if candidates == 0 {
		return nil
	}
	return l.find(func(w *word) []occurrence {
		found := make([]occurrence, 0, candidates*9/8) // most have it once
		for _, p := range w.postings {
			if p.field == field && !e.stopped() {
				found = e.appendOccurrences(found, p, among)
			}
		}
		return found
	})
}

// find returns the occurrences of the whole phrase, in order, given a way to get those of one word.
// It serves the index and hit context alike, so what is marked is what matched.
func (l *leaf) find(occurrencesOf func(*word) []occurrence) []occurrence {
	var all []occurrence
	for _, words := range l.words {
		found := inOrder(occurrencesOf(words[0]))
		for _, w := range words[1:] {
			if len(found) == 0 {
				break
			}
			var longer []occurrence
			eachFollower(found, inOrder(occurrencesOf(w)), 0, 0, func(left, right occurrence) bool {
				left.End, left.Last, left.weight = right.End, right.Last, min(left.weight, right.weight)
				longer = append(longer, left)
				return true
			})
			// A mask can match a joined word and its pieces alike, which must not multiply the list with each word.
			slices.SortFunc(longer, func(a, b occurrence) int { return cmp.Or(compareOccurrences(a, b), cmp.Compare(a.End, b.End)) })
			found = slices.Compact(longer)
		}
		all = append(all, slices.DeleteFunc(found, func(o occurrence) bool { return l.First && o.Start > 0 || l.Last && !o.Last })...)
	}
	return inOrder(all)
}

func inOrder(found []occurrence) []occurrence {
	if !slices.IsSortedFunc(found, compareOccurrences) {
		slices.SortFunc(found, compareOccurrences)
	}
	return found
}

// eachFollower visits, for each of the lefts and until visit returns false, the rights that
// follow it in the same value with least to most words between. Both lists are in order, and are read once.
func eachFollower(lefts, rights []occurrence, least, most int, visit func(left, right occurrence) bool) {
	for _, left := range lefts {
		sameValue := func(right occurrence) bool { return right.document == left.document && right.Value == left.Value }
		for len(rights) > 0 && (compareOccurrences(rights[0], left) < 0 || sameValue(rights[0]) && int(rights[0].Start-left.Start) <= least) {
			rights = rights[1:]
		}
		for _, right := range rights {
			between := int(right.Start) - int(left.End)
			if !sameValue(right) || between > most || between >= least && !visit(left, right) {
				break
			}
		}
	}
}

func (e *evaluation) matchNear(near query.Near) (*bitset.BitSet, []*leaf) {
	left, right := e.newLeaf(near.Left), e.newLeaf(near.Right)
	matched := e.noDocuments()
	for field := range (left.fields & right.fields).Each() {
		among := e.candidates(left, field)
		among.InPlaceIntersection(e.candidates(right, field))
		match := func(first, second []occurrence) {
			eachFollower(first, second, max(1, near.Min)-1, near.Max-1, func(o, _ occurrence) bool {
				matched.Set(uint(o.document))
				return false
			})
		}
		lefts, rights := e.findPhrase(left, field, among), e.findPhrase(right, field, among)
		if match(lefts, rights); !near.Ordered {
			match(rights, lefts)
		}
	}
	return matched, []*leaf{left, right}
}

// matchValue narrows down by the pattern's words, then compares the stored text of what is left.
func (e *evaluation) matchValue(value query.Value) (*bitset.BitSet, []*leaf) {
	pattern := analysis.Fold(value.Pattern)
	var matched *bitset.BitSet
	var leaves []*leaf
	for _, phrase := range impliedPhrases(value.Fields, pattern) {
		l := e.newLeaf(phrase)
		if found := e.matchPhrase(l); matched == nil {
			matched = found
		} else {
			matched.InPlaceIntersection(found)
		}
		leaves = append(leaves, l)
	}
	if matched == nil {
		matched = e.matchPresent(value.Fields)
	}
	for d := range matched.Intersection(e.live).EachSet() {
		if e.stopped() {
			break
		}
		matched.SetTo(d, slices.ContainsFunc(e.textsOf(e.part(uint32(d))), func(text indexer.Text) bool {
			return text.Field&value.Fields != 0 && analysis.Matches(pattern, analysis.Fold(text.Value))
		}))
	}
	return matched, leaves
}
