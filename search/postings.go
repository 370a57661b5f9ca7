package search

import (
	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/indexer"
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
func (e *evaluation) eachRun(p postings, visit func(locals []uint32)) {
	e.runs.Initialize(&p.Documents)
	for n := e.runs.NextMany(e.run[:]); n > 0; n = e.runs.NextMany(e.run[:]) {
		visit(e.run[:n])
	}
}

// sift returns the indexes of those of a run's documents that are among others. It has
// no branch, since which they are cannot be guessed. The result is good until the next call.
func (e *evaluation) sift(p postings, locals []uint32, among []uint64) []uint8 {
	n := 0
	for i, local := range locals {
		d := p.base + local
		e.sifted[uint8(n)] = uint8(i)
		n += int(among[d/64] >> (d % 64) & 1)
	}
	return e.sifted[:n]
}

func (e *evaluation) addPostings(documents *bitset.BitSet, p postings) {
	words, base := documents.Words(), p.base
	e.eachRun(p, func(locals []uint32) {
		for _, local := range locals {
			d := base + local
			words[d/64] |= 1 << (d % 64)
		}
	})
}

// documentsWith returns the documents that have a word in one of these fields.
func (e *evaluation) documentsWith(w *word, fields query.Fields) *bitset.BitSet {
	documents := e.noDocuments()
	for _, p := range w.postings {
		if p.field&fields != 0 {
			e.addPostings(documents, p)
		}
	}
	return documents
}

// appendOccurrences appends those of the postings that are among the documents.
func (e *evaluation) appendOccurrences(found []occurrence, p postings, among *bitset.BitSet) []occurrence {
	cursor, before := p.Cursor(), 0
	e.eachRun(p, func(locals []uint32) {
		for _, i := range e.sift(p, locals, among.Words()) {
			posting := cursor.Read(locals[i], before+int(i))
			indexer.EachPlace(posting, func(place indexer.Place) {
				found = append(found, occurrence{place, p.base + posting.Document, p.weight, posting.Length})
			})
		}
		before += len(locals)
	})
	return found
}

func (e *evaluation) matchPresent(fields query.Fields) *bitset.BitSet {
	documents := e.noDocuments()
	for _, s := range e.segments {
		if s.presence == nil { // it holds only samples with no text
			continue
		}
		for field := range fields.Each() {
			if list := e.listOf(s.presence, field.String()); list != nil {
				e.addPostings(documents, postings{List: list, base: s.base})
			}
		}
	}
	return documents
}

// listOf returns nil for a term that the dictionary lacks.
func (e *evaluation) listOf(dictionary *zapfile.Dictionary, term string) *zapfile.List {
	entry, found, err := dictionary.Find(term)
	if e.failed(err) || !found {
		return nil
	}
	return e.listAt(dictionary, entry)
}

func (e *evaluation) listAt(dictionary *zapfile.Dictionary, entry zapfile.Entry) *zapfile.List {
	list, err := dictionary.List(entry)
	if e.failed(err) {
		return nil
	}
	return list
}
