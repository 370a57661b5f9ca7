// Package zapfile writes Bleve's segments, and reads their postings. The format is
// Bleve's own, zap 17 (zap.md in zapx), and Bleve persists and merges the segments.
//
// Bleve's builder wants a map of terms for each field of each document, and its reader
// makes an object of each posting that it passes. Here postings come already inverted
// and are read in bulk, which is several times as quick.
package zapfile

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"math"
	"slices"
	"strings"

	index "github.com/blevesearch/bleve_index_api"
	segment "github.com/blevesearch/scorch_segment_api/v2"
	"github.com/blevesearch/vellum"
	zap "github.com/blevesearch/zapx/v17"
	"github.com/golang/snappy"
)

// IDField is the field in which Bleve indexes and stores a document's ID.
const IDField = "_id"

// Writer makes one segment: first all its documents, then the terms of one field after another.
// It keeps its first error, and Finish returns it.
type Writer struct {
	out    []byte
	fields []field // by number
	stored []int   // the numbers of the fields that documents store
	ids    []string
	starts []uint64 // of each document in out
	err    error

	postingsBuffers
	meta, values, compressed []byte
}

type field struct {
	name       string
	options    index.FieldIndexingOptions
	section    uint64 // where its dictionary is described; 0 if it has no terms
	dictionary uint64 // where that starts
}

// NewWriter starts a segment with stored and with indexed fields. Segments that
// have the same fields, used or not, are merged without decoding their postings.
func NewWriter(stored, indexed []string) *Writer {
	w := &Writer{fields: []field{{name: IDField, options: index.IndexField | index.StoreField}}}
	for _, name := range stored {
		w.fields = append(w.fields, field{name: name, options: index.StoreField})
	}
	for _, name := range indexed {
		w.fields = append(w.fields, field{name: name, options: index.IndexField | index.IncludeTermVectors})
	}
	// A merge numbers the fields in this order.
	slices.SortFunc(w.fields[1:], func(a, b field) int { return strings.Compare(a.name, b.name) })
	for _, name := range stored {
		w.stored = append(w.stored, w.number(name))
	}
	return w
}

func (w *Writer) number(name string) int {
	return slices.IndexFunc(w.fields, func(f field) bool { return f.name == name })
}

// Count returns the number of documents so far, which is also the number that the next one gets.
func (w *Writer) Count() int { return len(w.ids) }

// AddDocument adds a document, with a value for each stored field.
// In a segment that goes to Bleve, no two may have the same ID.
func (w *Writer) AddDocument(id string, values ...[]byte) {
	w.makeRoom()
	w.ids, w.starts = append(w.ids, id), append(w.starts, w.offset())
	w.meta, w.values = appendUvarints(w.meta[:0], uint64(len(id))), w.values[:0]
	for i, value := range values {
		const text, arrayPositions = 't', 0
		w.meta = appendUvarints(w.meta, uint64(w.stored[i]), text, uint64(len(w.values)), uint64(len(value)),
			arrayPositions)
		w.values = append(w.values, value...)
	}
	w.compressed = snappy.Encode(w.compressed[:cap(w.compressed)], w.values)
	w.out = appendUvarints(w.out, uint64(len(w.meta)), uint64(len(id)+len(w.compressed)))
	w.out = append(append(append(w.out, w.meta...), id...), w.compressed...)
}

// AddField writes a field's terms, which must be in order and have postings.
// It is done with one term's when it asks for those of the next.
func (w *Writer) AddField(name string, terms []string, postingsOf func(term int) []Posting) {
	if len(terms) == 0 || w.err != nil {
		return
	}
	number := w.number(name)
	var dictionary bytes.Buffer
	// No table of suffixes: each term has its own offset, so they could not be shared.
	builder, err := vellum.New(&dictionary, &vellum.BuilderOpts{Encoder: 1, RegistryMRUSize: 1})
	for i := 0; i < len(terms) && err == nil; i++ {
		w.makeRoom()
		err = builder.Insert([]byte(terms[i]), w.addPostings(number, postingsOf(i)))
	}
	if err == nil {
		err = builder.Close()
	}
	w.err = errors.Join(w.err, err)
	start := w.offset()
	w.out = append(appendUvarints(w.out, uint64(dictionary.Len())), dictionary.Bytes()...)
	w.fields[number].dictionary, w.fields[number].section = start, w.offset()
	const noDocValues = math.MaxUint64
	w.out = appendUvarints(w.out, noDocValues, noDocValues, start)
}

// Err returns the first error so far.
func (w *Writer) Err() error { return w.err }

// Finish returns the segment, which must have a document, and its size. stats is where Bleve counts what happens to it.
func (w *Writer) Finish(stats *segment.Stats) (segment.Segment, uint64, error) {
	w.addIDs()
	documents := w.offset()
	for _, start := range w.starts {
		w.out = binary.BigEndian.AppendUint64(w.out, start)
	}
	w.out = appendUvarints(w.out, 0) // no nested documents
	fields := w.addFieldTable()
	if w.err != nil {
		return nil, 0, w.err
	}
	s, err := zap.InitSegmentBase(w.out, crc32.ChecksumIEEE(w.out), chunkMode, uint64(len(w.ids)), documents, fields,
		nil, stats)
	return s, w.offset(), err
}

// InMemory is Finish for a segment that OpenDictionary is to read without its being persisted.
func (w *Writer) InMemory() (segment.Segment, error) {
	s, _, err := w.Finish(&segment.Stats{})
	return &memorySegment{s, w}, err
}

type memorySegment struct {
	segment.Segment
	writer *Writer
}

func (s *memorySegment) Data() []byte { return s.writer.out }

func (s *memorySegment) DictAddr(field string) (uint64, error) {
	return s.writer.fields[s.writer.number(field)].dictionary, nil
}

func (w *Writer) addIDs() {
	order := make([]uint32, len(w.ids))
	for i := range order {
		order[i] = uint32(i)
	}
	slices.SortFunc(order, func(a, b uint32) int {
		return cmp.Or(strings.Compare(w.ids[a], w.ids[b]), cmp.Compare(a, b))
	})
	sorted := make([]string, len(order))
	for i, document := range order {
		sorted[i] = w.ids[document]
	}
	sorted = slices.Compact(sorted)
	var postings []Posting
	w.AddField(IDField, sorted, func(term int) []Posting {
		for postings = postings[:0]; len(order) > 0 && w.ids[order[0]] == sorted[term]; order = order[1:] {
			postings = append(postings, Posting{Document: order[0], Frequency: 1, Length: 1})
		}
		return postings
	})
}

func (w *Writer) addFieldTable() (offset uint64) {
	table := appendUvarints(nil, uint64(len(w.fields)))
	for _, f := range w.fields {
		table = binary.BigEndian.AppendUint64(table, w.offset())
		w.out = append(appendUvarints(w.out, uint64(len(f.name))), f.name...)
		w.out = appendUvarints(w.out, uint64(f.options), 1 /* section */)
		w.out = binary.BigEndian.AppendUint16(w.out, zap.SectionInvertedTextIndex)
		w.out = binary.BigEndian.AppendUint64(w.out, f.section)
	}
	offset = w.offset()
	w.out = append(w.out, table...)
	return offset
}

// Grow makes room for so many more bytes, which spares the buffer from being copied as it grows.
func (w *Writer) Grow(bytes int) { w.out = slices.Grow(w.out, bytes) }

// makeRoom doubles a buffer that is nearly full. append would grow it by quarters, and so copy it five times over.
func (w *Writer) makeRoom() {
	if len(w.out) > cap(w.out)/32*31 {
		w.out = append(make([]byte, 0, 2*cap(w.out)), w.out...)
	}
}

func (w *Writer) offset() uint64 { return uint64(len(w.out)) }

func appendUvarints(to []byte, values ...uint64) []byte {
	for _, value := range values {
		to = binary.AppendUvarint(to, value)
	}
	return to
}
