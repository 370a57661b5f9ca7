package indexer

import (
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// version changes with anything that changes what a document holds: this file, batch.go,
// stored.go, place.go, part.go, package row, query's fields or the analyzer. An index of another version is rebuilt.
//
// One document is one part, and its ID is the part's key. Its text is indexed
// under the names of query's fields.
const version = 2

// PresenceField has the names of the other fields as terms, each in the documents where that field has a value.
const PresenceField = "present"

func indexedFields() []string {
	names := []string{PresenceField}
	for field := range query.Every.Each() {
		names = append(names, field.String())
	}
	return names
}

// A posting holds its field's number of words in one byte: exact up to exactLengths, and then in steps.
const exactLengths, lengthStep = 96, 32

func lengthOf(words int) uint8 {
	if words > exactLengths {
		words = exactLengths + (words-exactLengths+lengthStep/2)/lengthStep
	}
	return uint8(min(words, zapfile.MaxLength))
}

// Words returns about how many words a field has, given the length in one of its postings.
func Words(length uint8) int { return int(length) + max(0, int(length)-exactLengths)*(lengthStep-1) }
