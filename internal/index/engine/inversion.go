package engine

import "github.com/oaiscout/oaiscout/internal/index/engine/zapfile"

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

// add takes a document's words in any order, but documents only in rising order.
func (v *inversion) add(term string, document uint32, at place) {
	packed, fits := at.asFrequency()
	if !fits {
		packed, v.unpacked = isUnpacked|uint32(len(v.unpacked)), append(v.unpacked, at)
	}
	if len(v.words) == cap(v.words) { // append would grow it by quarters, and so copy it five times over
		v.words = append(make([]token, 0, 2*len(v.words)), v.words...)
	}
	v.words = append(v.words, token{v.terms.number(term), packed})
	if len(v.documents) == 0 || v.documents[len(v.documents)-1].document != document {
		v.documents = append(v.documents, documentWords{document: document})
	}
	v.documents[len(v.documents)-1].end = uint32(len(v.words))
}

// sort puts the terms in order, and returns the occurrences of each in the order in which they were added.
func (v *inversion) sort() (terms []string, occurrencesOf func(term int) []entry) {
	next := make([]uint32, v.terms.count()) // first a count, then where the term's next occurrence goes
	for _, w := range v.words {
		next[w.term]++
	}
	terms, starts := make([]string, len(next)), make([]uint32, len(next)+1)
	for i, s := range v.terms.inOrder() {
		terms[i], starts[i+1] = string(v.terms.term(s)), starts[i]+next[s.number]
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
