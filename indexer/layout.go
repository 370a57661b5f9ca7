package indexer

import (
	"math"

	"github.com/oaiscout/oaiscout/internal/query"
)

// version changes with anything that changes what a document holds: this file,
// stored.go, place.go, part.go, query's fields or the analyzer. An index of another version is rebuilt.
//
// One document is one part, and its ID is the part's key. Its text is indexed
// under the names of query's fields.
const version = 2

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
