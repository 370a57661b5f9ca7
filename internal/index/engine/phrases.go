package engine

import (
	"cmp"
	"slices"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// phrase is a phrase of the query with its words looked up.
type phrase struct {
	query.Phrase
	words  [][]*word    // by spelling
	fields query.Fields // those in which every word of some spelling occurs at all
	weight float32      // below 1 for an alternative to what was typed
	// found is where it stands, by segment, if matching had to read places. Scoring then needs no second reading.
	found [][]occurrence
}

// occurrence is one run of words in a document's field.
type occurrence struct {
	place
	document uint32  // within its segment
	weight   float32 // below 1 for another form or spelling
	length   uint8   // of the field
	field    uint8   // its number
}

func compareOccurrences(a, b occurrence) int {
	if a.document != b.document {
		return cmp.Compare(a.document, b.document)
	}
	return cmp.Or(cmp.Compare(a.Value, b.Value), cmp.Compare(a.Start, b.Start))
}

func (e *Evaluation) newPhrase(q query.Phrase) *phrase {
	p := &phrase{Phrase: q, words: make([][]*word, len(q.Spellings)), weight: 1}
	for i, spelling := range q.Spellings {
		for _, text := range spelling {
			p.words[i] = append(p.words[i], e.lookUpOnce(text, q))
		}
		p.fields |= commonFields(p.words[i], q.Fields)
	}
	return p
}

// needsPlaces reports whether matching the phrase needs the positions of its words.
func (p *phrase) needsPlaces() bool { return p.Len() > 1 || p.Len() == 1 && (p.First || p.Last) }

func commonFields(words []*word, common query.Fields) query.Fields {
	for _, w := range words {
		common &= w.fields
	}
	return common
}

// postings returns the number of its words' postings, as a measure of the work of matching or scoring it.
func (p *phrase) postings() (count int) {
	for _, words := range p.words {
		for _, w := range words {
			count += w.count
		}
	}
	return count
}

func (e *Evaluation) matchPhrase(p *phrase) *bitset.BitSet {
	matched := e.NoDocuments()
	if !p.needsPlaces() {
		for _, words := range p.words {
			e.addWord(matched, words[0])
		}
		return matched
	}
	p.found = make([][]occurrence, len(e.segments))
	e.eachSegment(p.postings(), func(e *Evaluation, i int) {
		for field := range p.fields.Each() {
			p.found[i] = append(p.found[i], e.findPhrase(p, i, field)...)
		}
		for _, o := range p.found[i] {
			matched.Set(uint(e.segments[i].Base + o.document))
		}
	})
	return matched
}

// findPhrase intersects first, and reads places only for the documents that have all the words.
func (e *Evaluation) findPhrase(p *phrase, segment int, field query.Fields) []occurrence {
	size := int(e.segments[segment].End-e.segments[segment].Base+63) / 64
	room := zeroed(&e.segmentWords, 3*size)
	among, all, one := room[:size], room[size:2*size], room[2*size:]
	for _, words := range p.words {
		clear(all)
		words[0].addTo(all, segment, field)
		for _, w := range words[1:] {
			clear(one)
			w.addTo(one, segment, field)
			for i := range all {
				all[i] &= one[i]
			}
		}
		for i := range among {
			among[i] |= all[i]
		}
	}
	candidates := bitset.From(among).Count()
	if candidates == 0 {
		return nil
	}
	return p.find(func(w *word) []occurrence {
		found := make([]occurrence, 0, candidates*9/8) // most have it once
		for _, list := range w.postings[segment] {
			if list.field == field && !e.Stopped() {
				found = e.appendOccurrences(found, list, among)
			}
		}
		return found
	})
}

// find returns the occurrences of the whole phrase, in order, given a way to get those of one word.
// It serves the index and hit context alike, so what is marked is what matched.
func (p *phrase) find(occurrencesOf func(*word) []occurrence) []occurrence {
	var all []occurrence
	for _, words := range p.words {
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
			slices.SortFunc(longer, func(a, b occurrence) int {
				return cmp.Or(compareOccurrences(a, b), cmp.Compare(a.End, b.End))
			})
			found = slices.Compact(longer)
		}
		offAnchor := func(o occurrence) bool { return p.First && o.Start > 0 || p.Last && !o.Last }
		found = slices.DeleteFunc(found, offAnchor)
		if len(p.words) == 1 {
			return found
		}
		all = append(all, found...)
	}
	return inOrder(all)
}

func inOrder(found []occurrence) []occurrence {
	if !slices.IsSortedFunc(found, compareOccurrences) {
		slices.SortFunc(found, compareOccurrences)
	}
	return found
}

// eachFollower visits, for each left occurrence, the right ones that follow it in the same value at a distance of least
// to most words. It stops if visit returns false. Both lists are sorted, and are read once.
func eachFollower(lefts, rights []occurrence, least, most int, visit func(left, right occurrence) bool) {
	for _, left := range lefts {
		sameValue := func(right occurrence) bool { return right.document == left.document && right.Value == left.Value }
		tooEarly := func(right occurrence) bool {
			return compareOccurrences(right, left) < 0 || sameValue(right) && int(right.Start-left.Start) <= least
		}
		for len(rights) > 0 && tooEarly(rights[0]) {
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

func (e *Evaluation) matchNear(near query.Near) (*bitset.BitSet, []*clause) {
	left, right := e.newPhrase(near.Left), e.newPhrase(near.Right)
	matched := e.NoDocuments()
	e.eachSegment(left.postings()+right.postings(), func(e *Evaluation, i int) {
		add := func(document uint32) { matched.Set(uint(e.segments[i].Base + document)) }
		for field := range (left.fields & right.fields).Each() {
			if lefts := e.findPhrase(left, i, field); len(lefts) > 0 {
				eachNear(near, lefts, e.findPhrase(right, i, field), add)
			}
		}
	})
	return matched, clauseEach(left, right)
}

// eachNear visits, perhaps repeatedly, the documents in which the two sides lie as near as asked.
func eachNear(near query.Near, lefts, rights []occurrence, visit func(document uint32)) {
	pair := func(first, _ occurrence) bool {
		visit(first.document)
		return false
	}
	least, most := max(1, near.Min)-1, near.Max-1
	eachFollower(lefts, rights, least, most, pair)
	if !near.Ordered {
		eachFollower(rights, lefts, least, most, pair)
	}
}

// matchAlternatives makes one clause of all the alternatives' phrases that occur, as rare as all of them together.
func (e *Evaluation) matchAlternatives(alternatives query.Alternatives) (*bitset.BitSet, []*clause) {
	matched, c := e.NoDocuments(), &clause{words: wordsOf(alternatives)}
	for _, alternative := range alternatives {
		if labels, ok := alternative.Query.(query.Labels); ok {
			found := e.matchLabels(labels)
			c.labels = append(c.labels, found)
			matched.InPlaceUnion(found.documents)
		} else {
			e.tryAlternative(matched, c, alternative)
		}
	}
	c.shared = e.postingsRarity(matched.Count())
	return matched, []*clause{c}
}

// tryAlternative keeps an alternative's phrases only if it matches.
func (e *Evaluation) tryAlternative(matched *bitset.BitSet, c *clause, alternative query.Alternative) {
	first := len(c.phrases)
	if !e.Stopped() && !e.addAlternative(matched, c, alternative) {
		c.phrases = c.phrases[:first]
	}
}

// addAlternative adds an alternative's documents and phrases, and reports whether it has matched any.
func (e *Evaluation) addAlternative(matched *bitset.BitSet, c *clause, alternative query.Alternative) bool {
	lookUp := func(q query.Phrase) *phrase {
		p := e.newPhrase(q)
		p.weight, c.phrases = alternative.Weight, append(c.phrases, p)
		return p
	}
	var documents *bitset.BitSet
	if q, ok := alternative.Query.(query.Phrase); ok {
		p := lookUp(q)
		if p.fields == 0 {
			return false
		}
		if !p.needsPlaces() { // most are one word, and need no bit set of their own
			for _, words := range p.words {
				e.addWord(matched, words[0])
			}
			return true
		}
		documents = e.matchPhrase(p)
	} else {
		leaf := func(leaf query.Query, wanted bool) *bitset.BitSet {
			if q, ok := leaf.(query.Phrase); ok && wanted {
				return e.matchPhrase(lookUp(q))
			}
			return e.matchLeaf(leaf, false)
		}
		documents = e.Combine(Level{e.live.Clone, leaf}, alternative.Query, true)
	}
	matched.InPlaceUnion(documents)
	return documents.Any()
}

// matchValue narrows down by the pattern's words, then compares the stored text of what is left.
func (e *Evaluation) matchValue(value query.Value) (*bitset.BitSet, []*clause) {
	pattern := analysis.Fold(value.Pattern)
	var matched *bitset.BitSet
	var phrases []*phrase
	for _, implied := range impliedPhrases(value.Fields, pattern) {
		p := e.newPhrase(implied)
		if found := e.matchPhrase(p); matched == nil {
			matched = found
		} else {
			matched.InPlaceIntersection(found)
		}
		phrases = append(phrases, p)
	}
	if matched == nil {
		matched = e.matchPresent(value.Fields)
	}
	for d := range matched.Intersection(e.live).EachSet() {
		if e.Stopped() {
			break
		}
		matched.SetTo(d, hasValue(e.textsOf(uint32(d), value.Fields), value.Fields, pattern))
	}
	return matched, clauseEach(phrases...)
}

func hasValue(texts []Text, fields query.Fields, pattern string) bool {
	return slices.ContainsFunc(texts, func(text Text) bool {
		return text.Field&fields != 0 && analysis.Matches(pattern, analysis.Fold(text.Value))
	})
}

// textsOf returns a document's texts, in a list that is valid until the next call.
func (e *Evaluation) textsOf(document uint32, fields query.Fields) []Text {
	e.texts = e.texts[:0]
	e.Fail(e.Read(document, func(id string, stored []byte) (err error) {
		e.texts, err = e.schema.Texts(e.texts, id, stored, fields)
		return err
	}))
	return e.texts
}
