package engine

import (
	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
)

// inversion turns one field's words, document by document, into postings.
//
// It appends the words to one list, and sorts that once. A list for each term would be simpler, but causes a cache miss
// at every word.
type inversion struct {
	terms     lexicon
	words     []token
	documents []documentWords
	unpacked  []place // those that do not fit a token
}

type token struct{ term, place uint32 }

// documentWords assigns the words between the previous entry's end and this end to a document.
type documentWords struct{ document, end uint32 }

type entry struct{ document, place uint32 }

// isUnpacked marks a word's place as an index into unpacked. Otherwise it is packed as a frequency.
const isUnpacked = 1 << 31

// addText takes the tokens of one of a field's values. Documents must come in rising order.
func (v *inversion) addText(document uint32, value int, tokens []analysis.Token) {
	for i, term := range v.terms.numberAll(tokens) {
		v.addWord(uint32(term), document, placeOf(tokens[i], value, tokens))
	}
}

// addValue takes a term that is a whole value.
func (v *inversion) addValue(document uint32, term string) {
	v.addWord(v.terms.number(term), document, place{End: 1})
}

func (v *inversion) addWord(term, document uint32, at place) {
	packed, fits := at.asFrequency()
	if !fits {
		packed, v.unpacked = isUnpacked|uint32(len(v.unpacked)), append(v.unpacked, at)
	}
	if len(v.words) == cap(v.words) { // append would grow it by quarters, and so copy it five times over
		v.words = append(make([]token, 0, 2*len(v.words)), v.words...)
	}
	v.words = append(v.words, token{term, packed})
	if len(v.documents) == 0 || v.documents[len(v.documents)-1].document != document {
		v.documents = append(v.documents, documentWords{document: document})
	}
	v.documents[len(v.documents)-1].end = uint32(len(v.words))
}

// likelySize is a little more than the bytes that writeTo usually writes.
func (v *inversion) likelySize() int { return 7*len(v.words) + 36*v.terms.count() + len(v.terms.text) }

// sort puts the terms in order, and returns the occurrences of each in the order in which they were added.
func (v *inversion) sort() (terms []string, occurrencesOf func(term int) []entry) {
	next := make([]uint32, v.terms.count()) // first a count, then where the term's next occurrence goes
	for _, w := range v.words {
		next[w.term]++
	}
	terms, starts := make([]string, len(next)), make([]uint32, len(next)+1)
	text := string(v.terms.text)
	for i, s := range v.terms.inOrder() {
		end := v.terms.ends[s.number]
		terms[i], starts[i+1] = text[end-s.length:end], starts[i]+next[s.number]
		next[s.number] = starts[i]
	}
	occurrences, from := make([]entry, len(v.words)), uint32(0)
	for _, d := range v.documents {
		for _, w := range v.words[from:d.end] {
			occurrences[next[w.term]] = entry{d.document, w.place}
			next[w.term]++
		}
		from = d.end
	}
	return terms, func(term int) []entry { return occurrences[starts[term]:starts[term+1]] }
}

// writeTo leaves the inversion empty.
func (v *inversion) writeTo(file *zapfile.Writer, field string) {
	maker, from := postingsMaker{unpacked: v.unpacked, lengths: make([]uint8, file.Count())}, uint32(0)
	for _, d := range v.documents {
		maker.lengths[d.document], from = encodeLength(int(d.end-from)), d.end
	}
	terms, occurrencesOf := v.sort()
	*v = inversion{}
	file.AddField(field, terms, func(term int) []zapfile.Posting { return maker.make(occurrencesOf(term)) })
}

// postingsMaker makes postings that are valid until it makes the next.
type postingsMaker struct {
	unpacked  []place
	lengths   []uint8 // by document
	postings  []zapfile.Posting
	locations []zapfile.Location
}

func (m *postingsMaker) make(occurrences []entry) []zapfile.Posting {
	m.postings, m.locations = m.postings[:0], m.locations[:0]
	for len(occurrences) > 0 {
		first, n := occurrences[0], 1
		for n < len(occurrences) && occurrences[n].document == first.document {
			n++
		}
		posting := zapfile.Posting{Document: first.document, Frequency: first.place, Length: m.lengths[first.document]}
		if n > 1 || first.place&isUnpacked != 0 {
			for _, o := range occurrences[:n] {
				m.locations = append(m.locations, m.unpack(o.place).asLocation())
			}
			posting.Frequency, posting.Locations = uint32(n), m.locations[len(m.locations)-n:]
		}
		m.postings, occurrences = append(m.postings, posting), occurrences[n:]
	}
	return m.postings
}

func (m *postingsMaker) unpack(packed uint32) place {
	if packed&isUnpacked != 0 {
		return m.unpacked[packed&^isUnpacked]
	}
	return fromFrequency(packed)
}
