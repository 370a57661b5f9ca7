package engine

import (
	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// postings lists the occurrences of one term, in one field of one segment.
type postings struct {
	zapfile.List
	field  query.Fields
	weight float32
}

// wordsIn returns the 64-bit words of a bit set of documents that belong to one segment.
func (s PlacedSegment) wordsIn(documents *bitset.BitSet) []uint64 {
	return documents.Words()[s.Base/64 : (s.End+63)/64]
}

// sift returns the indexes of a run's documents that are in a bit set. It is branch-free, since the branch would be
// unpredictable. The result is valid until the next call.
func (w *worker) sift(run []uint32, among []uint64) []uint8 {
	n := 0
	for i, d := range run {
		w.sifted[uint8(n)] = uint8(i)
		n += int(among[d/64] >> (d % 64) & 1)
	}
	return w.sifted[:n]
}

// addTo sets the bits of a segment's documents that have the word in one of these fields.
func (w *word) addTo(words []uint64, segment int, fields query.Fields) {
	for _, p := range w.postings[segment] {
		if p.field&fields != 0 {
			p.AddTo(words)
		}
	}
}

// addWord adds the documents that have a word.
func (e *Evaluation) addWord(documents *bitset.BitSet, w *word) {
	e.eachSegment(w.count/4, func(e *Evaluation, i int) { w.addTo(e.segments[i].wordsIn(documents), i, w.fields) })
}

// appendOccurrences appends those of the postings that are among some of their segment's documents.
func (w *worker) appendOccurrences(found []occurrence, p postings, among []uint64) []occurrence {
	cursor, before := p.Cursor(), 0
	p.EachRun(&w.run, func(run []uint32) {
		for _, i := range w.sift(run, among) {
			posting := cursor.Read(run[i], before+int(i))
			eachPlace(posting, func(at place) {
				found = append(found,
					occurrence{at, posting.Document, p.weight, posting.Length, uint8(p.field.Number())})
			})
		}
		before += len(run)
	})
	return found
}

func (e *Evaluation) matchPresent(fields query.Fields) *bitset.BitSet {
	documents := e.NoDocuments()
	for _, s := range e.segments {
		if s.presence == nil { // none of its documents has text
			continue
		}
		for field := range fields.Each() {
			if entry, found, err := s.presence.Find(field.String()); !e.Fail(err) && found {
				s.presence.List(entry).AddTo(s.wordsIn(documents))
			}
		}
	}
	return documents
}

// matchID matches documents by ID, their only property.
func (e *Evaluation) matchID(test query.HasProperty) *bitset.BitSet {
	documents, pattern := e.NoDocuments(), analysis.Fold(test.Pattern)
	if test.Property == query.PropertyID {
		from, to := prefixRange(pattern)
		e.addTerms(documents, zapfile.IDField, from, to, func(id string) bool { return analysis.Matches(pattern, id) })
	}
	return documents
}

// addTerms adds the documents that have, in a field, a term in [from, to) that passes a test.
func (e *Evaluation) addTerms(documents *bitset.BitSet, field, from, to string, passes func(term string) bool) {
	for _, s := range e.segments {
		dictionary, err := zapfile.OpenDictionary(s.file, field)
		if e.Fail(err) || dictionary == nil {
			continue
		}
		e.eachTerm(dictionary, nil, from, to, func(term []byte, entry zapfile.Entry) bool {
			if passes(string(term)) {
				dictionary.List(entry).AddTo(s.wordsIn(documents))
			}
			return true
		})
	}
}
