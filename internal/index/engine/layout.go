package engine

import (
	"encoding/binary"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// Facet values and keys are indexed as terms, so that Bleve merges them with the rest of a segment.
// The columns are made from those terms when they are first needed.
const (
	storedField   = "stored"
	presenceField = "present" // its terms are the names of text fields, each in the documents that have a value there
)

func facetField(facet query.Facet) string       { return "facet." + string(facet) }
func keyField(attribute query.Attribute) string { return "key." + string(attribute) }

func (s *Schema) indexedFields() []string {
	names := []string{presenceField}
	for _, field := range s.Fields {
		names = append(names, field.ID.String())
	}
	for _, facet := range s.Facets {
		names = append(names, facetField(facet))
	}
	for _, attribute := range s.Keys {
		names = append(names, keyField(attribute))
	}
	return names
}

// labelSeparator sorts below any text, so the terms of one facet value are adjacent whatever their labels.
const labelSeparator = "\x00"

func (v FacetValue) term() string {
	if v.Label == "" || v.Label == v.Value {
		return v.Value
	}
	return v.Value + labelSeparator + v.Label
}

func splitFacetTerm(term string) (value, label string) {
	value, label, _ = strings.Cut(term, labelSeparator)
	return value, label
}

const signBit = 1 << 63

// NumberKey returns a key that sorts as the number does.
func NumberKey(attribute query.Attribute, n int64) Key { return Key{attribute, encodeNumber(n)} }

// Number returns the number in a NumberKey.
func (k Key) Number() int64 { return decodeNumber(k.Value) }

func encodeNumber(n int64) string {
	return string(binary.BigEndian.AppendUint64(nil, uint64(n)^signBit))
}

func decodeNumber(key string) int64 { return int64(binary.BigEndian.Uint64([]byte(key)) ^ signBit) }

// A posting holds its field's number of words in one byte: exact up to exactLengths, and then in steps.
const exactLengths, lengthStep = 96, 32

func encodeLength(words int) uint8 {
	if words > exactLengths {
		words = exactLengths + (words-exactLengths+lengthStep/2)/lengthStep
	}
	return uint8(min(words, zapfile.MaxLength))
}

func decodeLength(length uint8) int {
	return int(length) + max(0, int(length)-exactLengths)*(lengthStep-1)
}
