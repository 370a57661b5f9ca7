package indexer

import (
	"encoding/binary"
	"slices"
	"strings"

	index "github.com/blevesearch/bleve_index_api"
	segment "github.com/blevesearch/scorch_segment_api/v2"

	"github.com/oaiscout/oaiscout/internal/analysis"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// version changes with anything that changes what a document holds: this file,
// part.go, query's fields or the analyzer. An index of another version is rebuilt.
//
// One document is one part, and its ID is the part's key. Its text is indexed
// under the names of query's fields, and not stored.
const version = 1

// Place is where a word stands in a field.
type Place struct {
	Value      uint32 // which of the field's values
	Start, End uint32 // in words; End is exclusive
	Last       bool   // it ends the value
}

// location packs a place into Bleve's term location. Hit context comes from the
// store, so the slots for byte offsets are free for smaller, more useful numbers.
func (p Place) location() index.TokenLocation {
	end := int(p.End-p.Start) << 1
	if p.Last {
		end |= 1
	}
	return index.TokenLocation{Position: int(p.Start), Start: int(p.Value), End: end}
}

// PlaceAt unpacks a term location.
func PlaceAt(location segment.Location) Place {
	start, end := uint32(location.Pos()), uint32(location.End())
	return Place{Value: uint32(location.Start()), Start: start, End: start + end>>1, Last: end&1 == 1}
}

// PlaceOf returns the place of one of a value's tokens.
func PlaceOf(token analysis.Token, value int, tokens []analysis.Token) Place {
	last := tokens[len(tokens)-1]
	end := token.Position + token.Width
	return Place{Value: uint32(value), Start: uint32(token.Position), End: uint32(end), Last: end == last.Position+last.Width}
}

const keysField = "keys"

// Keys is the little that a document stores, for work that would otherwise read the store once for every match.
type Keys struct {
	Records registry.Count // of a set
	// Names has one entry for a set, its folded title. For a sample it has the specs of its sets.
	Names []string
}

var precisions = []registry.Precision{"", registry.Exact, registry.Claimed, registry.AtLeast}

func (p *Part) keys() []byte {
	names := p.Sets
	if p.Set != nil {
		names = []string{analysis.Fold(p.Title)}
	}
	keys := []byte{byte(max(0, slices.Index(precisions, p.records.Precision)))}
	keys = binary.AppendVarint(keys, p.records.N)
	return append(keys, strings.Join(names, "\x00")...)
}

// KeysOf reads a document's keys.
func KeysOf(s segment.Segment, document uint64) (Keys, error) {
	var keys Keys
	err := s.VisitStoredFields(document, func(field string, _ byte, value []byte, _ []uint64) bool {
		if field != keysField {
			return true
		}
		n, size := binary.Varint(value[1:])
		keys = Keys{registry.Count{N: n, Precision: precisions[value[0]]}, strings.Split(string(value[1+size:]), "\x00")}
		return true // stopping early would cost zap its buffer
	})
	return keys, err
}
