package engine

import (
	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
)

// place is where a word stands in a field.
type place struct {
	Value      uint32 // which of the field's values
	Start, End uint32 // in words; End is exclusive
	Last       bool   // it ends the value
}

// placeOf returns the place of one of a value's tokens.
func placeOf(token analysis.Token, value int, tokens []analysis.Token) place {
	last := tokens[len(tokens)-1]
	end := token.Position + token.Width
	isLast := end == last.Position+last.Width
	return place{Value: uint32(value), Start: uint32(token.Position), End: uint32(end), Last: isLast}
}

// A posting holds its places in one of two ways. Bleve's term locations can hold any place;
// we need no byte offsets, so those two numbers carry the value and the width. But locations
// are slow to skip, and most words occur in a field just once. Such a word has no location,
// and its place is packed into the frequency. So a posting has locations only if its word
// is repeated, or if its place does not fit.

const startBits, valueBits, widthBits = 16, 10, 3

func (p place) lastBit() uint32 {
	if p.Last {
		return 1
	}
	return 0
}

// asFrequency leaves the highest bit free. Parts that are usually 0 go on top, to keep the varint short.
func (p place) asFrequency() (frequency uint32, fits bool) {
	wider := p.End - p.Start - 1
	fits = wider < 1<<widthBits && p.Value < 1<<valueBits && p.Start < 1<<startBits
	return 1 + ((wider<<valueBits|p.Value)<<startBits|p.Start)<<1 + p.lastBit(), fits
}

func fromFrequency(frequency uint32) place {
	packed := (frequency - 1) >> 1
	start, value, wider := packed%(1<<startBits), packed>>startBits%(1<<valueBits), packed>>(startBits+valueBits)
	return place{Value: value, Start: start, End: start + 1 + wider, Last: (frequency-1)&1 == 1}
}

func (p place) asLocation() zapfile.Location {
	return zapfile.Location{Position: p.Start, Start: p.Value, End: (p.End-p.Start)<<1 | p.lastBit()}
}

func fromLocation(l zapfile.Location) place {
	return place{Value: l.Start, Start: l.Position, End: l.Position + l.End>>1, Last: l.End&1 == 1}
}

// eachPlace visits the places in a posting.
func eachPlace(posting *zapfile.Posting, visit func(place)) {
	if len(posting.Locations) == 0 {
		visit(fromFrequency(posting.Frequency))
	}
	for _, location := range posting.Locations {
		visit(fromLocation(location))
	}
}
