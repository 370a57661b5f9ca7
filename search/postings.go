package search

import (
	"github.com/RoaringBitmap/roaring/v2"
	"github.com/bits-and-blooms/bitset"
	segment "github.com/blevesearch/scorch_segment_api/v2"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/query"
)

// postings is where one term stands, in one field of one segment.
//
// Matching and scoring read only its bitmap, which is ten times as quick as
// decoding the list. The list is for the places of phrases.
type postings struct {
	documents *roaring.Bitmap // numbered within the segment, deleted ones too
	list      segment.PostingsList
	segment   *viewSegment
	term      string
	field     query.Fields
	weight    float32
}

func (e *evaluation) postingsOf(dictionary segment.TermDictionary, s *viewSegment, term string) (p postings, ok bool) {
	list, err := dictionary.PostingsList([]byte(term), nil, nil)
	if e.failed(err) || list.Count() == 0 {
		return p, false
	}
	p = postings{list: list, segment: s, term: term}
	e.iterator = list.Iterator(false, false, false, e.iterator)
	if bitmap, ok := e.iterator.(segment.OptimizablePostingsIterator); ok && bitmap.ActualBitmap() != nil {
		p.documents = bitmap.ActualBitmap()
		return p, true
	}
	for p.documents = roaring.New(); ; { // a term in a single document has no bitmap
		posting, err := e.iterator.Next()
		if e.failed(err) || posting == nil {
			return p, err == nil
		}
		p.documents.Add(uint32(posting.Number()))
	}
}

const runLength = 256

// eachRun visits the numbers in the bitmap, up to runLength at a time.
func (e *evaluation) eachRun(p postings, visit func(locals []uint32)) {
	e.runs.Initialize(p.documents)
	for n := e.runs.NextMany(e.run[:]); n > 0; n = e.runs.NextMany(e.run[:]) {
		visit(e.run[:n])
	}
}

func (e *evaluation) addPostings(documents *bitset.BitSet, p postings) {
	words, base := documents.Words(), p.segment.base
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

// eachPlace visits the places of those postings that are among the documents, and skips over the others.
func (e *evaluation) eachPlace(p postings, among *bitset.BitSet, visit func(d uint32, place indexer.Place)) {
	e.iterator = p.list.Iterator(true, false, true, e.iterator)
	e.eachRun(p, func(locals []uint32) {
		for _, local := range locals {
			if d := p.segment.base + local; among.Test(uint(d)) {
				posting, err := e.iterator.Advance(uint64(local))
				if e.failed(err) || posting == nil {
					return
				}
				indexer.EachPlace(posting, func(place indexer.Place) { visit(d, place) })
			}
		}
	})
}

func (e *evaluation) matchPresent(fields query.Fields) *bitset.BitSet {
	documents := e.noDocuments()
	for field := range fields.Each() {
		for _, s := range e.segments {
			for local, length := range s.lengths[indexer.LengthSlot(field)] {
				if d := s.base + uint32(local); length > 0 && e.fieldsOf(d)&field != 0 {
					documents.Set(uint(d))
				}
			}
		}
	}
	return documents
}
