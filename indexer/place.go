package indexer

import (
	segment "github.com/blevesearch/scorch_segment_api/v2"

	"github.com/oaiscout/oaiscout/indexer/internal/zapfile"
	"github.com/oaiscout/oaiscout/internal/analysis"
)

// Place is where a word stands in a field.
type Place struct {
	Value      uint32 // which of the field's values
	Start, End uint32 // in words; End is exclusive
	Last       bool   // it ends the value
}

// PlaceOf returns the place of one of a value's tokens.
func PlaceOf(token analysis.Token, value int, tokens []analysis.Token) Place {
	last := tokens[len(tokens)-1]
	end := token.Position + token.Width
	return Place{Value: uint32(value), Start: uint32(token.Position), End: uint32(end), Last: end == last.Position+last.Width}
}

// A posting holds its places in one of two ways. Term locations can hold any: hit
// context comes from the store, so their byte offsets are free for other numbers.
// But they are costly to index and to skip, and most words stand in a field just
// once. Such a word has no location, and its place is written as its frequency,
// for which scores have no use.

const startBits, valueBits = 16, 13

func (p Place) lastBit() uint32 {
	if p.Last {
		return 1
	}
	return 0
}

func (p Place) asFrequency() (frequency uint32, fits bool) {
	return 1 + (p.Value<<startBits|p.Start)<<1 + p.lastBit(), p.End == p.Start+1 && p.Start < 1<<startBits && p.Value < 1<<valueBits
}

func fromFrequency(frequency uint64) Place {
	packed := uint32(frequency - 1)
	start := packed >> 1 & (1<<startBits - 1)
	return Place{Value: packed >> (1 + startBits), Start: start, End: start + 1, Last: packed&1 == 1}
}

func (p Place) asLocation() zapfile.Location {
	return zapfile.Location{Position: p.Start, Start: p.Value, End: (p.End-p.Start)<<1 | p.lastBit()}
}

func fromLocation(location segment.Location) Place {
	start, end := uint32(location.Pos()), uint32(location.End())
	return Place{Value: uint32(location.Start()), Start: start, End: start + end>>1, Last: end&1 == 1}
}

// EachPlace visits the places in a posting that was read with its frequency and locations.
func EachPlace(posting segment.Posting, visit func(Place)) {
	locations := posting.Locations()
	if len(locations) == 0 {
		visit(fromFrequency(posting.Frequency()))
	}
	for _, location := range locations {
		visit(fromLocation(location))
	}
}
