package indexer

import (
	"encoding/binary"
	"math"
	"slices"
	"strings"

	segment "github.com/blevesearch/scorch_segment_api/v2"

	"github.com/oaiscout/oaiscout/internal/analysis"
	"github.com/oaiscout/oaiscout/internal/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// version changes with anything that changes what a document holds: this file,
// place.go, part.go, query's fields or the analyzer. An index of another version is rebuilt.
//
// One document is one part, and its ID is the part's key. Its text is indexed
// under the names of query's fields, and not stored.
const version = 1

// Prose are the fields in which saying a word again counts. Each has a twin that
// holds only the words it repeats, so that a score needs no postings but bitmaps.
const Prose = query.IdentifyDescription | query.SetDescription | query.RecordDescription

// RepeatsOf returns the name of a prose field's twin.
func RepeatsOf(field query.Fields) string { return field.String() + ".repeats" }

func indexedFields() (names []string) {
	for field := range query.Every.Each() {
		if names = append(names, field.String()); field&Prose != 0 {
			names = append(names, RepeatsOf(field))
		}
	}
	return names
}

// LengthSlots is the most fields that one kind of part has.
const LengthSlots = 6

// LengthSlot returns where a field's length is kept. A kind's fields are numbered in a row, so no two of them meet.
func LengthSlot(field query.Fields) int { return field.Number() % LengthSlots }

// Length is a field's number of words in one byte: exact up to exactLengths, and then in steps.
type Length uint8

const exactLengths, lengthStep = 128, 16

func lengthOf(words int) Length {
	if words > exactLengths {
		words = exactLengths + (words-exactLengths)/lengthStep
	}
	return Length(min(words, math.MaxUint8))
}

// Words returns about how many words the field has.
func (l Length) Words() int { return int(l) + max(0, int(l)-exactLengths)*(lengthStep-1) }

const keysField = "keys"

// Keys is the little that a document stores, for work that would otherwise read
// the store once for every match. Its slices are good until the next reading.
type Keys struct {
	ID      []byte // the part's key
	Lengths [LengthSlots]Length
	Records registry.Count // of a set
	names   []byte
}

// Name returns a set's folded title.
func (k *Keys) Name() string { return string(k.names) }

// Sets returns the specs of the sets that a sample is in.
func (k *Keys) Sets() []string { return strings.Split(string(k.names), "\x00") }

var precisions = []registry.Precision{"", registry.Exact, registry.Claimed, registry.AtLeast}

// keys leaves the lengths, which come first, for analysis to fill in.
func (p *Part) keys() []byte {
	names := strings.Join(p.Sets, "\x00")
	if p.Set != nil {
		names = analysis.Fold(p.Title)
	}
	keys := make([]byte, LengthSlots, LengthSlots+4+len(names))
	keys = append(keys, byte(max(0, slices.Index(precisions, p.records.Precision))))
	keys = binary.AppendVarint(keys, p.records.N)
	return append(keys, names...)
}

// KeyReader reads the keys of one document after another without allocating.
type KeyReader struct {
	keys  Keys
	visit segment.StoredFieldValueVisitor
}

// Read returns the keys of a document in a segment.
func (r *KeyReader) Read(s segment.Segment, document uint64) (*Keys, error) {
	if r.visit == nil {
		r.visit = r.take
	}
	return &r.keys, s.VisitStoredFields(document, r.visit)
}

func (r *KeyReader) take(field string, _ byte, value []byte, _ []uint64) bool {
	if field != keysField {
		r.keys.ID = value
		return true
	}
	for slot := range r.keys.Lengths {
		r.keys.Lengths[slot] = Length(value[slot])
	}
	n, size := binary.Varint(value[LengthSlots+1:])
	r.keys.Records = registry.Count{N: n, Precision: precisions[value[LengthSlots]]}
	r.keys.names = append(r.keys.names[:0], value[LengthSlots+1+size:]...)
	return true
}
