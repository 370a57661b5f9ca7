package engine

import (
	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// postings is where one term stands, in one field of one segment.
type postings struct {
	*zapfile.List
	base   uint32 // the number of the segment's first document
	field  query.Fields
	weight float32
}

const runLength = 256

// eachRun visits the postings' documents as the segment numbers them, up to runLength at a time.
func (e *Evaluation) eachRun(p postings, visit func(locals []uint32)) {
	e.runs.Initialize(&p.Documents)
	for n := e.runs.NextMany(e.run[:]); n > 0; n = e.runs.NextMany(e.run[:]) {
		visit(e.run[:n])
	}
}

// sift returns the indexes of those of a run's documents that are among others. It has
// no branch, which the processor could not predict. The result is valid until the next call.
func (e *Evaluation) sift(p postings, locals []uint32, among []uint64) []uint8 {
	n := 0
	for i, local := range locals {
		d := p.base + local
		e.sifted[uint8(n)] = uint8(i)
		n += int(among[d/64] >> (d % 64) & 1)
	}
	return e.sifted[:n]
}

func (e *Evaluation) addPostings(documents *bitset.BitSet, p postings) {
	words, base := documents.Words(), p.base
	e.eachRun(p, func(locals []uint32) {
		for _, local := range locals {
			d := base + local
			words[d/64] |= 1 << (d % 64)
		}
	})
}

// documentsWith returns the documents that have a word in one of these fields.
func (e *Evaluation) documentsWith(w *word, fields query.Fields) *bitset.BitSet {
	return e.addWord(e.NoDocuments(), w, fields)
}

func (e *Evaluation) addWord(documents *bitset.BitSet, w *word, fields query.Fields) *bitset.BitSet {
	for _, p := range w.postings {
		if p.field&fields != 0 {
			e.addPostings(documents, p)
		}
	}
	return documents
}

// appendOccurrences appends those of the postings that are among the documents.
func (e *Evaluation) appendOccurrences(found []occurrence, p postings, among *bitset.BitSet) []occurrence {
	cursor, before := p.Cursor(), 0
	e.eachRun(p, func(locals []uint32) {
		for _, i := range e.sift(p, locals, among.Words()) {
			posting := cursor.Read(locals[i], before+int(i))
			eachPlace(posting, func(at place) {
				found = append(found, occurrence{at, p.base + posting.Document, p.weight, posting.Length})
			})
		}
		before += len(locals)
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
			if list := e.listOf(s.presence, field.String()); list != nil {
				e.addPostings(documents, postings{List: list, base: s.Base})
			}
		}
	}
	return documents
}

// matchID tests the one property that documents have.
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
		e.eachTerm(dictionary, nil, from, to, func(term string, entry zapfile.Entry) bool {
			if !passes(term) {
				return true
			}
			if list := e.listAt(dictionary, entry); list != nil {
				e.addPostings(documents, postings{List: list, base: s.Base})
			}
			return e.err == nil
		})
	}
}

// listOf returns nil for a term that the dictionary lacks.
func (e *Evaluation) listOf(dictionary *zapfile.Dictionary, term string) *zapfile.List {
	entry, found, err := dictionary.Find(term)
	if e.Fail(err) || !found {
		return nil
	}
	return e.listAt(dictionary, entry)
}

func (e *Evaluation) listAt(dictionary *zapfile.Dictionary, entry zapfile.Entry) *zapfile.List {
	list, err := dictionary.List(entry)
	if e.Fail(err) {
		return nil
	}
	return list
}
