package indexer

import (
	index "github.com/blevesearch/bleve_index_api"
	segment "github.com/blevesearch/scorch_segment_api/v2"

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

func (p Place) lastBit() int {
	if p.Last {
		return 1
	}
	return 0
}

func (p Place) asFrequency() (frequency int, fits bool) {
	return 1 + (int(p.Value)<<startBits|int(p.Start))<<1 + p.lastBit(), p.End == p.Start+1 && p.Start < 1<<startBits && p.Value < 1<<valueBits
}

func fromFrequency(frequency uint64) Place {
	packed := uint32(frequency - 1)
	start := packed >> 1 & (1<<startBits - 1)
	return Place{Value: packed >> (1 + startBits), Start: start, End: start + 1, Last: packed&1 == 1}
}

func (p Place) asLocation() *index.TokenLocation {
	return &index.TokenLocation{Position: int(p.Start), Start: int(p.Value), End: int(p.End-p.Start)<<1 | p.lastBit()}
}

func fromLocation(location segment.Location) Place {
	start, end := uint32(location.Pos()), uint32(location.End())
	return Place{Value: uint32(location.Start()), Start: start, End: start + end>>1, Last: end&1 == 1}
}

// addPlace records one more place of a term.
func addPlace(term *index.TokenFreq, place Place) {
	if frequency, fits := place.asFrequency(); fits && term.Frequency() == 0 {
		term.SetFrequency(frequency)
		return
	}
	if term.Frequency() > 0 && term.Locations == nil {
		term.Locations = append(term.Locations, fromFrequency(uint64(term.Frequency())).asLocation())
	}
	term.Locations = append(term.Locations, place.asLocation())
	term.SetFrequency(len(term.Locations))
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
